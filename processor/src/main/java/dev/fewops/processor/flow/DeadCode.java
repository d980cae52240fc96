package dev.fewops.processor.flow;

import dev.fewops.processor.ir.Block;
import dev.fewops.processor.ir.Code;
import dev.fewops.processor.ir.Local;
import dev.fewops.processor.ir.Step;
import dev.fewops.processor.ir.Uses;
import dev.fewops.processor.ir.Value;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Drops values that nothing uses and stores that nothing reads. What can throw always stays. */
public final class DeadCode {
  private final Uses uses;
  private final Set<Local> needed = new HashSet<>();
  private boolean changed;

  private DeadCode(Block body) {
    uses = new Uses(body.steps());
    body.forEachStep(this::noteVariables);
  }

  public static void run(Block body) {
    DeadCode pass;
    do {
      pass = new DeadCode(body);
      pass.sweep(body, false);
    } while (pass.changed);
  }

  private void noteVariables(Step step) {
    if (step instanceof Step.Compute) {
      return;
    } else if (step instanceof Step.Load load) {
      needed.add(load.local());
    } else if (step instanceof Step.Store store && !isInert(store)) {
      needed.add(store.local());
    }
    step.code().parts(Code.Mention.class).forEach(mention -> needed.add(mention.local()));
  }

  private void sweep(Block block, boolean guarded) {
    List<Step> kept = new ArrayList<>();
    Liveness liveness = new Liveness();
    for (int i = block.steps().size() - 1; i >= 0; i--) {
      Step step = block.steps().get(i);
      if (isDead(step, liveness)) {
        uses.forget(step);
        // Only the last read of a variable leaves something behind it that this pass has kept.
        changed |=
            !(step instanceof Step.Compute || step instanceof Step.Declare || isPlainStore(step));
        continue;
      }
      for (Block nested : step.blocks()) {
        sweep(nested, guarded || nested.kind() == Block.Kind.TRY);
      }
      liveness.stepBack(step, guarded);
      kept.add(step);
    }
    Collections.reverse(kept);
    block.setSteps(kept);
  }

  private boolean isDead(Step step, Liveness liveness) {
    if (step instanceof Step.Declare declare) {
      return !needed.contains(declare.local());
    } else if (step instanceof Step.Store store) {
      // A variable whose type is inferred cannot do without its initializer.
      boolean overwritten =
          liveness.isDead(store.local()) && !store.local().type().equals(Code.of("var"));
      return !needed.contains(store.local()) || (overwritten && isInert(store));
    }
    Value result = step.result();
    return result != null && uses.of(result) == 0 && isHarmless(step);
  }

  private static boolean isPlainStore(Step step) {
    return step instanceof Step.Store && step.code().asValue() != null;
  }

  private static boolean isInert(Step.Store store) {
    return store.code().impact() == Code.Impact.NONE
        && store.blocks().isEmpty()
        && store.code().parts(Code.Mention.class).stream().noneMatch(Code.Mention::assigns);
  }

  private static boolean isHarmless(Step step) {
    return !step.effect().mayThrow()
        && (step.result() != null || step instanceof Step.Yield)
        && step.blocks().stream()
            .allMatch(arm -> arm.steps().stream().allMatch(DeadCode::isHarmless));
  }

  /** Which variables are certain not to be read after a point, as far as its own block shows. */
  private static final class Liveness {
    private final Map<Local, Boolean> dead = new HashMap<>();
    private boolean othersDead;

    boolean isDead(Local local) {
      return dead.getOrDefault(local, othersDead);
    }

    void stepBack(Step step, boolean guarded) {
      if (step instanceof Step.Store store) {
        dead.put(store.local(), true);
      } else if (step instanceof Step.Load load) {
        dead.put(load.local(), false);
      }
      if (step instanceof Step.Jump || (guarded && step.effect().mayThrow())) {
        dead.clear();
        othersDead = step instanceof Step.Jump jump && jump.leaves() && !guarded;
      }
      if (!step.blocks().isEmpty()) {
        dead.clear();
        othersDead = false;
      }
      step.code().parts(Code.Mention.class).forEach(mention -> dead.put(mention.local(), false));
    }
  }
}
