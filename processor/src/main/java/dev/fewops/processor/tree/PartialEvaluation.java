package dev.fewops.processor.tree;

import static java.util.Objects.requireNonNull;

import dev.fewops.processor.graph.Budget;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Divides dags by those of some trees that they are assumed to have as factors (Gonzalez and
 * Ja'Ja', lines 12 to 14 of TRANSFORM). The atoms of one term of each tree are set so that the term
 * is 1, and the tree's other atoms to 0. That makes the tree 1, and leaves the quotient. The time
 * is linear.
 */
final class PartialEvaluation {
  private final SigmaDag dag;

  /** The value of each positive node. Zeros are absent. */
  private final Map<Node, Node> values = new HashMap<>();

  private final Map<Node, BitSet> divisors = new HashMap<>();

  PartialEvaluation(SigmaDag dag, List<Node> trees, List<Node> dividends, Budget budget) {
    this.dag = dag;
    for (int i = 0; i < trees.size(); i++) {
      BitSet only = new BitSet();
      only.set(i);
      SigmaDag.cone(List.of(trees.get(i)), budget).stream()
          .filter(Node::isAtom)
          .forEach(atom -> divisors.put(atom, only));
      setOneTerm(trees.get(i));
    }
    for (Node node : SigmaDag.cone(dividends, budget)) {
      if (!node.isAtom()) {
        evaluate(node);
      } else if (divisors.putIfAbsent(node, new BitSet()) == null) {
        values.put(node, node);
      }
    }
  }

  /** The indices of the trees whose atoms a dividend has. The caller must not change the set. */
  BitSet divisors(Node dividend) {
    return requireNonNull(divisors.get(dividend.positive()));
  }

  /** What is left of a dividend, or null if it is zero. */
  @Nullable Node quotient(Node dividend) {
    Node value = values.get(dividend.positive());
    return value == null ? null : value.negatedIf(dividend.isNegative());
  }

  /** The paper's NORMAL-TERM. A sign on the way goes to the first atom below it. */
  private void setOneTerm(Node tree) {
    Deque<Node> rest = new ArrayDeque<>(List.of(tree));
    Set<Node> seen = new HashSet<>();
    while (!rest.isEmpty()) {
      Node node = rest.pop();
      if (node.isAtom()) {
        values.put(node.positive(), dag.one().negatedIf(node.isNegative()));
      } else if (seen.add(node)) {
        rest.push(node.part(0).negatedIf(node.isNegative()));
        if (node.kind() == Node.Kind.PRODUCT) {
          rest.push(node.part(1));
        }
      }
    }
  }

  private void evaluate(Node node) {
    BitSet union = new BitSet();
    List<Node> nonzero = new ArrayList<>();
    for (Node part : node.parts()) {
      union.or(divisors(part));
      Node value = quotient(part);
      if (value != null) {
        nonzero.add(value);
      }
    }
    divisors.put(node, union);
    if (node.kind() == Node.Kind.SUM && !nonzero.isEmpty()) {
      values.put(node, dag.sum(nonzero));
    } else if (node.kind() == Node.Kind.PRODUCT && nonzero.size() == 2) {
      values.put(node, dag.product(nonzero));
    }
  }
}
