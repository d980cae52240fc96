package dev.fewops.processor.tree;

import java.util.List;

/**
 * A vertex of a {@link SigmaDag}, with a sign. Every vertex exists in both signs, so negation makes
 * nothing new, and {@code a - b} and {@code b - a} are recognized as the same work.
 */
final class Node {
  /** What a vertex is. */
  enum Kind {
    /** The empty product. It arises in right products, and never reaches a formula. */
    ONE,
    /** A term of the formula: an input or a constant. */
    LEAF,
    /** A shared value, its one part, which the sums that use it treat as a leaf. */
    FENCE,
    /** Two or more parts of either sign. */
    SUM,
    /** Two positive parts. */
    PRODUCT
  }

  private final int id;
  private final Kind kind;
  private final List<Node> parts;
  private final long watched;
  private final boolean mayBeTree;
  private final boolean negative;
  private final Node opposite;

  /** Makes a positive node. An atom is given one bit to be watched by, or none. */
  Node(int id, Kind kind, List<Node> parts, long bit) {
    this.id = id;
    this.kind = kind;
    this.parts = parts;
    long atoms = bit;
    boolean regular = true;
    for (Node part : kind == Kind.FENCE ? List.<Node>of() : parts) {
      boolean square = kind == Kind.PRODUCT && (atoms & part.watched) != 0;
      regular &= part.mayBeTree && part.kind != Kind.ONE && !square;
      atoms |= part.watched;
    }
    watched = atoms;
    mayBeTree = regular;
    negative = false;
    opposite = new Node(this);
  }

  private Node(Node positive) {
    id = positive.id;
    kind = positive.kind;
    parts = positive.parts;
    watched = positive.watched;
    mayBeTree = positive.mayBeTree;
    negative = true;
    opposite = positive;
  }

  /** The vertex's number, whatever the sign. */
  int id() {
    return id;
  }

  Kind kind() {
    return kind;
  }

  /** The parts of the positive node. */
  List<Node> parts() {
    return parts;
  }

  Node part(int index) {
    return parts.get(index);
  }

  /** Whether factoring takes this for a variable. */
  boolean isAtom() {
    return kind == Kind.LEAF || kind == Kind.FENCE;
  }

  /** False if the expansion is known to hold a square or a term 1, as that of no tree does. */
  boolean mayBeTree() {
    return mayBeTree;
  }

  boolean isNegative() {
    return negative;
  }

  Node negatedIf(boolean condition) {
    return condition ? opposite : this;
  }

  Node positive() {
    return negatedIf(negative);
  }

  /** The signed parts if this is a sum, or else this alone. */
  List<Node> summands() {
    return kind == Kind.SUM
        ? parts.stream().map(part -> part.negatedIf(negative)).toList()
        : List.of(this);
  }

  @Override
  public boolean equals(Object other) {
    return this == other;
  }

  /** Scrambled, because lists of small numbers collide. */
  @Override
  public int hashCode() {
    return Long.hashCode((2L * id + (negative ? 1 : 0)) * 0x9E3779B97F4A7C15L);
  }
}
