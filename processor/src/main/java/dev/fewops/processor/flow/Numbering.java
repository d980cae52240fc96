package dev.fewops.processor.flow;

import dev.fewops.processor.graph.Signature;
import dev.fewops.processor.ir.Code;
import dev.fewops.processor.ir.Effect;
import dev.fewops.processor.ir.Place;
import dev.fewops.processor.ir.Step;
import dev.fewops.processor.ir.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Numbers values, and gives keys that are equal when two steps do the same to the same values. */
final class Numbering {
  private final Map<Object, Integer> numbers = new HashMap<>();

  /** The number of a value, or of any key. Equal constants have one number. */
  int of(Object thing) {
    Object identity = thing;
    if (thing instanceof Value value) {
      Value current = value.current();
      identity = current.constant() == null ? current : List.of(current.type(), current.constant());
    }
    return numbers.computeIfAbsent(identity, key -> numbers.size());
  }

  /** Gives a value the number that a key has. */
  void identify(Value value, Object key) {
    numbers.put(value, of(key));
  }

  /** The key of a step, or null if doing it twice is not the same as doing it once. */
  @Nullable Object key(Step step) {
    Effect effect = step.effect();
    Value result = step.result();
    if (step instanceof Step.Compute compute) {
      return new Signature(
          compute.op(), compute.domain(), compute.function(), all(step.operands()));
    } else if (step instanceof Step.NullCheck check) {
      return nonNull(check.value());
    } else if (effect instanceof Effect.Initializes) {
      return effect;
    } else if (result == null || !(step instanceof Step.Evaluate)) {
      return null;
    } else if (effect instanceof Effect.Read read) {
      return content(read.place(), result.type());
    } else if (effect instanceof Effect.Pure || effect instanceof Effect.Query) {
      List<Object> parts = new ArrayList<>(List.of(result.type()));
      step.code()
          .parts()
          .forEach(part -> parts.add(part instanceof Code.Hole hole ? of(hole.value()) : part));
      return parts;
    }
    return null;
  }

  /** The key of reading a place as a value of the given type. */
  Object content(Place place, Code type) {
    return List.of(place.family(), all(place.address()), type);
  }

  /** The key of checking a value for null. */
  Object nonNull(Value value) {
    return List.of("not null", of(value));
  }

  private List<Integer> all(List<Value> values) {
    List<Integer> all = new ArrayList<>(values.size());
    for (Value value : values) {
      all.add(of(value));
    }
    return all;
  }
}
