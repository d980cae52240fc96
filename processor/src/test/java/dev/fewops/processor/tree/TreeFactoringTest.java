package dev.fewops.processor.tree;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.fewops.processor.graph.Budget;
import dev.fewops.processor.graph.Domain;
import dev.fewops.processor.graph.Domains;
import dev.fewops.processor.graph.Effort;
import dev.fewops.processor.graph.Formula;
import dev.fewops.processor.graph.Graph;
import dev.fewops.processor.graph.Notation;
import dev.fewops.processor.graph.Op;
import dev.fewops.processor.graph.Rational;
import dev.fewops.processor.graph.Term;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TreeFactoringTest {
  private static final List<Domain> RINGS = List.of(Domains.LONG, Domains.MATRIX);

  static Formula factor(Formula formula) {
    return new TreeFactoring()
        .candidates(formula, Effort.NORMAL).stream().findFirst().orElse(formula);
  }

  static long count(Formula formula, Op op) {
    return formula.terms().stream().filter(term -> term.op() == op).count();
  }

  @Test
  void treesAreFound() {
    for (Domain ring : RINGS) {
      check(
          ring,
          "a*b + a*c + d*b + d*c => (a + d)*(b + c)",
          "((a + b*c)*f + b*(c*e + d*f)) + (a + b*d)*e => (a + b*(c + d))*(f + e)",
          "a*b + a*c + p*q + r*q => a*(b + c) + (p + r)*q");
    }
  }

  @Test
  void onlyCommutingFactorsChangePlaces() {
    check(Domains.LONG, "a*b + c*a => a*(b + c)", "b*a + a*c + d*b + c*d => (a + d)*(b + c)");
    check(Domains.MATRIX, "a*b + c*a => a*b + c*a");
  }

  @Test
  void signsGoIntoDifferences() {
    check(
        Domains.MATRIX,
        "-(a*b) + a*c => a*(c - b)",
        "-a*b - a*c => -(a*(b + c))",
        "-a * -b => a*b",
        "-(a*(b*(c - d) + e)) => a*(b*(d - c) - e)");
  }

  @Test
  void sumsThatAreNoTreesAreFactoredFromBothSides() {
    check(
        Domains.MATRIX,
        "a*b - b*a + a*c - c*a => a*(b + c) - (b + c)*a",
        "a*p*q*r + a*s + b*b*p*q*r + b*b*s => (a + b*b)*(p*q*r + s)",
        "a*b*a + a*c*a => a*(b + c)*a",
        "a*a + a*b + b*a + b*b => (a + b)*(a + b)",
        "a*x + b*x + c*x + a*y => (a + b + c)*x + a*y");
  }

  @Test
  void repeatedVariablesAndConstantsAreFactors() {
    check(
        Domains.LONG,
        "a*a + a*b => a*(a + b)",
        "a*b + a => a*b + a",
        "a*b + a + a*c => a*(b + c) + a",
        "2*a + b*2 => 2*(a + b)",
        "a*x*x*x + b*x*x + c*x + d => x*(x*(a*x + b) + c) + d");
  }

  @Test
  void aConstantTakesASign() {
    Notation longs = new Notation(Domains.LONG);
    Graph graph = longs.graph();
    Term minusTwo = graph.constant(Domains.LONG, Rational.of(-2));
    Term sum =
        graph.apply(Op.SUB, graph.apply(Op.MUL, minusTwo, longs.term("a")), longs.term("2*b"));
    assertThat(factor(new Formula(graph, List.of(sum))).results())
        .containsExactly(graph.apply(Op.MUL, minusTwo, longs.term("a + b")));
  }

  @Test
  void nothingVanishes() {
    check(
        Domains.DOUBLE,
        "a*b - a*b + a*c => a*(b - b + c)",
        "a*0 + b*0 => (a + b)*0",
        "a - a => a - a");
  }

  @Test
  void workSharedBetweenResultsIsNotDoneTwice() {
    check(
        Domains.MATRIX,
        "a*b + a*c; a*b; a*c => a*b + a*c; a*b; a*c",
        "a*b + a*c; a*b; a*c; p*q + p*r => a*b + a*c; a*b; a*c; p*(q + r)",
        "a*b + a*c; (a*b + a*c)*d => a*(b + c); a*(b + c)*d",
        "a*b + a*c + d*b + d*c; a*b => (a + d)*(b + c); a*b",
        "a*c + b*d + a*d + b*c; a*c - a*d + b*c - b*d => (a + b)*(c + d); (a + b)*(c - d)");
  }

  @Test
  void untouchedProductsKeepTheirBrackets() {
    check(Domains.MATRIX, "p*(q*v) + a*b + a*c => p*(q*v) + a*(b + c)");
  }

  /** The trees are sought under a budget that is far too small for anything like an expansion. */
  @Test
  void aProductOfFortySumsIsNeverExpanded() {
    String tail = join(1, 40, "(a# + b#)", "*");
    String product = "(a0 + b0)*" + tail;
    String staircase =
        IntStream.range(0, 40)
            .mapToObj(
                i -> Stream.of(join(0, i, "(a# + b#)", "*"), "b" + i, join(i + 1, 40, "a#", "*")))
            .map(parts -> parts.filter(part -> !part.isEmpty()).collect(Collectors.joining("*")))
            .collect(Collectors.joining(" + ", join(0, 40, "a#", "*") + " + ", ""));
    for (Domain ring : RINGS) {
      assertThat(operationsWithin(1_000, ring, product + " + z")).isEqualTo(80);
      assertThat(operationsWithin(50_000, ring, product + " + a0*b7")).isEqualTo(81);
      assertThat(operationsWithin(50_000, ring, product + " + " + join(0, 40, "a#", "*")))
          .isEqualTo(119);
      assertThat(operationsWithin(50_000, ring, product + " + z*" + tail)).isEqualTo(80);
      assertThat(operationsWithin(500_000, ring, staircase)).isEqualTo(79);
    }
  }

  @Test
  void deepAndWideFormulasNeedNoStack() {
    for (Domain ring : RINGS) {
      Graph graph = new Graph();
      Term x = graph.input(ring, "x");
      Term sum = graph.apply(Op.MUL, x, graph.input(ring, "a"));
      Term horner = x;
      Term nest = x;
      for (int i = 1; i < 20_000; i++) {
        Term a = graph.input(ring, "a");
        sum = graph.apply(Op.SUB, sum, graph.apply(Op.MUL, x, a));
        horner = graph.apply(Op.ADD, graph.apply(Op.MUL, horner, x), a);
        nest = graph.apply(i % 2 == 0 ? Op.ADD : Op.MUL, nest, a);
      }
      assertThat(Notation.operations(factor(new Formula(graph, List.of(sum))))).isEqualTo(20_000);
      for (Term optimal : List.of(horner, nest)) {
        assertThat(factor(new Formula(graph, List.of(optimal))).results()).containsExactly(optimal);
      }
    }
  }

  @Test
  void exponentialProductsAreBounded() {
    for (Domain ring : RINGS) {
      Notation notation = new Notation(ring);
      Graph graph = notation.graph();
      Term older = notation.term("a");
      Term newer = notation.term("b");
      for (int i = 0; i < 200; i++) {
        Term next = graph.apply(Op.MUL, newer, older);
        older = newer;
        newer = next;
      }
      Formula sum = new Formula(graph, List.of(graph.apply(Op.ADD, newer, older)));
      assertThat(Notation.operations(factor(sum))).isAtMost(201);
    }
  }

  /** The operations after factoring, which must end before it has used the given steps. */
  private static int operationsWithin(int steps, Domain ring, String text) {
    Formula formula = new Notation(ring).formula(text);
    SigmaDag dag = new SigmaDag(ring);
    Budget budget = new Budget(steps);
    new TreeSearch(dag, budget).summands(new Reading(formula).into(dag, false).get(0));
    assertWithMessage("budget spent in %s on %s", ring, text).that(budget.isSpent()).isFalse();
    return Notation.operations(factor(formula));
  }

  private static String join(int from, int to, String template, String operator) {
    return IntStream.range(from, to)
        .mapToObj(i -> template.replace("#", Integer.toString(i)))
        .collect(Collectors.joining(operator));
  }

  private static void check(Domain ring, String... cases) {
    for (String line : cases) {
      Notation notation = new Notation(ring);
      String[] sides = line.split(" => ");
      assertWithMessage("%s in %s", line, ring)
          .that(factor(notation.formula(sides[0].split(";"))).results())
          .isEqualTo(notation.formula(sides[1].split(";")).results());
    }
  }
}
