package dev.fewops.processor.optimize;

import dev.fewops.processor.graph.Strategy;
import dev.fewops.processor.logic.LogicMinimization;
import dev.fewops.processor.polynomial.PolynomialSearch;
import dev.fewops.processor.regroup.CommonDivisors;
import dev.fewops.processor.regroup.Estrin;
import dev.fewops.processor.regroup.PairwiseSums;
import dev.fewops.processor.simplify.Simplifier;
import dev.fewops.processor.tree.TreeFactoring;
import java.util.List;

/**
 * The strategies, by what they are given.
 *
 * @param exact gets the region as written, and keeps every bit
 * @param beforeRings each gets the whole region, as the one before left it
 * @param rings rivals, which all get the sums and products of one domain: see {@link RingCut}. The
 *     first wins ties. The last is the strongest, and has a small or a large ring to itself if it
 *     can improve it.
 * @param afterRings each gets the whole region, as the one before left it
 */
record Strategies(
    Strategy exact, List<Strategy> beforeRings, List<Strategy> rings, List<Strategy> afterRings) {
  static final Strategies ALL =
      new Strategies(
          new Simplifier(),
          List.of(new LogicMinimization(), new CommonDivisors()),
          List.of(new TreeFactoring(), new PolynomialSearch()),
          List.of(new Estrin(), new PairwiseSums()));
}
