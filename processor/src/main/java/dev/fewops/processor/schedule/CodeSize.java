package dev.fewops.processor.schedule;

import dev.fewops.processor.ir.Block;
import dev.fewops.processor.ir.Code;
import dev.fewops.processor.ir.Step;
import dev.fewops.processor.ir.Uses;
import dev.fewops.processor.ir.Value;

/** Estimates, on the high side, how many bytes of bytecode steps compile to. */
public final class CodeSize {
  /** HotSpot never compiles a method of over 8,000 bytes. This leaves room for a poor estimate. */
  public static final int LIMIT = 7400;

  /** With more, a method is over the limit whatever becomes of its arithmetic. */
  public static final int MOST_BRANCHES = 1500;

  private static final int NARROW_SLOTS = 100;

  private final Uses uses;
  private int variables;

  CodeSize(Uses uses) {
    this.uses = uses;
  }

  public static int of(Block body) {
    CodeSize size = new CodeSize(new Uses(body.steps()));
    int[] total = {0};
    body.forEachStep(step -> total[0] += size.next(step));
    return total[0];
  }

  public static int branches(Block body) {
    int[] count = {0};
    body.forEachStep(
        step -> count[0] += step instanceof Step.Branch || step instanceof Step.Jump ? 1 : 0);
    return count[0];
  }

  /** The size of a method's next step. Later variables take more bytes to reach. */
  int next(Step step) {
    int access = variables < NARROW_SLOTS ? 2 : 4;
    int bytes = 0;
    if (step instanceof Step.Compute compute) {
      bytes =
          compute.op().isComparison()
              ? 9
              : compute.function() == null && compute.domain().carrier().isPrimitive() ? 2 : 4;
    } else if (step instanceof Step.Load) {
      return 0;
    } else {
      bytes = step instanceof Step.Evaluate ? 3 : 5;
      for (Code.Part part : step.code().parts()) {
        bytes += part instanceof Code.Text || part instanceof Code.Hole ? 0 : 4;
      }
    }
    for (Value operand : step.operands()) {
      bytes += operand.isGiven() ? 3 : uses.of(operand) == 1 ? 1 : access;
    }
    Value result = step.result();
    if (result != null && (uses.of(result) != 1 || result.name() != null)) {
      variables++;
      bytes += 2 * access - 1;
    }
    return bytes;
  }
}
