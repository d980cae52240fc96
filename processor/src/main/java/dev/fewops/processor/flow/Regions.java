package dev.fewops.processor.flow;

import dev.fewops.processor.ir.Block;
import dev.fewops.processor.ir.Footprint;
import dev.fewops.processor.ir.Routine;
import dev.fewops.processor.ir.Step;
import dev.fewops.processor.ir.Uses;
import dev.fewops.processor.ir.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * Cuts a routine into regions, and has each rewritten.
 *
 * <p>A region is the operations that cannot throw in one stretch of a block between jumps. Effects
 * do not end it, since they cannot change a value. All of a region runs equally often, so a cheaper
 * region is cheaper on every path. In a loop, operations that do not vary form regions of their
 * own, so that they are not mixed into those that do.
 */
public final class Regions {
  private final Routine routine;
  private final Premises premises;
  private final Function<Region, List<Step>> rewriter;
  private final Variation variation;

  private Regions(Routine routine, Premises premises, Function<Region, List<Step>> rewriter) {
    this.routine = routine;
    this.premises = premises;
    this.rewriter = rewriter;
    this.variation = new Variation(routine.body());
  }

  /** Replaces each region's steps by those that the rewriter gives for it. */
  public static void rewrite(
      Routine routine, Premises premises, Function<Region, List<Step>> rewriter) {
    routine.body().forEachBlock(new Regions(routine, premises, rewriter)::rewrite);
  }

  private void rewrite(Block block) {
    if (block.steps().stream().noneMatch(Step::floats)) {
      return;
    }
    Map<Value, Integer> positions = new HashMap<>();
    List<List<Step.Compute>> groups = new ArrayList<>();
    SortedMap<Integer, List<Step.Compute>> byLevel = new TreeMap<>();
    List<Step> steps = new ArrayList<>();
    for (int i = 0; i < block.steps().size(); i++) {
      Step step = block.steps().get(i);
      positions.put(step.result(), i);
      if (step instanceof Step.Compute compute && step.floats()) {
        byLevel.computeIfAbsent(variation.level(step), level -> new ArrayList<>()).add(compute);
        continue;
      }
      steps.add(step);
      if (i == block.steps().size() - 1 || Footprint.of(step).jumps()) {
        groups.addAll(byLevel.values());
        byLevel.clear();
      }
    }
    Uses uses = new Uses(block.steps());
    // Each region is read before any is rewritten, while positions and uses are still true.
    List<Region> regions =
        groups.stream()
            .map(group -> new Region(routine, premises, group, positions, uses))
            .toList();
    regions.forEach(region -> steps.addAll(rewriter.apply(region)));
    block.setSteps(Placement.onDemand(steps));
  }
}
