package dev.fewops.processor.declared;

import dev.fewops.processor.graph.Carrier;
import dev.fewops.processor.graph.Op;
import dev.fewops.processor.ir.Code;
import dev.fewops.processor.ir.Effect;
import dev.fewops.processor.ir.Local;
import dev.fewops.processor.ir.Step;
import dev.fewops.processor.ir.Value;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Consecutive steps that change nothing, from one pinned operation of a declared type to another.
 * So no operand is mutated in between, and the steps can be abandoned and begun again.
 *
 * @param before the steps that cannot throw and need nothing of the others, which move in front
 * @param inside the operations, and the steps that find their operands, as written
 * @param after the assignments of variables, which move behind
 */
record Stretch(List<Step> before, List<Step> inside, List<Step> after) {
  /** The arms of a longer one could not be compiled in one method. */
  private static final int LONGEST = 2000;

  /** What a step computes, if it is an operation that may throw or has mutable operands. */
  static @Nullable Op operation(Step step) {
    if (step instanceof Step.Compute compute) {
      return compute.partial() && compute.domain().carrier() == Carrier.ABSTRACT
          ? compute.op()
          : null;
    }
    return step.effect() instanceof Effect.Combines combines ? combines.op() : null;
  }

  /**
   * The longest stretch with which the steps begin.
   *
   * @param underHandler whether a {@code catch} or {@code finally} can see the method's variables
   */
  static Stretch of(List<Step> steps, boolean underHandler) {
    int length = 0;
    Set<Value> computed = new HashSet<>();
    Set<Local> assigned = new HashSet<>();
    for (int i = 0; i < Math.min(steps.size(), LONGEST); i++) {
      Step step = steps.get(i);
      Local target = target(step);
      if (operation(step) != null) {
        computed.add(step.result());
        length = i + 1;
      } else if (!isPlain(step)
          || (step instanceof Step.Load load && assigned.contains(load.local()))) {
        break;
      } else if (target != null && !underHandler) {
        assigned.add(target);
      } else if (!isRepeatable(step) || step.operands().stream().anyMatch(computed::contains)) {
        break;
      }
    }
    Stretch stretch = new Stretch(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    for (Step step : steps.subList(0, length)) {
      boolean free = !step.effect().mayThrow() && step.operands().stream().allMatch(Value::isGiven);
      (target(step) != null ? stretch.after : free ? stretch.before : stretch.inside).add(step);
    }
    return stretch;
  }

  int length() {
    return before.size() + inside.size() + after.size();
  }

  List<Step> operations() {
    return inside.stream().filter(step -> operation(step) != null).toList();
  }

  private static @Nullable Local target(Step step) {
    return step instanceof Step.Store store
        ? store.local()
        : step instanceof Step.Declare declare ? declare.local() : null;
  }

  private static boolean isPlain(Step step) {
    return step.blocks().isEmpty()
        && step.code().parts(Code.Mention.class).isEmpty()
        && (step.code().impact() == Code.Impact.NONE || step instanceof Step.Evaluate);
  }

  /** None of these can throw a checked exception. */
  private static boolean isRepeatable(Step step) {
    Effect effect = step.effect();
    return step instanceof Step.Load
        || effect instanceof Effect.Pure
        || effect instanceof Effect.Read
        || effect instanceof Effect.Query;
  }
}
