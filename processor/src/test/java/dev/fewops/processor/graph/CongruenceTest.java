package dev.fewops.processor.graph;

import static com.google.common.truth.Truth.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The graph's sharing against the simple algorithm of Downey, Sethi and Tarjan (2.1 and 4.1). */
class CongruenceTest {
  private static final List<Op> OPS = List.of(Op.ADD, Op.SUB, Op.MUL, Op.NEG);
  private static final int INPUTS = 2;

  private record Vertex(Op op, List<Integer> successors) {}

  @Test
  void orderedOperandsGiveTheAcyclicCongruence() {
    compare(new Domain("Free", Carrier.ABSTRACT, Set.of(), Map.of()), Set.of());
  }

  @Test
  void commutingOperandsGiveTheSymmetricCongruence() {
    compare(Domains.LONG, Set.of(Op.ADD, Op.MUL));
    compare(Domains.MATRIX, Set.of(Op.ADD));
  }

  private static void compare(Domain domain, Set<Op> unordered) {
    Random random = new Random(1);
    for (int round = 0; round < 100; round++) {
      List<Vertex> dag = randomDag(random);
      Graph graph = new Graph();
      List<Term> terms = new ArrayList<>();
      for (Vertex vertex : dag) {
        Term[] operands = vertex.successors().stream().map(terms::get).toArray(Term[]::new);
        terms.add(
            operands.length == 0 ? graph.input(domain, "x") : graph.apply(vertex.op(), operands));
      }
      assertThat(graph.size()).isLessThan(dag.size());
      assertThat(terms.stream().map(terms::indexOf).toList()).isEqualTo(closure(dag, unordered));
    }
  }

  /** Narrow layers, so that many vertices are congruent through several levels. */
  private static List<Vertex> randomDag(Random random) {
    List<Vertex> dag =
        new ArrayList<>(Collections.nCopies(INPUTS, new Vertex(Op.INPUT, List.of())));
    for (int layer = 0; layer < 5; layer++) {
      int below = dag.size();
      int from = Math.max(0, below - 6);
      for (int i = 0; i < 30; i++) {
        Op op = OPS.get(random.nextInt(OPS.size()));
        dag.add(new Vertex(op, random.ints(op == Op.NEG ? 1 : 2, from, below).boxed().toList()));
      }
    }
    return dag;
  }

  /** Each vertex's class, by its first member: merges equal signatures until nothing changes. */
  private static List<Integer> closure(List<Vertex> dag, Set<Op> unordered) {
    List<Integer> classes = IntStream.range(0, dag.size()).boxed().toList();
    while (true) {
      Map<Vertex, Integer> bySignature = new HashMap<>();
      List<Integer> next = new ArrayList<>(classes.subList(0, INPUTS));
      for (Vertex vertex : dag.subList(INPUTS, dag.size())) {
        List<Integer> numbers =
            new ArrayList<>(vertex.successors().stream().map(classes::get).toList());
        if (unordered.contains(vertex.op())) {
          Collections.sort(numbers);
        }
        next.add(bySignature.computeIfAbsent(new Vertex(vertex.op(), numbers), key -> next.size()));
      }
      if (next.equals(classes)) {
        return classes;
      }
      classes = next;
    }
  }
}
