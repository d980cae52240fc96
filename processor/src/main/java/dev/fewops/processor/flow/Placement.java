package dev.fewops.processor.flow;

import dev.fewops.processor.ir.Block;
import dev.fewops.processor.ir.Step;
import dev.fewops.processor.ir.Value;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Puts off each operation that cannot throw until it is needed: into the one arm that uses it, or
 * else to just before its first use. It then runs on no more paths than before, and stands beside
 * the operations that it may be factored with.
 */
public final class Placement {
  private Placement() {}

  public static void run(Block body) {
    body.forEachBlock(
        block -> {
          sinkIntoArms(block);
          block.setSteps(onDemand(block.steps()));
        });
  }

  private static void sinkIntoArms(Block block) {
    Map<Value, Block> users = new HashMap<>();
    List<Step> kept = new ArrayList<>();
    for (int i = block.steps().size() - 1; i >= 0; i--) {
      Step step = block.steps().get(i);
      Block home = step.floats() ? users.getOrDefault(step.result(), block) : block;
      if (home.equals(block)) {
        kept.add(step);
      } else {
        home.steps().add(0, step);
      }
      noteUses(step, home, block, users);
      for (Block nested : step.blocks()) {
        Block user = nested.kind() == Block.Kind.BRANCH ? nested : block;
        nested.forEachStep(inner -> noteUses(inner, user, block, users));
      }
    }
    Collections.reverse(kept);
    block.setSteps(kept);
  }

  private static void noteUses(Step step, Block user, Block outer, Map<Value, Block> users) {
    for (Value operand : step.operands()) {
      users.merge(operand, user, (one, other) -> one.equals(other) ? one : outer);
    }
  }

  /**
   * The steps with each floating one just before the first other that needs it, or dropped if none
   * does. Floating steps may stand anywhere in the list, but each after those of them that it uses.
   */
  static List<Step> onDemand(List<Step> steps) {
    Map<Value, Integer> waiting = new HashMap<>();
    for (int i = 0; i < steps.size(); i++) {
      if (steps.get(i).floats()) {
        waiting.put(steps.get(i).result(), i);
      }
    }
    List<Step> placed = new ArrayList<>();
    for (Step step : steps) {
      if (step.floats()) {
        continue;
      }
      List<Integer> needed = new ArrayList<>();
      step.forEachStep(user -> claim(user, waiting, needed));
      for (int i = 0; i < needed.size(); i++) {
        claim(steps.get(needed.get(i)), waiting, needed);
      }
      needed.stream().sorted().map(steps::get).forEach(placed::add);
      placed.add(step);
    }
    return placed;
  }

  private static void claim(Step user, Map<Value, Integer> waiting, List<Integer> needed) {
    for (Value operand : user.operands()) {
      Integer index = waiting.remove(operand);
      if (index != null) {
        needed.add(index);
      }
    }
  }
}
