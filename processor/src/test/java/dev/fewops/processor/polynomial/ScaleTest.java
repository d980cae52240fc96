package dev.fewops.processor.polynomial;

import static com.google.common.truth.Truth.assertThat;
import static dev.fewops.processor.graph.Domains.LONG;

import dev.fewops.processor.graph.Effort;
import dev.fewops.processor.graph.Formula;
import dev.fewops.processor.graph.Graph;
import dev.fewops.processor.graph.Notation;
import dev.fewops.processor.graph.Op;
import dev.fewops.processor.graph.Rational;
import dev.fewops.processor.graph.Term;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.function.BinaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Formulas that are too deep to recurse on, or too large to multiply out. */
class ScaleTest {
  private final Graph graph = new Graph();
  private final Term a = input();
  private final Term b = input();

  @Test
  void factorsASumOfFiftyThousandTerms() {
    assertThat(operationsLeft(fold(50_000, i -> times(a, input()), this::plus))).isEqualTo(50_000);
  }

  @Test
  void factorsASumInThousandsOfVariables() {
    List<Term> x = IntStream.rangeClosed(0, 4000).mapToObj(i -> input()).toList();
    Term neighbours = fold(4000, i -> times(x.get(i), x.get(i + 1)), this::plus);
    assertThat(operationsLeft(neighbours)).isLessThan(6500);
  }

  @Test
  void sharesAProductOfFortySumsWithoutMultiplyingItOut() {
    List<Term> sums = IntStream.range(0, 40).mapToObj(i -> plus(input(), input())).toList();
    Term forwards = fold(40, sums::get, this::times);
    Term backwards = fold(40, i -> sums.get(39 - i), this::times);
    assertThat(operationsLeft(plus(times(a, forwards), times(b, backwards)))).isEqualTo(81);
  }

  @Test
  void survivesAHornerChainOfHighDegree() {
    Term chain = fold(2000, i -> number(2 + i), (sum, next) -> plus(times(sum, a), next));
    assertThat(operationsLeft(plus(times(chain, a), times(chain, b)))).isAtMost(2 * 1999 + 2);
  }

  @Test
  void survivesRepeatedSquaring() {
    Term power = fold(100, i -> plus(a, number(3)), (base, unused) -> times(base, base));
    assertThat(operationsLeft(plus(times(power, a), times(power, b)))).isEqualTo(102);
  }

  @Test
  void survivesAHashWhoseCoefficientsOutgrowAnyWord() {
    Term hash = fold(200, i -> input(), (sum, next) -> plus(times(sum, number(31)), next));
    assertThat(operationsLeft(plus(times(hash, a), times(hash, b)))).isAtMost(2 * 199 + 2);
  }

  private int operationsLeft(Term result) {
    Formula formula = new Formula(graph, List.of(result));
    List<Formula> candidates = new PolynomialSearch().candidates(formula, Effort.NORMAL);
    for (Formula candidate : candidates) {
      assertThat(evaluate(candidate)).isEqualTo(evaluate(formula));
    }
    return Notation.operations(candidates.get(0));
  }

  /** Modulo a prime, where no long product turns to zero as it would modulo 2^64. */
  private long evaluate(Formula formula) {
    long prime = Integer.MAX_VALUE;
    long[] values = new Random(1).longs(graph.size(), 0, prime).toArray();
    for (Term term : formula.terms()) {
      long[] in = term.operands().stream().mapToLong(operand -> values[operand.id()]).toArray();
      long value =
          switch (term.op()) {
            case CONSTANT -> term.number().numerator().mod(BigInteger.valueOf(prime)).longValue();
            case ADD -> in[0] + in[1];
            case SUB -> in[0] - in[1];
            case MUL -> in[0] * in[1];
            case NEG -> -in[0];
            default -> values[term.id()];
          };
      values[term.id()] = Math.floorMod(value, prime);
    }
    return values[formula.results().get(0).id()];
  }

  private static Term fold(int count, IntFunction<Term> part, BinaryOperator<Term> join) {
    return IntStream.range(0, count).mapToObj(part).reduce(join).orElseThrow();
  }

  private Term input() {
    return graph.input(LONG, "x" + graph.size());
  }

  private Term number(long value) {
    return graph.constant(LONG, Rational.of(value));
  }

  private Term plus(Term x, Term y) {
    return graph.apply(Op.ADD, x, y);
  }

  private Term times(Term x, Term y) {
    return graph.apply(Op.MUL, x, y);
  }
}
