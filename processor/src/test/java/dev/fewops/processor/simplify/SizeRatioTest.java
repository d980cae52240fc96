package dev.fewops.processor.simplify;

import static com.google.common.truth.Truth.assertThat;
import static dev.fewops.processor.simplify.Pattern.Variable.X;

import dev.fewops.processor.graph.Domains;
import dev.fewops.processor.graph.Formula;
import dev.fewops.processor.graph.Graph;
import dev.fewops.processor.graph.Notation;
import dev.fewops.processor.graph.Op;
import dev.fewops.processor.graph.Term;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** The average size after simplification over the size before, from Casas et al. */
class SizeRatioTest {
  private static final int OPERATIONS = 400_000;
  private static final double TOLERANCE = 0.003;

  /** Theorem 1A. Java's idempotent operators all commute, so an ordered one is given the law. */
  @Test
  void idempotent() {
    Rule law = new Rule("idempotent", new Pattern.Operation(Op.SHL, List.of(X, X)), X, any -> true);
    assertThat(ratio(new Simplifier(List.of(law)), Op.SHL, "b")).isWithin(TOLERANCE).of(0.8196);
  }

  /** Theorem 5. */
  @Test
  void idempotentAndCommutative() {
    assertThat(ratio(new Simplifier(), Op.MIN, "b")).isWithin(TOLERANCE).of(0.8066);
  }

  /**
   * Theorem 3, which prints 0.8162 for a formula whose value is 0.8080. The paper knows only {@code
   * x - x = 0}, and not {@code x - 0 = x}.
   */
  @Test
  void nilpotent() {
    List<Rule> law = Rules.TABLE.stream().filter(r -> r.name().equals("nilpotent minus")).toList();
    assertThat(ratio(new Simplifier(law), Op.SUB, "0")).isWithin(TOLERANCE).of(0.808);
  }

  private static double ratio(Simplifier simplifier, Op op, String otherLeaf) {
    Notation longs = new Notation(Domains.LONG);
    Graph graph = longs.graph();
    List<Term> leaves = longs.formula("a", otherLeaf).results();
    Random random = new Random(1);
    Deque<Term> stack = new ArrayDeque<>();
    for (boolean leaf : uniformPostfix(random)) {
      stack.push(leaf ? leaves.get(random.nextInt(2)) : graph.apply(op, stack.pop(), stack.pop()));
    }
    Formula simplified = simplifier.simplify(new Formula(graph, List.of(stack.pop())));
    int[] sizes = new int[graph.size()];
    for (Term term : simplified.terms()) {
      sizes[term.id()] =
          term.isLeaf() ? 0 : 1 + sizes[term.operand(0).id()] + sizes[term.operand(1).id()];
    }
    return (double) sizes[simplified.results().get(0).id()] / OPERATIONS;
  }

  /** By the cycle lemma, exactly one rotation of a shuffle is a tree. True stands for a leaf. */
  private static List<Boolean> uniformPostfix(Random random) {
    List<Boolean> symbols = new ArrayList<>(Collections.nCopies(OPERATIONS + 1, true));
    symbols.addAll(Collections.nCopies(OPERATIONS, false));
    Collections.shuffle(symbols, random);
    int start = 0;
    int lowest = 0;
    int height = 0;
    for (int i = 0; i < symbols.size(); i++) {
      height += symbols.get(i) ? 1 : -1;
      if (height <= lowest) {
        lowest = height;
        start = i + 1;
      }
    }
    Collections.rotate(symbols, -start);
    return symbols;
  }
}
