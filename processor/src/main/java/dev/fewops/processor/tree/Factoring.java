package dev.fewops.processor.tree;

import static java.util.Objects.requireNonNull;

import dev.fewops.processor.graph.Budget;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Factors every sum of a dag. Trees are sought from the top down, because a sum can equal a tree
 * when its parts do not. Common factors are then taken out from the bottom up, because factors are
 * recognized as equal once they have been factored themselves.
 */
final class Factoring {
  /** How deeply new brackets may nest. It keeps the recursion well within any thread's stack. */
  private static final int MAX_DEPTH = 64;

  private final SigmaDag dag;
  private final TreeSearch trees;
  private final Budget greedyBudget;

  /** Allows the given steps to the search for trees, and as many to that for common factors. */
  Factoring(SigmaDag dag, long steps) {
    this.dag = dag;
    trees = new TreeSearch(dag, new Budget(steps));
    greedyBudget = new Budget(steps);
  }

  /** A node of equal value for each root. */
  List<Node> apply(List<Node> roots) {
    Map<Node, List<Node>> parts = new HashMap<>();
    Function<Node, List<Node>> partsOf =
        node ->
            parts.computeIfAbsent(
                node, n -> n.kind() == Node.Kind.SUM ? trees.summands(n) : n.parts());
    Map<Node, Node> done = new HashMap<>();
    Function<Node, Node> factored =
        node -> requireNonNull(done.get(node.positive())).negatedIf(node.isNegative());
    for (Node node : SigmaDag.postorder(roots, partsOf)) {
      List<Node> operands = partsOf.apply(node).stream().map(factored).toList();
      done.put(
          node,
          switch (node.kind()) {
            case ONE, LEAF -> node;
            case FENCE -> dag.fence(operands.get(0));
            case PRODUCT -> dag.product(operands);
            case SUM -> dag.sum(extract(operands, 0));
          });
    }
    return roots.stream().map(factored).toList();
  }

  private List<Node> extract(List<Node> summands, int depth) {
    return depth == MAX_DEPTH
        ? summands
        : CommonFactors.extract(dag, summands, greedyBudget, rests -> bracket(rests, depth + 1));
  }

  /** Sums among the summands may be needed elsewhere, so they are opened only for a gain. */
  private Node bracket(List<Node> summands, int depth) {
    List<Node> opened = summands.stream().flatMap(summand -> summand.summands().stream()).toList();
    greedyBudget.spend(opened.size());
    List<Node> factored = extract(trees.summands(dag.sum(opened)), depth);
    return dag.sum(factored.size() < opened.size() ? factored : summands);
  }
}
