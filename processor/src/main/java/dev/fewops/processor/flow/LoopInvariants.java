package dev.fewops.processor.flow;

import dev.fewops.processor.graph.Carrier;
import dev.fewops.processor.graph.Domain;
import dev.fewops.processor.ir.Block;
import dev.fewops.processor.ir.Code;
import dev.fewops.processor.ir.Local;
import dev.fewops.processor.ir.Renaming;
import dev.fewops.processor.ir.Step;
import dev.fewops.processor.ir.Uses;
import dev.fewops.processor.ir.Value;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Does costly work that does not change in a loop only once.
 *
 * <p>The work stays where it is, behind a flag, and its results are kept for later passes. So it
 * does not run if the loop does not, or if a branch in the loop avoids it, and if it throws it does
 * so at the same moment as before. Cheap work is left to the JIT compiler, which moves it anyway.
 */
public final class LoopInvariants {
  /** Above a division or a square root, and below any call or any operation that allocates. */
  private static final double COSTLY = 20;

  private final Variation variation;
  private final Uses uses;
  private int guards;

  private LoopInvariants(Block body) {
    variation = new Variation(body);
    uses = new Uses(body.steps());
  }

  /** Returns whether any work was found. */
  public static boolean run(Block body) {
    if (body.isStraight()) {
      return false;
    }
    LoopInvariants pass = new LoopInvariants(body);
    pass.visit(body, List.of());
    return pass.guards > 0;
  }

  /** {@code preludes} has, for each loop around the block, the steps that will precede it. */
  private void visit(Block block, List<List<Step>> preludes) {
    List<Step> out = new ArrayList<>();
    List<Step> run = new ArrayList<>();
    for (Step step : block.steps()) {
      boolean invariant = variation.level(step) < preludes.size();
      if (invariant && !(step instanceof Step.Load) && (!run.isEmpty() || isCostly(step))) {
        run.add(step);
        continue;
      }
      if (!invariant) {
        flush(run, preludes, out);
      }
      for (Block nested : step.blocks()) {
        List<List<Step>> inner =
            new ArrayList<>(nested.kind() == Block.Kind.LAMBDA ? List.of() : preludes);
        if (nested.kind() == Block.Kind.LOOP) {
          inner.add(out);
        }
        visit(nested, inner);
      }
      out.add(step);
    }
    flush(run, preludes, out);
    block.setSteps(out);
  }

  private static boolean isCostly(Step step) {
    return step.effect().cost() >= COSTLY;
  }

  private void flush(List<Step> run, List<List<Step>> preludes, List<Step> out) {
    // What neither is costly nor builds on costly work is not worth keeping.
    Set<Value> costly = new HashSet<>();
    int end = 0;
    for (int i = 0; i < run.size(); i++) {
      Step step = run.get(i);
      if (isCostly(step) || step.operands().stream().anyMatch(costly::contains)) {
        costly.add(step.result());
        end = i + 1;
      }
    }
    if (end > 0) {
      List<Step> work = run.subList(0, end);
      guard(work, preludes.get(work.stream().mapToInt(variation::level).max().orElseThrow()), out);
    }
    out.addAll(run.subList(end, run.size()));
    run.clear();
  }

  private void guard(List<Step> work, List<Step> prelude, List<Step> out) {
    int line = work.get(0).line();
    Uses inside = new Uses(work);
    Renaming renaming = new Renaming();
    Block once = new Block(Block.Kind.BRANCH);
    work.forEach(step -> once.steps().add(renaming.copy(step)));
    Local pending = new Local("firstPass", Code.of("boolean"), Local.Origin.ADDED);
    declare(pending, "true", prelude, line);
    out.add(new Step.Branch(null, pending.mention(), once, new Block(Block.Kind.BRANCH), line));
    for (Step step : work) {
      Value result = step.result();
      if (result != null && uses.of(result) > inside.of(result)) {
        Local kept =
            new Local(
                result.name() != null ? result.name() : result.hint(),
                result.type(),
                Local.Origin.ADDED);
        declare(kept, placeholder(result.domain()), prelude, line);
        once.steps().add(new Step.Store(kept, Code.of(renaming.of(result)), line));
        out.add(new Step.Load(result, kept, line));
      }
    }
    once.steps().add(new Step.Store(pending, Code.of("false"), line));
    guards++;
  }

  private static void declare(Local local, String initializer, List<Step> prelude, int line) {
    prelude.add(new Step.Declare(local, line));
    prelude.add(new Step.Store(local, Code.of(initializer), line));
  }

  private static String placeholder(@Nullable Domain domain) {
    if (domain == null || !domain.carrier().isPrimitive()) {
      return "null";
    }
    return domain.carrier() == Carrier.BOOLEAN ? "false" : "0";
  }
}
