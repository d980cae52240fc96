package dev.fewops.processor.polynomial;

import dev.fewops.processor.graph.Budget;
import dev.fewops.processor.graph.Domain;
import dev.fewops.processor.graph.Effort;
import dev.fewops.processor.graph.Formula;
import dev.fewops.processor.graph.Law;
import dev.fewops.processor.graph.Strategy;
import dev.fewops.processor.graph.Term;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;

/**
 * The ring strategy for numbers: domains whose products commute and that have constants.
 *
 * <p>The formula is read as a {@link Circuit}, and multiplied out to several depths by {@link
 * Expansion}. {@link Horner} takes the polynomials apart again, helped by {@link HiddenProducts}
 * and {@link MatchingPursuit}, in the ways that {@link SchemeSearch} tries. {@link PairExtraction}
 * and {@link Annealing} improve the circuits that result, and the one that was written. {@link
 * Tournament} decides which of them get the steps.
 *
 * <p>There are at most three candidates. Each is less work than the formula, the least first.
 */
public final class PolynomialSearch implements Strategy {
  /** The steps for each pair of an operation and a repeated use, and the most in all. */
  private record Allowance(long perPair, long limit) {}

  private static final Allowance NORMAL = new Allowance(4, 500_000);
  private static final Allowance MAX = new Allowance(4000, 60_000_000);

  /** Raises the limit for a formula so large that one pass over it would use that up. */
  private static final long LEAST_LIMIT_PER_TERM = 40;

  /** Added to the repeated uses, so that a formula with only one still gets a few moves. */
  private static final int SPARE_REPEATS = 4;

  private record Candidate(Formula formula, double work) {}

  @Override
  public String name() {
    return "polynomial search";
  }

  @Override
  public List<Formula> candidates(Formula formula, Effort effort) {
    List<Term> terms = formula.terms();
    long repeats = formula.repeats();
    if (repeats == 0 || !applies(terms.get(0).domain())) {
      return List.of();
    }
    Allowance allowance = effort == Effort.MAX ? MAX : NORMAL;
    long limit = Math.max(allowance.limit(), LEAST_LIMIT_PER_TERM * terms.size());
    long steps = Math.min(allowance.perPair() * terms.size() * (repeats + SPARE_REPEATS), limit);
    Circuit written = Transcription.read(formula, terms);
    double work = work(terms);
    List<Candidate> candidates = new ArrayList<>();
    for (Circuit circuit : new LinkedHashSet<>(Tournament.run(written, new Budget(steps)))) {
      Formula found = circuit.work() < work ? Transcription.write(circuit, formula.graph()) : null;
      if (found != null && isWritable(found)) {
        candidates.add(new Candidate(found, work(found.terms())));
      }
    }
    return candidates.stream()
        .filter(candidate -> candidate.work() < work)
        .sorted(Comparator.comparingDouble(Candidate::work))
        .map(Candidate::formula)
        .distinct()
        .toList();
  }

  private static boolean applies(Domain domain) {
    return domain.obeys(Law.REGROUPS)
        && domain.obeys(Law.SUMS_COMMUTE)
        && domain.obeys(Law.PRODUCTS_COMMUTE);
  }

  /**
   * Where there are no constants, a form such as {@code 2*a*b} or {@code a*(b + 1)} is of no use.
   */
  private static boolean isWritable(Formula formula) {
    return formula.terms().stream()
        .allMatch(term -> term.number() == null || term.domain().obeys(Law.HAS_CONSTANTS));
  }

  /** The cost as a {@link Circuit} counts it, which ignores latency and the size of numbers. */
  private static double work(List<Term> terms) {
    double work = 0;
    for (Term term : terms) {
      work += term.isLeaf() ? 0 : term.domain().cost(term.op());
    }
    return work;
  }
}
