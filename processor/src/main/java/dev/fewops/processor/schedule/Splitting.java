package dev.fewops.processor.schedule;

import dev.fewops.processor.graph.Carrier;
import dev.fewops.processor.graph.Domain;
import dev.fewops.processor.ir.Block;
import dev.fewops.processor.ir.Code;
import dev.fewops.processor.ir.Effect;
import dev.fewops.processor.ir.Local;
import dev.fewops.processor.ir.Precedence;
import dev.fewops.processor.ir.Renaming;
import dev.fewops.processor.ir.Step;
import dev.fewops.processor.ir.Subroutine;
import dev.fewops.processor.ir.Uses;
import dev.fewops.processor.ir.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Splits a method that would be too large for HotSpot to compile. Long runs of plain steps move
 * into private methods, which take their inputs as parameters and leave their results in one
 * scratch array for each type.
 */
public final class Splitting {
  private static final int PART_BYTES = 5000;
  private static final int SHORTEST_RUN = 40;

  /** A method may have 255 slots of parameters, and a {@code long} or {@code double} takes two. */
  private static final int MOST_PARAMETERS = 100;

  /** What reading or writing the scratch array adds. */
  private static final int SCRATCH_BYTES = 8;

  private static final Code OBJECT = Code.of(Code.TypeName.of("java.lang.Object"));

  private final Uses uses;
  private final Map<Code, Value> arrays = new LinkedHashMap<>();
  private final Map<Code, Integer> lengths = new HashMap<>();
  private final Map<Value, Integer> slots = new HashMap<>();

  private Splitting(Uses uses) {
    this.uses = uses;
  }

  public static void run(Block body) {
    if (CodeSize.of(body) > CodeSize.LIMIT) {
      Uses uses = new Uses(body.steps());
      body.forEachBlock(block -> split(block, uses));
    }
  }

  private static void split(Block block, Uses uses) {
    List<Step> out = new ArrayList<>();
    List<Step> run = new ArrayList<>();
    for (Step step : block.steps()) {
      if (isPlain(step)) {
        run.add(step);
        continue;
      }
      if (!(step instanceof Step.Load)) {
        out.addAll(run.size() < SHORTEST_RUN ? run : new Splitting(uses).outline(run));
        run.clear();
      }
      out.add(step);
    }
    out.addAll(run.size() < SHORTEST_RUN ? run : new Splitting(uses).outline(run));
    block.setSteps(out);
  }

  /** Whether a step needs no variable of the method, and throws no checked exception. */
  private static boolean isPlain(Step step) {
    return step instanceof Step.Compute
        || step instanceof Step.NullCheck
        || (step instanceof Step.Evaluate
            && !(step.effect() instanceof Effect.Plain)
            && step.blocks().isEmpty()
            && step.code().parts(Code.Mention.class).isEmpty());
  }

  private List<Step> outline(List<Step> run) {
    List<Step> calls = new ArrayList<>();
    int start = 0;
    while (start < run.size()) {
      int end = endOfPart(run, start);
      calls.add(call(run.subList(start, end)));
      start = end;
    }
    int line = run.get(0).line();
    List<Step> steps = new ArrayList<>();
    arrays.forEach(
        (type, array) ->
            steps.add(
                new Step.Evaluate(
                    array,
                    Code.of("new ", type, "[" + lengths.get(type) + "]"),
                    Precedence.UNARY,
                    Effect.Plain.ALLOCATES,
                    line)));
    steps.addAll(calls);
    Uses inside = new Uses(run);
    for (Step step : run) {
      Value result = step.result();
      if (result != null && uses.of(result) > inside.of(result)) {
        steps.add(read(result, result, array(result), line));
      }
    }
    return steps;
  }

  private int endOfPart(List<Step> run, int start) {
    CodeSize size = new CodeSize(uses);
    Set<Value> known = new HashSet<>();
    Map<Value, Integer> pending = new HashMap<>();
    int parameters = 0;
    int bytes = 0;
    int end = start;
    while (end < run.size()
        && bytes + SCRATCH_BYTES * pending.size() < PART_BYTES
        && parameters < MOST_PARAMETERS) {
      Step step = run.get(end++);
      for (Value operand : step.operands()) {
        pending.computeIfPresent(operand, (value, left) -> left > 1 ? left - 1 : null);
        if (operand.constant() == null && known.add(operand)) {
          parameters += slots.containsKey(operand) ? 0 : 1;
          bytes += slots.containsKey(operand) ? SCRATCH_BYTES : 0;
        }
      }
      bytes += size.next(step);
      Value result = step.result();
      if (result != null) {
        known.add(result);
        pending.put(result, uses.of(result));
      }
    }
    return end;
  }

  private Step call(List<Step> steps) {
    Part part = new Part(steps.get(0).line());
    Uses inside = new Uses(steps);
    for (Step step : steps) {
      step.operands().forEach(part::provide);
      part.body.steps().add(part.renaming.copy(step));
      Value result = step.result();
      if (result != null) {
        part.provided.add(result);
        if (uses.of(result) > inside.of(result)) {
          part.export(result);
        }
      }
    }
    Subroutine subroutine = new Subroutine("Part", Code.of("void"), part.parameters, part.body);
    Code code = Code.of(subroutine, "(", Code.join(", ", part.arguments), ")");
    return new Step.Evaluate(null, code, Precedence.PRIMARY, Effect.Plain.ANY, part.line);
  }

  private static Code elementType(Value value) {
    return hasOwnArray(value) ? value.type() : OBJECT;
  }

  /** Any other type may be generic, and then no array of it can be made. */
  private static boolean hasOwnArray(Value value) {
    Domain domain = value.domain();
    return domain != null && domain.carrier() != Carrier.ABSTRACT;
  }

  private Value array(Value value) {
    return arrays.computeIfAbsent(
        elementType(value), type -> Value.of(Code.of(type, "[]"), null).hinted("scratch"));
  }

  private Step read(Value into, Value value, Value array, int line) {
    Code element = Code.of(array, "[" + slots.get(value) + "]");
    return hasOwnArray(value)
        ? new Step.Evaluate(into, element, Precedence.PRIMARY, Effect.Plain.INSPECTS, line)
        : new Step.Evaluate(
            into,
            Code.of("(", value.type(), ") ", element),
            Precedence.UNARY,
            Effect.Plain.INSPECTS,
            line);
  }

  /** One private method in the making. */
  private final class Part {
    private final Block body = new Block(Block.Kind.PLAIN);
    private final Renaming renaming = new Renaming();
    private final Set<Value> provided = new HashSet<>();
    private final List<Local> parameters = new ArrayList<>();
    private final List<Value> arguments = new ArrayList<>();
    private final int line;

    Part(int line) {
      this.line = line;
    }

    /** Makes a value from outside available, and returns what stands for it. */
    Value provide(Value value) {
      if (value.constant() == null && provided.add(value)) {
        Value twin = value.twin();
        if (slots.containsKey(value)) {
          body.steps().add(read(twin, value, provide(array(value)), line));
        } else {
          String name = value.name() != null ? value.name() : value.hint();
          Local parameter = new Local(name, value.type(), Local.Origin.ADDED);
          parameters.add(parameter);
          arguments.add(value);
          body.steps().add(0, new Step.Load(twin, parameter, line));
        }
        renaming.put(value, twin);
      }
      return renaming.of(value);
    }

    void export(Value value) {
      int slot = lengths.merge(elementType(value), 1, Integer::sum) - 1;
      slots.put(value, slot);
      Code write = Code.of(provide(array(value)), "[" + slot + "] = ", renaming.of(value));
      body.steps().add(new Step.Evaluate(null, write, Precedence.ANY, Effect.Plain.ANY, line));
    }
  }
}
