package dev.fewops.processor.dispatch;

import dev.fewops.processor.dispatch.Run.Member;
import dev.fewops.processor.dispatch.Run.Role;
import dev.fewops.processor.ir.Step;
import dev.fewops.processor.ir.Uses;
import dev.fewops.processor.ir.Value;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * What leaves a {@link Run}, and what has to be done beside its formula.
 *
 * @param escaping the values that steps after the run use
 * @param results the values that the formula must deliver. One that nothing uses is among them,
 *     since computing it may throw.
 * @param replayed the members that follow the plan, in order
 */
record Boundary(List<Value> escaping, List<Value> results, List<Member> replayed) {
  static Boundary of(Run run, Uses uses) {
    List<Member> inner = run.members().stream().filter(Member::stays).toList();
    Uses innerUses = new Uses(inner.stream().map(Member::written).toList());
    Set<Value> needed = new HashSet<>();
    Set<Value> consumed = new HashSet<>();
    Boundary boundary = new Boundary(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    for (int i = inner.size() - 1; i >= 0; i--) {
      Member member = inner.get(i);
      Step step = member.planned();
      Value result = step.result();
      if (result != null && uses.of(result) > innerUses.of(result)) {
        boundary.escaping.add(result);
        needed.add(result);
      }
      if (member.role() != Role.OPERATION) {
        if (needed.contains(result) || step.effect().mayThrow() || step.effect().writes()) {
          boundary.replayed.add(member);
          needed.addAll(step.operands());
        }
      } else if (result != null) {
        step.operands().forEach(operand -> consumed.add(run.original(operand)));
        if (needed.contains(result) || !consumed.contains(result)) {
          boundary.results.add(result);
        }
      }
    }
    List.of(boundary.escaping, boundary.results, boundary.replayed).forEach(Collections::reverse);
    return boundary;
  }

  /** How many members precede the first result that no plan can deliver: a decomposition. */
  int usableLength(Run run) {
    int length = 0;
    for (Member member : run.members()) {
      Value result = member.written().result();
      if (result != null
          && run.storage().kind(result) == Storage.Kind.DECOMPOSITION
          && results.contains(result)) {
        break;
      }
      length++;
    }
    return length;
  }
}
