package dev.fewops.processor.check;

import dev.fewops.processor.graph.Carrier;
import dev.fewops.processor.graph.Formula;
import dev.fewops.processor.graph.Law;
import dev.fewops.processor.graph.Op;
import dev.fewops.processor.graph.Rational;
import dev.fewops.processor.graph.Term;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The independent check of a rewrite, in each of three senses of "equal".
 *
 * <p>Both formulas are evaluated at seeded points, with each domain in its {@link Semantics}. Two
 * different rational functions of degree d agree at a random point of the field with a chance of
 * about d/2^61 (Schwartz, "Fast Probabilistic Algorithms for Verification of Polynomial
 * Identities"). Comparisons and bit operations have no such bound, and get more points. The cost is
 * linear in the size of the results that differ.
 */
public enum Equivalence {
  /** Every bit is the same, even in a domain whose laws allow rounding to change. */
  EXACT,
  /**
   * Equal by the laws of each domain. Exact types and strict floating point keep every bit, and no
   * result loses a NaN or a divisor. Matrices are taken to be square and invertible.
   */
  LAWFUL,
  /**
   * The same, with {@code int} and {@code long} read as integers that never wrap. This is the
   * sharper test for sums and products, since a product of many sums nearly always wraps to zero.
   */
  POLYNOMIAL;

  /** Up to this many boolean inputs get their whole truth table. */
  static final int TRUTH_TABLE_INPUTS = 12;

  private static final int FIELD_POINTS = 2;
  private static final int MIN_POINTS = 8;
  private static final int MAX_POINTS = 256;
  private static final int EVALUATIONS = 200_000;

  /** Whether two formulas of one graph have equal results, one for one. */
  public boolean holds(Formula before, Formula after) {
    return wrongResults(before, after).isEmpty();
  }

  /** The indexes of the results of {@code after} that differ from those of {@code before}. */
  public BitSet wrongResults(Formula before, Formula after) {
    BitSet wrong = new BitSet();
    if (before.results().size() != after.results().size() || before.graph() != after.graph()) {
      wrong.set(0, Math.max(1, before.results().size()));
      return wrong;
    }
    Set<Term> unwritable = unwritable(before, after);
    List<Integer> changed = new ArrayList<>();
    List<Term> roots = new ArrayList<>();
    for (int i = 0; i < before.results().size(); i++) {
      Term old = before.results().get(i);
      Term rewritten = after.results().get(i);
      if (!old.domain().equals(rewritten.domain()) || unwritable.contains(rewritten)) {
        wrong.set(i);
      } else if (!old.equals(rewritten)) {
        changed.add(i);
        roots.addAll(List.of(old, rewritten));
      }
    }
    if (!changed.isEmpty()) {
      BitSet unequal = unequalPairs(roots, before.with(roots).terms());
      unequal.stream().forEach(pair -> wrong.set(changed.get(pair)));
    }
    return wrong;
  }

  private BitSet unequalPairs(List<Term> roots, List<Term> terms) {
    BitSet unequal = new BitSet();
    Interpretation values = new Interpretation(terms, this);
    for (int point = points(terms, values) - 1; point >= 0; point--) {
      values.moveTo(point);
      for (int i = 0; i < roots.size(); i += 2) {
        if (values.value(roots.get(i)) != values.value(roots.get(i + 1))) {
          unequal.set(i / 2);
        }
      }
    }
    Traces traces = new Traces(terms, values);
    for (int group = 0; group < traces.groups(); group++) {
      traces.follow(group);
      for (int i = 0; i < roots.size(); i += 2) {
        if (traces.loses(roots.get(i), roots.get(i + 1))
            || (this == POLYNOMIAL && traces.loses(roots.get(i + 1), roots.get(i)))) {
          unequal.set(i / 2);
        }
      }
    }
    return unequal;
  }

  private static int points(List<Term> terms, Interpretation values) {
    if (terms.stream().allMatch(term -> isGeneric(term, values.model(term)))) {
      return FIELD_POINTS;
    }
    int rows = values.booleans() <= TRUTH_TABLE_INPUTS ? 1 << values.booleans() : 16 * MAX_POINTS;
    return Math.max(rows, Math.max(MIN_POINTS, Math.min(MAX_POINTS, EVALUATIONS / terms.size())));
  }

  /** Whether one random point is as good as any other for this term. */
  private static boolean isGeneric(Term term, Semantics model) {
    return model != Semantics.MACHINE
        && model != Semantics.DECIMAL
        && term.op() != Op.MIN
        && term.op() != Op.MAX;
  }

  /** The terms of {@code after} that need a constant which their domain does not have. */
  static Set<Term> unwritable(Formula before, Formula after) {
    Set<Term> unwritable = new HashSet<>();
    List<Term> terms = after.terms();
    for (Term term : terms) {
      Rational number = term.number();
      Carrier carrier = term.domain().carrier();
      if (number != null
          && ((!number.isWhole() && !carrier.isFloating())
              || (!carrier.isPrimitive() && !term.domain().obeys(Law.HAS_CONSTANTS)))) {
        unwritable.add(term);
      }
    }
    if (!unwritable.isEmpty()) {
      before.terms().forEach(unwritable::remove);
      for (Term term : terms) {
        if (term.operands().stream().anyMatch(unwritable::contains)) {
          unwritable.add(term);
        }
      }
    }
    return unwritable;
  }
}
