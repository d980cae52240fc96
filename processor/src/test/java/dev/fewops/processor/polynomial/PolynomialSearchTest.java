package dev.fewops.processor.polynomial;

import static com.google.common.truth.Truth.assertThat;
import static dev.fewops.processor.graph.Domains.BIG_DECIMAL;
import static dev.fewops.processor.graph.Domains.BIG_INTEGER;
import static dev.fewops.processor.graph.Domains.DOUBLE;
import static dev.fewops.processor.graph.Domains.FLOAT;
import static dev.fewops.processor.graph.Domains.LONG;
import static dev.fewops.processor.graph.Domains.MATRIX;
import static dev.fewops.processor.graph.Notation.operations;

import dev.fewops.processor.cost.Estimate;
import dev.fewops.processor.graph.Domain;
import dev.fewops.processor.graph.Effort;
import dev.fewops.processor.graph.Formula;
import dev.fewops.processor.graph.Notation;
import dev.fewops.processor.graph.Op;
import dev.fewops.processor.graph.Term;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class PolynomialSearchTest {
  static List<Sample> smallSamples() {
    return Sample.all().stream().filter(sample -> sample.terms().size() <= 100).toList();
  }

  @ParameterizedTest
  @MethodSource("smallSamples")
  void needsNoMoreOperationsThanForm(Sample sample) {
    assertThat(operations(best(sample.formula(LONG)))).isAtMost(sample.formO2());
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "->",
      textBlock =
          """
          a*b + a*c                                  -> a*(b + c)
          a*b + a                                    -> a*(b + 1)
          3*x + y + 4*x                              -> 7*x + y
          2*(3*x)                                    -> 6*x
          7*a + 3*b - 7*c + 3*d                      -> 7*(a - c) + 3*(b + d)
          0.1*a + b + 0.1*c                          -> 0.1*(a + c) + b
          5*x*x*x + 4*x*x + 3*x + 2                  -> ((5*x + 4)*x + 3)*x + 2
          a*c + a*d + b*c + b*d                      -> (a + b)*(c + d)
          a*a + 2*a*b + b*b                          -> (a + b)*(a + b)
          0.25*a*a + a*b + b*b                       -> 0.25*((a + 2*b)*(a + 2*b))
          a*a + 2*a*b + b*b + c                      -> (a + b)*(a + b) + c
          x*x*x + 3*x*x + 3*x + 1                    -> (x + 1)*(x + 1)*(x + 1)
          a*(x + y + z) + b*(z + x + y)              -> (a + b)*(x + y + z)
          a*(b + c) + d*(e + a)                      -> a*(b + c + d) + d*e
          a + b + c; b + d + a                       -> a + b + c; a + b + d
          a - b + c; d + b - a                       -> a - b + c; d - (a - b)
          a*b*c; b*d*a                               -> a*b*c; a*b*d
          x*x*x*x*x; 5*x*x*x*x                       -> (x*x)*(x*x)*x; 5*((x*x)*(x*x))
          """)
  void reachesTheGoal(String input, String goal) {
    Formula goalFormula = new Notation(DOUBLE).formula(goal.split(";"));
    assertThat(operations(best(DOUBLE, input.split(";")))).isAtMost(operations(goalFormula));
  }

  @Test
  void thousandsOfResultsMayWantOneCofactor() {
    String[] results = new String[2500];
    Arrays.setAll(results, i -> "p" + i + " + (a*b + a*c)");
    assertThat(operations(best(DOUBLE, results))).isAtMost(results.length + 3);
  }

  @ParameterizedTest
  @CsvSource({"8, 3", "15, 5", "23, 6", "31, 7", "100, 8"})
  void takesTheShortestAdditionChain(int exponent, int products) {
    assertThat(operations(best(LONG, "x" + "*x".repeat(exponent - 1)))).isEqualTo(products);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "A*A*(A*A)*A",
        "A*A*B*B",
        "A*B*C",
        "A*Q",
        "Q*Q*Q",
        "Q*R",
        "A*A*(A*A) + a*b - 7",
        "A*A*A + B*B*(B*B)",
        "(a - b)*(a - c)*(a - d)*(b - c)*(b - d)*(c - d)",
        "(a*a + b*b + c*c)*(a*a + 2*b*b + 3)*(a + d)"
      })
  void findsWhatWasMultipliedOut(String pattern) {
    Formula product =
        new Notation(LONG)
            .formula(
                pattern
                    .replace("A", "(a + 2*b - c + 3)")
                    .replace("B", "(2*a - b + d + 1)")
                    .replace("C", "(3*a + b + 5*c - d)")
                    .replace("Q", "(a*a + a*b + 3*(b*b) + c*c - a + 2)")
                    .replace("R", "(2*(a*a) - b*b + b*c + 3*(c*c) + b + 1)"));
    assertThat(operations(best(Expanded.multipliedOut(product)))).isAtMost(operations(product));
  }

  @Test
  void sharesTheMinorsOfAnAdjugate() {
    List<String> cofactors = new ArrayList<>();
    for (int entry = 0; entry < 16; entry++) {
      cofactors.add(minor(entry / 4, entry % 4));
    }
    Formula expanded =
        Expanded.multipliedOut(new Notation(DOUBLE).formula(cofactors.toArray(String[]::new)));
    assertThat(operations(best(expanded))).isAtMost(12 * 3 + 16 * 5);
  }

  @Test
  void sharesAmongAFunctionAndItsDerivatives() {
    String s = "(x + 2*y + 1)";
    Formula goal =
        new Notation(DOUBLE)
            .formula(s + "*" + s + "*" + s, "3*(" + s + "*" + s + ")", "6*(" + s + "*" + s + ")");
    assertThat(operations(best(Expanded.multipliedOut(goal)))).isAtMost(operations(goal));
  }

  @Test
  void cancelsOnlyWhereTheDomainAllows() {
    String text = "(a + b)*(a - b) + b*b";
    assertThat(operations(best(LONG, text))).isEqualTo(1);
    assertThat(operations(best(DOUBLE, text))).isGreaterThan(1);
    assertThat(operations(best(BIG_DECIMAL, text))).isGreaterThan(1);
    assertThat(best(BIG_DECIMAL, "a*x + a*y + 0*z").inputs()).hasSize(4);
  }

  @ParameterizedTest
  @ValueSource(strings = {"-a*b + a*c", "-2*a*b - 2*a*c", "-a*x - a*y + z", "-a*x*x + a*y*y"})
  void leavesNoNeedlessChangeOfSign(String text) {
    assertThat(count(best(LONG, text), Op.NEG)).isEqualTo(0);
  }

  @Test
  void turnsASharedDifferenceRound() {
    assertThat(count(best(LONG, "b*x - a*x", "b*y - a*y", "z*b - z*a"), Op.NEG)).isEqualTo(0);
  }

  @Test
  void prefersSumsWhereProductsAreDear() {
    assertThat(count(best(BIG_INTEGER, "2*a*b + 2*a*c"), Op.MUL)).isEqualTo(1);
  }

  @Test
  void keepsTheConstantsThatWereWritten() {
    Formula formula = new Notation(DOUBLE).formula("0.1*x*x*x + 0.3*x*x + 0.7*x + 6*x*y + 10*y*y");
    assertThat(numbers(best(formula))).containsExactlyElementsIn(numbers(formula));
  }

  @Test
  void makesNoConstantThatOverflows() {
    assertThat(operations(best(DOUBLE, "1e30*x*1e30"))).isEqualTo(1);
    assertThat(operations(best(FLOAT, "1e30*x*1e30"))).isEqualTo(2);
  }

  @Test
  void leavesNoLongChainInFloatingPoint() {
    List<String> terms = IntStream.range(0, 40).mapToObj(i -> "a*x" + i).toList();
    assertThat(Estimate.of(best(DOUBLE, String.join(" + ", terms))).stall()).isEqualTo(0);
  }

  @Test
  void offersFormsThatRoundDifferently() {
    Formula power =
        Expanded.multipliedOut(new Notation(DOUBLE).formula("(x + y + 1)*(x + y + 1)*(x + y + 1)"));
    assertThat(candidates(power).size()).isAtLeast(2);
  }

  @Test
  void offersNothingWhereNothingIsToGain() {
    assertThat(candidates(new Notation(LONG).formula("a*b + c*d"))).isEmpty();
    assertThat(candidates(new Notation(LONG).formula("(3*x + 2)*x + 1"))).isEmpty();
    assertThat(candidates(new Notation(MATRIX).formula("a*b + c*a"))).isEmpty();
    assertThat(candidates(new Notation(DOUBLE.strict()).formula("a*b + a*c"))).isEmpty();
  }

  @Test
  void givesTheSameAnswerEveryTime() {
    Sample sample = Sample.named("res3_3");
    assertThat(best(sample.formula(LONG)).terms().toString())
        .isEqualTo(best(sample.formula(LONG)).terms().toString());
  }

  @Test
  void findsMoreWithMoreEffort() {
    Formula formula = Sample.named("res3_2").formula(LONG);
    Formula longer = new PolynomialSearch().candidates(formula, Effort.MAX).get(0);
    assertThat(Expanded.of(longer)).isEqualTo(Expanded.of(formula));
    assertThat(operations(longer)).isLessThan(operations(best(formula)));
  }

  /** The determinant of a 4 by 4 matrix without one row and one column. */
  private static String minor(int row, int column) {
    int[] rows = IntStream.range(0, 4).filter(i -> i != row).toArray();
    int[] columns = IntStream.range(0, 4).filter(i -> i != column).toArray();
    String text = "a*(e*i - f*h) - b*(d*i - f*g) + c*(d*h - e*g)";
    for (int i = 0; i < 9; i++) {
      text = text.replace(Character.toString('a' + i), "m" + rows[i / 3] + columns[i % 3]);
    }
    return text;
  }

  private static long count(Formula formula, Op op) {
    return formula.terms().stream().filter(term -> term.op() == op).count();
  }

  private static List<?> numbers(Formula formula) {
    return formula.terms().stream().map(Term::number).filter(Objects::nonNull).toList();
  }

  private static Formula best(Domain domain, String... texts) {
    return best(new Notation(domain).formula(texts));
  }

  private static Formula best(Formula formula) {
    return candidates(formula).stream().findFirst().orElse(formula);
  }

  /** The candidates, each checked against the formula. */
  private static List<Formula> candidates(Formula formula) {
    List<Formula> candidates = new PolynomialSearch().candidates(formula, Effort.NORMAL);
    for (Formula candidate : candidates) {
      assertThat(Expanded.of(candidate)).isEqualTo(Expanded.of(formula));
    }
    return candidates;
  }
}
