package dev.fewops.processor.schedule;

import dev.fewops.processor.ir.Block;
import dev.fewops.processor.ir.Effect;
import dev.fewops.processor.ir.Step;
import dev.fewops.processor.ir.Value;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Drops the null checks that the code after them makes anyway, before it does anything else that
 * can be seen. One NullPointerException is as good as another.
 */
public final class NullChecks {
  private NullChecks() {}

  public static void run(Block body) {
    body.forEachBlock(NullChecks::thin);
  }

  private static void thin(Block block) {
    Set<Value> dereferenced = new HashSet<>();
    List<Step> kept = new ArrayList<>();
    for (int i = block.steps().size() - 1; i >= 0; i--) {
      Step step = block.steps().get(i);
      if (step instanceof Step.NullCheck check) {
        if (dereferenced.contains(check.value().current())) {
          continue;
        }
      } else if (step.floats()) {
        dereferenced.addAll(step.operands());
      } else if (!(step instanceof Step.Load || isFieldRead(step.effect()))) {
        dereferenced.clear();
      }
      kept.add(step);
    }
    Collections.reverse(kept);
    block.setSteps(kept);
  }

  private static boolean isFieldRead(Effect effect) {
    return effect instanceof Effect.Read read && !read.place().isElement();
  }
}
