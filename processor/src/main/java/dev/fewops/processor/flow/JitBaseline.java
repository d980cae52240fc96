package dev.fewops.processor.flow;

import dev.fewops.processor.graph.Function;
import dev.fewops.processor.graph.Op;
import dev.fewops.processor.graph.Rational;
import dev.fewops.processor.ir.Block;
import dev.fewops.processor.ir.Routine;
import dev.fewops.processor.ir.Step;
import java.util.Set;

/**
 * What HotSpot does to a method anyway, which is no gain of ours. It shares equal operations that
 * compile to instructions, and moves them out of loops. It does neither to a call such as {@code
 * sin}, nor to arithmetic on objects.
 */
public final class JitBaseline {
  /** How often a loop is taken to run. */
  private static final double PASSES = 10;

  /** Functions up to this cost, which is a square root's, are instructions. */
  private static final double INSTRUCTION = 12;

  private static final Set<Op> ON_OBJECTS = Set.of(Op.TRACE, Op.ENTRY);

  private JitBaseline() {}

  /** Shares what HotSpot would. */
  public static void share(Routine routine) {
    LocalForwarding.run(routine);
    Sharing.run(routine.body(), JitBaseline::seesThrough);
    DeadCode.run(routine.body());
  }

  /**
   * The time of a body's arithmetic, with work in a loop counted for each pass.
   *
   * @param optimized whether {@link LoopInvariants} has run, so that no unchanging work repeats
   */
  public static double time(Block body, boolean optimized) {
    return time(body, 0, new Variation(body), optimized);
  }

  private static double time(Block block, int depth, Variation variation, boolean optimized) {
    double time = 0;
    for (Step step : block.steps()) {
      int loops = optimized || seesThrough(step) ? variation.level(step) : depth;
      time += cost(step) * StrictMath.pow(PASSES, loops);
      for (Block nested : step.blocks()) {
        int inner =
            switch (nested.kind()) {
              case LOOP -> depth + 1;
              case LAMBDA -> 0;
              default -> depth;
            };
        time +=
            nested.kind() == Block.Kind.FALLBACK ? 0 : time(nested, inner, variation, optimized);
      }
    }
    return time;
  }

  /** HotSpot turns {@code Math.pow(x, 2)} into a product. */
  private static double cost(Step step) {
    boolean square =
        step instanceof Step.Compute compute
            && compute.op() == Op.POW
            && compute.domain().carrier().isFloating()
            && Rational.of(2).equals(compute.operands().get(1).constant());
    return square ? 1 : step.effect().cost();
  }

  private static boolean seesThrough(Step step) {
    if (step instanceof Step.Compute compute) {
      Function function = compute.function();
      return compute.domain().carrier().isPrimitive()
          && !ON_OBJECTS.contains(compute.op())
          && (function == null || cost(step) <= INSTRUCTION);
    }
    return step.effect().cost() <= INSTRUCTION;
  }
}
