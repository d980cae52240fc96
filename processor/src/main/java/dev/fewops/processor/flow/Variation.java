package dev.fewops.processor.flow;

import dev.fewops.processor.ir.Block;
import dev.fewops.processor.ir.Code;
import dev.fewops.processor.ir.Effect;
import dev.fewops.processor.ir.Footprint;
import dev.fewops.processor.ir.Step;
import dev.fewops.processor.ir.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Finds the loop in which each step varies. Counting the loops around a step from the outside, a
 * step at level k does the same on every pass through one run of loop k + 1 and the loops in that.
 */
final class Variation {
  private final Block body;
  private @Nullable Aliasing aliasing;
  private final Numbering numbering = new Numbering();
  private final IdentityHashMap<Step, Integer> levels = new IdentityHashMap<>();
  private final Map<Value, Integer> valueLevels = new HashMap<>();

  Variation(Block body) {
    this.body = body;
    visit(body, List.of());
  }

  int level(Step step) {
    return levels.getOrDefault(step, 0);
  }

  private void visit(Block block, List<Footprint> loops) {
    for (Step step : block.steps()) {
      if (!loops.isEmpty()) {
        int level = find(step, loops);
        levels.put(step, level);
        valueLevels.put(step.result(), level);
      }
      for (Block nested : step.blocks()) {
        List<Footprint> inner =
            new ArrayList<>(nested.kind() == Block.Kind.LAMBDA ? List.of() : loops);
        if (nested.kind() == Block.Kind.LOOP) {
          inner.add(Footprint.of(step));
        }
        visit(nested, inner);
      }
    }
  }

  private int find(Step step, List<Footprint> loops) {
    boolean repeatable = step instanceof Step.Load || numbering.key(step) != null;
    if (!repeatable || step.effect().writes() || !step.blocks().isEmpty()) {
      return loops.size();
    }
    int level = loops.size();
    while (level > 0 && !changes(loops.get(level - 1), step)) {
      level--;
    }
    for (Value operand : step.operands()) {
      level = Math.max(level, valueLevels.getOrDefault(operand, 0));
    }
    return level;
  }

  private boolean changes(Footprint loop, Step step) {
    if (step instanceof Step.Load load) {
      return loop.locals().contains(load.local());
    }
    Effect effect = step.effect();
    return step.code().parts(Code.Mention.class).stream()
            .anyMatch(m -> loop.locals().contains(m.local()))
        || (!(effect instanceof Effect.Pure)
            && loop.writes().stream().anyMatch(writer -> aliasing().interferes(writer, effect)));
  }

  /** Only a loop that writes needs it, and it takes a pass over the body. */
  private Aliasing aliasing() {
    if (aliasing == null) {
      aliasing = new Aliasing(body);
    }
    return aliasing;
  }
}
