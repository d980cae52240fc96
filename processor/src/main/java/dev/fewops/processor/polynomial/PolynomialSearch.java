package dev.fewops.processor.polynomial;

import dev.fewops.processor.cost.Costs;
import dev.fewops.processor.graph.Domain;
import dev.fewops.processor.graph.Effort;
import dev.fewops.processor.graph.Formula;
import dev.fewops.processor.graph.Law;
import dev.fewops.processor.graph.Strategy;
import dev.fewops.processor.graph.Term;
import dev.fewops.processor.polynomial.Expansion.Depth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The ring strategy for numbers: domains whose products commute and that have constants.
 *
 * <p>It starts from the formula as written, and from Horner schemes of its {@link Expansion} to
 * several depths. Each start is improved by {@link Annealing}, the best for longest. The candidates
 * are those that cost less than the formula, the cheapest first.
 */
public final class PolynomialSearch implements Strategy {
  private static final double HEAT = 0.05;

  @Override
  public String name() {
    return "polynomial search";
  }

  @Override
  public List<Formula> candidates(Formula formula, Effort effort) {
    List<Term> terms = formula.terms();
    if (terms.isEmpty() || !applies(terms.get(0).domain()) || isReadOnce(terms)) {
      return List.of();
    }
    double cost = Costs.of(formula);
    List<Formula> candidates = new ArrayList<>();
    for (Circuit circuit : search(Circuit.of(formula, terms), terms.size(), effort)) {
      Formula candidate = circuit.cost() < cost ? Transcription.of(circuit, formula.graph()) : null;
      if (candidate != null && !candidates.contains(candidate) && Costs.of(candidate) < cost) {
        candidates.add(candidate);
      }
    }
    candidates.sort(Comparator.comparingDouble(Costs::of));
    return candidates;
  }

  private static boolean applies(Domain domain) {
    return domain.obeys(Law.REGROUPS)
        && domain.obeys(Law.SUMS_COMMUTE)
        && domain.obeys(Law.PRODUCTS_COMMUTE)
        && domain.obeys(Law.HAS_CONSTANTS);
  }

  /** Whether nothing is used twice and no two constants can meet, so that nothing can be saved. */
  private static boolean isReadOnce(List<Term> terms) {
    Set<Term> used = new HashSet<>();
    int constants = 0;
    for (Term term : terms) {
      constants += term.number() != null ? 1 : 0;
      for (Term operand : term.operands()) {
        if (!used.add(operand)) {
          return false;
        }
      }
    }
    return constants < 2;
  }

  private static List<Circuit> search(Circuit written, long size, Effort effort) {
    long steps =
        effort == Effort.MAX
            ? Math.min(2000 * size * size, 150_000_000)
            : Math.min(4 * size * size, 4_000_000);
    Budget budget = new Budget(steps);
    Dice dice = new Dice();
    List<Circuit> starts = new ArrayList<>(List.of(written));
    for (Depth depth : Depth.values()) {
      Expansion expansion = new Expansion(written, depth, (int) Math.min(8 * size, 50_000));
      for (boolean reuses : new boolean[] {false, true}) {
        SchemeSearch search = new SchemeSearch(expansion, reuses, budget, dice);
        search.run(budget.left() / 6);
        starts.add(search.best());
      }
      if (!expansion.keptStructure()) {
        break;
      }
    }
    long share = budget.left() / 3 / starts.size();
    starts.replaceAll(start -> anneal(start, share, dice));
    starts.sort(Comparator.comparingDouble(Circuit::cost));
    starts.set(0, anneal(starts.get(0), budget.left() * 2 / 3, dice));
    return starts;
  }

  private static Circuit anneal(Circuit start, long steps, Dice dice) {
    Circuit annealed = Annealing.of(start, HEAT, steps, dice);
    return annealed.cost() < start.cost() ? annealed : start;
  }
}
