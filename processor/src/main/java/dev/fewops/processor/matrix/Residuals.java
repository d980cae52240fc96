package dev.fewops.processor.matrix;

import dev.fewops.processor.matrix.Form.Kind;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Finds sums that add a matrix and take it away again, as a compensated sum does, or the residual
 * {@code b - A(A⁻¹b)}. What is left of those is the rounding error, so they must not be regrouped.
 */
final class Residuals {
  private Residuals() {}

  private record Summand(List<View> factors, Coefficient coefficient) {}

  /** Whether there is such a sum among the normal forms, of which operands come first. */
  static boolean among(List<View> views) {
    Set<Form> covered = new HashSet<>();
    for (int i = views.size() - 1; i >= 0; i--) {
      View view = views.get(i);
      if (view.is(Kind.SUM) && !covered.contains(view.form()) && cancels(view, covered)) {
        return true;
      }
    }
    return false;
  }

  private static boolean cancels(View sum, Set<Form> covered) {
    Set<Summand> seen = new HashSet<>();
    Set<Form> opened = new HashSet<>();
    Deque<View> open = new ArrayDeque<>(List.of(sum));
    while (!open.isEmpty()) {
      View term = open.pop();
      List<View> factors = reduced(term.factors());
      if (seen.contains(new Summand(factors, term.coefficient().negatedIf(true)))) {
        return true;
      }
      seen.add(new Summand(factors, term.coefficient()));
      if (term.is(Kind.SUM) && opened.add(term.form())) {
        covered.add(term.form());
        open.addAll(term.terms());
      }
    }
    return false;
  }

  /** The factors without any inverse that stands next to its own matrix. */
  private static List<View> reduced(List<View> factors) {
    for (int i = 0; i < factors.size(); i++) {
      if (factors.get(i).is(Kind.INVERSE)) {
        List<View> matrix = factors.get(i).inverted().factors();
        int length = matrix.size();
        for (int from : new int[] {i - length, i + 1}) {
          if (from >= 0
              && from + length <= factors.size()
              && factors.subList(from, from + length).equals(matrix)) {
            List<View> rest = new ArrayList<>(factors);
            rest.subList(Math.min(from, i), Math.min(from, i) + length + 1).clear();
            return reduced(rest);
          }
        }
      }
    }
    return factors;
  }
}
