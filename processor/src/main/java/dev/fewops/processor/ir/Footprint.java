package dev.fewops.processor.ir;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Everything that running a step may change, its nested blocks included but not its lambdas. */
public final class Footprint {
  private final Set<Local> locals = new HashSet<>();
  private final List<Effect> writes = new ArrayList<>();
  private boolean jumps;

  private Footprint() {}

  public static Footprint of(Step step) {
    Footprint footprint = new Footprint();
    footprint.add(step);
    return footprint;
  }

  /** The footprint of a step's own code: for a branch, of its condition without its arms. */
  public static Footprint ofCode(Step step) {
    return of(step instanceof Step.Branch ? new Step.Control(step.code(), step.line()) : step);
  }

  private void add(Step step) {
    if (step instanceof Step.Compute) {
      return;
    }
    if (step instanceof Step.Store store) {
      locals.add(store.local());
    } else if (step instanceof Step.Declare declare) {
      locals.add(declare.local());
    }
    jumps |= step instanceof Step.Jump;
    for (Code.Mention mention : step.code().parts(Code.Mention.class)) {
      if (mention.assigns()) {
        locals.add(mention.local());
      }
    }
    Effect effect = step.effect();
    if (effect.writes()) {
      writes.add(effect);
    }
    for (Block block : step.blocks()) {
      if (block.kind() != Block.Kind.LAMBDA) {
        block.steps().forEach(this::add);
      }
    }
  }

  /** The variables that may be declared or assigned, in no particular order. */
  public Set<Local> locals() {
    return locals;
  }

  /** The effects that may write a field or an element. */
  public List<Effect> writes() {
    return writes;
  }

  public boolean changesAnything() {
    return !locals.isEmpty() || !writes.isEmpty();
  }

  /** Whether there is a jump, which may skip what follows. */
  public boolean jumps() {
    return jumps;
  }
}
