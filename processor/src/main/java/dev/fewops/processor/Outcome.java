package dev.fewops.processor;

import dev.fewops.processor.ir.Workload;
import dev.fewops.processor.optimize.Finding;
import dev.fewops.processor.source.UnsupportedException;
import java.util.List;

/** What became of one marked method. */
sealed interface Outcome {
  /**
   * The companion does less work.
   *
   * @param hoisted whether some work in a loop is now done only once
   */
  record Optimized(Workload before, Workload after, boolean hoisted, List<Finding> findings)
      implements Outcome {}

  /** The body was understood, and nothing better was found. */
  record NoGain(Workload workload, List<Finding> findings) implements Outcome {}

  /** The body was not understood. */
  record Unsupported(UnsupportedException reason) implements Outcome {}

  /** Fewops itself went wrong. */
  record Failed(Throwable cause) implements Outcome {}

  default List<Finding> findings() {
    return List.of();
  }
}
