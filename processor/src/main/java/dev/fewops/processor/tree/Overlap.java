package dev.fewops.processor.tree;

import dev.fewops.processor.graph.Budget;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Sorts nodes into classes that have no atom in common, by union-find in one walk. */
final class Overlap {
  private final int[] leaders;
  private final Map<Node, Integer> firstReachedFrom = new HashMap<>();
  private boolean anyReachedTwice;

  Overlap(List<Node> roots, Budget budget) {
    leaders = IntStream.range(0, roots.size()).toArray();
    Deque<Node> rest = new ArrayDeque<>();
    for (int i = 0; i < roots.size(); i++) {
      if (roots.get(i).kind() != Node.Kind.ONE) {
        rest.push(roots.get(i));
      }
      while (!rest.isEmpty()) {
        budget.spend(1);
        Node node = rest.pop().positive();
        Integer earlier = firstReachedFrom.putIfAbsent(node, i);
        if (earlier != null) {
          anyReachedTwice = true;
          leaders[leader(i)] = leader(earlier);
        } else if (!node.isAtom()) {
          node.parts().forEach(rest::push);
        }
      }
    }
  }

  /** The indices of the roots in each class, in order of their first members. */
  List<List<Integer>> classes() {
    Map<Integer, List<Integer>> classes = new LinkedHashMap<>();
    for (int i = 0; i < leaders.length; i++) {
      classes.computeIfAbsent(leader(i), absent -> new ArrayList<>()).add(i);
    }
    return List.copyOf(classes.values());
  }

  /** Every node below the roots if they are separate trees as they stand, or else none. */
  Set<Node> forest() {
    return anyReachedTwice ? Set.of() : firstReachedFrom.keySet();
  }

  private int leader(int index) {
    int at = index;
    while (leaders[at] != at) {
      leaders[at] = leaders[leaders[at]];
      at = leaders[at];
    }
    return at;
  }
}
