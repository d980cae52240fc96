package dev.fewops.processor.tree;

import dev.fewops.processor.cost.Costs;
import dev.fewops.processor.graph.Budget;
import dev.fewops.processor.graph.Term;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * One version of each result, and what they cost together. Terms are counted by reference, so
 * trying another version takes time only for the work that it adds or frees.
 */
final class Selection {
  /** Less than any operation costs, and more than the rounding of their sum. */
  private static final double NOISE = 1e-4;

  private final List<Term> results;
  private final Map<Term, Integer> references = new HashMap<>();
  private final Budget budget;
  private double cost;

  Selection(List<Term> results, Budget budget) {
    this.results = new ArrayList<>(results);
    this.budget = budget;
    results.forEach(result -> refer(result, 1));
  }

  List<Term> results() {
    return results;
  }

  boolean isCheaperThan(Selection other) {
    return cost < other.cost - NOISE;
  }

  /** Takes over, one at a time, each of the other versions that makes the whole no dearer. */
  void adopt(List<Term> versions) {
    for (int i = 0; i < results.size() && !budget.isSpent(); i++) {
      Term current = results.get(i);
      double before = cost;
      replace(i, versions.get(i));
      if (cost > before + NOISE) {
        replace(i, current);
      }
    }
  }

  private void replace(int index, Term version) {
    refer(version, 1);
    refer(results.set(index, version), -1);
  }

  private void refer(Term root, int change) {
    Deque<Term> rest = new ArrayDeque<>(List.of(root));
    while (!rest.isEmpty()) {
      budget.spend(1);
      Term term = rest.pop();
      if (!term.isLeaf() && references.merge(term, change, Integer::sum) == Math.max(change, 0)) {
        cost += change * Costs.of(term.op(), term.domain(), term.function());
        rest.addAll(term.operands());
      }
    }
  }
}
