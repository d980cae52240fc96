package dev.fewops.processor.flow;

import dev.fewops.processor.graph.Constant;
import dev.fewops.processor.graph.Equation;
import dev.fewops.processor.graph.Formula;
import dev.fewops.processor.graph.Graph;
import dev.fewops.processor.graph.Term;
import dev.fewops.processor.ir.Block;
import dev.fewops.processor.ir.Code;
import dev.fewops.processor.ir.Effect;
import dev.fewops.processor.ir.Premise;
import dev.fewops.processor.ir.Routine;
import dev.fewops.processor.ir.Step;
import dev.fewops.processor.ir.Uses;
import dev.fewops.processor.ir.Value;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;

/**
 * A routine's assumptions, as equations between values that are read on entry.
 *
 * <p>The reads go to the start of the body. {@link Sharing} then gives a later read the same value
 * exactly where nothing can have changed it, so an assumption stops applying by itself. The
 * arithmetic stays out of the body, in a graph of its own, and reads that end up unused are taken
 * out again. None of this can throw, since an assumption that is true has a value.
 */
public final class Premises {
  private final Graph graph = new Graph();
  private final Map<Value, Term> terms = new HashMap<>();
  private final Map<Term, Value> inputs = new LinkedHashMap<>();
  private final Map<Equation, String> texts = new LinkedHashMap<>();
  private final List<Step> reads;
  private final Set<Value> results = new HashSet<>();
  private final Step anchor;

  /** Takes those premises that are straight-line code. Others are checked, and not used. */
  public Premises(Routine routine, List<Premise> premises) {
    List<Premise> usable = premises.stream().filter(Premises::isStraight).toList();
    Block block = new Block(Block.Kind.PLAIN);
    List<Value> sides = new ArrayList<>();
    for (Premise premise : usable) {
      block.steps().addAll(premise.block().steps());
      sides.addAll(List.of(premise.left(), premise.right()));
    }
    block.steps().removeIf(Step.NullCheck.class::isInstance);
    block.steps().add(keeping(sides));
    if (!usable.isEmpty()) {
      LocalForwarding.run(new Routine(routine.parameters(), block, routine.algebras()));
      Sharing.run(block);
      DeadCode.run(block);
    }
    reads = withoutArithmetic(block.steps().subList(0, block.steps().size() - 1));
    reads.forEach(read -> results.add(read.result()));
    for (Premise premise : usable) {
      texts.putIfAbsent(new Equation(term(premise.left()), term(premise.right())), premise.text());
    }
    anchor = keeping(List.copyOf(inputs.values()));
  }

  public Graph graph() {
    return graph;
  }

  /** Each equation, in {@link #graph}, with the text that it came from. */
  public Map<Equation, String> equations() {
    return Collections.unmodifiableMap(texts);
  }

  /** Puts the reads at the start of a body, where no pass drops them. */
  public void enter(Block body) {
    if (!texts.isEmpty()) {
      body.steps().add(0, anchor);
      body.steps().addAll(0, reads);
    }
  }

  /** Takes out what {@link #enter} put in and the body has not come to use, and returns it. */
  public Block leave(Block body) {
    Block unused = new Block(Block.Kind.PLAIN);
    if (!body.steps().remove(anchor)) {
      return unused;
    }
    Uses uses = new Uses(body.steps());
    for (int i = body.steps().size() - 1; i >= 0; i--) {
      Step step = body.steps().get(i);
      Value result = step.result();
      if (result != null && uses.of(result) == 0 && (results.contains(result) || step.floats())) {
        uses.forget(step);
        unused.steps().add(body.steps().remove(i));
      }
    }
    return unused;
  }

  /** Lets each operation on numbers that the assumptions contain join a region: it cannot throw. */
  public void vouch(Block body) {
    if (texts.isEmpty()) {
      return;
    }
    Set<Term> stated = new HashSet<>(stated());
    Map<Value, Term> known = new HashMap<>();
    inputs.forEach((term, value) -> known.put(value.current(), term));
    Set<Value> safe = new HashSet<>();
    body.forEachStep(
        step -> {
          if (step instanceof Step.Compute compute
              && step.operands().stream()
                  .allMatch(v -> v.constant() != null || known.containsKey(v))) {
            List<Term> operands =
                step.operands().stream()
                    .map(v -> known.containsKey(v) ? known.get(v) : term(v))
                    .toList();
            Term term = graph.apply(compute.op(), compute.domain(), compute.function(), operands);
            if (stated.contains(term)) {
              known.put(compute.result(), term);
              safe.add(compute.result());
            }
          }
        });
    body.forEachBlock(
        block ->
            block
                .steps()
                .replaceAll(
                    step ->
                        step instanceof Step.Compute c
                                && safe.contains(c.result())
                                && c.domain().carrier().isPrimitive()
                            ? new Step.Compute(
                                c.result(), c.op(), c.function(), c.arguments(), false, c.line())
                            : step));
  }

  /** Whether nothing is assumed. */
  public boolean isEmpty() {
    return texts.isEmpty();
  }

  /** The values that the equations are about, if any of them is among the given ones. */
  public List<Value> valuesBeside(Set<Value> others) {
    List<Value> values = inputs.values().stream().map(Value::current).toList();
    return Collections.disjoint(values, others) ? List.of() : values;
  }

  /** The equations in another graph, given the term that each value has there. */
  public List<Equation> in(Graph other, Function<Value, Term> termOf) {
    Map<Term, Term> copies = new HashMap<>();
    for (Term term : stated()) {
      Value input = inputs.get(term);
      copies.put(
          term,
          input != null
              ? termOf.apply(input.current())
              : other.rebuild(term, term.operands().stream().map(copies::get).toList()));
    }
    return texts.keySet().stream()
        .map(e -> new Equation(copy(e.left(), copies), copy(e.right(), copies)))
        .toList();
  }

  private static Term copy(Term term, Map<Term, Term> copies) {
    return Objects.requireNonNull(copies.get(term));
  }

  private List<Term> stated() {
    List<Term> sides = new ArrayList<>();
    texts.keySet().forEach(equation -> sides.addAll(List.of(equation.left(), equation.right())));
    return new Formula(graph, sides).terms();
  }

  /** Makes terms of the operations, and returns the other steps with what they need. */
  private List<Step> withoutArithmetic(List<Step> steps) {
    for (Step step : steps) {
      if (step instanceof Step.Compute compute) {
        List<Term> operands = compute.operands().stream().map(this::term).toList();
        terms.put(
            compute.result(),
            graph.apply(compute.op(), compute.domain(), compute.function(), operands));
      }
    }
    List<Step> kept = new ArrayList<>();
    Set<Value> needed = new HashSet<>();
    for (int i = steps.size() - 1; i >= 0; i--) {
      Step step = steps.get(i);
      if (!(step instanceof Step.Compute) || needed.contains(step.result())) {
        kept.add(step);
        needed.addAll(step.operands());
      }
    }
    Collections.reverse(kept);
    return kept;
  }

  private Term term(Value written) {
    Value value = written.current();
    Constant constant = value.constant();
    if (constant != null) {
      return graph.constant(Objects.requireNonNull(value.domain()), constant);
    } else if (!terms.containsKey(value)) {
      Term input = graph.input(Objects.requireNonNull(value.domain()), value.hint());
      terms.put(value, input);
      inputs.put(input, value);
    }
    return Objects.requireNonNull(terms.get(value));
  }

  private static boolean isStraight(Premise premise) {
    // A read must not wait for dear work that the body may never need, such as a matrix product.
    Set<Value> dear = new HashSet<>();
    for (Step step : premise.block().steps()) {
      boolean follows = step.operands().stream().anyMatch(dear::contains);
      if (step instanceof Step.Compute compute) {
        if (follows || compute.partial()) {
          dear.add(compute.result());
        }
      } else if (follows
          || !step.blocks().isEmpty()
          || step.effect().writes()
          || step.effect() instanceof Effect.Combines) {
        return false;
      }
    }
    return true;
  }

  /** A step that does nothing but use some values. */
  private static Step keeping(List<Value> values) {
    return new Step.Control(Code.join(", ", values), 0);
  }
}
