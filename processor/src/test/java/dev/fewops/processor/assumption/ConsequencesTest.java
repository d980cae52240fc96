package dev.fewops.processor.assumption;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.fewops.processor.check.Equivalence;
import dev.fewops.processor.graph.Carrier;
import dev.fewops.processor.graph.Domain;
import dev.fewops.processor.graph.Domains;
import dev.fewops.processor.graph.Effort;
import dev.fewops.processor.graph.Equation;
import dev.fewops.processor.graph.Folding;
import dev.fewops.processor.graph.Formula;
import dev.fewops.processor.graph.Law;
import dev.fewops.processor.graph.Notation;
import dev.fewops.processor.graph.Op;
import dev.fewops.processor.graph.Term;
import dev.fewops.processor.optimize.Finding;
import dev.fewops.processor.optimize.Optimizer;
import dev.fewops.processor.optimize.Problem;
import dev.fewops.processor.optimize.Solution;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConsequencesTest {
  private static final String CIRCLE = "c*c + s*s == 1";
  private static final String ORTHONORMAL_COLUMNS =
      "a*a + d*d + g*g == 1; b*b + e*e + h*h == 1; c*c + f*f + i*i == 1;"
          + "a*b + d*e + g*h == 0; a*c + d*f + g*i == 0; b*c + e*f + h*i == 0";
  private static final String DETERMINANT = "a*(e*i - f*h) - b*(d*i - f*g) + c*(d*h - e*g)";
  private static final Domain QUATERNION =
      new Domain("Quaternion", Carrier.ABSTRACT, Set.of(Law.SUMS_COMMUTE, Law.REGROUPS), Map.of());

  private static Solution solve(Formula formula, List<Equation> assumptions) {

    Solution solution = Optimizer.solve(Problem.of(formula, assumptions, Effort.NORMAL));
    assertThat(solution.findings()).doesNotContain(new Finding.FailedCheck(Consequences.NAME));
    return solution;
  }

  /** The goal is reached if the solution equals it without assumptions, and costs no more. */
  private static void assertBecomes(Domain domain, String assumed, String text, String goalText) {
    Notation notation = new Notation(domain);
    List<Equation> assumptions = Equations.of(notation, assumed);
    Formula solved = solve(notation.formula(text), assumptions).formula();
    Formula goal = notation.formula(goalText);
    assertWithMessage("%s", solved.results()).that(Equivalence.LAWFUL.holds(goal, solved)).isTrue();
    assertWithMessage("%s", solved.results())
        .that(Notation.operations(solved))
        .isAtMost(Notation.operations(goal));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ':',
      value = {
        CIRCLE + ": x*c*c + y + s*x*s : x + y",
        CIRCLE + ": 1 + y - s*s : y + c*c",
        CIRCLE + ": c*c*c*c + 2*c*c*s*s + s*s*s*s + y : 1 + y",
        CIRCLE + ": (c*x - s*y)*(c*x - s*y) + (s*x + c*y)*(s*x + c*y) : x*x + y*y",
        CIRCLE + ": (c*x - s*y)*(s*u + c*v) - (s*x + c*y)*(c*u - s*v) : x*v - y*u",
        CIRCLE + ": (x - y)*c*c + s*(x - y)*s : x - y",
        CIRCLE + ": (c*x + s*y)*(c*u + s*v) + z*c*c + z*s*s : (c*x + s*y)*(c*u + s*v) + z",
        CIRCLE + ": x / (c*c + s*s) : x",
        CIRCLE + ": f(x*c*c + s*x*s) + f(x) : f(x) + f(x)",
        "a*b == p : x*a*y*b + z : x*y*p + z",
        "a*b == p : a*a*x*b*b : p*p*x",
        "a + b == t : x*a + y + b*x : x*t + y",
        "a + b == 1 : x*a + x*b : x",
        "(a + b)*c == d : x*c*(b + a) : x*d",
        "a == b : f(a)*x + f(b)*y : f(a)*(x + y)",
        "f(f(f(a))) == a; f(f(f(f(f(a))))) == a : g(f(a), x, f(f(a))) : g(a, x, a)",
        "a == b; f(b)*k == p : x*f(a)*k : x*p",
        "f(x*x + y*y) == r : z * f(x*x + y*y) : z * r",
        "u*v == 1 : u*u*x*v : u*x",
        "a*b == p; b*c == q : x + a*q + c*p*(-1) : x",
      })
  void usesConsequences(String assumed, String text, String goal) {
    assertBecomes(Domains.DOUBLE, assumed, text, goal);
    assertBecomes(Domains.LONG, assumed, text, goal);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ':',
      value = {
        "a*b == p : x*a*b*y : x*p*y",
        "a*b == p : b*a*x : b*a*x",
        "a*b == p : a*x*b : a*x*b",
        "p*p == p : x*p*p*p*y : x*p*y",
        "a*b + b*a == k : x*a*b*y + z + x*b*a*y : x*k*y + z",
        "a*b == b*a; a*a == k : a*b*a : b*k",
      })
  void keepsTheOrderOfFactors(String assumed, String text, String goal) {
    assertBecomes(QUATERNION, assumed, text, goal);
    assertBecomes(Domains.MATRIX, assumed, text, goal);
  }

  @Test
  void knowsRotationsInSpace() {
    String u = "(a*x + b*y + c*z)";
    String v = "(d*x + e*y + f*z)";
    String w = "(g*x + h*y + i*z)";
    String length = u + "*" + u + "+" + v + "*" + v + "+" + w + "*" + w;
    assertBecomes(Domains.DOUBLE, ORTHONORMAL_COLUMNS, length, "x*x + y*y + z*z");
    assertBecomes(Domains.LONG, ORTHONORMAL_COLUMNS, "a*" + u + "+ d*" + v + "+ g*" + w, "x");
    assertBecomes(Domains.DOUBLE, ORTHONORMAL_COLUMNS, "x*a*a + x*b*b + x*c*c", "x");
    String rotation = ORTHONORMAL_COLUMNS + ";" + DETERMINANT + "== 1";
    assertBecomes(Domains.DOUBLE, rotation, "x*(e*i - f*h) / (" + DETERMINANT + ")", "x*a");
  }

  @Test
  void neverHidesNan() {
    String there = "c*(c*x - s*y) + s*(s*x + c*y)";
    assertBecomes(Domains.LONG, CIRCLE, there, "x");
    assertBecomes(Domains.DOUBLE, CIRCLE, there, "x + 0*y");
    assertBecomes(Domains.DOUBLE, "a*b + c*d == 0", "y + x*a*b + x*c*d", "y + 0*x");
  }

  @Test
  void doesNotDivideWhereNumbersWrap() {
    assertBecomes(Domains.INT, "2*a*b == 2*p", "x*a*b", "x*a*b");
    assertBecomes(Domains.DOUBLE, "2*a*b == 2*p", "x*a*b", "x*p");
  }

  @Test
  void drawsNothingFromTheRoundingOfConstants() {
    assertBecomes(Domains.DOUBLE, "x == 0.1*y; 10*x == y", "y*u + v", "y*u + v");
  }

  @Test
  void keepsTheDistanceOfCloseUnitVectorsAccurate() {
    String distance = "(a - x)*(a - x) + (b - y)*(b - y) + (c - z)*(c - z)";
    assertBecomes(Domains.DOUBLE, "a*a + b*b + c*c == 1; x*x + y*y + z*z == 1", distance, distance);
  }

  @Test
  void rejectsWhatWouldCancel() {
    String small = "x*x + y*y + z*z";
    Notation notation = new Notation(Domains.DOUBLE);
    Formula formula = notation.formula(small);
    Solution solution = solve(formula, Equations.of(notation, small + " + w*w == 1"));
    assertThat(solution.formula()).isEqualTo(formula);
    assertBecomes(Domains.LONG, small + " + w*w == 1", small, "1 - w*w");
  }

  @Test
  void strictFloatingPointIgnoresAssumptions() {
    Notation notation = new Notation(Domains.DOUBLE.strict());
    Formula formula = notation.formula("x*(c*c + s*s)", "f(a) + f(b)");
    assertThat(solve(formula, Equations.of(notation, CIRCLE + "; a == b")).formula())
        .isEqualTo(formula);
  }

  @Test
  void decimalsOnlyReplaceWholeSides() {
    assertBecomes(Domains.BIG_DECIMAL, "a*b == p", "x + a*b", "x + p");
    assertBecomes(Domains.BIG_DECIMAL, "a + b == t", "t - b", "t - b");
  }

  @Test
  void usesNoInputBeforeItIsKnown() {
    Notation notation = new Notation(Domains.LONG);
    Formula formula = notation.formula("a*b*x");
    int horizon = notation.term("x").id();
    Problem problem =
        new Problem(
            formula, List.of(horizon), Equations.of(notation, "a*b == p"), Set.of(), Effort.NORMAL);
    assertThat(Optimizer.solve(problem).formula()).isEqualTo(formula);
  }

  @Test
  void findsAPairInASumOfTwentyThousandTerms() {
    Notation notation = new Notation(Domains.LONG);
    List<Equation> assumptions = Equations.of(notation, CIRCLE);
    Term sum = notation.term("x*c*c");
    for (int i = 0; i < 20_000; i++) {
      sum = notation.graph().apply(Op.ADD, sum, notation.graph().input(Domains.LONG, "y"));
    }
    sum = notation.graph().apply(Op.ADD, sum, notation.term("s*x*s"));
    Formula formula = new Formula(notation.graph(), List.of(sum));
    Problem problem = Problem.of(formula, assumptions, Effort.NORMAL);
    assertThat(Notation.operations(Optimizer.assume(problem).formula())).isEqualTo(20_000);
  }

  /** Each assumption defines a variable, so points that satisfy them can be computed. */
  @Test
  void keepsRandomFormulasOnPointsThatSatisfyTheAssumptions() {
    Random random = new Random(1);
    int applied = 0;
    for (int trial = 0; trial < 60; trial++) {
      Notation notation = new Notation(Domains.INT);
      String p = randomText(random, 2, List.of("a", "b", "c", "3"));
      String q = randomText(random, 3, List.of("a", "b", "p", "2"));
      List<Equation> assumptions = Equations.of(notation, p + " == p;" + q + " == q");
      List<String> parts = List.of("a", "b", "c", "p", "q", "x", "5", p, q);
      Formula formula =
          notation.formula(randomText(random, 7, parts), randomText(random, 4, parts));
      Solution solution = solve(formula, assumptions);
      applied += solution.findings().contains(new Finding.Applied(Consequences.NAME)) ? 1 : 0;
      for (int point = 0; point < 5; point++) {
        Map<Term, Object> inputs = new HashMap<>();
        List.of("a", "b", "c", "x")
            .forEach(name -> inputs.put(notation.term(name), random.nextInt()));
        for (Equation equation : assumptions) {
          inputs.put(equation.right(), run(formula.with(List.of(equation.left())), inputs).get(0));
        }
        assertThat(run(solution.formula(), inputs)).isEqualTo(run(formula, inputs));
      }
    }
    assertThat(applied).isAtLeast(20);
  }

  private static String randomText(Random random, int operators, List<String> leaves) {
    if (operators == 0) {
      return leaves.get(random.nextInt(leaves.size()));
    }
    int left = random.nextInt(operators);
    return "("
        + randomText(random, left, leaves)
        + "+-**+-**^".charAt(random.nextInt(9))
        + randomText(random, operators - 1 - left, leaves)
        + ")";
  }

  private static List<Object> run(Formula formula, Map<Term, Object> inputs) {
    Map<Term, Object> values = new HashMap<>(inputs);
    for (Term term : formula.terms()) {
      if (term.constant() != null) {
        values.put(term, term.constant().in(Carrier.INT32));
      } else if (!term.isLeaf()) {
        List<Object> operands = term.operands().stream().map(values::get).toList();
        values.put(term, Folding.fold(term.op(), Carrier.INT32, operands));
      }
    }
    return formula.results().stream().map(values::get).toList();
  }
}
