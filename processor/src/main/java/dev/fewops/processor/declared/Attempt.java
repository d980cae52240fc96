package dev.fewops.processor.declared;

import dev.fewops.processor.cost.Costs;
import dev.fewops.processor.graph.Domain;
import dev.fewops.processor.graph.Formula;
import dev.fewops.processor.graph.Graph;
import dev.fewops.processor.graph.Term;
import dev.fewops.processor.ir.Arm;
import dev.fewops.processor.ir.Block;
import dev.fewops.processor.ir.Code;
import dev.fewops.processor.ir.Local;
import dev.fewops.processor.ir.Routine;
import dev.fewops.processor.ir.Step;
import dev.fewops.processor.ir.Uses;
import dev.fewops.processor.ir.Value;
import dev.fewops.processor.schedule.Lineup;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * A {@link Stretch} as a formula, and the way back to steps: a {@code try} of a cheaper form, whose
 * handler runs the stretch as written. If the cheaper form throws nothing, then neither would the
 * written one, since no term has vanished and the two sides of each law fail together. If it does
 * throw, the written form decides what the caller sees.
 */
final class Attempt {
  private static final Code CAUGHT = Code.of(Code.TypeName.of("java.lang.RuntimeException"));

  private final Stretch stretch;
  private final int line;
  private final Map<Term, Value> inputs = new HashMap<>();

  /** What the formula must compute. An unused value is among them, since that may throw. */
  private final List<Value> results = new ArrayList<>();

  /** The variable through which each value leaves the arms. */
  private final Map<Value, Local> variables = new LinkedHashMap<>();

  private final Formula formula;

  /** {@code uses} are those in the whole body. */
  Attempt(Stretch stretch, Uses uses) {
    this.stretch = stretch;
    this.line = stretch.inside().get(0).line();
    Uses inside = new Uses(stretch.inside());
    for (Step step : stretch.inside()) {
      Value value = step.result();
      if (value != null && uses.of(value) > inside.of(value)) {
        String name = Objects.requireNonNullElse(value.name(), "result");
        variables.put(value, new Local(name, value.type(), Local.Origin.ADDED));
      }
    }
    Graph graph = new Graph();
    Map<Value, Term> terms = new HashMap<>();
    for (Step step : stretch.operations()) {
      Value result = Objects.requireNonNull(step.result());
      Domain domain = Objects.requireNonNull(result.domain());
      List<Term> operands = new ArrayList<>();
      for (Value operand : step.operands()) {
        if (!terms.containsKey(operand)) {
          terms.put(operand, graph.input(domain, operand.hint()));
          inputs.put(terms.get(operand), operand);
        }
        operands.add(terms.get(operand));
      }
      terms.put(
          result,
          graph.apply(Objects.requireNonNull(Stretch.operation(step)), domain, null, operands));
      if (variables.containsKey(result) || inside.of(result) == 0) {
        results.add(result);
      }
    }
    formula = new Formula(graph, results.stream().map(terms::get).toList());
  }

  /** The operations as written, with repeats shared. */
  Formula formula() {
    return formula;
  }

  /** Whether a form saves work, and hands out no operand as a result. */
  boolean gainsBy(Formula form) {
    double cost = Costs.of(form);
    Set<Term> seen = new HashSet<>();
    for (Term result : form.results()) {
      cost += seen.add(result) ? 0 : result.domain().cost(result.op());
    }
    return form.results().stream().noneMatch(Term::isLeaf)
        && cost < stretch.operations().stream().mapToDouble(step -> step.effect().cost()).sum();
  }

  /** The steps that take the stretch's place. */
  List<Step> steps(Formula form, Routine routine) {
    Arm written = new Arm(Block.Kind.FALLBACK, variables, line);
    stretch.inside().forEach(written::copy);
    Local caught = new Local("e", CAUGHT, Local.Origin.ADDED);
    Code handler = Code.of(" catch (", CAUGHT, " ", caught.target(), ") ", written.block());
    List<Step> steps = new ArrayList<>(stretch.before());
    variables.values().forEach(local -> steps.add(new Step.Declare(local, line)));
    steps.add(new Step.Control(Code.of("try ", cheaper(form, routine), handler), line));
    variables.forEach((value, local) -> steps.add(new Step.Load(value, local, line)));
    steps.addAll(stretch.after());
    return steps;
  }

  /**
   * Where two results are one term, its last operation is repeated, so that they are two objects.
   */
  private Block cheaper(Formula form, Routine routine) {
    Arm arm = new Arm(Block.Kind.TRY, variables, line);
    stretch.inside().stream().filter(step -> Stretch.operation(step) == null).forEach(arm::copy);
    Map<Term, Value> values = new HashMap<>();
    inputs.forEach((term, value) -> values.put(term, arm.renaming().of(value)));
    Map<Term, List<Value>> delivered = new HashMap<>();
    for (int i = 0; i < results.size(); i++) {
      delivered.computeIfAbsent(form.results().get(i), t -> new ArrayList<>()).add(results.get(i));
    }
    for (Term term : Lineup.of(form)) {
      List<Value> operands = term.operands().stream().map(values::get).toList();
      List<Value> wanted = delivered.getOrDefault(term, List.of());
      for (int i = 0; i < Math.max(1, wanted.size()); i++) {
        Value value = routine.newValue(term.domain());
        arm.block().steps().add(new Step.Compute(value, term.op(), null, operands, true, line));
        values.put(term, value);
        if (i < wanted.size()) {
          arm.renaming().put(wanted.get(i), value);
          arm.save(wanted.get(i));
        }
      }
    }
    return arm.block();
  }
}
