package dev.fewops.processor.lower;

import dev.fewops.processor.ir.Block;
import dev.fewops.processor.ir.Effect;
import dev.fewops.processor.ir.Step;
import java.util.HashSet;
import java.util.Set;

/** The sum of the effects of a body's steps. */
final class Tally {
  private final Set<String> families = new HashSet<>();
  private boolean readsAnything;
  private boolean writes;
  private boolean operates;
  private double cost;
  private int controls;

  void add(Step step) {
    Effect effect = step.effect();
    operates |= effect instanceof Effect.Operates;
    writes |= effect.writes() && !(effect instanceof Effect.Operates);
    cost += effect.cost();
    if (effect instanceof Effect.Read read && !read.fixed()) {
      families.add(read.place().family());
    } else if (effect instanceof Effect.Query query && query.families() != null) {
      families.addAll(query.families());
    } else {
      readsAnything |=
          effect instanceof Effect.Query
              || effect instanceof Effect.Combines
              || effect == Effect.Plain.INSPECTS;
    }
    if (step instanceof Step.Jump
        || step instanceof Step.Control
        || !step.code().parts(Block.class).isEmpty()) {
      controls++;
    }
    if (step.blocks().stream().anyMatch(block -> block.kind() == Block.Kind.LOOP)) {
      cost += Callees.UNSEEN_COST;
    }
  }

  /** Whether the body writes, by itself and not through a matrix library. */
  boolean writes() {
    return writes;
  }

  /** Whether the body has one jump at most, and no other statement of control. */
  boolean isLinear() {
    return controls <= 1;
  }

  /** The effect of a call of a body that does not write. */
  Effect effect() {
    if (operates) {
      return Effect.Plain.ANY;
    }
    return families.isEmpty() && !readsAnything
        ? new Effect.Pure(true, cost)
        : new Effect.Query(readsAnything ? null : families, cost);
  }
}
