package dev.fewops.processor.dispatch;

import dev.fewops.processor.dispatch.Run.Member;
import dev.fewops.processor.dispatch.Run.Role;
import dev.fewops.processor.ir.Arm;
import dev.fewops.processor.ir.Block;
import dev.fewops.processor.ir.Code;
import dev.fewops.processor.ir.Effect;
import dev.fewops.processor.ir.Local;
import dev.fewops.processor.ir.Precedence;
import dev.fewops.processor.ir.Step;
import dev.fewops.processor.ir.Value;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The steps that take a {@link Run}'s place: a test, a faster arm, and an arm as it was written.
 */
final class Fork {
  private final Run run;
  private final Boundary boundary;
  private final int line;
  private final List<Step> steps = new ArrayList<>();

  /** The variable through which each value leaves the arms, unless they are one expression. */
  private final Map<Value, Local> variables = new LinkedHashMap<>();

  Fork(Run run, Boundary boundary) {
    this.run = run;
    this.boundary = boundary;
    this.line = run.line();
    moveHere(Role.BEFORE);
    boolean isExpression =
        boundary.escaping().size() == 1
            && boundary.replayed().isEmpty()
            && run.members().stream()
                .filter(Member::stays)
                .map(member -> member.written().result())
                .allMatch(result -> result != null && result.name() == null);
    if (!isExpression) {
      boundary
          .escaping()
          .forEach(v -> variables.put(v, new Local(nameOf(v), v.type(), Local.Origin.ADDED)));
    }
  }

  /** Takes the results from a call of a {@link PlannedMethod}, unless that gives up. */
  List<Step> planned(Code call, Delivery delivery) {
    Value planned = Value.of(delivery.type(), null).hinted("planned");
    steps.add(new Step.Evaluate(planned, call, Precedence.PRIMARY, Effect.Plain.INSPECTS, line));
    Arm fast = new Arm(Block.Kind.BRANCH, variables, line);
    for (int i = 0; i < delivery.results().size(); i++) {
      Value result = delivery.results().get(i);
      if (boundary.escaping().contains(result) || !boundary.replayed().isEmpty()) {
        Value copy = Value.of(result.type(), result.domain()).hinted(nameOf(result));
        Code code = delivery.unpack(planned, i);
        fast.block()
            .steps()
            .add(new Step.Evaluate(copy, code, Precedence.UNARY, Effect.Plain.NONE, line));
        fast.renaming().put(result, copy);
        fast.save(result);
      }
    }
    boundary.replayed().forEach(member -> fast.copy(member.planned()));
    return join(Code.of(Storage.receiver(planned), " != null"), fast);
  }

  /** Does each repeated operation once, if the call finds that all operands are plain. */
  List<Step> shared(Code call, Repeats repeats) {
    Arm fast = new Arm(Block.Kind.BRANCH, variables, line);
    for (Member member : run.members()) {
      Value result = member.written().result();
      Value first = result == null ? null : repeats.first(result);
      if (result != null && first != null) {
        fast.renaming().put(result, fast.renaming().of(first));
      } else if (member.stays()) {
        fast.copy(member.written());
      }
    }
    return join(call.raisedTo(Code.Impact.READS), fast);
  }

  private List<Step> join(Code condition, Arm fast) {
    Arm written = new Arm(Block.Kind.BRANCH, variables, line);
    run.members().stream().filter(Member::stays).forEach(member -> written.copy(member.written()));
    if (variables.isEmpty() && !boundary.escaping().isEmpty()) {
      Value value = boundary.escaping().get(0);
      for (Arm arm : List.of(fast, written)) {
        arm.block().steps().add(new Step.Yield(Code.of(arm.renaming().of(value)), line));
      }
      steps.add(new Step.Branch(value, condition, fast.block(), written.block(), line));
    } else {
      variables.values().forEach(local -> steps.add(new Step.Declare(local, line)));
      steps.add(new Step.Branch(null, condition, fast.block(), written.block(), line));
      variables.forEach((value, local) -> steps.add(new Step.Load(value, local, line)));
    }
    moveHere(Role.AFTER);
    return steps;
  }

  private void moveHere(Role role) {
    run.members().stream().filter(m -> m.role() == role).forEach(m -> steps.add(m.written()));
  }

  private static String nameOf(Value value) {
    return Objects.requireNonNullElse(value.name(), "result");
  }
}
