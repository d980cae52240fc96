package dev.fewops.processor.flow;

import dev.fewops.processor.graph.Constant;
import dev.fewops.processor.graph.Equation;
import dev.fewops.processor.graph.Formula;
import dev.fewops.processor.graph.Graph;
import dev.fewops.processor.graph.Term;
import dev.fewops.processor.ir.Routine;
import dev.fewops.processor.ir.Step;
import dev.fewops.processor.ir.Uses;
import dev.fewops.processor.ir.Value;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;

/** Some operations of a block as a formula, and the way back from a formula to steps. */
public final class Region {
  private final Routine routine;
  private final List<Step> steps;
  private final Graph graph = new Graph();
  private final Map<Value, Term> terms = new HashMap<>();
  private final Map<Term, Value> values = new HashMap<>();
  private final List<Value> results = new ArrayList<>();
  private final List<Integer> horizons = new ArrayList<>();
  private final Formula formula;
  private final List<Equation> assumptions;

  /**
   * @param positions the index in the block of each value that it yields
   * @param uses the uses in the whole block
   */
  Region(
      Routine routine,
      Premises premises,
      List<Step.Compute> operations,
      Map<Value, Integer> positions,
      Uses uses) {
    this.routine = routine;
    this.steps = List.copyOf(operations);
    NavigableMap<Integer, Integer> latestInput = new TreeMap<>(Map.of(-1, -1));
    Set<Value> known = inputs(operations);
    List<Value> assumed = premises.valuesBeside(known);
    known.addAll(assumed);
    List<Value> inputs = new ArrayList<>(known);
    inputs.sort(Comparator.comparing(input -> positions.getOrDefault(input, -1)));
    for (Value input : inputs) {
      Term term = graph.input(Objects.requireNonNull(input.domain()), input.hint());
      link(input, term);
      latestInput.put(positions.getOrDefault(input, -1), term.id());
    }
    Uses inside = new Uses(steps);
    for (Step.Compute step : operations) {
      List<Term> operands = step.operands().stream().map(this::term).toList();
      link(step.result(), graph.apply(step.op(), step.domain(), step.function(), operands));
      if (uses.of(step.result()) > inside.of(step.result())) {
        results.add(step.result());
        horizons.add(latestInput.floorEntry(positions.get(step.result())).getValue());
      }
    }
    formula = new Formula(graph, results.stream().map(this::term).toList());
    assumptions = assumed.isEmpty() ? List.of() : premises.in(graph, this::term);
  }

  /** The region as written. Its inputs are numbered in the order in which they become known. */
  public Formula formula() {
    return formula;
  }

  /** For each result, the largest id of an input that is known by the time the result is. */
  public List<Integer> horizons() {
    return horizons;
  }

  /** What the caller guarantees, if it concerns this region. */
  public List<Equation> assumptions() {
    return assumptions;
  }

  /** The operations here that yield one of the given values. */
  public Set<Term> operationsOf(Set<Value> wanted) {
    Set<Term> found = new HashSet<>();
    for (Step step : steps) {
      Value result = Objects.requireNonNull(step.result());
      if (wanted.contains(result)) {
        found.add(term(result));
      }
    }
    return found;
  }

  /** The steps as written. */
  public List<Step> steps() {
    return steps;
  }

  /**
   * The steps of an equal formula, whose results take over the uses of the region's own.
   *
   * @param order the formula's operations, with operands before their users
   */
  public List<Step> replace(Formula better, List<Term> order) {
    int line = steps.get(steps.size() - 1).line();
    List<Step> replacements = new ArrayList<>();
    for (Term term : order) {
      Value known = values.get(term);
      Value result = known != null ? known.twin() : routine.newValue(term.domain());
      List<Value> operands = term.operands().stream().map(this::value).toList();
      replacements.add(new Step.Compute(result, term.op(), term.function(), operands, false, line));
      values.put(term, result);
    }
    for (int i = 0; i < results.size(); i++) {
      results.get(i).replaceWith(value(better.results().get(i)));
    }
    return replacements;
  }

  private static Set<Value> inputs(List<Step.Compute> operations) {
    Set<Value> own = new HashSet<>();
    Set<Value> inputs = new LinkedHashSet<>();
    for (Step.Compute step : operations) {
      step.operands().stream()
          .filter(v -> v.constant() == null && !own.contains(v))
          .forEach(inputs::add);
      own.add(step.result());
    }
    return inputs;
  }

  private void link(Value value, Term term) {
    terms.put(value, term);
    values.putIfAbsent(term, value);
  }

  private Term term(Value value) {
    Constant constant = value.constant();
    if (constant != null) {
      link(value, graph.constant(Objects.requireNonNull(value.domain()), constant));
    }
    return Objects.requireNonNull(terms.get(value));
  }

  private Value value(Term term) {
    Constant constant = term.constant();
    if (constant != null && !values.containsKey(term)) {
      // From here on a constant is a Java value: wrapped around, or rounded.
      Constant held = Constant.of(constant.in(term.domain().carrier()));
      return Value.constant(routine.typeOf(term.domain()), term.domain(), held, null);
    }
    return Objects.requireNonNull(values.get(term));
  }
}
