package dev.fewops.processor.ir;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** How often each value is used by some steps, and by the steps nested in them. */
public final class Uses {
  private final Map<Value, int[]> counts = new HashMap<>();

  public Uses(List<Step> steps) {
    Consumer<Step> counter = nested -> count(nested, 1);
    steps.forEach(step -> step.forEachStep(counter));
  }

  public int of(Value value) {
    int[] count = counts.get(value);
    return count == null ? 0 : count[0];
  }

  /** Takes account of a step's removal. */
  public void forget(Step step) {
    step.forEachStep(nested -> count(nested, -1));
  }

  private void count(Step step, int change) {
    for (Value operand : step.operands()) {
      counts.computeIfAbsent(operand, unused -> new int[1])[0] += change;
    }
  }
}
