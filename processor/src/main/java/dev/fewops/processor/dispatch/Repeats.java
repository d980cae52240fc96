package dev.fewops.processor.dispatch;

import dev.fewops.processor.dispatch.Run.Member;
import dev.fewops.processor.dispatch.Run.Role;
import dev.fewops.processor.ir.Step;
import dev.fewops.processor.ir.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The operations of a {@link Run} that repeat an earlier one, which is all that strict mode may
 * save. One whose result leaves the run does not count, since that must be an object of its own.
 */
final class Repeats {
  private final Map<Value, Value> firsts = new HashMap<>();
  private final List<Step> steps = new ArrayList<>();

  Repeats(Run run, Boundary boundary) {
    Map<List<Object>, Value> done = new HashMap<>();
    for (Member member : run.members()) {
      Operation operation = Operation.of(member.written());
      if (operation == null || member.role() != Role.OPERATION) {
        continue;
      }
      List<Object> key = new ArrayList<>(List.of(operation.call(), operation.result().type()));
      for (Value operand : operation.operands()) {
        Value original = run.original(operand);
        key.add(
            Objects.requireNonNullElse(
                original.constant(), firsts.getOrDefault(original, original)));
      }
      Value first = done.putIfAbsent(key, operation.result());
      if (first != null && !boundary.results().contains(operation.result())) {
        firsts.put(operation.result(), first);
        steps.add(member.written());
      }
    }
  }

  List<Step> steps() {
    return steps;
  }

  /** The earlier result that this one repeats, if any. */
  @Nullable Value first(Value result) {
    return firsts.get(result);
  }
}
