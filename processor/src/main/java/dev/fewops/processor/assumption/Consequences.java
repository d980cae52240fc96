package dev.fewops.processor.assumption;

import dev.fewops.processor.cost.Costs;
import dev.fewops.processor.graph.Budget;
import dev.fewops.processor.graph.Carrier;
import dev.fewops.processor.graph.Domain;
import dev.fewops.processor.graph.Effort;
import dev.fewops.processor.graph.Equation;
import dev.fewops.processor.graph.Formula;
import dev.fewops.processor.graph.Law;
import dev.fewops.processor.graph.Lemma;
import dev.fewops.processor.graph.Term;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Rewrites a formula with what follows from assumptions.
 *
 * <p>Associativity and commutativity would swamp an e-graph, so the work is divided. {@link
 * Reduction} knows the laws of rings, and states what it finds as lemmas. The e-graph knows only
 * congruence: it carries assumptions and lemmas through calls, quotients and comparisons, and picks
 * the cheapest whole. Either may open the way for the other, so they take a few turns.
 */
public final class Consequences {
  /** What the report calls this strategy. */
  public static final String NAME = "assumptions";

  private static final long STEPS = 400_000;

  private static final int MAX_TURNS = 4;
  private static final int STEPS_PER_JUDGED_TERM = 30;

  private Consequences() {}

  /**
   * The cheapest form found, which equals the formula by congruence from the assumptions and the
   * lemmas that the referee accepted.
   */
  public static Formula apply(
      Formula formula, List<Equation> assumptions, Effort effort, Predicate<Lemma> referee) {
    List<Equation> usable = assumptions.stream().filter(Consequences::isUsable).toList();
    Formula stated = formula.with(sides(usable));
    if (Collections.disjoint(stated.inputs(), formula.inputs())) {
      return formula;
    }
    List<Ideal> ideals =
        domains(usable).stream()
            .filter(Consequences::isRing)
            .map(domain -> new Ideal(new Ring(domain), usable))
            .toList();
    Budget budget = new Budget(effort.scale(STEPS));
    Budget judging = new Budget(effort.scale(STEPS));
    List<Equation> known = new ArrayList<>(usable);
    Set<Equation> tried = new HashSet<>();
    Formula best = formula;
    for (int turn = 0; turn < MAX_TURNS; turn++) {
      Formula aligned = new TermSets(best, known).speltAs(stated.terms());
      for (Ideal ideal : ideals) {
        for (Lemma lemma : Reduction.lemmas(ideal, aligned, budget)) {
          Equation equation = new Equation(lemma.before(), lemma.after());
          if (tried.add(equation) && isPromising(lemma, best, judging) && referee.test(lemma)) {
            known.add(equation);
          }
        }
      }
      Formula next = new TermSets(best, known).cheapest();
      if (next.equals(best) || Costs.of(next) > Costs.of(best)) {
        break;
      }
      best = next;
    }
    return best;
  }

  static List<Term> sides(List<Equation> equations) {
    return equations.stream().flatMap(e -> List.of(e.left(), e.right()).stream()).toList();
  }

  static List<Domain> domains(List<Equation> equations) {
    return equations.stream().map(equation -> equation.left().domain()).distinct().toList();
  }

  /** Rounded values that are called equal need not have the same bits, as strict asks. */
  private static boolean isUsable(Equation equation) {
    Ring ring = new Ring(equation.left().domain());
    return !(ring.rounds() || ring.roundsUnseen()) || ring.domain().obeys(Law.REGROUPS);
  }

  /** Moving a term across an equation would change the scale of a decimal. */
  private static boolean isRing(Domain domain) {
    return domain.obeys(Law.REGROUPS)
        && domain.obeys(Law.SUMS_COMMUTE)
        && domain.carrier() != Carrier.DECIMAL;
  }

  /** Whether a lemma is worth the time that it takes to judge it. */
  private static boolean isPromising(Lemma lemma, Formula formula, Budget budget) {
    if (budget.isSpent()) {
      return false;
    }
    Formula before = formula.with(List.of(lemma.before()));
    budget.spend((long) STEPS_PER_JUDGED_TERM * before.terms().size());
    return Costs.of(formula.with(List.of(lemma.after()))) <= Costs.of(before);
  }
}
