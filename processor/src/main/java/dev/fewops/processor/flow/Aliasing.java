package dev.fewops.processor.flow;

import dev.fewops.processor.graph.Constant;
import dev.fewops.processor.ir.Block;
import dev.fewops.processor.ir.Effect;
import dev.fewops.processor.ir.Place;
import dev.fewops.processor.ir.Step;
import dev.fewops.processor.ir.Value;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Says which writes can change which reads. Any two objects or arrays may be the same one, so two
 * places are apart only if they are different fields, elements of different types, elements at
 * different constant indices, or elements of an array that this very call made and of another.
 */
final class Aliasing {
  private final Map<Value, Integer> births = new HashMap<>();
  private final Set<Value> fresh = new HashSet<>();
  private final Set<Value> escaped = new HashSet<>();

  Aliasing(Block body) {
    body.forEachStep(this::note);
  }

  private void note(Step step) {
    Effect effect = step.effect();
    Value result = step.result();
    if (result != null) {
      births.put(result, births.size());
      if (effect == Effect.Plain.ALLOCATES) {
        fresh.add(result);
      }
    }
    List<Value> operands = step.operands();
    boolean onElement =
        effect instanceof Effect.Read
            || (effect instanceof Effect.Write write && write.place().isElement());
    boolean returned =
        step instanceof Step.Jump jump && jump.leaves() && effect == Effect.Plain.NONE;
    if (!returned) {
      escaped.addAll(
          onElement && !operands.isEmpty() ? operands.subList(1, operands.size()) : operands);
    }
  }

  /** Whether a write, or an unknown effect, may change what a read or a query gives. */
  boolean interferes(Effect writer, Effect reader) {
    if (reader instanceof Effect.Read read) {
      Place place = read.place().current();
      return !read.fixed()
          && (writer instanceof Effect.Write write
              ? mayCoincide(write.place().current(), place)
              : !isPrivate(place));
    } else if (reader instanceof Effect.Query query && writer instanceof Effect.Write write) {
      Set<String> families = query.families();
      return !isPrivate(write.place().current())
          && (families == null || families.contains(write.place().family()));
    }
    return !(reader instanceof Effect.Pure);
  }

  private boolean mayCoincide(Place one, Place other) {
    if (!one.family().equals(other.family()) || !one.isElement()) {
      return one.family().equals(other.family());
    }
    Constant i = one.address().get(1).constant();
    Constant j = other.address().get(1).constant();
    Value a = one.address().get(0);
    Value b = other.address().get(0);
    return (i == null || j == null || i.equals(j))
        && (a.equals(b)
            || !(isPrivate(one) || isPrivate(other) || isMadeAfter(a, b) || isMadeAfter(b, a)));
  }

  private boolean isMadeAfter(Value array, Value other) {
    return fresh.contains(array)
        && births.getOrDefault(array, -1) > births.getOrDefault(other, Integer.MAX_VALUE);
  }

  /** Whether a place is in a new array that no other value or method can have got hold of. */
  private boolean isPrivate(Place place) {
    return place.isElement()
        && fresh.contains(place.address().get(0))
        && !escaped.contains(place.address().get(0));
  }
}
