package dev.fewops.processor.tree;

import static java.util.Objects.requireNonNull;

import dev.fewops.processor.graph.Budget;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The procedure TRANSFORM of Gonzalez and Ja'Ja' (section 4), with signs: it finds the tree that
 * equals a dag, on the assumption that there is one. Otherwise it may return a wrong tree, so its
 * answer must pass the {@link TreeEquality} test.
 *
 * <p>Left factors whose right products overlap belong to one product of the tree. Only the first of
 * those right products is transformed, to {@code Qw * ... * Q1}. Each of the others ends in some of
 * the Q, which are divided out by {@link PartialEvaluation}. No part of the dag is transformed
 * twice, so the time is O(dn) for n nodes of degree d, besides the search for cuts.
 */
final class Transformation {
  /** Keeps the recursion well within any thread's stack. */
  private static final int MAX_DEPTH = 250;

  private final SigmaDag dag;
  private final Budget budget;

  Transformation(SigmaDag dag, Budget budget) {
    this.dag = dag;
    this.budget = budget;
  }

  /** The only tree that could equal the node, or null if there is none or the budget ran out. */
  @Nullable Node tree(Node root) {
    return transform(root, 0);
  }

  private @Nullable Node transform(Node root, int depth) {
    if (root.isAtom() || root.kind() == Node.Kind.ONE) {
      return root;
    } else if (!root.mayBeTree() || depth > MAX_DEPTH || budget.isSpent()) {
      return null;
    }
    return root.kind() == Node.Kind.SUM ? sum(root, depth + 1) : product(root, depth + 1);
  }

  private @Nullable Node product(Node root, int depth) {
    Node product = dag.one().negatedIf(root.isNegative());
    for (Node factor : SigmaDag.factors(root)) {
      budget.spend(1);
      Node tree = transform(factor, depth);
      if (tree == null) {
        return null;
      }
      product = dag.product(product, tree);
    }
    return product;
  }

  private @Nullable Node sum(Node root, int depth) {
    Map<Node, Node> split = RightProducts.of(dag, root, LeftFactors.of(dag, root, budget), budget);
    List<Node> lefts = List.copyOf(split.keySet());
    List<Node> rights = List.copyOf(split.values());
    if (!rights.stream().allMatch(Node::mayBeTree)) {
      return null;
    }
    List<Node> summands = new ArrayList<>();
    for (List<Integer> members : new Overlap(rights, budget).classes()) {
      Node tree =
          overlapping(
              members.stream().map(lefts::get).toList(),
              members.stream().map(rights::get).toList(),
              depth);
      if (tree == null) {
        return null;
      }
      summands.add(chained(tree));
    }
    return dag.sum(summands);
  }

  /** Lines 7 to 20: the tree {@code ((x + Rw)*Qw + ... + R1)*Q1} of one class of left factors. */
  private @Nullable Node overlapping(List<Node> lefts, List<Node> rights, int depth) {
    Node first = transform(rights.get(0), depth);
    if (first == null || lefts.size() == 1) {
      return first == null ? null : dag.product(lefts.get(0), first);
    }
    List<Node> factors = SigmaDag.factors(first);
    PartialEvaluation division =
        new PartialEvaluation(dag, factors, rights.subList(1, rights.size()), budget);
    Map<BitSet, List<Node>> byDivisors = new LinkedHashMap<>();
    for (int i = 1; i < lefts.size(); i++) {
      Node quotient = division.quotient(rights.get(i));
      if (quotient == null) {
        return null;
      }
      byDivisors
          .computeIfAbsent(division.divisors(rights.get(i)), absent -> new ArrayList<>())
          .add(dag.product(lefts.get(i), quotient));
    }
    // In a tree these sets are nested. The largest joins the first left factor soonest.
    List<BitSet> levels = new ArrayList<>(byDivisors.keySet());
    levels.sort(Comparator.comparingInt(BitSet::cardinality).reversed());
    Node tree = lefts.get(0).negatedIf(first.isNegative());
    BitSet outstanding = new BitSet();
    outstanding.set(0, factors.size());
    for (BitSet level : levels) {
      Node rest = transform(dag.sum(requireNonNull(byDivisors.get(level))), depth);
      if (rest == null) {
        return null;
      }
      outstanding.andNot(level);
      List<Node> summands = new ArrayList<>(chained(times(tree, factors, outstanding)).summands());
      summands.addAll(rest.summands());
      tree = dag.sum(summands);
      outstanding = (BitSet) level.clone();
    }
    return times(tree, factors, outstanding);
  }

  private Node chained(Node product) {
    List<Node> factors = SigmaDag.factors(product);
    budget.spend(factors.size());
    return dag.chain(factors).negatedIf(product.isNegative());
  }

  private Node times(Node left, List<Node> factors, BitSet chosen) {
    return chosen.stream().mapToObj(factors::get).reduce(left, dag::product);
  }
}
