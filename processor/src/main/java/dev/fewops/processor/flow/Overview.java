package dev.fewops.processor.flow;

import dev.fewops.processor.graph.Constant;
import dev.fewops.processor.graph.Domain;
import dev.fewops.processor.graph.Formula;
import dev.fewops.processor.graph.Graph;
import dev.fewops.processor.graph.Term;
import dev.fewops.processor.ir.Block;
import dev.fewops.processor.ir.Local;
import dev.fewops.processor.ir.Step;
import dev.fewops.processor.ir.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * All the arithmetic of a body as one formula, whatever path it lies on. It cannot be rewritten,
 * but shows patterns that no single {@link Region} holds.
 */
public final class Overview {
  private final Graph graph = new Graph();
  private final Map<Value, Term> terms = new HashMap<>();
  private final List<Term> all = new ArrayList<>();
  private final Map<Local, List<Term>> stored = new HashMap<>();
  private final Map<Term, List<Term>> sources = new HashMap<>();

  private Overview() {}

  /**
   * The values whose terms a search picks. The search also gets the terms that each input may hold,
   * where it is read from a variable or yielded by a branch. A body without branches or loops gives
   * none: its regions show all there is.
   */
  public static Set<Value> find(
      Block body, BiFunction<Formula, Map<Term, List<Term>>, Set<Term>> search) {
    if (body.isStraight()) {
      return Set.of();
    }
    Overview overview = new Overview();
    overview.read(body);
    Set<Term> found = search.apply(new Formula(overview.graph, overview.all), overview.sources);
    Set<Value> values = new HashSet<>(overview.terms.keySet());
    values.removeIf(value -> !found.contains(overview.terms.get(value)));
    return values;
  }

  private void read(Block block) {
    for (Step step : block.steps()) {
      step.blocks().forEach(this::read);
      Value result = step.result();
      if (step instanceof Step.Compute compute && step.floats()) {
        List<Term> operands = compute.operands().stream().map(this::term).toList();
        link(
            compute.result(),
            graph.apply(compute.op(), compute.domain(), compute.function(), operands));
      } else if (step instanceof Step.Store store) {
        add(store.code().asValue(), storedIn(store.local()));
      } else if (step instanceof Step.Load load && load.result().domain() != null) {
        sources.put(term(load.result()), storedIn(load.local()));
      } else if (step instanceof Step.Branch choice && result != null && result.domain() != null) {
        List<Term> arms = new ArrayList<>();
        for (Block arm : List.of(choice.then(), choice.otherwise())) {
          add(arm.steps().get(arm.steps().size() - 1).code().asValue(), arms);
        }
        sources.put(term(result), arms);
      }
    }
  }

  /** The list grows until the whole body has been read, since a loop may store after it loads. */
  private List<Term> storedIn(Local local) {
    return stored.computeIfAbsent(local, unused -> new ArrayList<>());
  }

  private void add(@Nullable Value value, List<Term> list) {
    if (value != null && value.domain() != null) {
      list.add(term(value));
    }
  }

  private Term term(Value value) {
    Term known = terms.get(value);
    if (known != null) {
      return known;
    }
    Domain domain = Objects.requireNonNull(value.domain());
    Constant constant = value.constant();
    return link(
        value,
        constant != null ? graph.constant(domain, constant) : graph.input(domain, value.hint()));
  }

  private Term link(Value value, Term term) {
    terms.put(value, term);
    all.add(term);
    return term;
  }
}
