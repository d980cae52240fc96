package dev.fewops.processor.graph;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The floating-point differences that must be computed as such. A subtraction of close values is
 * exact, and what is done with its small result rounds little. Multiplied out or regrouped, the
 * same subtraction comes after the rounding, and magnifies it.
 *
 * <p>Two kinds are kept: a sum with a minus in it that is a factor, as in {@code a*(b*c - d*e)},
 * and the difference of two plain values wherever it stands, as in {@code x - x0 + dx}. An expanded
 * determinant has neither.
 */
public final class Differences {
  private Differences() {}

  /** The differences among ring operations, which are in order of their ids. */
  public static Set<Term> among(List<Term> operations) {
    Set<Term> factors = new HashSet<>();
    for (int i = operations.size() - 1; i >= 0; i--) {
      Term term = operations.get(i);
      if (term.op() == Op.MUL || (term.op() == Op.NEG && factors.contains(term))) {
        factors.addAll(term.operands());
      }
    }
    Set<Term> differences = new HashSet<>();
    Set<Term> withMinus = new HashSet<>();
    for (Term term : operations) {
      if (term.op() == Op.SUB
          || term.op() == Op.NEG
          || term.operands().stream()
              .anyMatch(part -> withMinus.contains(part) || isNegative(part))) {
        boolean sum = term.op() == Op.ADD || term.op() == Op.SUB;
        boolean plain = term.operands().stream().allMatch(Differences::isPlain);
        (sum && (plain || factors.contains(term)) ? differences : withMinus).add(term);
      }
    }
    return differences;
  }

  private static boolean isNegative(Term term) {
    Rational number = term.number();
    return number != null && number.signum() < 0;
  }

  private static boolean isPlain(Term term) {
    return !(term.op() == Op.NEG ? term.operand(0) : term).op().isRing();
  }
}
