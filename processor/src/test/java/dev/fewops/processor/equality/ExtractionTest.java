package dev.fewops.processor.equality;

import static com.google.common.truth.Truth.assertThat;
import static dev.fewops.processor.equality.EGraph.NONE;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Here a symbol costs its own number. */
class ExtractionTest {
  private final EGraph graph = new EGraph(symbol -> false);

  private double cost(int... roots) {
    return new Extraction(graph, symbol -> symbol, roots).dag().cost(symbol -> symbol);
  }

  @Test
  void countsWorkThatOperandsShareOnce() {
    int dear = graph.toSet(10, NONE, NONE);
    int square = graph.toSet(1, dear, dear);
    graph.unify(square, graph.toSet(15, NONE, NONE));
    assertThat(cost(square)).isEqualTo(11);
  }

  @Test
  void countsWorkThatResultsShareOnce() {
    int dear = graph.toSet(10, NONE, NONE);
    int next = graph.toSet(1, dear, NONE);
    graph.unify(next, graph.toSet(5, NONE, NONE));
    assertThat(cost(next)).isEqualTo(5);
    assertThat(cost(next, dear)).isEqualTo(11);
  }

  @Test
  void neverDefinesTwoSetsByEachOther() {
    int one = graph.toSet(10, NONE, NONE);
    int other = graph.toSet(20, NONE, NONE);
    graph.unify(one, graph.toSet(1, other, NONE));
    graph.unify(other, graph.toSet(2, one, NONE));
    assertThat(cost(one, other)).isEqualTo(12);
  }

  @Test
  void yieldsTermsOfTheRootSetsOnRandomCyclicGraphs() {
    Random random = new Random(4);
    for (int trial = 0; trial < 500; trial++) {
      EGraph cyclic = new EGraph(symbol -> symbol == 2);
      cyclic.toSet(9, NONE, NONE);
      for (int i = 0; i < 60; i++) {
        int size = cyclic.size();
        cyclic.toSet(random.nextInt(6), random.nextInt(size), random.nextInt(size + 1) - 1);
      }
      for (int i = 0; i < 12; i++) {
        cyclic.unify(random.nextInt(cyclic.size()), random.nextInt(cyclic.size()));
      }
      int[] roots = random.ints(4, 0, cyclic.size()).toArray();
      Dag dag = new Extraction(cyclic, symbol -> symbol, roots).dag();
      assertThat(dag.atRoots(cyclic.toSets(dag)))
          .isEqualTo(Arrays.stream(roots).map(cyclic::find).toArray());
    }
  }
}
