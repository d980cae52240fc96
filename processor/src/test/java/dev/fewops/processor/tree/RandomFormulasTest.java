package dev.fewops.processor.tree;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.fewops.processor.cost.Costs;
import dev.fewops.processor.graph.Budget;
import dev.fewops.processor.graph.Domain;
import dev.fewops.processor.graph.Domains;
import dev.fewops.processor.graph.Formula;
import dev.fewops.processor.graph.Graph;
import dev.fewops.processor.graph.Law;
import dev.fewops.processor.graph.Notation;
import dev.fewops.processor.graph.Op;
import dev.fewops.processor.graph.Rational;
import dev.fewops.processor.graph.Term;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Properties of tree factoring, on seeded random formulas. */
class RandomFormulasTest {
  private static final List<Domain> RINGS = List.of(Domains.LONG, Domains.MATRIX);

  private final Random random = new Random(1);
  private final Graph graph = new Graph();

  @Test
  void anExpandedTreeComesBack() {
    for (Domain ring : RINGS) {
      for (int round = 0; round < 300; round++) {
        int leaves = 1 + random.nextInt(24);
        Term tree = tree(ring, leaves, round % 2 == 0);
        assertIsTheTree(sum(Expansion.of(formula(tree))), tree, leaves);
      }
    }
  }

  @Test
  void aPartlyExpandedTreeComesBack() {
    for (Domain ring : RINGS) {
      for (int round = 0; round < 300; round++) {
        int leaves = 2 + random.nextInt(24);
        Term tree = tree(ring, leaves, round % 2 == 0);
        assertIsTheTree(distribute(distribute(distribute(tree))), tree, leaves);
      }
    }
  }

  @Test
  void thousandsOfTermsComeBack() {
    for (Domain ring : RINGS) {
      Term tree;
      int terms;
      do {
        tree = tree(ring, 60, true);
        terms = Expansion.of(formula(tree)).size();
      } while (terms < 3_000 || terms > 6_000);
      Formula factored = TreeFactoringTest.factor(formula(sum(Expansion.of(formula(tree)))));
      assertThat(Notation.operations(factored)).isEqualTo(59);
      assertThat(Expansion.counts(factored)).isEqualTo(Expansion.counts(formula(tree)));
    }
  }

  @Test
  void aTreeOfHighDegreeComesBack() {
    for (Domain ring : RINGS) {
      for (boolean mirrored : List.of(false, true)) {
        Term tree = tree(ring, 1, true);
        for (int degree = 1; degree < 100; degree++) {
          Term factor = tree(ring, 1, true);
          tree = mirrored ? graph.apply(Op.MUL, factor, tree) : graph.apply(Op.MUL, tree, factor);
          tree = graph.apply(Op.ADD, tree, tree(ring, 1, true));
        }
        assertIsTheTree(sum(Expansion.of(formula(tree))), tree, 199);
      }
    }
  }

  /** These are the hard cases for the equivalence test: the guessed tree is nearly right. */
  @Test
  void aTreeWithOneWrongTermKeepsItsValue() {
    for (Domain ring : RINGS) {
      for (int round = 0; round < 500; round++) {
        Term tree = tree(ring, 4 + random.nextInt(10), true);
        List<Expansion.Monomial> terms = new ArrayList<>(Expansion.of(formula(tree)));
        Expansion.Monomial victim = pick(terms);
        List<Term> factors = new ArrayList<>(victim.factors());
        Collections.shuffle(factors, random);
        terms.set(
            terms.indexOf(victim),
            switch (round % 4) {
              case 0 -> pick(terms);
              case 1 -> new Expansion.Monomial(victim.factors(), !victim.negative());
              case 2 -> new Expansion.Monomial(factors, victim.negative());
              default -> victim.times(pick(terms));
            });
        assertKeepsItsValue(formula(sum(terms)));
      }
    }
  }

  @Test
  void anyDagKeepsItsValues() {
    for (Domain ring : RINGS) {
      int improved = 0;
      for (int round = 0; round < 1_000; round++) {
        List<Term> pool = new ArrayList<>();
        IntStream.range(0, 4).forEach(i -> pool.add(graph.input(ring, "x" + i)));
        if (ring.obeys(Law.HAS_CONSTANTS)) {
          pool.add(graph.constant(ring, Rational.of(random.nextInt(5) - 2)));
        }
        for (int i = 0; i < 4; i++) {
          Term product = graph.apply(Op.MUL, pick(pool), signed(pick(pool)));
          pool.add(product);
          pool.add(
              plus(
                  random.nextBoolean() ? product : pick(pool),
                  graph.apply(Op.MUL, pick(pool), pick(pool)),
                  random.nextBoolean()));
        }
        Formula dag =
            new Formula(graph, List.of(pool.get(pool.size() - 1), pick(pool), signed(pick(pool))));
        improved += assertKeepsItsValue(dag).equals(dag) ? 0 : 1;
      }
      assertThat(improved).isGreaterThan(100);
    }
  }

  @Test
  void anyBudgetKeepsTheValue() {
    for (Domain ring : RINGS) {
      for (int steps = 0; steps < 1_500; steps += 7) {
        Formula sum = formula(sum(Expansion.of(formula(tree(ring, 12, true)))));
        SigmaDag dag = new SigmaDag(ring);
        List<Node> factored = new Factoring(dag, steps).apply(new Reading(sum).into(dag, false));
        assertThat(Expansion.counts(sum.with(Writing.of(dag, factored, graph))))
            .isEqualTo(Expansion.counts(sum));
      }
    }
  }

  private static Formula assertKeepsItsValue(Formula formula) {
    Formula factored = TreeFactoringTest.factor(formula);
    assertThat(Expansion.counts(factored)).isEqualTo(Expansion.counts(formula));
    assertThat(Costs.of(factored)).isAtMost(Costs.of(formula));
    return factored;
  }

  /** The search alone must find the tree too, or greedy factoring could hide its faults. */
  private void assertIsTheTree(Term disguised, Term tree, int leaves) {
    Formula factored = assertKeepsItsValue(formula(disguised));
    assertWithMessage("%s", tree).that(Notation.operations(factored)).isEqualTo(leaves - 1);
    boolean allNegative =
        Expansion.of(formula(tree)).stream().allMatch(Expansion.Monomial::negative);
    assertWithMessage("%s", tree)
        .that(TreeFactoringTest.count(factored, Op.NEG))
        .isEqualTo(allNegative ? 1 : 0);

    SigmaDag dag = new SigmaDag(tree.domain());
    Budget budget = new Budget(2_000_000);
    Node root = new Reading(formula(disguised)).into(dag, false).get(0);
    Node guess = new Transformation(dag, budget).tree(root);
    assertWithMessage("%s", tree)
        .that(new TreeEquality(dag, guess, budget).holdsFor(root))
        .isTrue();
  }

  private Term tree(Domain ring, int leaves, boolean signs) {
    Term tree;
    if (leaves == 1) {
      tree = graph.input(ring, "x" + graph.size());
    } else {
      int left = 1 + random.nextInt(leaves - 1);
      Op op = random.nextBoolean() ? Op.MUL : signs && random.nextBoolean() ? Op.SUB : Op.ADD;
      tree = graph.apply(op, tree(ring, left, signs), tree(ring, leaves - left, signs));
    }
    return signs ? signed(tree) : tree;
  }

  /** Regroups and multiplies out some products by one level, so that their factors are shared. */
  private Term distribute(Term root) {
    return formula(root)
        .rewrite(
            (term, operands) ->
                term.op() == Op.MUL
                    ? times(operands.get(0), operands.get(1))
                    : graph.rebuild(term, operands))
        .results()
        .get(0);
  }

  private Term times(Term left, Term right) {
    if (left.op().isRing() && left.op() != Op.NEG && random.nextBoolean()) {
      Term last = graph.apply(Op.MUL, left.operand(1), right);
      Term first =
          left.op() == Op.MUL ? left.operand(0) : graph.apply(Op.MUL, left.operand(0), right);
      return graph.apply(left.op(), first, last);
    } else if ((right.op() == Op.ADD || right.op() == Op.SUB) && random.nextBoolean()) {
      return graph.apply(right.op(), times(left, right.operand(0)), times(left, right.operand(1)));
    }
    boolean swap = left.domain().obeys(Law.PRODUCTS_COMMUTE) && random.nextBoolean();
    return swap ? graph.apply(Op.MUL, right, left) : graph.apply(Op.MUL, left, right);
  }

  /** The terms in random order, and their factors too where they commute. */
  private Term sum(List<Expansion.Monomial> monomials) {
    List<Expansion.Monomial> shuffled = new ArrayList<>(monomials);
    Collections.shuffle(shuffled, random);
    Term sum = null;
    for (Expansion.Monomial monomial : shuffled) {
      List<Term> factors = new ArrayList<>(monomial.factors());
      if (factors.get(0).domain().obeys(Law.PRODUCTS_COMMUTE)) {
        Collections.shuffle(factors, random);
      }
      Term product = factors.stream().reduce((a, b) -> graph.apply(Op.MUL, a, b)).orElseThrow();
      if (sum == null) {
        sum = monomial.negative() ? graph.apply(Op.NEG, product) : product;
      } else {
        sum = plus(sum, product, monomial.negative());
      }
    }
    return sum;
  }

  private Term plus(Term left, Term right, boolean negative) {
    return graph.apply(negative ? Op.SUB : Op.ADD, left, right);
  }

  private Term signed(Term term) {
    return random.nextInt(5) == 0 ? graph.apply(Op.NEG, term) : term;
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private Formula formula(Term result) {
    return new Formula(graph, List.of(result));
  }
}
