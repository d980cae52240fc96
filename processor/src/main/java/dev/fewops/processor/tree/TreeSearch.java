package dev.fewops.processor.tree;

import dev.fewops.processor.graph.Budget;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the parts of a sum that equal trees: guesses each tree, and then proves it. */
final class TreeSearch {
  private final SigmaDag dag;
  private final Budget budget;

  /** Nodes known to be trees as they stand, so that a deep tree is not searched at each level. */
  private final Set<Node> trees = new HashSet<>();

  TreeSearch(SigmaDag dag, Budget budget) {
    this.dag = dag;
    this.budget = budget;
  }

  /** The summands of a node, with a tree in place of each overlapping class that equals one. */
  List<Node> summands(Node sum) {
    List<Node> summands = sum.summands();
    List<Node> hopeful = summands.stream().filter(Node::mayBeTree).toList();
    if (hopeful.size() < 2 || trees.contains(sum.positive()) || budget.isSpent()) {
      return summands;
    }
    Overlap overlap = new Overlap(hopeful, budget);
    trees.addAll(overlap.forest());
    List<Node> found = new ArrayList<>();
    for (List<Integer> indices : overlap.classes()) {
      List<Node> members = indices.stream().map(hopeful::get).toList();
      Node tree = members.size() > 1 ? tree(dag.sum(members)) : null;
      found.addAll(tree == null ? members : tree.summands());
    }
    summands.stream().filter(summand -> !summand.mayBeTree()).forEach(found::add);
    return found.size() < summands.size() ? found : summands;
  }

  private @Nullable Node tree(Node sum) {
    Node tree = new Transformation(dag, budget).tree(sum);
    return tree != null && new TreeEquality(dag, tree, budget).holdsFor(sum) ? tree : null;
  }
}
