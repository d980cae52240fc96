package dev.fewops.processor.optimize;

import dev.fewops.processor.assumption.Consequences;
import dev.fewops.processor.check.DeliberateRounding;
import dev.fewops.processor.check.Equivalence;
import dev.fewops.processor.cost.Estimate;
import dev.fewops.processor.graph.Domain;
import dev.fewops.processor.graph.Formula;
import dev.fewops.processor.graph.Law;
import dev.fewops.processor.graph.Op;
import dev.fewops.processor.graph.Strategy;
import dev.fewops.processor.graph.Term;
import dev.fewops.processor.regroup.Powers;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * Finds the cheapest form of a region. The original is always a candidate, and wins ties.
 *
 * <p>The region is simplified, and its deliberate rounding is put behind a {@link Shield}. It then
 * passes through the {@link Strategies} in turn. The form after each turn is a candidate in the
 * final {@link Contest}, so a step may cost something at first if it lets a later one gain.
 */
public final class Optimizer {
  private static final Powers ALL_POWERS = new Powers(64);

  /** The powers whose products are nearly always accurate enough. */
  private static final Powers LOW_POWERS = new Powers(8);

  /** With more terms than this, a weaker ring strategy takes seconds and does not win. */
  private static final int LARGE_RING = 2000;

  /** With this few, it all but never wins, and most formulas are this small. */
  private static final int SMALL_RING = 20;

  private final Problem problem;
  private final Strategies strategies;
  private final List<Finding> findings = new ArrayList<>();

  private Optimizer(Problem problem, Strategies strategies) {
    this.problem = problem;
    this.strategies = strategies;
  }

  /** Solves one problem. */
  public static Solution solve(Problem problem) {
    return solve(problem, Strategies.ALL);
  }

  /**
   * Applies a problem's assumptions and nothing else, if that alone makes it cheaper. The findings
   * are only those of the checks.
   */
  public static Solution assume(Problem problem) {
    List<Finding> findings = new ArrayList<>();
    Optional<Formula> cheaper =
        CheckedConsequences.apply(problem, problem.formula(), findings)
            .filter(assumed -> Estimate.of(assumed).beats(Estimate.of(problem.formula())));
    return new Solution(cheaper.orElse(problem.formula()), findings);
  }

  static Solution solve(Problem problem, Strategies strategies) {
    return isTrivial(problem)
        ? new Solution(problem.formula(), List.of())
        : new Optimizer(problem, strategies).solve();
  }

  private Solution solve() {
    Formula original = problem.formula();
    Shield shield = new Shield();
    Proposal simplified = simplified(shield.cover(original, problem.deliberate()));
    Set<Term> deliberate = DeliberateRounding.in(simplified.formula());
    if (!deliberate.isEmpty() || !problem.deliberate().isEmpty()) {
      findings.add(new Finding.DeliberateRounding());
    }
    Formula covered = shield.cover(simplified.formula(), deliberate);
    Proposal rewritten = underAssumptions(covered, rewritten(covered));
    Proposal best =
        shield.isIntact(covered, rewritten.formula()) ? simplified.then(rewritten) : simplified;
    Formula solved = original;
    if (!best.strategies().isEmpty()) {
      Formula mixed = Mixture.of(shield.uncover(best.formula()), original, new BitSet());
      if (Estimate.of(mixed).beats(Estimate.of(original))) {
        solved = mixed;
        best.strategies().forEach(strategy -> findings.add(new Finding.Applied(strategy)));
      }
    }
    return new Solution(solved, findings.stream().distinct().toList());
  }

  /** Most regions are values that are copied, or single operations on different inputs. */
  private static boolean isTrivial(Problem problem) {
    for (Term result : problem.formula().results()) {
      List<Term> operands = result.operands();
      for (int i = 0; i < operands.size(); i++) {
        if (operands.get(i).op() != Op.INPUT
            || (i > 0 && operands.get(i).equals(operands.get(0)))) {
          return false;
        }
      }
    }
    return problem.assumptions().isEmpty();
  }

  /** The simplified region goes on even if it is no cheaper, since it is easier to work on. */
  private Proposal simplified(Formula formula) {
    Strategy strategy = strategies.exact();
    for (Formula candidate : strategy.candidates(formula, problem.effort())) {
      BitSet wrong = Equivalence.EXACT.wrongResults(formula, candidate);
      if (!wrong.isEmpty()) {
        findings.add(new Finding.FailedCheck(strategy.name()));
      }
      wrong.or(new Horizons(problem.horizons()).exceededBy(candidate));
      Formula right = wrong.isEmpty() ? candidate : Mixture.of(candidate, formula, wrong);
      if (!right.equals(formula)) {
        return Proposal.original(formula).then(strategy.name(), right);
      }
    }
    return Proposal.original(formula);
  }

  /** The region goes through the strategies once more if the assumptions change it. */
  private Proposal underAssumptions(Formula formula, Proposal plain) {
    return CheckedConsequences.apply(problem, formula, findings)
        .map(assumed -> Proposal.original(formula).then(Consequences.NAME, assumed))
        .map(assumed -> assumed.then(simplified(assumed.formula())))
        .map(assumed -> assumed.then(rewritten(assumed.formula())))
        .filter(assumed -> Estimate.of(assumed.formula()).beats(Estimate.of(plain.formula())))
        .orElse(plain);
  }

  private Proposal rewritten(Formula formula) {
    Contest contest =
        new Contest(
            formula,
            new Horizons(problem.horizons()),
            Equivalence.LAWFUL,
            UnaryOperator.identity(),
            findings);
    List<Proposal> proposals = proposals(formula, ALL_POWERS);
    Proposal best = contest.winner(proposals);
    // A high power that was turned down must not take the rest of its result with it.
    if (!proposals.isEmpty() && best.formula().terms().stream().anyMatch(Optimizer::isHighPower)) {
      List<Proposal> others = proposals(formula, LOW_POWERS);
      others.add(best);
      return contest.winner(others);
    }
    return best;
  }

  private static boolean isHighPower(Term term) {
    return ALL_POWERS.exponent(term) != LOW_POWERS.exponent(term);
  }

  /** The forms that the region takes on its way through the strategies. */
  private List<Proposal> proposals(Formula formula, Powers powers) {
    List<Proposal> proposals = new ArrayList<>();
    Proposal latest = advance(Proposal.original(formula), powers, proposals);
    for (Strategy strategy : strategies.beforeRings()) {
      latest = advance(latest, strategy, proposals);
    }
    for (Domain domain : rings(latest.formula())) {
      Proposal factored = factored(new RingCut(latest.formula(), domain));
      if (!factored.strategies().isEmpty()) {
        latest = latest.then(factored);
        proposals.add(latest);
      }
    }
    for (Strategy strategy : strategies.afterRings()) {
      latest = advance(latest, strategy, proposals);
    }
    return proposals;
  }

  /** Records a strategy's candidates, and returns the first, from which the next one goes on. */
  private Proposal advance(Proposal from, Strategy strategy, List<Proposal> proposals) {
    List<Proposal> offered = offers(from, strategy);
    proposals.addAll(offered);
    return offered.isEmpty() ? from : offered.get(0);
  }

  private List<Proposal> offers(Proposal from, Strategy strategy) {
    List<Proposal> offered = new ArrayList<>();
    for (Formula candidate : strategy.candidates(from.formula(), problem.effort())) {
      offered.add(from.then(strategy.name(), candidate));
    }
    return offered;
  }

  /** The domains that can be regrouped, and in which one sum or product builds on another. */
  private static Set<Domain> rings(Formula formula) {
    Set<Domain> domains = new LinkedHashSet<>();
    for (Term term : formula.terms()) {
      for (Term operand : term.operands()) {
        if (term.op().isRing() && operand.op().isRing()) {
          domains.add(term.domain());
        }
      }
    }
    domains.removeIf(domain -> !domain.obeys(Law.REGROUPS) || !domain.obeys(Law.SUMS_COMMUTE));
    return domains;
  }

  /** The region with the best form of one ring. */
  private Proposal factored(RingCut cut) {
    Proposal ring = Proposal.original(cut.ring());
    List<Proposal> proposals = new ArrayList<>();
    if (ring.formula().repeats() > 0) {
      int size = ring.formula().graph().size();
      boolean rivals = size > SMALL_RING && size <= LARGE_RING;
      for (int i = strategies.rings().size() - 1; i >= 0 && (rivals || proposals.isEmpty()); i--) {
        proposals.addAll(0, offers(ring, strategies.rings().get(i)));
      }
    }
    if (proposals.isEmpty()) {
      return ring;
    }
    Proposal best =
        new Contest(
                cut.ring(),
                Horizons.of(cut.ring()),
                Equivalence.POLYNOMIAL,
                cut::inContext,
                findings)
            .winner(proposals);
    return best.strategies().isEmpty()
        ? best
        : new Proposal(cut.paste(best.formula()), best.strategies(), false);
  }
}
