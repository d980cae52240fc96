package dev.fewops.processor.matrix;

import static com.google.common.truth.Truth.assertThat;

import dev.fewops.processor.check.Equivalence;
import dev.fewops.processor.graph.Domain;
import dev.fewops.processor.graph.Domains;
import dev.fewops.processor.graph.Effort;
import dev.fewops.processor.graph.Equation;
import dev.fewops.processor.graph.Formula;
import dev.fewops.processor.graph.Notation;
import dev.fewops.processor.graph.Op;
import dev.fewops.processor.graph.Term;
import dev.fewops.processor.matrix.Verdict.Portfolio;
import dev.fewops.processor.schedule.Lineup;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

/** In these formulas s is a scalar, i and j are indices, I is an identity and A' a transpose. */
class PlannerTest {
  private final Notation notation = new Notation(Domains.MATRIX);
  private final Map<String, Term> scalars = new HashMap<>();
  private final List<Equation> assumptions = new ArrayList<>();
  private BiPredicate<Formula, Formula> check = Equivalence.LAWFUL::holds;

  @Test
  void factorsSquareMatricesButNotForAVector() {
    Portfolio portfolio = plan("A*B + A*C + D*B + D*C");
    assertThat(kinds(portfolio.general().get(0))).containsExactly("Add", "Add", "Multiply");
    Portfolio sum = plan("(A*B + C)*x");
    assertThat(kinds(best(sum, "A=500x500", "B=500x500", "x=500x1")))
        .containsExactly("Multiply", "Multiply", "Multiply");
    assertThat(kinds(best(sum, "A=500x500", "B=500x500", "x=500x2000")))
        .containsExactly("Scale", "Multiply", "Multiply");
  }

  @Test
  void ordersAChainNearlyAsWellAsTheTextbookForAnySizes() {
    Portfolio portfolio = plan("A*B*C*D*E");
    Random random = new Random(5);
    for (int trial = 0; trial < 500; trial++) {
      int[] sizes = random.ints(7, 100, 1001).toArray();
      sizes[Shape.UNIT] = 1;
      double chosen = best(portfolio, sizes).work().at(sizes);
      assertThat(chosen).isAtMost(1.1 * cheapestChain(sizes, 1, 6));
    }
  }

  @Test
  void sharesAProductWithItsTranspose() {
    Plan plan = plan("A*B + transpose(B)*A'").general().get(0);
    assertThat(kinds(plan)).containsExactly("Multiply", "Add");
  }

  @Test
  void sharesWhatNeitherResultWouldComputeAlone() {
    Portfolio portfolio = plan("A*(B*X)", "A*(B*Y)", "A*(B*Z)");
    Plan plan = best(portfolio, "A=300x300", "B=300x300", "X=300x250", "Y=300x250", "Z=300x250");
    assertThat(kinds(plan)).hasSize(4);
  }

  @Test
  void solvesWithOneFactorizationForAMatrixAndItsTranspose() {
    Plan plan = plan("inverse(A)*B + C*inverse(A')").general().get(0);
    assertThat(kinds(plan)).containsExactly("Factor", "Scale", "Solve", "Scale", "Solve", "Add");
  }

  @Test
  void foldsScalarsAndTransposesIntoOneCallAndBuildsNoIdentity() {
    assertThat(kinds(plan("-scale(A', s) * scale(B', s) + scale(I, s)").general().get(0)))
        .containsExactly("Multiply", "AddToDiagonal")
        .inOrder();
  }

  @Test
  void computesHalfOfAGramMatrix() {
    Plan plan = best(plan("inverse(X'*X)*X'*y"), "X=250x50", "y=250x1");
    assertThat(kinds(plan)).containsExactly("Multiply", "Factor", "Multiply", "Solve");
    assertThat(
            plan.calls().stream().filter(c -> c instanceof KernelCall.Multiply m && m.symmetric()))
        .hasSize(1);
  }

  @Test
  void formsNoProductForATraceOrAnEntry() {
    assertThat(kinds(plan("trace(A*B)").general().get(0))).containsExactly("Trace");
    assertThat(kinds(plan("entry(A*B, i, j)").general().get(0))).containsExactly("Entry");
    for (String text :
        List.of("entry(A*B*C*D, i, j)", "entry(A*B + C*D*E, i, j)", "trace(A*B + I - C*D)")) {
      assertThat(degree(plan(text).general().get(0))).isEqualTo(2);
    }
  }

  @Test
  void accumulatesALongSumInOneBufferAndReusesTheOthers() {
    Plan plan = plan("(A + B)*(A - B') + (C + A)*(C - B) + (D + B)*(D - A')").general().get(0);
    assertThat(plan.calls().stream().filter(call -> call instanceof KernelCall.Allocate).count())
        .isEqualTo(3);
  }

  @Test
  void formsAFinishedResultOnlyOnce() {
    Plan plan = plan("(A + B)*transpose(A + B)", "solve(C + D, A + B)").general().get(0);
    assertThat(kinds(plan)).containsExactly("Add", "Multiply", "Add", "Factor", "Solve");
  }

  @Test
  void guessesThatACovarianceIsSymmetric() {
    String gain = "P*H'*inverse(H*P*H' + R)";
    Portfolio portfolio = plan("x + " + gain + "*(z - H*x)", "(I - " + gain + "*H)*P");
    assertThat(portfolio.symmetric().toString()).isEqualTo("[P, R]");
    assertThat(portfolio.special()).isNotEmpty();
  }

  @Test
  void usesAssumptions() {
    assumptions.add(new Equation(term("Q'*Q"), term("I")));
    assumptions.add(new Equation(term("P"), term("P'")));
    assertThat(kinds(plan("A*Q'*Q*B").general().get(0))).containsExactly("Multiply");
    assertThat(kinds(plan("inverse(Q)*B").general().get(0))).containsExactly("Multiply");
    assertThat(kinds(plan("P*H' + transpose(H*P)").general().get(0)))
        .containsExactly("Multiply", "Add");
  }

  @Test
  void keepsAResidualAsItIsWritten() {
    Formula formula = formula("inverse(A)*b + inverse(A)*(b - A*(inverse(A)*b))");
    assertThat(((Portfolio) outcome(formula)).general().stream().map(Plan::formula))
        .containsExactly(formula);
  }

  @Test
  void leavesASingleOperationAlone() {
    assertThat(outcome(formula("A*B"))).isEqualTo(Verdict.Declined.NO_GAIN);
  }

  @Test
  void offersNoPlanThatFailsTheCheck() {
    check = (source, plan) -> false;
    assertThat(outcome(formula("A*B + A*C"))).isEqualTo(Verdict.Declined.FAILED_CHECK);
  }

  @Test
  void auditCatchesAWrongFlagAndAFalseClaimOfSymmetry() {
    Formula formula = formula("A*B + B*A + A");
    Portfolio portfolio = (Portfolio) outcome(formula);
    Plan plan = portfolio.general().get(0);
    Facts facts = Facts.of(List.of(), formula);
    assertThat(Audit.passes(plan, formula, portfolio.shapes(), facts, check)).isTrue();
    List<UnaryOperator<KernelCall.Multiply>> faults =
        List.of(
            m ->
                new KernelCall.Multiply(
                    m.alpha(), m.a().transposedIf(true), m.b(), m.beta(), m.c(), false),
            m -> new KernelCall.Multiply(m.alpha(), m.a(), m.b(), 0, m.c(), false),
            m -> new KernelCall.Multiply(m.alpha(), m.a(), m.b(), m.beta(), m.c(), true));
    for (UnaryOperator<KernelCall.Multiply> fault : faults) {
      List<KernelCall> calls = new ArrayList<>(plan.calls());
      calls.replaceAll(call -> call instanceof KernelCall.Multiply m ? fault.apply(m) : call);
      Plan faulty = new Plan(plan.formula(), calls, plan.results(), plan.work());
      assertThat(Audit.passes(faulty, formula, portfolio.shapes(), facts, check)).isFalse();
    }
  }

  @Test
  void everyPlanOfARandomFormulaPassesItsAudit() {
    Random random = new Random(7);
    int planned = 0;
    for (int trial = 0; trial < Integer.getInteger("fewops.trials", 60); trial++) {
      List<String> pool = new ArrayList<>(List.of("A", "B", "C", "D", "E", "I"));
      for (int step = 3 + random.nextInt(9); step > 0; step--) {
        String form = FORMS.get(random.nextInt(FORMS.size()));
        pool.add(form.replace("1", pick(pool, random)).replace("2", pick(pool, random)));
      }
      String end = List.of("1", "1", "trace(1)", "entry(1, i, j)").get(trial % 4);
      Formula formula =
          formula(end.replace("1", pool.get(pool.size() - 1)), "-" + pick(pool, random));
      Verdict outcome = outcome(formula);
      assertThat(outcome).isNotEqualTo(Verdict.Declined.FAILED_CHECK);
      planned += outcome instanceof Portfolio ? 1 : 0;
    }
    assertThat(planned).isGreaterThan(40);
  }

  private static final List<String> FORMS =
      List.of(
          "(1*2)",
          "(1*2)",
          "(1*2)",
          "(1*transpose(2))",
          "(1 + 2)",
          "(1 - 2)",
          "(-1)",
          "scale(1, s)",
          "transpose(1)",
          "inverse(1 + A)",
          "solve(1 + B, 2)");

  private static String pick(List<String> pool, Random random) {
    int span = random.nextBoolean() ? 2 : pool.size();
    return pool.get(pool.size() - 1 - random.nextInt(span));
  }

  private static double cheapestChain(int[] sizes, int from, int to) {
    double least = to - from == 1 ? 0 : Double.POSITIVE_INFINITY;
    for (int at = from + 1; at < to; at++) {
      double last = Tariff.product(new Shape(from, at), new Shape(at, to), false).at(sizes);
      least = Math.min(least, last + cheapestChain(sizes, from, at) + cheapestChain(sizes, at, to));
    }
    return least;
  }

  private static int degree(Plan plan) {
    return plan.work().terms().keySet().stream().mapToInt(List::size).max().orElse(0);
  }

  private static List<String> kinds(Plan plan) {
    return plan.calls().stream()
        .filter(call -> !(call instanceof KernelCall.Allocate))
        .map(call -> call.getClass().getSimpleName())
        .toList();
  }

  /** The plan that runs for shapes such as {@code A=3x4}. */
  private Plan best(Portfolio portfolio, String... shapes) {
    int[] sizes = new int[portfolio.shapes().dimensions()];
    for (String text : shapes) {
      String[] parts = text.split("[=]|(?<=\\d)x", -1);
      Shape shape = portfolio.shapes().of(term(parts[0]));
      sizes[shape.rows()] = Integer.parseInt(parts[1]);
      sizes[shape.columns()] = Integer.parseInt(parts[2]);
    }
    return best(portfolio, sizes);
  }

  private static Plan best(Portfolio portfolio, int[] sizes) {
    return portfolio.general().stream()
        .min(Comparator.comparingDouble(plan -> plan.work().at(sizes)))
        .orElseThrow();
  }

  private Portfolio plan(String... texts) {
    return (Portfolio) outcome(formula(texts));
  }

  private Verdict outcome(Formula formula) {
    return Planner.plan(
        new Request(
            formula, formula, Set.of(), assumptions, new Baseline(1, 50, false), Effort.NORMAL),
        new Planner.Stages(UnaryOperator.identity(), Lineup::of, check));
  }

  private Term term(String text) {
    return formula(text).results().get(0);
  }

  private Formula formula(String... texts) {
    String[] spelled =
        Arrays.stream(texts)
            .map(text -> text.replaceAll("(\\w)'", "transpose($1)").replace("I", "identity(n)"))
            .toArray(String[]::new);
    return notation.formula(spelled).rewrite(this::typed);
  }

  private Term typed(Term term, List<Term> operands) {
    if (term.op() == Op.INPUT && "sijn".contains(term.toString())) {
      Domain domain = term.toString().equals("s") ? Domains.DOUBLE : Domains.INT;
      return scalars.computeIfAbsent(term.toString(), name -> notation.graph().input(domain, name));
    }
    return term.op() == Op.TRACE || term.op() == Op.ENTRY
        ? notation.graph().apply(term.op(), Domains.DOUBLE, null, operands)
        : notation.graph().rebuild(term, operands);
  }
}
