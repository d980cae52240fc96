package dev.fewops.processor.dispatch;

import dev.fewops.processor.dispatch.Run.Member;
import dev.fewops.processor.dispatch.Run.Role;
import dev.fewops.processor.ir.Code;
import dev.fewops.processor.ir.Effect;
import dev.fewops.processor.ir.Local;
import dev.fewops.processor.ir.Renaming;
import dev.fewops.processor.ir.Step;
import dev.fewops.processor.ir.Value;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/**
 * The start of a method that does a {@link Run}'s operations. It takes the values from before the
 * run, reads the operands that the run reads, and gives up unless they are all plain.
 */
final class Entrance {
  private final Run run;
  private final Body body;
  private final String refusal;
  private final Renaming copies = new Renaming();
  private final List<Value> arguments = new ArrayList<>();
  private final Set<Value> matrices = new HashSet<>();
  private final List<Code> untested = new ArrayList<>();

  /** Writes the start of the body, which returns {@code refusal} to give up. */
  Entrance(Run run, Body body, String refusal) {
    this(run, body, refusal, List.of());
  }

  /** The same, for a formula whose operands may include some that only an assumption names. */
  Entrance(Run run, Body body, String refusal, List<Value> operands) {
    this.run = run;
    this.body = body;
    this.refusal = refusal;
    Set<Value> outside = new LinkedHashSet<>();
    List<Member> early = slice(outside);
    for (Value operand : operands) {
      if (operand.constant() == null
          && early.stream().noneMatch(member -> operand.equals(member.written().result()))
          && outside.add(operand)
          && run.storage().kind(operand) != null) {
        matrices.add(operand);
      }
    }
    outside.forEach(this::take);
    for (Member member : early) {
      Step step = member.planned();
      step.operands().forEach(operand -> copies.put(operand, value(run.original(operand))));
      if (step.effect() instanceof Effect.Read read && read.mayThrow()) {
        foresee(read.place().address().stream().map(this::value).toList());
      }
      if (step.operands().stream().anyMatch(matrices::contains) || step.effect().mayThrow()) {
        flush();
      }
      body.add(copies.copy(step));
      test(Objects.requireNonNull(step.result()));
    }
    flush();
  }

  /** The values to pass. */
  List<Value> arguments() {
    return arguments;
  }

  /** What stands for one of the run's operands inside the method. */
  Value value(Value operand) {
    return copies.of(operand);
  }

  /** The early steps that the operations need. Collects what all of those need from outside. */
  private List<Member> slice(Set<Value> outside) {
    Set<Value> needed = new HashSet<>();
    Set<Value> inner = new HashSet<>();
    List<Member> users = new ArrayList<>();
    for (int i = run.members().size() - 1; i >= 0; i--) {
      Member member = run.members().get(i);
      boolean operates = Operation.of(member.written()) != null && member.role() != Role.LATE;
      if (member.stays()) {
        inner.add(member.written().result());
      }
      if (operates || (member.role() == Role.EARLY && needed.contains(member.written().result()))) {
        users.add(member);
        for (Value operand : member.planned().operands()) {
          needed.add(run.original(operand));
          if (operates && run.storage().kind(operand) != null) {
            matrices.addAll(List.of(operand, run.original(operand)));
          }
        }
      }
    }
    Collections.reverse(users);
    users.stream()
        .flatMap(member -> member.planned().operands().stream())
        .map(run::original)
        .filter(value -> !inner.contains(value) && value.constant() == null)
        .forEach(outside::add);
    users.removeIf(member -> !needed.contains(member.written().result()));
    users.removeIf(member -> member.role() != Role.EARLY);
    return users;
  }

  private void take(Value value) {
    String name = Objects.requireNonNullElse(value.name(), value.isGiven() ? "self" : value.hint());
    Local parameter = body.parameter(value.type(), name);
    copies.put(value, value.twin());
    body.add(new Step.Load(value(value), parameter, body.line()));
    arguments.add(value);
    test(value);
  }

  private void test(Value value) {
    if (matrices.contains(value)) {
      untested.add(run.storage().isForeign(value(value)));
    }
  }

  /** Gives up where reading a field or an element would throw. */
  private void foresee(List<Value> address) {
    Code object = Storage.receiver(address.get(0));
    untested.add(Code.of(object, " == null"));
    if (address.size() == 2) {
      Code index = Storage.receiver(address.get(1));
      untested.add(Code.of(index, " < 0 || ", index, " >= ", object, ".length"));
    }
  }

  private void flush() {
    body.returnsIf(untested, refusal);
    untested.clear();
  }
}
