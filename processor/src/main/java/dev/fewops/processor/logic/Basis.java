package dev.fewops.processor.logic;

import dev.fewops.processor.graph.Carrier;
import dev.fewops.processor.graph.Law;
import dev.fewops.processor.graph.Op;
import dev.fewops.processor.graph.Term;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The operations that a circuit may use.
 *
 * <p>By the zero-one principle, two nests of {@code min} and {@code max} agree on a total order
 * exactly when they agree as AND and OR on booleans. So truth tables serve all three bases.
 */
enum Basis {
  BOOLEAN(List.of(Op.AND, Op.OR, Op.XOR, Op.NOT)),
  LATTICE(List.of(Op.MIN, Op.MAX)),
  /** Floating point: a total order with -0 below 0, except that any NaN reaches the result. */
  LATTICE_WITH_NAN(List.of(Op.MIN, Op.MAX));

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable
  private final List<Op> ops;

  Basis(List<Op> ops) {
    this.ops = ops;
  }

  /** The basis of which a term is a gate, or null if it is an atom to all. */
  static @Nullable Basis of(Term term) {
    if (term.op().isLogic()) {
      return term.domain().obeys(Law.BOOLEAN_ALGEBRA) ? BOOLEAN : null;
    } else if (term.op() != Op.MIN && term.op() != Op.MAX) {
      return null;
    }
    Carrier carrier = term.domain().carrier();
    if (carrier.isFloating()) {
      return LATTICE_WITH_NAN;
    }
    return carrier.wraps() || carrier == Carrier.INTEGER ? LATTICE : null;
  }

  /** Whether there are XOR, NOT and the two constants. */
  boolean isComplemented() {
    return this == BOOLEAN;
  }

  /** Whether an atom must stay in a result even though the truth table ignores it. */
  boolean keepsAtoms() {
    return this == LATTICE_WITH_NAN;
  }

  int symbol(Op op) {
    return ops.indexOf(op);
  }

  Op op(int symbol) {
    return ops.get(symbol);
  }
}
