package dev.fewops.processor.logic;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.fewops.processor.graph.Domain;
import dev.fewops.processor.graph.Domains;
import dev.fewops.processor.graph.Effort;
import dev.fewops.processor.graph.Folding;
import dev.fewops.processor.graph.Formula;
import dev.fewops.processor.graph.Notation;
import dev.fewops.processor.graph.Op;
import dev.fewops.processor.graph.Term;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LogicMinimizationTest {
  private static final List<Object> AWKWARD_DOUBLES =
      List.of(Double.NaN, -0.0, 0.0, 1.0, -2.0, 3.0);

  private static Formula minimize(Formula formula) {
    List<Formula> found = new LogicMinimization().candidates(formula, Effort.NORMAL);
    Formula best = found.isEmpty() ? formula : found.get(0);
    for (int i = 0; i < best.results().size() && i < 10; i++) {
      assertThat(formula.with(List.of(formula.results().get(i))).inputs())
          .containsAtLeastElementsIn(best.with(List.of(best.results().get(i))).inputs());
    }
    return best;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ':',
      value = {
        "(a & b) ^ (a & c) ^ (b & c) : 4",
        "(a & b) ^ (~a & c) : 3",
        "(a & b) | (~a & c) : 3",
        "~a & ~b & ~c & ~d & ~e : 5",
        "(a & b) | (a & c) | (d & b) | (d & c) : 3",
        "a & (b | (c & (d | (e & (f | a))))) : 4",
        "(a & 255) | (b & 255) : 2",
        "(a | 0) & (b ^ b | c) : 1",
        "((a + b) & c | (a + b) & ~c) * d : 2",
        "((a ^ b) + c) & (a ^ b) | (a & ~b) & (b ^ a) & 0 : 3",
        "a ^ b ^ c; a & b | a & c | b & c : 5",
        "min(a, max(a, b)) : 0",
        "min(min(a, b), min(c, min(d, a))) : 3",
        "max(max(min(a, b), min(b, c)), min(a, c)) : 4",
      })
  void shrinksInts(String texts, int operations) {
    Formula formula = new Notation(Domains.INT).formula(texts.split(";", -1));
    Formula best = minimize(formula);
    assertThat(Notation.operations(best)).isEqualTo(operations);
    Random random = new Random(1);
    assertAgree(formula, best, random::nextInt);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ':',
      value = {
        "min(a, max(a, b)) : 2",
        "min(a, min(b, a)) : 1",
        "max(a, a) : 0",
        "min(max(a, b), min(a, b)) : 1",
        "max(min(a, b), min(a, c)) : 2",
        "!(a < b) : 2",
        "(a < b) | (a >= b) : 3",
        "!(a < b) & !(b < c) : 4",
        "(a < b) & (b < c) | (a < b) & !(b < c) : 1",
      })
  void keepsNanAndSignedZero(String text, int operations) {
    Formula formula = new Notation(Domains.DOUBLE.strict()).formula(text);
    Formula best = minimize(formula);
    assertThat(Notation.operations(best)).isEqualTo(operations);
    Random random = new Random(2);
    assertAgree(formula, best, () -> AWKWARD_DOUBLES.get(random.nextInt(AWKWARD_DOUBLES.size())));
  }

  @Test
  void allFunctionsOfThreeIntsTakeAtMost790Operations() {
    int total = 0;
    for (int table = 0; table < 256; table++) {
      Formula formula = new Notation(Domains.INT).formula(RandomLogic.minterms(table));
      Formula best = minimize(formula);
      assertSameTruthTable(formula, best);
      total += Notation.operations(best);
    }
    assertThat(total).isAtMost(790);
  }

  @ParameterizedTest
  @CsvSource({"&|^~, 110", "&|~, 50"})
  void shrinksRandomFormulasOfTwentyVariables(String symbols, int meanAtMost) {
    Random random = new Random(3);
    int trials = 6;
    int total = 0;
    for (int trial = 0; trial < trials; trial++) {
      String text = RandomLogic.formula(random, 200, 20, symbols);
      Formula formula = new Notation(Domains.LONG).formula(text);
      Formula best = minimize(formula);
      assertSameTruthTable(formula, best);
      total += Notation.operations(best);
    }
    assertThat(total).isAtMost(trials * meanAtMost);
  }

  @Test
  void keepsRandomFormulasWithSharedWorkAndSeveralResults() {
    Random random = new Random(4);
    List<Op> words = List.of(Op.AND, Op.OR, Op.XOR, Op.NOT, Op.AND, Op.OR, Op.ADD, Op.MIN, Op.MAX);
    for (int trial = 0; trial < 150; trial++) {
      Formula formula = randomDag(random, Domains.INT, words);
      Formula best = minimize(formula);
      assertThat(Notation.operations(best)).isAtMost(Notation.operations(formula));
      assertAgree(formula, best, random::nextInt);
    }
  }

  @Test
  void keepsRandomNestsOfMinAndMaxWithNan() {
    Random random = new Random(5);
    for (int trial = 0; trial < 150; trial++) {
      Formula formula = randomDag(random, Domains.DOUBLE, List.of(Op.MIN, Op.MAX));
      assertAgree(
          formula,
          minimize(formula),
          () ->
              random.nextBoolean()
                  ? random.nextGaussian()
                  : AWKWARD_DOUBLES.get(random.nextInt(4)));
    }
  }

  @ParameterizedTest
  @CsvSource({"3, 6", "40, 49900"})
  void handlesDeepChains(int variables, int atMost) {
    Notation notation = new Notation(Domains.INT);
    List<Term> inputs = new ArrayList<>();
    for (int i = 0; i < variables; i++) {
      inputs.add(notation.term("v" + i));
    }
    Random random = new Random(6);
    Term chain = inputs.get(0);
    for (int i = 0; i < 50_000; i++) {
      Op op = List.of(Op.AND, Op.OR, Op.XOR).get(random.nextInt(3));
      chain = notation.graph().apply(op, chain, inputs.get(random.nextInt(variables)));
    }
    Formula formula = new Formula(notation.graph(), List.of(chain));
    Formula best = minimize(formula);
    assertThat(Notation.operations(best)).isAtMost(atMost);
    assertAgree(formula, best, random::nextInt, 3);
  }

  @Test
  void offersNothingWhereNothingIsGained() {
    for (String text :
        List.of("a * b + c", "(a & b) | ~c", "a ^ (b & (a ^ c))", "min(a, max(b, c))")) {
      Formula formula = new Notation(Domains.INT).formula(text);
      assertThat(new LogicMinimization().candidates(formula, Effort.NORMAL)).isEmpty();
    }
  }

  private static Formula randomDag(Random random, Domain domain, List<Op> ops) {
    Notation notation = new Notation(domain);
    List<Term> terms = new ArrayList<>(List.of(notation.term("0"), notation.term("7")));
    for (int i = 2 + random.nextInt(6); i > 0; i--) {
      terms.add(notation.term("v" + i));
    }
    for (int i = 5 + random.nextInt(30); i > 0; i--) {
      Op op = ops.get(random.nextInt(ops.size()));
      Term left = terms.get(terms.size() - 1 - random.nextInt(4));
      Term right = terms.get(random.nextInt(terms.size()));
      terms.add(
          op == Op.NOT
              ? notation.graph().apply(op, left)
              : notation.graph().apply(op, left, right));
    }
    return new Formula(notation.graph(), terms.subList(terms.size() - 3, terms.size()));
  }

  private static void assertAgree(Formula one, Formula other, Supplier<Object> values) {
    assertAgree(one, other, values, 100);
  }

  private static void assertAgree(Formula one, Formula other, Supplier<Object> values, int points) {
    for (int point = 0; point < points; point++) {
      Map<Term, Object> inputs = new HashMap<>();
      one.inputs().forEach(input -> inputs.put(input, values.get()));
      assertWithMessage("at %s", inputs).that(run(other, inputs)).isEqualTo(run(one, inputs));
    }
  }

  private static List<Object> run(Formula formula, Map<Term, Object> inputs) {
    Map<Term, Object> values = new HashMap<>(inputs);
    for (Term term : formula.terms()) {
      if (term.constant() != null) {
        values.put(term, term.constant().in(term.domain().carrier()));
      } else if (!term.isLeaf()) {
        List<Object> operands = term.operands().stream().map(values::get).toList();
        values.put(term, Folding.fold(term.op(), term.domain().carrier(), operands));
      }
    }
    return formula.results().stream().map(values::get).toList();
  }

  private static void assertSameTruthTable(Formula one, Formula other) {
    List<Term> inputs = one.inputs();
    Term difference = one.graph().apply(Op.XOR, one.results().get(0), other.results().get(0));
    List<Term> gates = one.with(List.of(difference)).terms();
    long[] values = new long[one.graph().size()];
    long differing = 0;
    for (int first = 0; first < 1 << inputs.size(); first += Long.SIZE) {
      for (int i = 0; i < inputs.size(); i++) {
        values[inputs.get(i).id()] = RandomLogic.column(i, first);
      }
      for (Term gate : gates) {
        values[gate.id()] =
            switch (gate.op()) {
              case AND -> values[gate.operand(0).id()] & values[gate.operand(1).id()];
              case OR -> values[gate.operand(0).id()] | values[gate.operand(1).id()];
              case XOR -> values[gate.operand(0).id()] ^ values[gate.operand(1).id()];
              case NOT -> ~values[gate.operand(0).id()];
              case CONSTANT -> gate.number().numerator().longValue();
              default -> values[gate.id()];
            };
      }
      differing |= values[difference.id()];
    }
    assertThat(differing).isEqualTo(0);
  }
}
