package dev.fewops.processor.simplify;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.fewops.processor.graph.Constant;
import dev.fewops.processor.graph.Domain;
import dev.fewops.processor.graph.Domains;
import dev.fewops.processor.graph.Effort;
import dev.fewops.processor.graph.Folding;
import dev.fewops.processor.graph.Formula;
import dev.fewops.processor.graph.Graph;
import dev.fewops.processor.graph.Notation;
import dev.fewops.processor.graph.Op;
import dev.fewops.processor.graph.Term;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SimplifierTest {
  private static final List<Op> ARITHMETIC =
      List.of(Op.ADD, Op.SUB, Op.SUB, Op.MUL, Op.NEG, Op.MIN, Op.MAX);
  private static final List<Op> LOGIC = List.of(Op.AND, Op.OR, Op.XOR, Op.NOT);

  @Test
  void integersCancel() {
    check(
        Domains.LONG,
        "(a*b) & (b*a) => a*b",
        "min(a + 0, a*1) => a",
        "(a ^ a) | b => b",
        "(a + b) - a => b",
        "(b + a) - (c + a) => b - c",
        "a + -a => 0",
        "a*(b - b) + c => c",
        "- -a / 1 => a",
        "a + (2*3 - 6) => a",
        "a / 2 => a / 2",
        "1 / 0 => 1 / 0");
  }

  @Test
  void constantsFoldAsInJava() {
    check(Domains.INT, "65536*65536 + a => a", "1 << 33 => 2", "7 / 2 => 3");
    check(Domains.DOUBLE, "0.1 + 0.2 => 0.30000000000000004", "sin(1 + 1) => sin(2)");
    check(Domains.BIG_INTEGER, "4294967296*4294967296 => 18446744073709551616");
    check(Domains.BOOLEAN, "(a | true) & (b ^ false) => b", "!!a & !a => false");
  }

  @Test
  void hugeConstantsAreLeftToRunTime() {
    Notation integers = new Notation(Domains.BIG_INTEGER);
    Term power = integers.term("3");
    for (int i = 0; i < 100; i++) {
      power = integers.graph().apply(Op.MUL, power, power);
    }
    Formula folded = new Simplifier().simplify(new Formula(integers.graph(), List.of(power)));
    assertThat(Notation.operations(folded)).isEqualTo(91);
  }

  @Test
  void floatingPointKeepsEveryBit() {
    for (Domain domain : List.of(Domains.DOUBLE, Domains.DOUBLE.strict(), Domains.FLOAT)) {
      check(
          domain,
          "- -(a*1 / 1 - 0.0) => a",
          "a + -0.0 => a",
          "a / 8 => a*0.125",
          "a / 0.5 => a*2",
          "a / 3 => a / 3",
          "a + 0.0 => a + 0.0",
          "0.0 - a => 0.0 - a",
          "a*0 => a*0",
          "a - a => a - a",
          "a == a => a == a",
          "(a + b) - a => (a + b) - a");
    }
    check(Domains.DOUBLE, "a / 0x1p-140 => a*0x1p140", "a / 0x1p-1030 => a / 0x1p-1030");
    check(Domains.FLOAT, "a / 0x1p-140 => a / 0x1p-140");
  }

  @Test
  void decimalsKeepTheirScale() {
    check(
        Domains.BIG_DECIMAL, "a*1 + -b => a - b", "a + 0 => a + 0", "a*0 => a*0", "a - a => a - a");
  }

  @Test
  void matricesKeepTheirShape() {
    check(Domains.MATRIX, "transpose(transpose(a)) - -b => a + b", "a - a => a - a");
  }

  @Test
  void conversionsAndComparisonsMixDomains() {
    Notation ints = new Notation(Domains.INT);
    Graph graph = ints.graph();
    Term wide = graph.apply(Op.CONVERT, Domains.DOUBLE, null, List.of(ints.term("a - a + 3")));
    assertThat(
            new Simplifier()
                .simplify(new Formula(graph, List.of(wide, ints.term("a <= a"))))
                .results())
        .containsExactly(graph.constant(Domains.DOUBLE, Constant.of(3.0)), ints.term("true"))
        .inOrder();
  }

  @Test
  void thereIsNoCandidateWithoutAChange() {
    Formula formula = new Notation(Domains.LONG).formula("a*b + c");
    assertThat(new Simplifier().candidates(formula, Effort.NORMAL)).isEmpty();
  }

  @Test
  void randomFormulasKeepTheirValuesAtTheEdges() {
    List<Op> whole = new ArrayList<>(List.of(Op.SHL, Op.SHR, Op.USHR));
    whole.addAll(ARITHMETIC);
    whole.addAll(LOGIC);
    List<Op> floating = new ArrayList<>(List.of(Op.DIV, Op.REM));
    floating.addAll(ARITHMETIC);
    fuzz(Domains.BOOLEAN, LOGIC, List.of(true, false));
    fuzz(Domains.INT, whole, List.of(0, 1, -1, 32, Integer.MIN_VALUE));
    fuzz(
        Domains.DOUBLE,
        floating,
        List.of(0.0, -0.0, 1.0, -1.0, -4.0, 0.1, Double.NaN, 1 / 0.0, Double.MIN_VALUE));
    fuzz(
        Domains.FLOAT.strict(),
        floating,
        List.of(0f, -0f, 1f, -1f, 0x1p127f, Float.NaN, Float.MIN_VALUE));
  }

  private static void fuzz(Domain domain, List<Op> ops, List<?> edges) {
    Random random = new Random(1);
    for (int round = 0; round < 400; round++) {
      Graph graph = new Graph();
      List<Term> inputs = List.of(graph.input(domain, "a"), graph.input(domain, "b"));
      List<Term> pool = new ArrayList<>(inputs);
      pool.add(graph.constant(domain, Constant.of(pick(edges, random))));
      for (int i = 0; i < 15; i++) {
        Op op = pick(ops, random);
        Term first = pick(pool, random);
        boolean unary = op == Op.NEG || op == Op.NOT;
        pool.add(unary ? graph.apply(op, first) : graph.apply(op, first, pick(pool, random)));
      }
      Formula before = new Formula(graph, pool);
      Formula after = new Simplifier().simplify(before);
      for (int sample = 0; sample < 8; sample++) {
        Map<Term, Object> values = new HashMap<>();
        inputs.forEach(input -> values.put(input, pick(edges, random)));
        assertThat(evaluate(after, values)).isEqualTo(evaluate(before, values));
      }
    }
  }

  private static List<Object> evaluate(Formula formula, Map<Term, Object> values) {
    for (Term term : formula.terms()) {
      if (term.op() == Op.CONSTANT) {
        values.put(term, term.constant().in(term.domain().carrier()));
      } else if (!term.isLeaf()) {
        List<Object> operands = term.operands().stream().map(values::get).toList();
        values.put(term, Folding.fold(term.op(), term.domain().carrier(), operands));
      }
    }
    return formula.results().stream().map(values::get).toList();
  }

  private static <T> T pick(List<T> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }

  private static void check(Domain domain, String... cases) {
    for (String line : cases) {
      Notation notation = new Notation(domain);
      String[] sides = line.split(" => ");
      assertWithMessage("%s in %s", line, domain)
          .that(new Simplifier().simplify(notation.formula(sides[0])).results())
          .containsExactly(notation.term(sides[1]));
    }
  }
}
