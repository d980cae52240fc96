package dev.fewops.processor.ir;

import java.util.HashMap;
import java.util.Map;

/** Copies steps that have no blocks, so that the copies yield and use values of their own. */
public final class Renaming {
  private final Map<Value, Value> renamed = new HashMap<>();

  /** Makes later copies use one value in place of another. */
  public void put(Value original, Value substitute) {
    renamed.put(original, substitute);
  }

  /** What stands for a value in the copies. */
  public Value of(Value value) {
    return renamed.getOrDefault(value.current(), value.current());
  }

  /** A copy of an operation, a load, an evaluation or a null check. */
  public Step copy(Step step) {
    Value original = step.result();
    Value result = original == null ? null : original.twin();
    Step copy;
    if (step instanceof Step.Compute compute && result != null) {
      copy =
          new Step.Compute(
              result,
              compute.op(),
              compute.function(),
              compute.operands().stream().map(this::of).toList(),
              compute.partial(),
              step.line());
    } else if (step instanceof Step.Load load && result != null) {
      copy = new Step.Load(result, load.local(), step.line());
    } else if (step instanceof Step.Evaluate evaluate) {
      copy =
          new Step.Evaluate(
              result,
              step.code().substitute(this::of),
              evaluate.precedence(),
              rename(step.effect()),
              step.line());
    } else {
      copy = new Step.NullCheck(of(((Step.NullCheck) step).value()), step.line());
    }
    if (original != null && result != null) {
      put(original, result);
    }
    return copy;
  }

  private Effect rename(Effect effect) {
    if (effect instanceof Effect.Read read) {
      return new Effect.Read(rename(read.place()), read.fixed(), read.mayThrow());
    } else if (effect instanceof Effect.Write write) {
      Value stored = write.stored();
      return new Effect.Write(
          rename(write.place()), stored == null ? null : of(stored), write.mayThrow());
    }
    return effect;
  }

  private Place rename(Place place) {
    return new Place(place.family(), place.address().stream().map(this::of).toList());
  }
}
