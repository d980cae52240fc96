package dev.fewops.processor.ir;

import dev.fewops.processor.graph.Domain;
import dev.fewops.processor.graph.Function;
import dev.fewops.processor.graph.Op;
import java.util.Collections;
import java.util.Locale;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The arithmetic that stands in a body, with each operation counted once however often it runs.
 *
 * @param counts by kind, such as {@code mul} or {@code sin}. A primitive's conversion or change of
 *     sign is not counted.
 * @param cost the estimated time of all of it, in additions of two {@code long}s
 */
public record Workload(SortedMap<String, Integer> counts, double cost) {
  public static final Workload NONE = new Workload(Collections.emptySortedMap(), 0);

  public static Workload of(Block body) {
    SortedMap<String, Integer> counts = new TreeMap<>();
    double[] cost = {0};
    body.forEachUsualStep(
        step -> {
          Effect effect = step.effect();
          cost[0] += effect.cost();
          if (step instanceof Step.Compute compute && isCounted(compute)) {
            counts.merge(kind(compute), 1, Integer::sum);
          } else if (effect instanceof Effect.Operates call && call.call().op() != null) {
            counts.merge(kind(call.call().op()), 1, Integer::sum);
          } else if (effect instanceof Effect.Combines combines) {
            counts.merge(kind(combines.op()), 1, Integer::sum);
          } else if (step instanceof Step.Evaluate && effect.cost() > 0) {
            counts.merge("call", 1, Integer::sum);
          } else if (step instanceof Step.Branch choice && choice.isShortCircuit()) {
            counts.merge(choice.isAnd() ? "and" : "or", 1, Integer::sum);
            cost[0]++;
          }
        });
    return new Workload(counts, cost[0]);
  }

  /** This work, with one part of it done in another way. */
  public Workload replacing(Workload part, Workload substitute) {
    SortedMap<String, Integer> changed = new TreeMap<>(counts);
    part.counts.forEach((kind, count) -> changed.merge(kind, -count, Integer::sum));
    substitute.counts.forEach((kind, count) -> changed.merge(kind, count, Integer::sum));
    changed.values().removeIf(count -> count == 0);
    return new Workload(changed, cost - part.cost + substitute.cost);
  }

  public int operations() {
    return counts.values().stream().mapToInt(Integer::intValue).sum();
  }

  private static boolean isCounted(Step.Compute compute) {
    Domain domain = compute.domain();
    return !(domain.carrier().isPrimitive()
        && (compute.op() == Op.NEG || compute.op() == Op.CONVERT));
  }

  private static String kind(Step.Compute compute) {
    Function function = compute.function();
    return function != null ? function.name() : kind(compute.op());
  }

  /** What an operation is counted under. */
  public static String kind(Op op) {
    return op.name().toLowerCase(Locale.ROOT);
  }
}
