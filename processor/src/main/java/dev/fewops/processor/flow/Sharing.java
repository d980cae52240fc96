package dev.fewops.processor.flow;

import dev.fewops.processor.graph.Constant;
import dev.fewops.processor.graph.Domain;
import dev.fewops.processor.graph.Folding;
import dev.fewops.processor.graph.Rational;
import dev.fewops.processor.ir.Block;
import dev.fewops.processor.ir.Effect;
import dev.fewops.processor.ir.Footprint;
import dev.fewops.processor.ir.Step;
import dev.fewops.processor.ir.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Drops each step that an earlier one has already done on every path: congruence closure as in
 * {@link dev.fewops.processor.graph.Graph}, carried over a whole body. A step that can throw may go
 * too, since its twin has passed. What was read from memory is known until a write may interfere.
 */
public final class Sharing {
  /** Each write looks at every fact about memory, so only the latest are kept. */
  private static final int MOST_FACTS = 1024;

  private record Fact(Effect reader, Value value) {}

  private final Aliasing aliasing;
  private final Numbering numbering;
  private final Predicate<Step> shareable;
  private final Map<Object, @Nullable Value> done = new HashMap<>();
  private final List<Object> doneInOrder = new ArrayList<>();
  private Map<Object, Fact> memory = new LinkedHashMap<>();

  private Sharing(Aliasing aliasing, Numbering numbering, Predicate<Step> shareable) {
    this.aliasing = aliasing;
    this.numbering = numbering;
    this.shareable = shareable;
  }

  public static void run(Block body) {
    run(body, step -> true);
  }

  static void run(Block body, Predicate<Step> shareable) {
    new Sharing(new Aliasing(body), new Numbering(), shareable).share(body);
  }

  private void share(Block block) {
    List<Step> kept = new ArrayList<>();
    for (Step original : block.steps()) {
      Step step = original instanceof Step.Compute compute ? withConstants(compute) : original;
      Object key = step == null ? null : numbering.key(step);
      if (step != null && !(shareable.test(step) && isRepeated(step, key))) {
        kept.add(withoutNeedlessThrow(step));
        pass(step, key);
      }
    }
    block.setSteps(kept);
  }

  /** Folds an operation on constants away, and sees that a division by a constant cannot throw. */
  private static @Nullable Step withConstants(Step.Compute compute) {
    Domain domain = compute.domain();
    List<Object> constants = new ArrayList<>();
    for (Value operand : compute.operands()) {
      Constant constant = operand.constant();
      if (constant != null) {
        constants.add(constant.in(Objects.requireNonNull(operand.domain()).carrier()));
      }
    }
    boolean known = constants.size() == compute.arguments().size() && compute.function() == null;
    Object folded = known ? Folding.fold(compute.op(), domain.carrier(), constants) : null;
    if (folded != null) {
      compute
          .result()
          .replaceWith(Value.constant(compute.result().type(), domain, Constant.of(folded), null));
      return null;
    }
    boolean safe =
        compute.partial()
            && domain.carrier().wraps()
            && compute.operands().get(1).constant() instanceof Rational divisor
            && divisor.signum() != 0;
    return safe
        ? new Step.Compute(
            compute.result(), compute.op(), null, compute.arguments(), false, compute.line())
        : compute;
  }

  private boolean isRepeated(Step step, @Nullable Object key) {
    if (step instanceof Step.NullCheck check) {
      return isNonNull(check.value());
    }
    Fact fact = key == null || memory.isEmpty() ? null : memory.get(key);
    if (fact == null && !done.containsKey(key)) {
      return false;
    }
    Value earlier = fact != null ? fact.value : done.get(key);
    Value result = step.result();
    if (result != null && earlier != null) {
      result.replaceWith(earlier);
    }
    return true;
  }

  private boolean isNonNull(Value value) {
    return value.current().isGiven() || done.containsKey(numbering.nonNull(value));
  }

  private Step withoutNeedlessThrow(Step step) {
    if (step instanceof Step.Evaluate evaluate
        && step.effect() instanceof Effect.Read read
        && read.place().address().size() == 1
        && isNonNull(read.place().address().get(0))) {
      Effect safe = new Effect.Read(read.place(), read.fixed(), false);
      return new Step.Evaluate(
          step.result(), step.code(), evaluate.precedence(), safe, step.line());
    }
    return step;
  }

  /** Learns from a step that stays. */
  private void pass(Step step, @Nullable Object key) {
    Effect effect = step.effect();
    if (!(step instanceof Step.Compute)) {
      enter(step);
    }
    Value result = step.result();
    boolean changeable =
        effect instanceof Effect.Query || (effect instanceof Effect.Read read && !read.fixed());
    if (key != null && changeable && result != null) {
      remember(key, new Fact(effect, result));
    } else if (key != null) {
      note(key, result);
    }
    if (effect instanceof Effect.Write write && write.stored() != null) {
      Value stored = write.stored().current();
      Effect reader = new Effect.Read(write.place(), false, false);
      remember(numbering.content(write.place(), stored.type()), new Fact(reader, stored));
    } else if (effect instanceof Effect.Read read && !read.place().address().isEmpty()) {
      note(numbering.nonNull(read.place().address().get(0)), null);
    } else if (step instanceof Step.Compute compute
        && compute.floats()
        && !compute.domain().carrier().isPrimitive()) {
      note(numbering.nonNull(compute.result()), null);
    }
  }

  /** Shares within a step's blocks, and forgets what the step may change. */
  private void enter(Step step) {
    forget(Footprint.ofCode(step));
    for (Block nested : step.blocks()) {
      if (nested.kind() == Block.Kind.LAMBDA) {
        new Sharing(aliasing, numbering, shareable).share(nested);
        continue;
      }
      Map<Object, Fact> outerMemory = memory;
      int outerSize = doneInOrder.size();
      memory = new LinkedHashMap<>(memory);
      share(nested);
      memory = outerMemory;
      while (doneInOrder.size() > outerSize) {
        done.remove(doneInOrder.remove(doneInOrder.size() - 1));
      }
    }
    if (step instanceof Step.Branch branch) {
      for (Block arm : List.of(branch.then(), branch.otherwise())) {
        if (!arm.endsInJump()) {
          arm.steps().forEach(nested -> forget(Footprint.of(nested)));
        }
      }
    }
  }

  private void forget(Footprint footprint) {
    for (Effect writer : footprint.writes()) {
      memory.values().removeIf(fact -> aliasing.interferes(writer, fact.reader));
    }
  }

  private void remember(Object key, Fact fact) {
    memory.put(key, fact);
    if (memory.size() > MOST_FACTS) {
      memory.remove(memory.keySet().iterator().next());
    }
  }

  private void note(Object key, @Nullable Value value) {
    if (!done.containsKey(key)) {
      done.put(key, value);
      doneInOrder.add(key);
    }
  }
}
