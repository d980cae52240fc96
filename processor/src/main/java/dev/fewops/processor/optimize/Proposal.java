package dev.fewops.processor.optimize;

import dev.fewops.processor.graph.Formula;
import java.util.List;
import java.util.stream.Stream;

/**
 * A candidate, and where it came from.
 *
 * @param strategies the names of those that made it, in the order in which they worked
 * @param unmeasured whether its accuracy has yet to be compared with that of the original
 */
record Proposal(Formula formula, List<String> strategies, boolean unmeasured) {
  /** The formula as it was given. */
  static Proposal original(Formula formula) {
    return new Proposal(formula, List.of(), false);
  }

  /** What one more strategy made of this. */
  Proposal then(String strategy, Formula rewritten) {
    return then(new Proposal(rewritten, List.of(strategy), true));
  }

  /** What further strategies made of this. Two small losses of accuracy may make a clear one. */
  Proposal then(Proposal next) {
    return new Proposal(
        next.formula,
        Stream.concat(strategies.stream(), next.strategies.stream()).distinct().toList(),
        next.unmeasured || !strategies.isEmpty());
  }

  String name() {
    return String.join(", ", strategies);
  }
}
