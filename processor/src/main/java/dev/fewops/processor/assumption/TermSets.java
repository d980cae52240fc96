package dev.fewops.processor.assumption;

import static dev.fewops.processor.equality.EGraph.NONE;

import dev.fewops.processor.cost.Costs;
import dev.fewops.processor.equality.Dag;
import dev.fewops.processor.equality.EGraph;
import dev.fewops.processor.equality.Extraction;
import dev.fewops.processor.graph.Domain;
import dev.fewops.processor.graph.Equation;
import dev.fewops.processor.graph.Formula;
import dev.fewops.processor.graph.Function;
import dev.fewops.processor.graph.Op;
import dev.fewops.processor.graph.Term;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The congruence closure of some equations over the terms of a formula. A third and later operands
 * hang from the second in a list, as in section 2.2 of Downey, Sethi and Tarjan.
 */
final class TermSets {
  private static final int LIST = 0;

  private record Operator(Op op, Domain domain, @Nullable Function function, @Nullable Term leaf) {}

  private final Formula formula;
  private final Map<Operator, Integer> symbols = new HashMap<>();

  /** A term of each symbol after {@link #LIST}. */
  private final List<Term> examples = new ArrayList<>();

  private final Map<Term, Integer> sets = new HashMap<>();
  private final EGraph graph;

  TermSets(Formula formula, List<Equation> equations) {
    this.formula = formula;
    List<Term> sides = new ArrayList<>();
    equations.forEach(equation -> sides.addAll(List.of(equation.left(), equation.right())));
    List<Term> stated = formula.with(sides).terms();
    List<Term> written = formula.terms();
    graph = new EGraph(this::commutes, 1 + written.size() + stated.size());
    // The oldest structure wins a tie: a constant, which may fold, or else what the user wrote.
    stated.stream().filter(term -> term.op() == Op.CONSTANT).forEach(this::add);
    written.forEach(this::add);
    stated.forEach(this::add);
    equations.forEach(equation -> graph.unify(setOf(equation.left()), setOf(equation.right())));
  }

  /** A number that is the same for equal terms. */
  int setOf(Term term) {
    return graph.find(Objects.requireNonNull(sets.get(term)));
  }

  /** The formula with each call or quotient that equals a stated one spelt as it is there. */
  Formula speltAs(List<Term> stated) {
    Map<Integer, Term> spellings = new HashMap<>();
    for (Term term : stated) {
      if (!term.isLeaf() && !WordReader.isArithmetic(term)) {
        spellings.putIfAbsent(setOf(term), term);
      }
    }
    return formula.rewrite(
        (term, operands) -> {
          Term spelling = spellings.get(setOf(term));
          return spelling != null && spelling.op() == term.op()
              ? spelling
              : formula.graph().rebuild(term, operands);
        });
  }

  /** The formula in its cheapest form. */
  Formula cheapest() {
    int[] roots = formula.results().stream().mapToInt(this::setOf).toArray();
    Dag dag = new Extraction(graph, this::cost, roots).dag();
    List<List<Term>> values = new ArrayList<>();
    for (int node = 0; node < dag.size(); node++) {
      List<Term> operands = new ArrayList<>();
      for (int operand : new int[] {dag.left(node), dag.right(node)}) {
        operands.addAll(operand == NONE ? List.of() : values.get(operand));
      }
      int symbol = dag.symbol(node);
      values.add(
          symbol == LIST ? operands : List.of(formula.graph().rebuild(example(symbol), operands)));
    }
    return formula.with(
        Arrays.stream(dag.roots()).mapToObj(root -> values.get(root).get(0)).toList());
  }

  private void add(Term term) {
    Operator operator =
        new Operator(term.op(), term.domain(), term.function(), term.isLeaf() ? term : null);
    if (!symbols.containsKey(operator)) {
      examples.add(term);
    }
    int symbol = symbols.computeIfAbsent(operator, unused -> examples.size());
    int count = term.operands().size();
    int rest = NONE;
    for (int i = count - 1; i > 0; i--) {
      int operand = setOf(term.operand(i));
      rest = rest == NONE ? operand : graph.toSet(LIST, operand, rest);
    }
    sets.put(term, graph.toSet(symbol, count == 0 ? NONE : setOf(term.operand(0)), rest));
  }

  private Term example(int symbol) {
    return examples.get(symbol - 1);
  }

  private boolean commutes(int symbol) {
    return symbol != LIST && example(symbol).op().commutesIn(example(symbol).domain());
  }

  private double cost(int symbol) {
    if (symbol == LIST || example(symbol).isLeaf()) {
      return 0;
    }
    Term term = example(symbol);
    return Costs.of(term.op(), term.domain(), term.function());
  }
}
