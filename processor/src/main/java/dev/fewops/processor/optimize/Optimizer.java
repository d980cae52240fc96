package dev.fewops.processor.optimize;

import java.util.List;

/** Finds the cheapest form of a region. The original is always a candidate, and wins ties. */
public final class Optimizer {
  private Optimizer() {}

  /** Solves one problem. */
  public static Solution solve(Problem problem) {
    return new Solution(problem.formula(), List.of());
  }
}
