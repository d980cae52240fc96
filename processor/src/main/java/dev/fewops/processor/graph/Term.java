package dev.fewops.processor.graph;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A node of a {@link Graph}. Within one graph, congruent terms are the same object.
 *
 * <p>Ids are dense, and an operand's id is smaller than its user's. So arrays can stand in for
 * maps, and a pass in order of ids needs no recursion.
 */
public final class Term {
  private static final int PRINTED_DEPTH = 12;

  private final Graph graph;
  private final int id;
  private final Op op;
  private final Domain domain;
  private final List<Term> operands;
  private final @Nullable Object detail;

  Term(Graph graph, int id, Op op, Domain domain, List<Term> operands, @Nullable Object detail) {
    this.graph = graph;
    this.id = id;
    this.op = op;
    this.domain = domain;
    this.operands = operands;
    this.detail = detail;
  }

  boolean isIn(Graph other) {
    return graph.equals(other);
  }

  public int id() {
    return id;
  }

  public Op op() {
    return op;
  }

  public Domain domain() {
    return domain;
  }

  public List<Term> operands() {
    return operands;
  }

  public Term operand(int index) {
    return operands.get(index);
  }

  /** The value, if this is a constant. */
  public @Nullable Constant constant() {
    return detail instanceof Constant constant ? constant : null;
  }

  /** The value, if this is a constant to which the laws of numbers apply. */
  public @Nullable Rational number() {
    return detail instanceof Rational number ? number : null;
  }

  /** The function, if this is a call or a floating-point power. */
  public @Nullable Function function() {
    return detail instanceof Function function ? function : null;
  }

  /** Whether this is an input or a constant. */
  public boolean isLeaf() {
    return op == Op.INPUT || op == Op.CONSTANT;
  }

  @Override
  public boolean equals(Object other) {
    return this == other;
  }

  @Override
  public int hashCode() {
    return id;
  }

  /** An input's name, a constant's value, or a prefix form that is cut off at some depth. */
  @Override
  public String toString() {
    return print(PRINTED_DEPTH);
  }

  private String print(int depth) {
    if (isLeaf()) {
      return String.valueOf(detail);
    }
    String head = detail instanceof Function function ? function.name() : op.name();
    return depth == 0
        ? "..."
        : operands.stream()
            .map(operand -> operand.print(depth - 1))
            .collect(Collectors.joining(", ", head + "(", ")"));
  }
}
