package dev.fewops.processor.tree;

import static java.util.Objects.requireNonNull;

import dev.fewops.processor.graph.Budget;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Tests exactly whether a dag equals a tree, without expanding either (Gonzalez and Ja'Ja', theorem
 * 5.1): every term of the dag is one of the tree, both have as many terms, and none is repeated.
 *
 * <p>The tree is read as a series-parallel network with an edge for each atom, whose paths from end
 * to end are its terms. A node's label says which stretches of such a path its terms cover. The
 * paper's labels are one stretch each; factors that commute may cover several. The tree's signs are
 * pushed down to its atoms, so that a label also has one sign for all its terms.
 *
 * <p>Labels and counts take one pass. The paper finds repeated terms in quadratic time where only
 * leaves are shared. Here any dag is split into right products again and again, since terms that
 * begin differently differ. Equal right products are tested once, and the budget bounds the rest.
 */
final class TreeEquality {
  /** The part of a path between two junctions, which are numbered in the order of any path. */
  private record Stretch(int from, int to) {}

  private record Label(List<Stretch> stretches, boolean negative) {
    Label negatedIf(boolean condition) {
      return new Label(stretches, negative != condition);
    }
  }

  private final SigmaDag dag;
  private final Node tree;
  private final Budget budget;

  /** The label of each atom. There are none if the tree has an atom twice, and so is no tree. */
  private final Map<Node, Label> edges = new HashMap<>();

  TreeEquality(SigmaDag dag, Node tree, Budget budget) {
    this.dag = dag;
    this.tree = tree;
    this.budget = budget;
    if (tree.mayBeTree() && !new Overlap(List.of(tree), budget).forest().isEmpty()) {
      labelTree();
    }
  }

  /** Whether the node was proved equal to the tree before the budget ran out. */
  boolean holdsFor(Node root) {
    return hasOnlyTermsOfTheTree(root)
        && countTerms(root).equals(countTerms(tree))
        && repeatsNoTerm(root);
  }

  /** The paper's LABEL-DAG. */
  boolean hasOnlyTermsOfTheTree(Node root) {
    Map<Node, Label> labels = new HashMap<>();
    for (Node node : SigmaDag.cone(List.of(root), budget)) {
      Label label = node.isAtom() ? edges.get(node) : combine(node, labels);
      if (label == null || budget.isSpent()) {
        return false;
      }
      labels.put(node, label);
    }
    return label(root, labels).equals(new Label(List.of(new Stretch(0, edges.size())), false));
  }

  /** The paper's COUNT. */
  BigInteger countTerms(Node root) {
    Map<Node, BigInteger> counts = new HashMap<>();
    BigInteger count = BigInteger.ONE;
    for (Node node : SigmaDag.cone(List.of(root), budget)) {
      boolean sum = node.kind() == Node.Kind.SUM;
      count = sum ? BigInteger.ZERO : BigInteger.ONE;
      for (Node part : node.isAtom() ? List.<Node>of() : node.parts()) {
        BigInteger terms = requireNonNull(counts.get(part.positive()));
        count = sum ? count.add(terms) : count.multiply(terms);
      }
      counts.put(node, count);
    }
    return count;
  }

  /** The paper's REPEATED-TERM, negated, for a node that has only terms of the tree. */
  boolean repeatsNoTerm(Node root) {
    Set<Node> seen = new HashSet<>();
    Deque<Node> rest = new ArrayDeque<>(List.of(root));
    while (!rest.isEmpty()) {
      Node node = rest.pop().positive();
      // A term that was there twice ends as 1 + 1.
      if (!node.mayBeTree() || budget.isSpent()) {
        return false;
      } else if (!node.isAtom() && seen.add(node)) {
        rest.addAll(
            node.kind() == Node.Kind.SUM
                ? RightProducts.of(dag, node, leftFactors(node), budget).values()
                : node.parts());
      }
    }
    return true;
  }

  /** Every term leaves the earliest junction by exactly one edge, so those edges are a cut. */
  private LeftFactors leftFactors(Node sum) {
    if (!dag.commutes()) {
      return LeftFactors.AS_WRITTEN;
    }
    List<Node> cone = SigmaDag.cone(List.of(sum), budget);
    int earliest = cone.stream().filter(Node::isAtom).mapToInt(this::start).min().orElseThrow();
    return LeftFactors.ofCut(cone, atom -> start(atom) == earliest);
  }

  private int start(Node atom) {
    return label(atom, edges).stretches().get(0).from();
  }

  /** The paper's LABEL-TREE. A junction's number is that of the atoms written before it. */
  private void labelTree() {
    List<Node> cone = SigmaDag.cone(List.of(tree), budget);
    Map<Node, Integer> atomsUpTo = new HashMap<>();
    int atoms = 0;
    for (Node node : cone) {
      atoms += node.isAtom() ? 1 : 0;
      atomsUpTo.put(node, atoms);
    }
    record Place(Node node, int from, int to) {}
    Deque<Place> rest = new ArrayDeque<>(List.of(new Place(tree, 0, atoms)));
    while (!rest.isEmpty()) {
      Place place = rest.pop();
      Node node = place.node();
      if (node.isAtom()) {
        edges.put(
            node.positive(),
            new Label(List.of(new Stretch(place.from(), place.to())), node.isNegative()));
      } else if (node.kind() == Node.Kind.SUM) {
        node.summands().forEach(part -> rest.push(new Place(part, place.from(), place.to())));
      } else {
        int junction = requireNonNull(atomsUpTo.get(node.part(0)));
        rest.push(new Place(node.part(0).negatedIf(node.isNegative()), place.from(), junction));
        rest.push(new Place(node.part(1), junction, place.to()));
      }
    }
  }

  private @Nullable Label combine(Node node, Map<Node, Label> labels) {
    Label first = label(node.part(0), labels);
    budget.spend((long) node.parts().size() * (first.stretches().size() - 1));
    if (node.kind() == Node.Kind.SUM) {
      return node.parts().stream().allMatch(part -> label(part, labels).equals(first))
          ? first
          : null;
    }
    Label second = label(node.part(1), labels);
    budget.spend(second.stretches().size());
    List<Stretch> pieces = new ArrayList<>(first.stretches());
    pieces.addAll(second.stretches());
    if (dag.commutes()) {
      pieces.sort(Comparator.comparingInt(Stretch::from));
    }
    List<Stretch> joined = new ArrayList<>(pieces.subList(0, 1));
    for (Stretch next : pieces.subList(1, pieces.size())) {
      Stretch last = joined.get(joined.size() - 1);
      if (last.to() == next.from()) {
        joined.set(joined.size() - 1, new Stretch(last.from(), next.to()));
      } else if (dag.commutes() && last.to() < next.from()) {
        joined.add(next);
      } else {
        return null;
      }
    }
    return new Label(joined, first.negative() != second.negative());
  }

  private static Label label(Node node, Map<Node, Label> labels) {
    return requireNonNull(labels.get(node.positive())).negatedIf(node.isNegative());
  }
}
