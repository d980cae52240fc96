package dev.fewops.processor.tree;

import static java.util.Objects.requireNonNull;

import dev.fewops.processor.graph.Graph;
import dev.fewops.processor.graph.Law;
import dev.fewops.processor.graph.Op;
import dev.fewops.processor.graph.Rational;
import dev.fewops.processor.graph.Term;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Writes the nodes of a {@link SigmaDag} as terms, and finds a place for every sign.
 *
 * <p>Each node can be computed in at least one of its two signs without a negation: a sum starts
 * with a positive summand and subtracts the negative ones. So only a result can have the wrong
 * sign. It is mended by turning one difference or one constant below it around, and is negated only
 * if it has none to itself. The time is linear.
 */
final class Writing {
  /** A term, and whether the value meant is its negative. */
  private record Signed(Term term, boolean negative) {
    Signed negatedIf(boolean condition) {
      return new Signed(term, negative != condition);
    }
  }

  private final SigmaDag dag;
  private final Graph graph;
  private final Map<Node, Integer> uses = new HashMap<>();
  private final Map<Node, Signed> written = new HashMap<>();

  /** The nodes that can be computed in the other sign at no cost. */
  private final Set<Node> reversible = new HashSet<>();

  private Writing(SigmaDag dag, Graph graph) {
    this.dag = dag;
    this.graph = graph;
  }

  /** A term for each root. */
  static List<Term> of(SigmaDag dag, List<Node> roots, Graph graph) {
    Writing writing = new Writing(dag, graph);
    List<Node> nodes = SigmaDag.postorder(roots, Node::parts);
    roots.stream().distinct().forEach(writing::use);
    nodes.forEach(node -> node.parts().forEach(writing::use));
    nodes.forEach(writing::write);
    return roots.stream().map(writing::result).toList();
  }

  private void use(Node node) {
    uses.merge(node.positive(), 1, Integer::sum);
  }

  private void write(Node node) {
    if (node.kind() == Node.Kind.LEAF) {
      Term term = dag.term(node);
      Rational number = term.number();
      written.put(node, new Signed(term, false));
      if (number != null && number.signum() != 0 && term.domain().obeys(Law.HAS_CONSTANTS)) {
        reversible.add(node);
      }
      return;
    }
    List<Signed> parts = parts(node);
    written.put(node, combine(node, parts, parts.stream().allMatch(Signed::negative)));
    if (uses.getOrDefault(node, 0) == 1 && (isDifference(node) || reversiblePart(node) >= 0)) {
      reversible.add(node);
    }
  }

  private Term result(Node root) {
    Signed value = written(root);
    if (!value.negative()) {
      return value.term();
    }
    return reversible.contains(root.positive())
        ? reversed(root.positive()).term()
        : graph.apply(Op.NEG, value.term());
  }

  /** Writes the path down to a difference or a constant again, in the other sign. */
  private Signed reversed(Node root) {
    Deque<Node> path = new ArrayDeque<>();
    Node end = root;
    while (end.kind() != Node.Kind.LEAF && !isDifference(end)) {
      path.push(end);
      end = end.part(reversiblePart(end)).positive();
    }
    Signed value =
        end.kind() == Node.Kind.LEAF
            ? reversedConstant(dag.term(end))
            : combine(end, parts(end), !written(end).negative());
    for (Node node : path) {
      int index = reversiblePart(node);
      List<Signed> parts = parts(node);
      parts.set(index, value.negatedIf(node.part(index).isNegative()));
      value = combine(node, parts, !written(node).negative());
    }
    return value;
  }

  private Signed reversedConstant(Term constant) {
    Rational opposite = requireNonNull(constant.number()).negate();
    return new Signed(graph.constant(constant.domain(), opposite), true);
  }

  /** A node from its parts. A sum is written in the given sign, which some part must have. */
  private Signed combine(Node node, List<Signed> parts, boolean negative) {
    Signed first = parts.get(0);
    if (node.kind() == Node.Kind.FENCE) {
      return first;
    } else if (node.kind() == Node.Kind.PRODUCT) {
      Signed second = parts.get(1);
      Term product = graph.apply(Op.MUL, first.term(), second.term());
      return new Signed(product, first.negative() != second.negative());
    }
    int start = parts.stream().map(Signed::negative).toList().indexOf(negative);
    Term sum = parts.get(start).term();
    for (int i = 0; i < parts.size(); i++) {
      if (i != start) {
        Signed part = parts.get(i);
        sum = graph.apply(part.negative() == negative ? Op.ADD : Op.SUB, sum, part.term());
      }
    }
    return new Signed(sum, negative);
  }

  private boolean isDifference(Node node) {
    return node.kind() == Node.Kind.SUM
        && parts(node).stream().map(Signed::negative).distinct().count() == 2;
  }

  private int reversiblePart(Node node) {
    return node.parts().stream().map(p -> reversible.contains(p.positive())).toList().indexOf(true);
  }

  private List<Signed> parts(Node node) {
    return node.parts().stream()
        .map(this::written)
        .collect(Collectors.toCollection(ArrayList::new));
  }

  private Signed written(Node node) {
    return requireNonNull(written.get(node.positive())).negatedIf(node.isNegative());
  }
}
