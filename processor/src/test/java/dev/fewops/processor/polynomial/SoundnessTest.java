package dev.fewops.processor.polynomial;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.fewops.processor.graph.Constant;
import dev.fewops.processor.graph.Domain;
import dev.fewops.processor.graph.Domains;
import dev.fewops.processor.graph.Effort;
import dev.fewops.processor.graph.Formula;
import dev.fewops.processor.graph.Graph;
import dev.fewops.processor.graph.Op;
import dev.fewops.processor.graph.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** On random formulas, every candidate has the same monomials and coefficients, and costs less. */
class SoundnessTest {
  private static final int CASES = Integer.getInteger("polynomial.cases", 300);
  private static final List<Op> OPS = List.of(Op.ADD, Op.ADD, Op.SUB, Op.MUL, Op.MUL, Op.NEG);
  private static final List<Object> WHOLE =
      List.of(0L, 1L, -1L, 2L, 2L, 3L, 4L, -6L, 1L << 31, (1L << 53) - 1, (1L << 61) - 1);
  private static final List<Object> FLOATING =
      List.of(0.0, 1.0, -1.0, 2.0, 3.0, 0.5, 0.25, -1.5, 0.1, 0.2, 0x1p-16, 1e15, 1e30);

  static List<Domain> domains() {
    return List.of(Domains.LONG, Domains.DOUBLE, Domains.BIG_INTEGER, Domains.BIG_DECIMAL);
  }

  @ParameterizedTest
  @MethodSource("domains")
  void keepsTheValuesOfNestedFormulas(Domain domain) {
    int improved = 0;
    for (int seed = 0; seed < CASES; seed++) {
      improved += check(random(domain, seed, 24), seed) ? 1 : 0;
    }
    assertThat(improved).isGreaterThan(CASES / 4);
  }

  @ParameterizedTest
  @MethodSource("domains")
  void keepsTheValuesOfExpandedFormulas(Domain domain) {
    int improved = 0;
    for (int seed = 0; seed < CASES / 2; seed++) {
      improved += check(Expanded.multipliedOut(random(domain, seed, 12)), seed) ? 1 : 0;
    }
    assertThat(improved).isGreaterThan(CASES / 8);
  }

  private static boolean check(Formula formula, int seed) {
    List<Formula> candidates = new PolynomialSearch().candidates(formula, Effort.NORMAL);
    List<Expanded> expected = Expanded.of(formula);
    for (Formula candidate : candidates) {
      assertWithMessage("seed %s", seed).that(Expanded.of(candidate)).isEqualTo(expected);
      assertThat(work(candidate)).isLessThan(work(formula));
      for (int i = 0; i < expected.size(); i++) {
        assertWithMessage("seed %s", seed)
            .that(inputs(formula, i))
            .containsAtLeastElementsIn(inputs(candidate, i));
      }
    }
    assertThat(candidates.stream().map(SoundnessTest::work).toList()).isInOrder();
    return !candidates.isEmpty();
  }

  private static double work(Formula formula) {
    return formula.terms().stream()
        .mapToDouble(term -> term.isLeaf() ? 0 : term.domain().cost(term.op()))
        .sum();
  }

  private static List<Term> inputs(Formula formula, int result) {
    return formula.with(List.of(formula.results().get(result))).inputs();
  }

  /** A formula of up to three results, of a degree low enough to be multiplied out. */
  private static Formula random(Domain domain, int seed, int operations) {
    Random random = new Random(31L * seed + operations);
    Graph graph = new Graph();
    List<Term> terms = new ArrayList<>();
    List<Integer> degrees = new ArrayList<>();
    List<Object> constants = domain.carrier().isFloating() ? FLOATING : WHOLE;
    int inputs = 1 + random.nextInt(5);
    int leaves = inputs + random.nextInt(4);
    for (int i = 0; i < leaves; i++) {
      Constant constant = Constant.of(constants.get(random.nextInt(constants.size())));
      terms.add(i < inputs ? graph.input(domain, "x" + i) : graph.constant(domain, constant));
      degrees.add(1);
    }
    while (terms.size() < leaves + operations) {
      int a = terms.size() - 1 - random.nextInt(Math.min(3, terms.size()));
      int b = random.nextInt(random.nextBoolean() ? leaves : terms.size());
      Op op = OPS.get(random.nextInt(OPS.size()));
      int degree =
          op == Op.MUL ? degrees.get(a) + degrees.get(b) : Math.max(degrees.get(a), degrees.get(b));
      if (degree <= 6) {
        Term x = terms.get(a);
        terms.add(op == Op.NEG ? graph.apply(op, x) : graph.apply(op, x, terms.get(b)));
        degrees.add(degree);
      }
    }
    return new Formula(graph, terms.subList(terms.size() - 1 - random.nextInt(3), terms.size()));
  }
}
