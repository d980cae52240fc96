package dev.fewops.processor.schedule;

import static com.google.common.truth.Truth.assertThat;

import dev.fewops.processor.graph.Domains;
import dev.fewops.processor.graph.Formula;
import dev.fewops.processor.graph.Function;
import dev.fewops.processor.graph.Graph;
import dev.fewops.processor.graph.Notation;
import dev.fewops.processor.graph.Op;
import dev.fewops.processor.graph.Term;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class LineupTest {
  private static final Function F = new Function("Test", "f", 1);

  private final Notation longs = new Notation(Domains.LONG);

  @Test
  void thePapersExpressionNeedsTwoAccumulators() {
    List<Term> lineup = Lineup.of(longs.formula("((a + b) - c*d) / (e*(f - g))"));
    assertThat(lineup)
        .isEqualTo(
            terms(
                "a + b",
                "c*d",
                "(a + b) - c*d",
                "f - g",
                "e*(f - g)",
                "((a + b) - c*d) / (e*(f - g))"));
    assertThat(width(lineup)).isEqualTo(1);
  }

  /** Vertex D of figure 3 has successors F, G and H of widths 1, 0 and 1. */
  @Test
  void thePapersRowDTakesTheWideSuccessorsFirst() {
    String f = "(a + b)*(c + d)";
    String g = "e + f";
    String h = "(g + h)*(i + j)";
    List<Term> lineup = Lineup.of(longs.formula("d(" + f + ", " + g + ", " + h + ")"));
    assertThat(lineup).containsAtLeastElementsIn(terms(f, h, g)).inOrder();
    assertThat(width(lineup)).isEqualTo(2);
  }

  @Test
  void noOrderOfATreeOfAnyArityIsNarrower() {
    Random random = new Random(1);
    for (int round = 0; round < 500; round++) {
      Graph graph = new Graph();
      Formula tree = new Formula(graph, List.of(tree(graph, 1 + random.nextInt(13), random)));
      List<Term> lineup = Lineup.of(tree);
      assertIsALineup(lineup, tree);
      assertThat(width(lineup)).isEqualTo(leastWidth(lineup));
    }
  }

  @Test
  void sharedTermsComeOnceAndResultsInTheirOrder() {
    Random random = new Random(2);
    for (int round = 0; round < 200; round++) {
      Graph graph = new Graph();
      List<Term> pool = new ArrayList<>(List.of(graph.input(Domains.LONG, "x")));
      for (int i = 0; i < 25; i++) {
        pool.add(graph.apply(Op.SUB, pick(pool, random), pick(pool, random)));
      }
      List<Term> results = List.of(pick(pool, random), pick(pool, random), pick(pool, random));
      List<Term> lineup = Lineup.of(new Formula(graph, results));
      for (int count = 1; count <= results.size(); count++) {
        Formula first = new Formula(graph, results.subList(0, count));
        assertIsALineup(lineup.subList(0, Notation.operations(first)), first);
      }
    }
  }

  @Test
  void theWorkOfEarlierResultsNeedsNoRoom() {
    String wide = "((a + b)*(c + d)) / ((e + f)*(g + h))";
    List<Term> lineup = Lineup.of(longs.formula(wide, "-(" + wide + ") - (p + q)*(r + s)"));
    assertThat(lineup)
        .containsAtLeastElementsIn(terms("(p + q)*(r + s)", "-(" + wide + ")"))
        .inOrder();
  }

  @Test
  void aMatrixDoesNotWaitForAScalar() {
    Notation matrices = new Notation(Domains.MATRIX);
    Graph graph = matrices.graph();
    Term trace = graph.apply(Op.TRACE, Domains.DOUBLE, null, List.of(matrices.term("c*d")));
    Term scaled = graph.apply(Op.SCALE, matrices.term("a*b"), trace);
    assertThat(Lineup.of(new Formula(graph, List.of(scaled))))
        .containsExactly(matrices.term("c*d"), trace, matrices.term("a*b"), scaled)
        .inOrder();
  }

  @Test
  void aDeepChainNeedsNoStack() {
    Term sum = longs.term("x");
    for (int i = 0; i < 50_000; i++) {
      sum = longs.graph().apply(Op.SUB, sum.op() == Op.INPUT ? sum : sum.operand(0), sum);
    }
    assertThat(Lineup.of(new Formula(longs.graph(), List.of(sum)))).hasSize(50_000);
  }

  private List<Term> terms(String... texts) {
    return longs.formula(texts).results();
  }

  private static Term pick(List<Term> pool, Random random) {
    return pool.get(random.nextInt(pool.size()));
  }

  private static Term tree(Graph graph, int operations, Random random) {
    List<Term> operands = new ArrayList<>(List.of(graph.input(Domains.LONG, "x")));
    for (int left = operations - 1; left > 0; ) {
      int size = 1 + random.nextInt(left);
      operands.add(random.nextInt(operands.size() + 1), tree(graph, size, random));
      left -= size;
    }
    return graph.apply(Op.CALL, Domains.LONG, F, operands);
  }

  private static void assertIsALineup(List<Term> lineup, Formula formula) {
    assertThat(lineup)
        .containsExactlyElementsIn(formula.terms().stream().filter(t -> !t.isLeaf()).toList());
    for (Term term : lineup) {
      term.operands()
          .forEach(operand -> assertThat(lineup.indexOf(operand)).isLessThan(lineup.indexOf(term)));
    }
  }

  /** The most arcs that pass over one vertex. */
  private static int width(List<Term> lineup) {
    int width = 0;
    int held = 0;
    for (Term term : lineup) {
      held -= (int) term.operands().stream().filter(operand -> !operand.isLeaf()).count();
      width = Math.max(width, held++);
    }
    return width;
  }

  /** The least width of all orders, by trying every next vertex after every set of vertices. */
  private static int leastWidth(List<Term> vertices) {
    int[] needs = new int[vertices.size()];
    for (int i = 0; i < needs.length; i++) {
      for (Term operand : vertices.get(i).operands()) {
        needs[i] |= operand.isLeaf() ? 0 : 1 << vertices.indexOf(operand);
      }
    }
    int[] least = new int[1 << needs.length];
    Arrays.fill(least, 1, least.length, Integer.MAX_VALUE);
    for (int done = 0; done < least.length; done++) {
      int held = done;
      for (int i = 0; i < needs.length; i++) {
        held &= (done >> i & 1) == 1 ? ~needs[i] : -1;
      }
      for (int i = 0; i < needs.length; i++) {
        if ((done >> i & 1) == 0 && (needs[i] & ~done) == 0) {
          int width = Math.max(least[done], Integer.bitCount(held & ~needs[i]));
          least[done | 1 << i] = Math.min(least[done | 1 << i], width);
        }
      }
    }
    return least[least.length - 1];
  }
}
