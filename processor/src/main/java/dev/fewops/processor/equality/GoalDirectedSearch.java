package dev.fewops.processor.equality;

import static dev.fewops.processor.equality.EGraph.NONE;

import dev.fewops.processor.graph.Budget;
import java.util.Arrays;

/**
 * The goal-directed simplification of Le Charlier and Atindehou (section 6), for theories that are
 * too large to be computed whole.
 *
 * <p>Each round adds terms that equal the goal's sub-terms. When a cheaper form of the goal turns
 * up, every set that it does not use is dropped, while the equalities among the others are kept. So
 * the graph stays within a few rounds' growth of the best term. The search ends when the budget is
 * spent, the theory has nothing to add, or some rounds in a row bring no gain.
 */
public final class GoalDirectedSearch {
  private final Theory theory;
  private EGraph graph;
  private int[] roots;
  private Dag best;

  private GoalDirectedSearch(Theory theory, Dag goal) {
    this.theory = theory;
    graph = new EGraph(theory::commutes);
    roots = goal.atRoots(graph.toSets(goal));
    best = goal;
  }

  /**
   * The cheapest form found, which is {@code goal} itself if none is cheaper.
   *
   * @param patience how many rounds in a row may bring no gain
   */
  public static Dag simplify(Dag goal, Theory theory, int patience, Budget budget) {
    return new GoalDirectedSearch(theory, goal).run(patience, budget);
  }

  private Dag run(int patience, Budget budget) {
    int idle = 0;
    while (idle < patience && !budget.isSpent()) {
      int size = graph.size();
      int sets = graph.sets();
      theory.extend(graph, budget);
      if (graph.size() == size && graph.sets() == sets) {
        break;
      }
      Extraction extraction = new Extraction(graph, theory::cost, roots);
      budget.spend(graph.size());
      Dag found = extraction.dag();
      if (found.cost(theory::cost) < best.cost(theory::cost) && theory.admits(found)) {
        best = found;
        keepOnly(extraction.sets());
        idle = 0;
      } else {
        idle++;
      }
    }
    return best;
  }

  /** Starts a new graph with the sets of the best term's nodes. */
  private void keepOnly(int[] sets) {
    EGraph smaller = new EGraph(theory::commutes);
    int[] copies = smaller.toSets(best);
    int[] kept = new int[graph.size()];
    Arrays.fill(kept, NONE);
    for (int node = 0; node < sets.length; node++) {
      kept[sets[node]] = copies[node];
    }
    for (int structure : graph.structures()) {
      int set = kept[graph.find(structure)];
      int left = graph.left(structure);
      int right = graph.right(structure);
      if (set != NONE
          && left != NONE
          && kept[left] != NONE
          && (right == NONE || kept[right] != NONE)) {
        int second = right == NONE ? NONE : kept[right];
        smaller.unify(set, smaller.toSet(graph.symbol(structure), kept[left], second));
      }
    }
    graph = smaller;
    roots = best.atRoots(copies);
  }
}
