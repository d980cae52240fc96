package dev.fewops.processor.tree;

import static java.util.Objects.requireNonNull;

import dev.fewops.processor.graph.Budget;
import dev.fewops.processor.graph.Domain;
import dev.fewops.processor.graph.Law;
import dev.fewops.processor.graph.Term;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/**
 * Makes and shares the {@link Node}s of one ring formula. It is the σ-dag of Gonzalez and Ja'Ja',
 * with signs, and with sums of any length. It reorders and moves signs, but never cancels.
 */
final class SigmaDag {
  private static final Comparator<Node> CANONICAL =
      Comparator.comparingInt(Node::id).thenComparing(Node::isNegative);

  /** Shared products can stand for exponentially many factors. */
  private static final int MAX_FACTORS = 512;

  private record Shape(Node.Kind kind, List<Node> parts) {}

  private final boolean commutes;
  private final Node one = new Node(0, Node.Kind.ONE, List.of(), 0);
  private final Map<Shape, Node> shapes = new HashMap<>();
  private final Map<Term, Node> leaves = new HashMap<>();
  private final Map<Node, Term> terms = new HashMap<>();
  private int size = 1;

  /** The bit for the next atom. Only the first 64 get one. */
  private long nextBit = 1;

  SigmaDag(Domain domain) {
    commutes = domain.obeys(Law.PRODUCTS_COMMUTE);
  }

  /** Whether factors may change places. */
  boolean commutes() {
    return commutes;
  }

  Node one() {
    return one;
  }

  Node leaf(Term term) {
    Node leaf = leaves.computeIfAbsent(term, absent -> make(Node.Kind.LEAF, List.of()));
    terms.put(leaf, term);
    return leaf;
  }

  /** The term that a leaf stands for. */
  Term term(Node leaf) {
    return requireNonNull(terms.get(leaf));
  }

  Node fence(Node value) {
    List<Node> parts = List.of(value.positive());
    return value.isAtom()
        ? value
        : share(Node.Kind.FENCE, parts, parts).negatedIf(value.isNegative());
  }

  /** The sum of one or more nodes. It keeps the order in which it was first asked for. */
  Node sum(List<Node> summands) {
    if (summands.size() == 1) {
      return summands.get(0);
    }
    boolean flipped = Collections.min(summands, CANONICAL).isNegative();
    List<Node> key = new ArrayList<>(summands);
    key.replaceAll(summand -> summand.negatedIf(flipped));
    key.sort(CANONICAL);
    return shapes
        .computeIfAbsent(
            new Shape(Node.Kind.SUM, key),
            absent -> make(Node.Kind.SUM, List.copyOf(summands)).negatedIf(flipped))
        .negatedIf(flipped);
  }

  Node product(Node left, Node right) {
    if (left.kind() == Node.Kind.ONE) {
      return right.negatedIf(left.isNegative());
    } else if (right.kind() == Node.Kind.ONE) {
      return left.negatedIf(right.isNegative());
    }
    List<Node> parts = List.of(left.positive(), right.positive());
    List<Node> key =
        commutes && left.id() > right.id() ? List.of(right.positive(), left.positive()) : parts;
    return share(Node.Kind.PRODUCT, key, parts).negatedIf(left.isNegative() != right.isNegative());
  }

  /** The product of any number of nodes, from left to right. */
  Node product(List<Node> factors) {
    Node product = one;
    for (Node factor : factors) {
      product = product(product, factor);
    }
    return product;
  }

  /** A product in one standard form, so that equal products are the same node. */
  Node chain(List<Node> factors) {
    return product(commutes ? factors.stream().sorted(CANONICAL).toList() : factors);
  }

  /** The factors of the positive node, in order. What is squared stays whole, as it is reused. */
  static List<Node> factors(Node node) {
    List<Node> factors = new ArrayList<>();
    Deque<Node> rest = new ArrayDeque<>(List.of(node.positive()));
    while (!rest.isEmpty()) {
      Node next = rest.pop();
      if (next.kind() != Node.Kind.PRODUCT || factors.size() + rest.size() >= MAX_FACTORS) {
        factors.add(next);
      } else if (next.part(0).equals(next.part(1))) {
        factors.addAll(next.parts());
      } else {
        rest.push(next.part(1));
        rest.push(next.part(0));
      }
    }
    return factors;
  }

  /** The positive nodes from the roots down to the atoms, with parts before wholes. */
  static List<Node> cone(List<Node> roots, Budget budget) {
    return postorder(
        roots,
        node -> {
          List<Node> parts = node.isAtom() ? List.of() : node.parts();
          budget.spend(1 + parts.size());
          return parts;
        });
  }

  /** The positive nodes that the roots lead to, each once and after all that it leads to. */
  static List<Node> postorder(List<Node> roots, Function<Node, List<Node>> successors) {
    List<Node> order = new ArrayList<>();
    Set<Node> seen = new HashSet<>();
    Deque<Node> path = new ArrayDeque<>();
    Deque<Iterator<Node>> pending = new ArrayDeque<>(List.of(roots.iterator()));
    while (!path.isEmpty() || pending.element().hasNext()) {
      if (pending.element().hasNext()) {
        Node next = pending.element().next().positive();
        if (seen.add(next)) {
          path.push(next);
          pending.push(successors.apply(next).iterator());
        }
      } else {
        pending.pop();
        order.add(path.pop());
      }
    }
    return order;
  }

  private Node share(Node.Kind kind, List<Node> key, List<Node> parts) {
    return shapes.computeIfAbsent(new Shape(kind, key), absent -> make(kind, parts));
  }

  private Node make(Node.Kind kind, List<Node> parts) {
    long bit = 0;
    if (kind == Node.Kind.LEAF || kind == Node.Kind.FENCE) {
      bit = nextBit;
      nextBit <<= 1;
    }
    return new Node(size++, kind, parts, bit);
  }
}
