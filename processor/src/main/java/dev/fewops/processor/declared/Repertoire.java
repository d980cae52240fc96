package dev.fewops.processor.declared;

import dev.fewops.processor.check.Equivalence;
import dev.fewops.processor.cost.Estimate;
import dev.fewops.processor.graph.Carrier;
import dev.fewops.processor.graph.Domain;
import dev.fewops.processor.graph.Formula;
import dev.fewops.processor.graph.Graph;
import dev.fewops.processor.graph.Op;
import dev.fewops.processor.graph.Term;
import dev.fewops.processor.ir.Algebra;
import dev.fewops.processor.optimize.Finding;
import dev.fewops.processor.optimize.Solution;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Keeps a solution to the operations that its types offer, which strategies know nothing of. */
public record Repertoire(Map<Domain, Algebra> algebras) {
  /**
   * The solution with each missing operation spelled by others. Where that cannot be done, a result
   * stays as written.
   */
  public Solution fit(Solution solution, Formula written) {
    Formula solved = solution.formula();
    if (solved.equals(written) || solved.terms().stream().noneMatch(this::isMissing)) {
      return solution;
    }
    Graph graph = solved.graph();
    Formula spelled =
        solved.rewrite((term, operands) -> spell(graph, graph.rebuild(term, operands)));
    Set<Term> impossible = new HashSet<>();
    for (Term term : spelled.terms()) {
      if (isMissing(term) || term.operands().stream().anyMatch(impossible::contains)) {
        impossible.add(term);
      }
    }
    List<Term> results = new ArrayList<>(spelled.results());
    for (int i = 0; i < results.size(); i++) {
      if (impossible.contains(results.get(i))) {
        results.set(i, written.results().get(i));
      }
    }
    Formula fitted = written.with(results);
    return Estimate.of(fitted).beats(Estimate.of(written))
            && Equivalence.LAWFUL.holds(solved, spelled)
        ? new Solution(fitted, solution.findings())
        : declined(solution, written);
  }

  /** What is left of a solution that is not used. */
  static Solution declined(Solution solution, Formula written) {
    return new Solution(
        written,
        solution.findings().stream().filter(f -> !(f instanceof Finding.Applied)).toList());
  }

  private Term spell(Graph graph, Term term) {
    if (!isMissing(term)) {
      return term;
    } else if (term.op() == Op.SUB) {
      return graph.apply(Op.ADD, term.operand(0), graph.apply(Op.NEG, term.operand(1)));
    } else if (term.op() == Op.NEG && term.operand(0).op() == Op.SUB) {
      return graph.apply(Op.SUB, term.operand(0).operand(1), term.operand(0).operand(0));
    }
    return term;
  }

  private boolean isMissing(Term term) {
    Algebra algebra = algebras.get(term.domain());
    return algebra != null
        && term.domain().carrier() == Carrier.ABSTRACT
        && term.op() != Op.INPUT
        && !algebra.offers(term.op());
  }
}
