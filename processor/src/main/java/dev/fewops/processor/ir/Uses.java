package dev.fewops.processor.ir;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** How often each value is used by some steps, and by the steps nested in them. */
public final class Uses {
  private final Map<Value, Integer> counts = new HashMap<>();

  public Uses(List<Step> steps) {
    steps.forEach(step -> step.forEachStep(nested -> count(nested, 1)));
  }

  public int of(Value value) {
    return counts.getOrDefault(value, 0);
  }

  /** Takes account of a step's removal. */
  public void forget(Step step) {
    step.forEachStep(nested -> count(nested, -1));
  }

  private void count(Step step, int change) {
    for (Value operand : step.operands()) {
      counts.merge(operand, change, Integer::sum);
    }
  }
}
