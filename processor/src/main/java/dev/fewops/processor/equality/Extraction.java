package dev.fewops.processor.equality;

import static dev.fewops.processor.equality.EGraph.NONE;

import dev.fewops.processor.graph.Budget;
import java.util.Arrays;
import java.util.PriorityQueue;
import java.util.function.IntToDoubleFunction;

/**
 * Picks one structure for each set of an {@link EGraph}, so that the roots are cheap when shared
 * work is counted once.
 *
 * <p>The best choice is NP-hard to find. This starts from the cheapest trees, by Knuth's
 * generalization of Dijkstra's algorithm, and then improves one set at a time by what technology
 * mappers call exact area: with the uses of each set counted, a structure costs what would be
 * computed for it alone. The choices are acyclic throughout, whatever cycles the sets have, and
 * older structures win ties. A sweep takes time linear in the structures and their unshared work.
 */
public final class Extraction {
  private static final int MAX_SWEEPS = 4;
  private static final int STEPS_PER_STRUCTURE = 400;
  private static final double NOISE = 1e-9;

  private final EGraph graph;
  private final int[] roots;
  private final int[] structures;
  private final double[] costs;
  private final int[] chosen;
  private final int[] uses;
  private final int[] stack;
  private final int[] visited;
  private final Budget budget;
  private int visits;

  /** Chooses for the given sets. No symbol may have a negative cost. */
  public Extraction(EGraph graph, IntToDoubleFunction costOfSymbol, int[] roots) {
    this.graph = graph;
    this.roots = Arrays.stream(roots).map(graph::find).toArray();
    structures = graph.structures();
    costs = new double[graph.size()];
    chosen = new int[graph.size()];
    uses = new int[graph.size()];
    stack = new int[2 * graph.size() + 2];
    visited = new int[graph.size()];
    budget = new Budget((long) STEPS_PER_STRUCTURE * structures.length);
    for (int structure : structures) {
      costs[structure] = costOfSymbol.applyAsDouble(graph.symbol(structure));
    }
    chooseCheapestTrees();
    for (int root : this.roots) {
      if (uses[root]++ == 0) {
        count(chosen[root], 1);
      }
    }
    boolean improved = true;
    for (int sweep = 0; sweep < MAX_SWEEPS && improved; sweep++) {
      improved = sweep();
    }
  }

  /** The chosen terms, with one result for each root. */
  public Dag dag() {
    return Dag.of(graph.size(), set -> graph.symbol(chosen[set]), this::left, this::right, roots);
  }

  /** The set of each node of {@link #dag}. */
  int[] sets() {
    return Dag.postorder(graph.size(), this::left, this::right, roots);
  }

  private int left(int set) {
    return graph.left(chosen[set]);
  }

  private int right(int set) {
    return graph.right(chosen[set]);
  }

  private record Offer(double cost, int structure) implements Comparable<Offer> {
    @Override
    public int compareTo(Offer other) {
      int order = Double.compare(cost, other.cost);
      return order != 0 ? order : Integer.compare(structure, other.structure);
    }
  }

  private void chooseCheapestTrees() {
    int[] firstUse = new int[graph.size()];
    int[] nextUse = new int[2 * graph.size()];
    int[] waiting = new int[graph.size()];
    double[] totals = costs.clone();
    Arrays.fill(firstUse, NONE);
    Arrays.fill(chosen, NONE);
    PriorityQueue<Offer> offers = new PriorityQueue<>();
    for (int structure : structures) {
      for (int side = 0; side < 2; side++) {
        int operand = side == 0 ? graph.left(structure) : graph.right(structure);
        if (operand != NONE) {
          nextUse[2 * structure + side] = firstUse[operand];
          firstUse[operand] = 2 * structure + side;
          waiting[structure]++;
        }
      }
      if (waiting[structure] == 0) {
        offers.add(new Offer(totals[structure], structure));
      }
    }
    while (!offers.isEmpty()) {
      Offer offer = offers.remove();
      int set = graph.find(offer.structure());
      if (chosen[set] != NONE) {
        continue;
      }
      chosen[set] = offer.structure();
      for (int use = firstUse[set]; use != NONE; use = nextUse[use]) {
        int user = use / 2;
        totals[user] += offer.cost();
        if (--waiting[user] == 0 && chosen[graph.find(user)] == NONE) {
          offers.add(new Offer(totals[user], user));
        }
      }
    }
  }

  /** Tries every structure in the place of its set's choice, and tells whether any was better. */
  private boolean sweep() {
    boolean improved = false;
    for (int structure : structures) {
      int set = graph.find(structure);
      if (chosen[set] == structure || budget.isSpent()) {
        continue;
      }
      boolean needed = uses[set] > 0;
      double present = needed ? count(chosen[set], -1) : area(chosen[set]);
      if (area(structure) < present - NOISE && !needs(structure, set)) {
        chosen[set] = structure;
        improved = true;
      }
      if (needed) {
        count(chosen[set], 1);
      }
    }
    return improved;
  }

  private double area(int structure) {
    count(structure, 1);
    return count(structure, -1);
  }

  /** Adds or takes away one use of a structure, and returns the work that comes or goes with it. */
  private double count(int structure, int change) {
    double work = 0;
    int depth = 0;
    stack[depth++] = structure;
    while (depth > 0) {
      int at = stack[--depth];
      work += costs[at];
      budget.spend(1);
      for (int side = 0; side < 2; side++) {
        int operand = side == 0 ? graph.left(at) : graph.right(at);
        if (operand != NONE) {
          uses[operand] += change;
          if (uses[operand] == Math.max(change, 0)) {
            stack[depth++] = chosen[operand];
          }
        }
      }
    }
    return work;
  }

  /** Whether a structure depends on a set through the present choices. */
  private boolean needs(int structure, int set) {
    visits++;
    int depth = 0;
    stack[depth++] = structure;
    while (depth > 0) {
      int at = stack[--depth];
      budget.spend(1);
      for (int side = 0; side < 2; side++) {
        int operand = side == 0 ? graph.left(at) : graph.right(at);
        if (operand == set) {
          return true;
        } else if (operand != NONE && visited[operand] != visits) {
          visited[operand] = visits;
          stack[depth++] = chosen[operand];
        }
      }
    }
    return false;
  }
}
