package dev.fewops.processor.cost;

import dev.fewops.processor.graph.Domain;
import dev.fewops.processor.graph.Formula;
import dev.fewops.processor.graph.Function;
import dev.fewops.processor.graph.Op;
import org.jspecify.annotations.Nullable;

/** The cost model: estimated time, in additions of two {@code long}s. */
public final class Costs {
  private Costs() {}

  /** The time of one operation whose result is in the given domain. */
  public static double of(Op op, Domain domain, @Nullable Function function) {
    return function != null ? function.cost() : domain.cost(op);
  }

  /** The time of a whole formula, with shared work counted once. */
  public static double of(Formula formula) {
    return Estimate.of(formula).time();
  }
}
