package dev.fewops.processor.regroup;

import dev.fewops.processor.graph.Differences;
import dev.fewops.processor.graph.Effort;
import dev.fewops.processor.graph.Formula;
import dev.fewops.processor.graph.Graph;
import dev.fewops.processor.graph.Law;
import dev.fewops.processor.graph.Op;
import dev.fewops.processor.graph.Strategy;
import dev.fewops.processor.graph.Term;
import dev.fewops.processor.graph.TermUses;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Divides once where several terms of a sum have the same divisor: {@code a/d + x + b/d*c} becomes
 * {@code (a + b*c)/d + x}. Different divisors are never brought together. One pass, in linear time.
 */
public final class CommonDivisors implements Strategy {
  @Override
  public String name() {
    return "common divisors";
  }

  @Override
  public List<Formula> candidates(Formula formula, Effort effort) {
    List<Term> terms = formula.terms();
    Set<Term> divisors = new HashSet<>();
    if (terms.stream().noneMatch(term -> isQuotient(term) && !divisors.add(term.operand(1)))) {
      return List.of();
    }
    Formula joined = new Pass(formula, terms).run();
    return joined.equals(formula) ? List.of() : List.of(joined);
  }

  private static boolean isQuotient(Term term) {
    return term.op() == Op.DIV && term.domain().obeys(Law.DIVISION_DISTRIBUTES);
  }

  private static boolean isSum(Term term) {
    return term.op() == Op.ADD || term.op() == Op.SUB;
  }

  private record Fraction(Term dividend, Term divisor) {}

  private static final class Pass {
    private final Formula formula;
    private final Graph graph;
    private final TermUses uses;
    private final Set<Term> partialSums = new HashSet<>();
    private final Map<Term, Term> images = new HashMap<>();

    /** The quotients, and the products with one as a factor, that only one term uses. */
    private final Map<Term, Fraction> fractions = new HashMap<>();

    Pass(Formula formula, List<Term> terms) {
      this.formula = formula;
      graph = formula.graph();
      uses = new TermUses(formula, terms);
      Set<Term> closed =
          Differences.among(terms.stream().filter(term -> term.op().isRing()).toList());
      closed.removeIf(
          difference -> difference.operands().stream().anyMatch(CommonDivisors::isQuotient));
      for (Term term : terms) {
        for (Term operand : term.operands()) {
          if (isSum(term)
              && isSum(operand)
              && uses.isSingle(operand)
              && !closed.contains(operand)) {
            partialSums.add(operand);
          }
        }
      }
    }

    Formula run() {
      return formula.rewrite(
          (term, operands) -> {
            Fraction fraction = uses.isSingle(term) ? fraction(term, operands) : null;
            if (fraction != null) {
              fractions.put(term, fraction);
            }
            Term joined = isSum(term) && !partialSums.contains(term) ? joined(term) : null;
            Term image = joined != null ? joined : graph.rebuild(term, operands);
            images.put(term, image);
            return image;
          });
    }

    private @Nullable Fraction fraction(Term term, List<Term> operands) {
      if (isQuotient(term)) {
        return new Fraction(operands.get(0), operands.get(1));
      }
      boolean passesOn =
          term.op() == Op.NEG || (term.op() == Op.MUL && term.op().commutesIn(term.domain()));
      for (int i = 0; passesOn && i < operands.size(); i++) {
        Fraction factor = fractions.get(term.operand(i));
        if (factor != null) {
          List<Term> undivided = new ArrayList<>(operands);
          undivided.set(i, factor.dividend());
          return new Fraction(graph.rebuild(term, undivided), factor.divisor());
        }
      }
      return null;
    }

    /** The sum with one division for each divisor, or null if it has no more as it is. */
    private @Nullable Term joined(Term sum) {
      List<Summand> summands = summands(sum);
      Map<Term, List<Summand>> byDivisor = new LinkedHashMap<>();
      for (Summand summand : summands) {
        Fraction fraction = fractions.get(summand.term());
        if (fraction != null) {
          byDivisor
              .computeIfAbsent(fraction.divisor(), unused -> new ArrayList<>())
              .add(summand.with(fraction.dividend()));
        }
      }
      byDivisor.values().removeIf(dividends -> dividends.size() < 2);
      if (byDivisor.isEmpty()) {
        return null;
      }
      List<Summand> parts = new ArrayList<>();
      Set<Term> done = new HashSet<>();
      for (Summand summand : summands) {
        Fraction fraction = fractions.get(summand.term());
        List<Summand> dividends = fraction == null ? null : byDivisor.get(fraction.divisor());
        if (fraction == null || dividends == null) {
          parts.add(summand.with(Objects.requireNonNull(images.get(summand.term()))));
        } else if (done.add(fraction.divisor())) {
          Summand dividend = Summand.total(graph, dividends);
          parts.add(dividend.with(graph.apply(Op.DIV, dividend.term(), fraction.divisor())));
        }
      }
      return Summand.total(graph, parts).value(graph);
    }

    private List<Summand> summands(Term sum) {
      List<Summand> summands = new ArrayList<>();
      Deque<Summand> pending = new ArrayDeque<>(List.of(new Summand(sum, false)));
      while (!pending.isEmpty()) {
        Summand next = pending.pop();
        if (next.term().equals(sum) || partialSums.contains(next.term())) {
          pending.push(next.part(1));
          pending.push(next.part(0));
        } else {
          summands.add(next);
        }
      }
      return summands;
    }
  }
}
