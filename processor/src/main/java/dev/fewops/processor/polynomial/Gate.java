package dev.fewops.processor.polynomial;

import dev.fewops.processor.graph.Term;
import org.jspecify.annotations.Nullable;

/**
 * A value in a {@link Circuit}. Changes of sign are free, so gates come in pairs: one that is
 * computed, and its {@link #negation}. Either can be read as a sum or product of two others.
 */
final class Gate {
  /** How a gate gets its value. */
  enum Kind {
    /** An input of the formula, or a constant that is not short. */
    LEAF,
    /** A short constant: see {@link Coefficients}. */
    NUMBER,
    SUM,
    PRODUCT
  }

  /** The value at a random point. */
  final long value;

  /** The value there with every minus read as a plus, which tells {@code x + y - y} from x. */
  final long magnitude;

  /** The degree as if nothing cancelled. It is 0 for a constant. */
  final int degree;

  final Gate negation;

  /** The one of the pair that is computed. Only its fields below are kept. */
  final Gate base;

  Kind kind;
  Gate left = this;
  Gate right = this;

  /** The value of a number, which is not negative here, and 0 for any other gate. */
  double number;

  @Nullable Term leaf;

  /** How many gates, results and unfinished rewrites need this one. */
  int uses;

  /** The place in the circuit's list of gates. */
  int index = -1;

  /** The next gate in the same bucket of the circuit's hash table. */
  @Nullable Gate next;

  Gate(Kind kind, long value, long magnitude, int degree) {
    this.kind = kind;
    this.value = value;
    this.magnitude = magnitude;
    this.degree = degree;
    this.base = this;
    this.negation = new Gate(this);
  }

  private Gate(Gate base) {
    this.kind = base.kind;
    this.value = Residues.negation(base.value);
    this.magnitude = base.magnitude;
    this.degree = base.degree;
    this.base = base;
    this.negation = base;
  }

  boolean isNegated() {
    return base != this;
  }

  Gate negatedIf(boolean condition) {
    return condition ? negation : this;
  }

  boolean is(Kind other) {
    return base.kind == other;
  }

  boolean isOperation() {
    return is(Kind.SUM) || is(Kind.PRODUCT);
  }

  boolean isShared() {
    return base.uses > 1;
  }

  /** The first operand, with the sign that makes this gate's own value. */
  Gate first() {
    return base.left.negatedIf(isNegated());
  }

  /** The second operand, likewise. */
  Gate second() {
    return base.right.negatedIf(isNegated() && is(Kind.SUM));
  }

  /** The value of a {@link Kind#NUMBER}, and NaN for any other gate. */
  double number() {
    return !is(Kind.NUMBER) ? Double.NaN : isNegated() ? -base.number : base.number;
  }
}
