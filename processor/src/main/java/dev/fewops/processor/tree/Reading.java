package dev.fewops.processor.tree;

import static java.util.Objects.requireNonNull;

import dev.fewops.processor.graph.Formula;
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
import java.util.function.Function;

/** Reads a ring formula into a {@link SigmaDag}, in linear time. What was shared stays shared. */
final class Reading {
  private final Formula formula;
  private final List<Term> terms;

  /** Sums and negations whose only use is in a larger sum. */
  private final Set<Term> partialSums = new HashSet<>();

  /** Operations that serve more than one sum or result. */
  private final Set<Term> shared = new HashSet<>();

  Reading(Formula formula) {
    this.formula = formula;
    terms = formula.terms();
    Map<Term, Term> served = new HashMap<>();
    formula.results().forEach(result -> served.put(result, result));
    for (int i = terms.size() - 1; i >= 0; i--) {
      Term term = terms.get(i);
      boolean whole = shared.contains(term) || (isAdditive(term) && !partialSums.contains(term));
      Term owner = whole ? term : requireNonNull(served.get(term));
      for (Term operand : term.operands()) {
        Term earlier = served.putIfAbsent(operand, owner);
        if (earlier == null && isAdditive(term) && isAdditive(operand)) {
          partialSums.add(operand);
        } else if (earlier != null) {
          partialSums.remove(operand);
          if (!earlier.equals(owner) && !operand.isLeaf()) {
            shared.add(operand);
          }
        }
      }
    }
  }

  /** The number of terms in the formula. */
  int size() {
    return terms.size();
  }

  /** Whether fences would make any difference. */
  boolean hasSharedWork() {
    return !shared.isEmpty();
  }

  /** The node of each result, with or without a fence around the work that sums share. */
  List<Node> into(SigmaDag dag, boolean fenced) {
    Map<Term, Node> nodes = new HashMap<>();
    Function<Term, Node> known = term -> requireNonNull(nodes.get(term));
    for (Term term : terms) {
      if (!partialSums.contains(term)) {
        Node node =
            switch (term.op()) {
              case ADD, SUB, NEG -> dag.sum(summands(term, known));
              case MUL -> dag.product(known.apply(term.operand(0)), known.apply(term.operand(1)));
              default -> leaf(dag, term);
            };
        nodes.put(term, fenced && shared.contains(term) ? dag.fence(node) : node);
      }
    }
    return formula.results().stream().map(known).toList();
  }

  /** A constant gives up its sign, so that 2 and -2 are a common factor. */
  private Node leaf(SigmaDag dag, Term term) {
    Rational number = term.number();
    return number != null && number.signum() < 0 && term.domain().obeys(Law.HAS_CONSTANTS)
        ? dag.leaf(formula.graph().constant(term.domain(), number.negate())).negatedIf(true)
        : dag.leaf(term);
  }

  private List<Node> summands(Term sum, Function<Term, Node> known) {
    record Signed(Term term, boolean negative) {}
    List<Node> summands = new ArrayList<>();
    Deque<Signed> rest = new ArrayDeque<>(List.of(new Signed(sum, false)));
    while (!rest.isEmpty()) {
      Signed next = rest.pop();
      Term term = next.term();
      if (!term.equals(sum) && !partialSums.contains(term)) {
        summands.add(known.apply(term).negatedIf(next.negative()));
      } else if (term.op() == Op.NEG) {
        rest.push(new Signed(term.operand(0), !next.negative()));
      } else {
        rest.push(new Signed(term.operand(1), next.negative() != (term.op() == Op.SUB)));
        rest.push(new Signed(term.operand(0), next.negative()));
      }
    }
    return summands;
  }

  private static boolean isAdditive(Term term) {
    return term.op().isRing() && term.op() != Op.MUL;
  }
}
