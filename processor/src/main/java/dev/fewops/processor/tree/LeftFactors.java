package dev.fewops.processor.tree;

import static java.util.Objects.requireNonNull;

import dev.fewops.processor.graph.Budget;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * Says which factor of each product comes first, and so which atoms are the left factors of
 * Gonzalez and Ja'Ja' (definition 3.1): those with which a term of the expansion begins.
 *
 * <p>The paper's products are ordered. Where they commute, a tree can be turned so that its left
 * factors are any <em>cut</em>: a set of atoms of which every term has exactly one. In a tree, the
 * cuts are the minimal sets that meet every term, and one can be found without knowing the tree.
 */
final class LeftFactors {
  /** Products as they are written. */
  static final LeftFactors AS_WRITTEN = new LeftFactors(Set.of());

  /** The nodes that have an atom of the cut. */
  private final Set<Node> leading;

  private LeftFactors(Set<Node> leading) {
    this.leading = leading;
  }

  /** Left factors that suit the tree of a dag, if it has one. */
  static LeftFactors of(SigmaDag dag, Node root, Budget budget) {
    if (!dag.commutes()) {
      return AS_WRITTEN;
    }
    List<Node> cone = SigmaDag.cone(List.of(root), budget);
    return ofCut(cone, minimalCut(cone, budget)::contains);
  }

  /** Turns the products of a cone so that the given atoms come first. */
  static LeftFactors ofCut(List<Node> cone, Predicate<Node> cut) {
    Set<Node> leading = new HashSet<>();
    for (Node node : cone) {
      if (node.isAtom()
          ? cut.test(node)
          : node.parts().stream().anyMatch(p -> leading.contains(p.positive()))) {
        leading.add(node);
      }
    }
    return new LeftFactors(leading);
  }

  /** The index of a product's first factor. */
  int first(Node product) {
    return leading.contains(product.part(1)) ? 1 : 0;
  }

  /**
   * Reads sums as "or" and products as "and", and switches on one atom after another. Those that
   * would switch on the root are switched off again, and are the cut. The most used go first, since
   * a cut of many rare atoms leaves small right products.
   */
  private static Set<Node> minimalCut(List<Node> cone, Budget budget) {
    Map<Node, Gate> gates = new HashMap<>();
    for (Node node : cone) {
      Gate gate = new Gate(node.kind() == Node.Kind.PRODUCT ? 2 : 1);
      gates.put(node, gate);
      if (!node.isAtom()) {
        node.parts().forEach(part -> requireNonNull(gates.get(part.positive())).users.add(gate));
      }
    }
    Function<Node, Gate> gate = node -> requireNonNull(gates.get(node));
    Gate root = gate.apply(cone.get(cone.size() - 1));
    List<Node> atoms = new ArrayList<>(cone.stream().filter(Node::isAtom).toList());
    atoms.sort(Comparator.comparingInt(atom -> gate.apply(atom).users.size()));
    Set<Node> cut = new HashSet<>();
    for (int i = atoms.size() - 1; i >= 0 && !budget.isSpent(); i--) {
      List<Gate> signalled = gate.apply(atoms.get(i)).signal();
      budget.spend(signalled.size());
      if (root.missing <= 0) {
        signalled.forEach(undone -> undone.missing++);
        cut.add(atoms.get(i));
      }
    }
    return cut;
  }

  /** A node that is on once enough of its parts are. */
  private static final class Gate {
    private final List<Gate> users = new ArrayList<>();
    private int missing;

    Gate(int needed) {
      missing = needed;
    }

    /** Passes a signal upwards, and lists each gate as often as it got one. */
    List<Gate> signal() {
      List<Gate> signalled = new ArrayList<>(List.of(this));
      for (int i = 0; i < signalled.size(); i++) {
        Gate gate = signalled.get(i);
        if (--gate.missing == 0) {
          signalled.addAll(gate.users);
        }
      }
      return signalled;
    }
  }
}
