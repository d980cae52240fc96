package dev.fewops.processor.graph;

import static com.google.common.truth.Truth.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class GraphTest {
  @Test
  void identicalSubexpressionsAreOneTerm() {
    Formula formula = new Notation(Domains.LONG).formula("(a + b) * (a + b)", "(a + b) - c");
    assertThat(Notation.operations(formula)).isEqualTo(3);
  }

  @Test
  void symmetricCongruenceReachesThroughEveryLevel() {
    Notation longs = new Notation(Domains.LONG);
    assertThat(longs.term("(a*b + c) * min(d, e)"))
        .isSameInstanceAs(longs.term("min(e, d) * (c + b*a)"));
  }

  @Test
  void orderedOperandsStayApart() {
    Notation matrices = new Notation(Domains.MATRIX);
    assertThat(matrices.term("a*b")).isNotSameInstanceAs(matrices.term("b*a"));
    assertThat(matrices.term("a - b")).isNotSameInstanceAs(matrices.term("b - a"));
    assertThat(matrices.term("a + b")).isSameInstanceAs(matrices.term("b + a"));
  }

  @Test
  void congruenceDoesNotRegroup() {
    Notation strict = new Notation(Domains.DOUBLE.strict());
    assertThat(strict.term("(a + b) + c")).isNotSameInstanceAs(strict.term("a + (b + c)"));
  }

  @Test
  void aDeepChainNeedsNoStack() {
    Graph graph = new Graph();
    Term sum = graph.input(Domains.LONG, "x");
    for (int i = 0; i < 100_000; i++) {
      sum = graph.apply(Op.ADD, sum, graph.input(Domains.LONG, "x"));
    }
    Formula formula = new Formula(graph, List.of(sum));
    assertThat(formula.rewrite(graph::rebuild).results()).containsExactly(sum);
  }
}
