package dev.fewops.processor.tree;

import static java.util.Objects.requireNonNull;

import dev.fewops.processor.graph.Budget;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Writes a dag as {@code x1*P1 + ... + xk*Pk}, where the x are its left factors (Gonzalez and
 * Ja'Ja', theorem 4.4).
 *
 * <p>One pass from the root hands each node the sum of all that it is multiplied by on its right. A
 * node is visited after all its users, so the time and the growth of the dag are linear.
 */
final class RightProducts {
  private RightProducts() {}

  /** Each left factor, from left to right, with its right product. That of a lone atom is 1. */
  static Map<Node, Node> of(SigmaDag dag, Node root, LeftFactors left, Budget budget) {
    List<Node> order =
        SigmaDag.postorder(
            List.of(root),
            node ->
                switch (node.kind()) {
                  case SUM -> node.parts();
                  case PRODUCT -> List.of(node.part(left.first(node)));
                  case ONE, LEAF, FENCE -> List.of();
                });
    Map<Node, List<Node>> received = new HashMap<>();
    hand(received, root, dag.one());
    for (int i = order.size() - 1; i >= 0; i--) {
      Node node = order.get(i);
      budget.spend(1 + node.parts().size());
      if (node.kind() == Node.Kind.SUM) {
        Node right = total(dag, received, node);
        for (int j = node.parts().size() - 1; j >= 0; j--) {
          hand(received, node.part(j), right);
        }
      } else if (node.kind() == Node.Kind.PRODUCT) {
        int first = left.first(node);
        hand(
            received,
            node.part(first),
            dag.product(node.part(1 - first), total(dag, received, node)));
      }
    }
    Map<Node, Node> products = new LinkedHashMap<>();
    order.stream()
        .filter(Node::isAtom)
        .forEach(atom -> products.put(atom, total(dag, received, atom)));
    return products;
  }

  private static void hand(Map<Node, List<Node>> received, Node to, Node right) {
    received
        .computeIfAbsent(to.positive(), absent -> new ArrayList<>())
        .add(right.negatedIf(to.isNegative()));
  }

  /** The pass runs from right to left, so this restores the order of the source. */
  private static Node total(SigmaDag dag, Map<Node, List<Node>> received, Node node) {
    List<Node> summands = requireNonNull(received.remove(node));
    Collections.reverse(summands);
    return dag.sum(summands);
  }
}
