package dev.fewops.processor.equality;

import static com.google.common.truth.Truth.assertThat;
import static dev.fewops.processor.equality.EGraph.NONE;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class EGraphTest {
  private final EGraph graph = new EGraph(symbol -> symbol == '+');

  /** The set of a term in Polish notation: f is unary, g and + are binary, the rest constants. */
  private int set(String term) {
    int[] stack = new int[term.length()];
    int depth = 0;
    for (int i = term.length() - 1; i >= 0; i--) {
      char symbol = term.charAt(i);
      int left = "fg+".indexOf(symbol) >= 0 ? stack[--depth] : NONE;
      int right = "g+".indexOf(symbol) >= 0 ? stack[--depth] : NONE;
      stack[depth++] = graph.toSet(symbol, left, right);
    }
    return stack[0];
  }

  private void assertCollection(int sets, int structures) {
    assertThat(graph.sets()).isEqualTo(sets);
    assertThat(graph.structures()).hasLength(structures);
  }

  @Test
  void followsSection32OfLeCharlierAndAtindehou() {
    graph.unify(set("b"), set("fa"));
    assertCollection(2, 3);

    int third = set("fb");
    assertCollection(3, 4);
    assertThat(set("ffa")).isEqualTo(third);
    assertCollection(3, 4);

    graph.substitute(set("a"), set("b"));
    assertThat(graph.sets()).isEqualTo(2);
    assertThat(graph.find(third)).isNotEqualTo(set("a"));

    graph.normalize();
    assertCollection(1, 3);
    assertThat(set("fffffb")).isEqualTo(set("a"));
  }

  @Test
  void followsAppendixA() {
    graph.unify(set("b"), set("fffa"));
    assertCollection(4, 5);
    graph.unify(set("a"), set("ffa"));
    for (String term : new String[] {"fa", "ffb", "fffa", "ffffffb"}) {
      assertThat(set(term)).isEqualTo(set("b"));
    }
    for (String term : new String[] {"fb", "ffa", "fffb", "ffffffa"}) {
      assertThat(set(term)).isEqualTo(set("a"));
    }
    assertCollection(2, 4);
  }

  @Test
  void cyclicSetStandsForInfinitelyManyTerms() {
    graph.unify(set("a"), set("gab"));
    assertThat(set("g".repeat(1000) + "a" + "b".repeat(1000))).isEqualTo(set("a"));
    assertCollection(2, 3);
  }

  @Test
  void onlyCommutativeOperandsChangePlaces() {
    int[] before = {set("+ab"), set("+cd"), set("gab"), set("gcd")};
    graph.unify(set("a"), set("d"));
    graph.unify(set("b"), set("c"));
    assertThat(graph.find(before[0])).isEqualTo(graph.find(before[1]));
    assertThat(graph.find(before[2])).isNotEqualTo(graph.find(before[3]));
  }

  @Test
  void collapsesLongChainWithoutRecursion() {
    int end = set("f".repeat(100_000) + "a");
    graph.unify(end, set("a"));
    graph.unify(set("f".repeat(99_995) + "a"), set("a"));
    assertCollection(5, 6);
  }

  @Test
  void agreesWithNaiveFixedPointOnRandomGraphs() {
    Random random = new Random(1);
    for (int trial = 0; trial < 400; trial++) {
      int[][] nodes = randomDag(random, 5 + random.nextInt(60));
      EGraph closure = new EGraph(symbol -> symbol == '+');
      int[] sets = add(closure, nodes);
      int[] naive = IntStream.range(0, nodes.length).toArray();
      for (int equation = 0; equation < 4; equation++) {
        int one = random.nextInt(nodes.length);
        int other = random.nextInt(nodes.length);
        closure.unify(sets[one], sets[other]);
        merge(naive, one, other);
        closeNaively(nodes, naive);
        assertThat(partition(Arrays.stream(sets).map(closure::find).toArray()))
            .isEqualTo(partition(naive));
      }
    }
  }

  /** Downey, Sethi and Tarjan, section 3.4: one equation needs one pass, in a suitable order. */
  @Test
  void agreesWithOnePassOnSingleEquivalence() {
    Random random = new Random(2);
    for (int trial = 0; trial < 400; trial++) {
      EGraph closure = new EGraph(symbol -> symbol == '+');
      add(closure, randomDag(random, 40));
      int size = closure.size();
      int[][] nodes = new int[size][];
      Arrays.setAll(nodes, i -> new int[] {closure.symbol(i), closure.left(i), closure.right(i)});
      int y = 1 + random.nextInt(size - 1);
      int x = random.nextInt(y);
      int[] numbers = new int[size];
      Arrays.fill(numbers, NONE);
      int[] roots = IntStream.concat(IntStream.of(x, y), IntStream.range(0, size)).toArray();
      int[] order = Dag.postorder(size, i -> nodes[i][1], i -> nodes[i][2], roots);
      for (int node : order) {
        numbers[node] =
            Arrays.stream(order)
                .filter(
                    seen -> numbers[seen] != NONE && congruent(nodes[node], nodes[seen], numbers))
                .map(seen -> numbers[seen])
                .findFirst()
                .orElse(node == y ? numbers[x] : node);
      }
      closure.unify(x, y);
      assertThat(partition(IntStream.range(0, size).map(closure::find).toArray()))
          .isEqualTo(partition(numbers));
    }
  }

  private static int[][] randomDag(Random random, int size) {
    int[][] nodes = new int[size][];
    for (int i = 0; i < size; i++) {
      int symbol = i < 4 ? 'a' + i : "fg+".charAt(random.nextInt(3));
      int left = i < 4 ? NONE : random.nextInt(1 + random.nextInt(i));
      nodes[i] = new int[] {symbol, left, i < 4 || symbol == 'f' ? NONE : random.nextInt(i)};
    }
    return nodes;
  }

  private static int[] add(EGraph to, int[][] nodes) {
    int[] sets = new int[nodes.length];
    for (int i = 0; i < nodes.length; i++) {
      sets[i] = to.toSet(nodes[i][0], at(sets, nodes[i][1]), at(sets, nodes[i][2]));
    }
    return sets;
  }

  private static void closeNaively(int[][] nodes, int[] classes) {
    for (boolean changed = true; changed; ) {
      changed = false;
      for (int i = 0; i < nodes.length; i++) {
        for (int j = 0; j < i; j++) {
          if (classes[i] != classes[j] && congruent(nodes[i], nodes[j], classes)) {
            merge(classes, i, j);
            changed = true;
          }
        }
      }
    }
  }

  private static boolean congruent(int[] a, int[] b, int[] classes) {
    boolean straight =
        at(classes, a[1]) == at(classes, b[1]) && at(classes, a[2]) == at(classes, b[2]);
    boolean crossed =
        at(classes, a[1]) == at(classes, b[2]) && at(classes, a[2]) == at(classes, b[1]);
    return a[0] == b[0] && (straight || (a[0] == '+' && crossed));
  }

  private static int at(int[] values, int index) {
    return index == NONE ? NONE : values[index];
  }

  private static void merge(int[] classes, int one, int other) {
    int from = classes[one];
    int to = classes[other];
    Arrays.setAll(classes, i -> classes[i] == from ? to : classes[i]);
  }

  /** Names each class by its first member. */
  private static int[] partition(int[] classes) {
    return Arrays.stream(classes)
        .map(
            name ->
                IntStream.range(0, classes.length)
                    .filter(i -> classes[i] == name)
                    .min()
                    .orElseThrow())
        .toArray();
  }
}
