package dev.fewops.processor.graph;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;

/** Several results that are computed together, so that work common to them is done once. */
public record Formula(Graph graph, List<Term> results) {
  /** Copies the results. */
  public Formula {
    results = List.copyOf(results);
  }

  /** Every term that the results need, once, with operands before their users. */
  public List<Term> terms() {
    Set<Term> seen = new HashSet<>();
    List<Term> found = new ArrayList<>();
    results.stream().filter(seen::add).forEach(found::add);
    for (int i = 0; i < found.size(); i++) {
      for (Term operand : found.get(i).operands()) {
        if (seen.add(operand)) {
          found.add(operand);
        }
      }
    }
    found.sort(Comparator.comparingInt(Term::id));
    return found;
  }

  /** The inputs that the results need, oldest first. */
  public List<Term> inputs() {
    return terms().stream().filter(term -> term.op() == Op.INPUT).toList();
  }

  /** Other results in the same graph. */
  public Formula with(List<Term> others) {
    return new Formula(graph, others);
  }

  /** Rewrites bottom-up: the rule gets each term once, with its operands' replacements. */
  public Formula rewrite(BiFunction<Term, List<Term>, Term> rule) {
    Map<Term, Term> replaced = new HashMap<>();
    for (Term term : terms()) {
      replaced.put(term, rule.apply(term, term.operands().stream().map(replaced::get).toList()));
    }
    return with(results.stream().map(replaced::get).toList());
  }
}
