package dev.fewops.processor.logic;

import static dev.fewops.processor.equality.EGraph.NONE;
import static dev.fewops.processor.logic.ThreeVariableTheory.ALL_ROWS;
import static dev.fewops.processor.logic.ThreeVariableTheory.VARIABLES;

import dev.fewops.processor.equality.Dag;
import dev.fewops.processor.equality.EGraph;
import dev.fewops.processor.equality.GoalDirectedSearch;
import dev.fewops.processor.graph.Budget;
import dev.fewops.processor.graph.Effort;
import dev.fewops.processor.graph.Formula;
import dev.fewops.processor.graph.Strategy;
import dev.fewops.processor.graph.Term;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * Minimizes the logic in a formula of any domains, and its nests of {@code min} and {@code max}.
 *
 * <p>Every other term is an atom, comparisons included, so that none changes its meaning for NaN. A
 * window of three atoms is looked up in the {@link ThreeVariableTheory}. A larger one goes back and
 * forth between {@link Resubstitution} and a goal-directed search by {@link CutRewriting}. No gate
 * comes to depend on an atom that it did not have, so windows can be replaced one by one.
 */
public final class LogicMinimization implements Strategy {
  private static final long STEPS = 1_500_000;

  @Override
  public String name() {
    return "logic minimization";
  }

  @Override
  public List<Formula> candidates(Formula formula, Effort effort) {
    Budget budget = new Budget(effort.scale(STEPS));
    Formula best = formula;
    // Windows that have shrunk may fit together, so a formula with several gets another pass.
    boolean again = true;
    while (again) {
      List<Term> terms = best.terms();
      List<Window> windows = Windowing.of(terms, best.results());
      Formula next = minimize(best, terms, windows, effort, budget);
      again =
          windows.size() > 1
              && !next.results().equals(best.results())
              && budget.spend(terms.size());
      best = next;
    }
    return best.results().equals(formula.results()) ? List.of() : List.of(best);
  }

  private static Formula minimize(
      Formula formula, List<Term> terms, List<Window> windows, Effort effort, Budget budget) {
    Map<Term, Term> replaced = new HashMap<>();
    UnaryOperator<Term> replacement = term -> Objects.requireNonNull(replaced.get(term));
    Map<Term, Supplier<Term>> smaller = new HashMap<>();
    for (Window window : windows) {
      Dag circuit = window.isReadOnce() ? null : minimize(window, effort, budget);
      if (circuit != null && Gates.count(circuit) < window.gates().size()) {
        for (int i = 0; i < window.roots().size(); i++) {
          int result = i;
          smaller.put(
              window.roots().get(i),
              () -> window.term(circuit, result, formula.graph(), replacement));
        }
      }
    }
    if (smaller.isEmpty()) {
      return formula;
    }
    for (Term term : terms) {
      Supplier<Term> root = smaller.get(term);
      List<Term> operands = term.operands().stream().map(replacement).toList();
      replaced.put(term, root != null ? root.get() : formula.graph().rebuild(term, operands));
    }
    return formula.with(formula.results().stream().map(replacement).toList());
  }

  private static Dag minimize(Window window, Effort effort, Budget budget) {
    Basis basis = window.basis();
    int atoms = window.atoms().size();
    Dag best = window.circuit();
    if (atoms <= VARIABLES.size()) {
      Dag minimal = lookUp(best, basis);
      if (!basis.keepsAtoms() || Arrays.equals(Gates.supports(minimal), Gates.supports(best))) {
        best = Gates.count(minimal) < Gates.count(best) ? minimal : best;
        if (window.roots().size() == 1) {
          return best;
        }
      }
    }
    int rounds = effort == Effort.MAX ? 20 : 2;
    int patience = effort == Effort.MAX ? 4 : 2;
    for (int round = 0; round < rounds && !budget.isSpent(); round++) {
      int before = Gates.count(best);
      best = Resubstitution.simplify(best, atoms, basis, budget);
      best = GoalDirectedSearch.simplify(best, new CutRewriting(basis, best), patience, budget);
      if (Gates.count(best) == before) {
        break;
      }
    }
    return best;
  }

  /** A smallest formula for each result of a circuit of three atoms, in linear time. */
  private static Dag lookUp(Dag circuit, Basis basis) {
    int[] tables = new int[circuit.size()];
    for (int node = 0; node < tables.length; node++) {
      int symbol = circuit.symbol(node);
      int left = circuit.left(node) == NONE ? 0 : tables[circuit.left(node)];
      int right = circuit.right(node) == NONE ? 0 : tables[circuit.right(node)];
      tables[node] =
          symbol >= Gates.ATOM
              ? VARIABLES.get(symbol - Gates.ATOM)
              : (int) Gates.apply(symbol, left, right) & ALL_ROWS;
    }
    EGraph graph = new EGraph(Gates::commutes);
    int[] atoms = new int[VARIABLES.size()];
    Arrays.setAll(atoms, i -> graph.toSet(Gates.ATOM + i, NONE, NONE));
    ThreeVariableTheory theory = ThreeVariableTheory.of(basis);
    int[] roots =
        Arrays.stream(circuit.atRoots(tables)).map(t -> theory.toSet(t, graph, atoms)).toArray();
    return Dag.of(graph.size(), graph::symbol, graph::left, graph::right, roots);
  }
}
