package dev.fewops.processor.equality;

import dev.fewops.processor.graph.Budget;

/** What a {@link GoalDirectedSearch} must know of the symbols that it works on. */
public interface Theory {
  /** Whether a symbol's operands may change places. */
  boolean commutes(int symbol);

  /** The cost of one operation, at least 0. */
  double cost(int symbol);

  /** Adds terms that equal some of those in the graph, and unifies them with these. */
  void extend(EGraph graph, Budget budget);

  /** Whether terms that equal the goal may also take its place. */
  boolean admits(Dag terms);
}
