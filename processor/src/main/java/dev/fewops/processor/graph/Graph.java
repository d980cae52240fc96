package dev.fewops.processor.graph;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Makes terms, and shares the congruent ones.
 *
 * <p>This is the acyclic congruence closure of Downey, Sethi and Tarjan (section 3), taken in the
 * order in which terms are built. Operands exist before their users, so a term's {@link Signature}
 * is final when the term is asked for, and one look-up finds its class: linear time in all. Of
 * {@code a*b} and {@code b*a}, the one asked for first stands for both.
 *
 * <p>A graph applies no other law. It only grows, so a formula and its candidates can share one.
 */
public final class Graph {
  private final Map<Signature, Term> classes = new HashMap<>();
  private int size;

  /** A new input, distinct from every other whatever its name. */
  public Term input(Domain domain, String name) {
    return new Term(this, size++, Op.INPUT, domain, List.of(), name);
  }

  public Term constant(Domain domain, Constant value) {
    return intern(Op.CONSTANT, domain, value, List.of());
  }

  /** An operation whose domain follows from its operands: boolean, or that of the first. */
  public Term apply(Op op, Term... operands) {
    Domain domain = op.isComparison() ? Domains.BOOLEAN : operands[0].domain();
    return intern(op, domain, null, List.of(operands));
  }

  /** Any operation. */
  public Term apply(Op op, Domain domain, @Nullable Function function, List<Term> operands) {
    return intern(op, domain, function, List.copyOf(operands));
  }

  /** The same operation as {@code term}, which may be of another graph, on other operands. */
  public Term rebuild(Term term, List<Term> operands) {
    if (term.isIn(this) && operands.equals(term.operands())) {
      return term;
    }
    Constant constant = term.constant();
    if (constant != null) {
      return constant(term.domain(), constant);
    }
    return term.op() == Op.INPUT
        ? term
        : apply(term.op(), term.domain(), term.function(), operands);
  }

  /** One more than the largest id. */
  public int size() {
    return size;
  }

  private Term intern(Op op, Domain domain, @Nullable Object detail, List<Term> operands) {
    List<Integer> numbers = new ArrayList<>(operands.size());
    for (Term operand : operands) {
      numbers.add(operand.id());
    }
    return classes.computeIfAbsent(
        new Signature(op, domain, detail, numbers),
        signature -> new Term(this, size++, op, domain, operands, detail));
  }
}
