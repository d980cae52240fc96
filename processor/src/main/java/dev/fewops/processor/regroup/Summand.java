package dev.fewops.processor.regroup;

import dev.fewops.processor.graph.Graph;
import dev.fewops.processor.graph.Law;
import dev.fewops.processor.graph.Op;
import dev.fewops.processor.graph.Term;
import java.util.List;

/** A term with the sign that it has in a sum, so that no negation is spent on it. */
record Summand(Term term, boolean negative) {
  /** Whether the term is a floating-point sum or difference that may be regrouped. */
  static boolean isRoundedSum(Term term) {
    return (term.op() == Op.ADD || term.op() == Op.SUB)
        && term.domain().carrier().isFloating()
        && term.domain().obeys(Law.REGROUPS);
  }

  /** The sum from left to right. */
  static Summand total(Graph graph, List<Summand> summands) {
    return summands.stream().reduce((a, b) -> a.plus(graph, b)).orElseThrow();
  }

  Summand plus(Graph graph, Summand other) {
    if (negative == other.negative) {
      return new Summand(graph.apply(Op.ADD, term, other.term), negative);
    }
    return new Summand(
        negative ? graph.apply(Op.SUB, other.term, term) : graph.apply(Op.SUB, term, other.term),
        false);
  }

  /** Another term with the same sign. */
  Summand with(Term other) {
    return new Summand(other, negative);
  }

  /** An operand of this sum, with the sign that it has where this sum stands. */
  Summand part(int index) {
    return new Summand(term.operand(index), negative != (term.op() == Op.SUB && index == 1));
  }

  Term value(Graph graph) {
    return negative ? graph.apply(Op.NEG, term) : term;
  }
}
