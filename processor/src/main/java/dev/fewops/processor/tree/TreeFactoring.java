package dev.fewops.processor.tree;

import dev.fewops.processor.graph.Budget;
import dev.fewops.processor.graph.Effort;
import dev.fewops.processor.graph.Formula;
import dev.fewops.processor.graph.Strategy;
import dev.fewops.processor.graph.Term;
import java.util.ArrayList;
import java.util.List;

/**
 * Factors a ring formula by the distributive law, after Gonzalez and Ja'Ja' ("Evaluation of
 * Arithmetic Expressions with Algebraic Identities").
 *
 * <p>A sum that equals a tree with v distinct leaves becomes that tree, whose v - 1 operations are
 * the minimum ({@link TreeSearch}). Other sums lose their {@link CommonFactors}. Nothing is
 * multiplied out and no term of the expansion is cancelled or combined with another, so the rewrite
 * holds in any domain that regroups. Factors keep their order unless products commute.
 *
 * <p>Factoring one sum may undo work that it shares with another, or free that work if both are
 * factored. So the formula is factored once with shared work fenced off and once without, and each
 * result takes the version that makes the whole cheapest. The steps are at most linear in the size
 * of the formula, over a fixed allowance.
 */
public final class TreeFactoring implements Strategy {
  private static final long FIXED_STEPS = 2_000_000;
  private static final long STEPS_PER_TERM = 50;

  @Override
  public String name() {
    return "tree factoring";
  }

  /** The cheapest factored form, if it is cheaper than the formula. */
  @Override
  public List<Formula> candidates(Formula formula, Effort effort) {
    if (formula.results().stream().allMatch(Term::isLeaf)) {
      return List.of();
    }
    Reading reading = new Reading(formula);
    long steps = effort.scale(FIXED_STEPS + STEPS_PER_TERM * reading.size());
    List<List<Term>> versions = new ArrayList<>();
    for (boolean fenced : reading.hasSharedWork() ? List.of(true, false) : List.of(false)) {
      SigmaDag dag = new SigmaDag(formula.results().get(0).domain());
      List<Node> factored = new Factoring(dag, steps).apply(reading.into(dag, fenced));
      versions.add(Writing.of(dag, factored, formula.graph()));
    }
    Budget budget = new Budget(steps);
    Selection best = new Selection(formula.results(), budget);
    for (List<Term> start : versions) {
      Selection selection = new Selection(start, budget);
      versions.forEach(selection::adopt);
      // The original comes last, so that it wins ties.
      selection.adopt(formula.results());
      best = selection.isCheaperThan(best) ? selection : best;
    }
    return best.results().equals(formula.results())
        ? List.of()
        : List.of(formula.with(best.results()));
  }
}
