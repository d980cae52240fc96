package dev.fewops.processor.matrix;

import dev.fewops.processor.graph.Formula;
import dev.fewops.processor.graph.Op;
import dev.fewops.processor.graph.Term;
import dev.fewops.processor.matrix.Form.Kind;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/**
 * Guesses which inputs are symmetric: those in the middle of a product such as HPH', which their
 * symmetry would pass on. The guess is tested at run time, by the plans that rest on it.
 */
final class Symmetry {
  private final Set<Term> excluded = new HashSet<>();
  private final Map<Form, Optional<Set<Term>>> conditions = new HashMap<>();

  private Symmetry() {}

  /** The inputs that are worth a test, oldest first, given the formula's normal forms. */
  static List<Term> likely(Formula formula, List<View> views, Facts facts) {
    Symmetry symmetry = new Symmetry();
    for (Term term : formula.terms()) {
      // Nobody transposes a matrix that they believe to be symmetric.
      if (term.op() == Op.TRANSPOSE) {
        symmetry.excluded.add(term.operand(0));
      } else if (facts.mentions(term)) {
        symmetry.excluded.add(term);
      }
    }
    Set<Term> likely = new TreeSet<>(Comparator.comparingInt(Term::id));
    for (Form form : views.stream().map(View::form).distinct().toList()) {
      List<View> factors = form.view().factors();
      for (int from = 0; from < factors.size(); from++) {
        for (int to = from + 2; to < factors.size(); to++) {
          View left = factors.get(from);
          if (!left.form().symmetric && left.transposedIf(true).equals(factors.get(to))) {
            symmetry.ofProduct(factors.subList(from + 1, to)).ifPresent(likely::addAll);
          }
        }
      }
    }
    return List.copyOf(likely);
  }

  /** The inputs whose symmetry would make the form symmetric, if any would. */
  private Optional<Set<Term>> of(Form form) {
    if (form.symmetric || !form.shape.isSquare()) {
      return form.symmetric ? Optional.of(Set.of()) : Optional.empty();
    } else if (form.kind == Kind.INPUT) {
      Term input = form.leaves.get(0);
      return excluded.contains(input) ? Optional.empty() : Optional.of(Set.of(input));
    }
    Optional<Set<Term>> condition = conditions.get(form);
    if (condition == null) {
      condition = form.kind == Kind.PRODUCT ? ofProduct(form.parts) : ofAll(form.parts);
      conditions.put(form, condition);
    }
    return condition;
  }

  private Optional<Set<Term>> ofProduct(List<View> factors) {
    List<View> mirrored = View.mirrored(factors);
    List<View> unmatched = new ArrayList<>();
    for (int i = 0; i < factors.size(); i++) {
      if (!factors.get(i).form().equals(mirrored.get(i).form())) {
        return Optional.empty();
      } else if (!factors.get(i).equals(mirrored.get(i))) {
        unmatched.add(factors.get(i));
      }
    }
    return ofAll(unmatched);
  }

  private Optional<Set<Term>> ofAll(List<View> views) {
    Set<Term> all = new HashSet<>();
    for (View view : views) {
      Optional<Set<Term>> condition = of(view.form());
      if (condition.isEmpty()) {
        return condition;
      }
      all.addAll(condition.get());
    }
    return Optional.of(all);
  }
}
