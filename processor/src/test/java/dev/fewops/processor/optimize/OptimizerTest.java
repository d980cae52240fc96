package dev.fewops.processor.optimize;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.fewops.processor.cost.Estimate;
import dev.fewops.processor.graph.Carrier;
import dev.fewops.processor.graph.Domain;
import dev.fewops.processor.graph.Domains;
import dev.fewops.processor.graph.Effort;
import dev.fewops.processor.graph.Formula;
import dev.fewops.processor.graph.Graph;
import dev.fewops.processor.graph.Law;
import dev.fewops.processor.graph.Notation;
import dev.fewops.processor.graph.Op;
import dev.fewops.processor.graph.Term;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class OptimizerTest {
  private Domain domain = Domains.DOUBLE;

  static Solution solve(Formula formula) {
    Solution solution = Optimizer.solve(Problem.of(formula, List.of(), Effort.NORMAL));
    assertWithMessage("%s", formula.results())
        .that(solution.findings().stream().filter(Finding.FailedCheck.class::isInstance).toList())
        .isEmpty();
    return solution;
  }

  @Test
  void constantsAreFoldedAndIdentitiesApplied() {
    becomes("x*1 + 2*3", "x + 6");
    stays("x - x");
    stays("x*0");
    stays("x + 0.0");
    domain = Domains.INT;
    becomes("(x + y) - x + 65536*65536", "y");
    domain = Domains.BIG_INTEGER;
    becomes("x*0 + y", "y");
  }

  @Test
  void smallWholePowersBecomeProducts() {
    becomes("pow(x, 3)", "x*x*x");
    becomes("pow(x - 1, 4)", "((x - 1)*(x - 1))*((x - 1)*(x - 1))");
    becomes("pow(x, -2)", "1/(x*x)");
    stays("pow(x, 0.5)");
    stays("pow(x, 2.5)");
    stays("pow(x, 100)");
    domain = Domains.DOUBLE.strict();
    stays("pow(x, 3)");
  }

  @Test
  void aHighPowerStaysWithoutHoldingBackALowOne() {
    becomes("pow(x, 60)*pow(y, 3)", "pow(x, 60)*(y*y*y)");
  }

  @Test
  void quotientsWithOneDivisorAreJoined() {
    becomes("a/d + b/d", "(a + b)/d");
    becomes("x - a/d + y/e - b/d*c", "x - (a + b*c)/d + y/e");
    stays("a/d + b/e");
    stays("a/d*(b/d)");
    domain = Domains.LONG;
    stays("a/d + b/d");
  }

  @Test
  void aLongHornerChainIsShortenedInFloatingPointOnly() {
    String horner = "c0";
    for (int i = 1; i <= 16; i++) {
      horner = i % 3 == 0 ? "c" + i + " - x*(" + horner + ")" : "(" + horner + ")*x + c" + i;
    }
    Formula formula = new Notation(domain).formula(horner);
    Formula solved = solve(formula).formula();
    assertThat(Estimate.of(solved).stall()).isLessThan(1.0);
    assertThat(Notation.operations(solved)).isAtMost(Notation.operations(formula) + 2);
    stays("a + x*(b + x*(c + x*(d + x*(e + x*f))))");
    domain = Domains.LONG;
    stays(horner);
  }

  @Test
  void aLongSumIsAddedByHalves() {
    StringBuilder sum = new StringBuilder("a*b");
    for (int i = 0; i < 40; i++) {
      sum.append(i % 3 == 0 ? " - " : " + ").append("a" + i + "*b" + i);
    }
    Formula formula = new Notation(domain).formula(sum.toString());
    Formula solved = solve(formula).formula();
    assertThat(Estimate.of(solved).stall()).isEqualTo(0.0);
    assertThat(Notation.operations(solved)).isEqualTo(Notation.operations(formula));
    stays("a + b + c + d + e + f + g + h + i + j + k + l");
    domain = Domains.DOUBLE.strict();
    stays(sum.toString());
  }

  @Test
  void deliberateRoundingStaysAndWhatItSumsDoesNot() {
    Notation notation = new Notation(domain);
    String kahan = "((s + (# - c)) - s) - (# - c)";
    Solution solution = solve(notation.formula(kahan.replace("#", "pow(x, 3)")));
    assertThat(solution.formula()).isEqualTo(notation.formula(kahan.replace("#", "x*x*x")));
    assertThat(solution.findings()).contains(new Finding.DeliberateRounding());
    assertThat(solution.formula().terms().stream().filter(t -> t.op() == Op.CALL)).isEmpty();
  }

  @Test
  void eachDomainIsFactoredByItsOwnLaws() {
    for (Domain each : List.of(Domains.INT, Domains.FLOAT, Domains.BIG_DECIMAL, Domains.MATRIX)) {
      domain = each;
      takes(3, "a*b + a*c + d*b + d*c");
    }
    stays("a*b + c*a");
    takes(4, "transpose(a*b + a*c)*d");
    domain = Domains.MATRIX.strict();
    stays("a*b + a*c");
    domain = new Domain("Q", Carrier.ABSTRACT, Set.of(Law.SUMS_COMMUTE, Law.REGROUPS), Map.of());
    takes(2, "a*b + a*c");
    stays("a*b + c*a");
  }

  @Test
  void operandsOfCallsAndDivisionsAreFactoredToo() {
    takes(7, "sin(a*b + a*c)*x + sin(a*b + a*c)*y", "1/(d*b + d*c)");
  }

  @Test
  void aDifferenceIsNotMultipliedOut() {
    stays("a*(1 - t) + b*t");
    stays("(bx - ax)*(cy - ay) - (by - ay)*(cx - ax)");
    stays("(x - 1)*(x + 1) + 3");
    stays("(x + -1)*(x + 1) + 3");
    stays("(a*b - c)*(a*b + c) + c*c");
    takes(3, "(x - x0)*a + (x - x0)*b");
    takes(14, "a*e*i + b*f*g + c*d*h - c*e*g - b*d*i - a*f*h");
    domain = Domains.LONG;
    takes(2, "(x - 1)*(x + 1) + 3");
  }

  @Test
  void aValueThatTheProgramSeesIsTheOneThatIsUsed() {
    Formula solved = solve(new Notation(domain).formula("3*x", "3*x*5")).formula();
    assertThat(solved.results().get(1).operands()).contains(solved.results().get(0));
  }

  @Test
  void coefficientsAreNotFoldedOutOfRange() {
    takes(1, "1e100*x*1e100");
    stays("1e200*x*1e200");
    domain = Domains.FLOAT;
    stays("1e-30*x*1e-30");
  }

  @Test
  void aVeryDeepFormulaIsNoTrouble() {
    Graph graph = new Graph();
    Term x = graph.input(domain, "x");
    Term sum = graph.input(domain, "first");
    for (int i = 0; i < 20_000; i++) {
      sum = graph.apply(Op.ADD, sum, graph.apply(Op.DIV, graph.input(domain, "a" + i), x));
    }
    assertThat(Notation.operations(solve(new Formula(graph, List.of(sum))).formula()))
        .isEqualTo(20_001);
  }

  private void takes(int operations, String... texts) {
    Formula solved = solve(new Notation(domain).formula(texts)).formula();
    assertWithMessage("%s in %s", solved.results(), domain)
        .that(Notation.operations(solved))
        .isEqualTo(operations);
  }

  private void becomes(String before, String after) {
    Notation notation = new Notation(domain);
    assertWithMessage("%s in %s", before, domain)
        .that(solve(notation.formula(before)).formula().results())
        .isEqualTo(solve(notation.formula(after)).formula().results());
    stays(after);
  }

  private void stays(String text) {
    Formula formula = new Notation(domain).formula(text);
    assertWithMessage("%s in %s", text, domain)
        .that(solve(formula).formula().results())
        .isEqualTo(formula.results());
  }
}
