package dev.fewops.processor.flow;

import dev.fewops.processor.graph.Op;
import dev.fewops.processor.ir.Block;
import dev.fewops.processor.ir.Step;
import dev.fewops.processor.ir.Value;
import java.util.ArrayList;
import java.util.List;

/**
 * Turns {@code &&} and {@code ||} into plain logic where the right side guards nothing: it cannot
 * throw, has no effect, and is logic over values that are at hand or one comparison away.
 */
public final class ShortCircuits {
  private ShortCircuits() {}

  /** Returns whether any were turned. */
  public static boolean run(Block block) {
    boolean changed = false;
    List<Step> steps = new ArrayList<>();
    for (Step step : block.steps()) {
      for (Block nested : step.blocks()) {
        changed |= run(nested);
      }
      if (step instanceof Step.Branch choice && flatten(choice, steps)) {
        changed = true;
      } else {
        steps.add(step);
      }
    }
    block.setSteps(steps);
    return changed;
  }

  private static boolean flatten(Step.Branch choice, List<Step> out) {
    boolean and = choice.isAnd();
    Value result = choice.result();
    Value left = choice.code().asValue();
    if (result == null || left == null || !choice.isShortCircuit()) {
      return false;
    }
    List<Step> arm = (and ? choice.then() : choice.otherwise()).steps();
    List<Step> work = arm.subList(0, arm.size() - 1);
    Value right = arm.get(arm.size() - 1).code().asValue();
    if (right == null
        || result.domain() == null
        || !work.stream().allMatch(ShortCircuits::isLogic)) {
      return false;
    }
    out.addAll(work);
    out.add(
        new Step.Compute(
            result, and ? Op.AND : Op.OR, null, List.of(left, right), false, choice.line()));
    return true;
  }

  private static boolean isLogic(Step step) {
    // A variable that is read on the right of a && without assignments is assigned before it.
    return step instanceof Step.Load
        || (step instanceof Step.Compute compute
            && (compute.op().isLogic() || compute.op().isComparison()));
  }
}
