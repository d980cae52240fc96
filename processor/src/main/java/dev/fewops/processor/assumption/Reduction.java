package dev.fewops.processor.assumption;

import dev.fewops.processor.assumption.Ring.Context;
import dev.fewops.processor.graph.Budget;
import dev.fewops.processor.graph.Formula;
import dev.fewops.processor.graph.Law;
import dev.fewops.processor.graph.Lemma;
import dev.fewops.processor.graph.Op;
import dev.fewops.processor.graph.Rational;
import dev.fewops.processor.graph.Term;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Finds other forms for a formula's sums and products, modulo an {@link Ideal}.
 *
 * <p>Each is read twice: as a multiset of multisets, and then multiplied out as far as it has to do
 * with the assumptions. Each reading is shortened, both as it is and from its normal form. A
 * summand that none of this touches stays as it was written.
 */
final class Reduction {
  private final Ideal ideal;
  private final Formula formula;
  private final Budget budget;
  private final Set<Term> relevant = new HashSet<>();
  private final Set<Equality> found = new HashSet<>();
  private final List<Lemma> lemmas = new ArrayList<>();

  private record Equality(Term before, Term after) {}

  private Reduction(Ideal ideal, Formula formula, Budget budget) {
    this.ideal = ideal;
    this.formula = formula;
    this.budget = budget;
  }

  static List<Lemma> lemmas(Ideal ideal, Formula formula, Budget budget) {
    Reduction reduction = new Reduction(ideal, formula, budget);
    List<Term> targets = reduction.targets();
    for (boolean multipliesOut : List.of(false, true)) {
      WordReader expansion =
          new WordReader(ideal.ring(), reduction.relevant::contains, multipliesOut, budget);
      for (int i = 0; i < targets.size() && !budget.isSpent(); i++) {
        reduction.reduce(targets.get(i), expansion);
      }
    }
    return reduction.lemmas;
  }

  /** The relevant sums and products, apart from those that are only a part of a longer one. */
  private List<Term> targets() {
    List<Term> terms = formula.terms();
    Set<Term> whole = new HashSet<>(formula.results());
    Set<Term> used = new HashSet<>();
    for (Term term : terms) {
      for (Term operand : term.operands()) {
        boolean continued =
            WordReader.isSum(term) ? WordReader.isSum(operand) : term.op() == operand.op();
        if (!used.add(operand) || !continued) {
          whole.add(operand);
        }
      }
      if (ideal.mentions(term)
          || (WordReader.isArithmetic(term)
              && term.operands().stream().anyMatch(relevant::contains))) {
        relevant.add(term);
      }
    }
    return terms.stream()
        .filter(term -> relevant.contains(term) && whole.contains(term))
        .filter(term -> term.op() != Op.INPUT && term.op() != Op.NEG)
        .toList();
  }

  private void reduce(Term target, WordReader expansion) {
    Map<Term, Rational> summands = expansion.summands(target);
    Sum written = Sum.zero(ideal.ring());
    summands.forEach((term, times) -> written.add(times, Context.NONE, expansion.ofSummand(term)));
    for (boolean normalized : List.of(false, true)) {
      Certified reduced = Certified.from(written);
      if (normalized) {
        ideal.normalize(reduced, budget);
      }
      new Shortening(ideal, budget).shorten(reduced);
      if (reduced.sum().equals(written)) {
        continue;
      }
      Sum rest = reduced.sum().copy();
      summands.forEach(
          (term, times) -> {
            Sum part = expansion.ofSummand(term);
            if (term.constant() == null && isUntouched(part, written, reduced.sum())) {
              rest.add(times.negate(), Context.NONE, part);
              rest.add(Word.of(term), times);
            }
          });
      Term after = new WordWriter(ideal.ring(), formula.graph()).of(rest, cancelled(target, rest));
      budget.spend(rest.size());
      if (after != null && !after.equals(target) && found.add(new Equality(target, after))) {
        lemmas.add(new Lemma(target, after, reduced.certificate()));
      }
    }
  }

  private static boolean isUntouched(Sum part, Sum written, Sum reduced) {
    return part.words().keySet().stream()
        .allMatch(
            word ->
                reduced.words().containsKey(word)
                    && reduced.coefficient(word).equals(written.coefficient(word)));
  }

  /** What a sum has lost that could be NaN. No value that an assumption mentions can. */
  private Set<Term> cancelled(Term target, Sum rest) {
    if (ideal.ring().domain().obeys(Law.CANCELS)) {
      return Set.of();
    }
    Set<Term> lost = sources(List.of(target));
    lost.removeAll(sources(List.copyOf(rest.atoms())));
    return lost;
  }

  private Set<Term> sources(List<Term> roots) {
    Set<Term> sources = new LinkedHashSet<>();
    Set<Term> seen = new HashSet<>(roots);
    List<Term> open = new ArrayList<>(roots);
    for (int i = 0; i < open.size(); i++) {
      Term term = open.get(i);
      if (ideal.mentions(term) || term.op() == Op.IDENTITY) {
        continue;
      }
      if (WordReader.isArithmetic(term)) {
        term.operands().stream().filter(seen::add).forEach(open::add);
      } else if (!WordReader.isNumber(term)) {
        sources.add(term);
      }
    }
    budget.spend(open.size() / 8);
    return sources;
  }
}
