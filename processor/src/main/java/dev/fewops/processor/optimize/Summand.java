package dev.fewops.processor.optimize;

import dev.fewops.processor.graph.Graph;
import dev.fewops.processor.graph.Op;
import dev.fewops.processor.graph.Term;

/** A term with the sign that it has in a sum, so that no negation is spent on it. */
record Summand(Term term, boolean negative) {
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
