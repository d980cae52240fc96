package dev.fewops.processor.flow;

import dev.fewops.processor.ir.Block;
import dev.fewops.processor.ir.Code;
import dev.fewops.processor.ir.Effect;
import dev.fewops.processor.ir.Footprint;
import dev.fewops.processor.ir.Renaming;
import dev.fewops.processor.ir.Step;
import dev.fewops.processor.ir.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Copies work that both ways out of a branch are sure to do to just before the branch, after which
 * {@link Sharing} drops the originals. A way is an arm and, if that runs through, what follows.
 */
public final class CommonWork {
  /** How far past a branch to look, so that a long block of branches takes linear time. */
  private static final int HORIZON = 300;

  private record Candidate(Object key, Step step, boolean inArm) {}

  private final Numbering numbering = new Numbering();
  private final Step.Branch branch;
  private final List<Step> rest;

  private CommonWork(Step.Branch branch, List<Step> rest) {
    this.branch = branch;
    this.rest = rest;
  }

  /** Returns whether anything was copied. */
  public static boolean run(Block block) {
    boolean copied = false;
    List<Step> steps = block.steps();
    for (int i = steps.size() - 1; i >= 0; i--) {
      for (Block nested : steps.get(i).blocks()) {
        copied |= run(nested);
      }
      if (steps.get(i) instanceof Step.Branch branch
          && branch.code().asValue() != null
          && hasWork(branch)) {
        List<Step> rest = steps.subList(i + 1, Math.min(steps.size(), i + 1 + HORIZON));
        copied |= steps.addAll(i, new CommonWork(branch, rest).copies());
      }
    }
    return copied;
  }

  private static boolean hasWork(Step.Branch branch) {
    return branch.blocks().stream()
        .flatMap(arm -> arm.steps().stream())
        .anyMatch(step -> step.effect().cost() > 0);
  }

  private List<Step> copies() {
    List<Candidate> first = candidates(branch.then(), branch.otherwise());
    Set<Object> common = new HashSet<>();
    Set<Object> inSecondArm = new HashSet<>();
    for (Candidate candidate : candidates(branch.otherwise(), branch.then())) {
      common.add(candidate.key);
      if (candidate.inArm) {
        inSecondArm.add(candidate.key);
      }
    }
    List<Step> copies = new ArrayList<>();
    Map<Object, Step> copied = new HashMap<>();
    Renaming renaming = new Renaming();
    // Copying pays only up to the last piece of arithmetic that stands twice.
    int end = 0;
    for (Candidate candidate : first) {
      if (common.contains(candidate.key)) {
        if (!copied.containsKey(candidate.key)) {
          copies.add(renaming.copy(candidate.step));
          copied.put(candidate.key, copies.get(copies.size() - 1));
          boolean twice = candidate.inArm || inSecondArm.contains(candidate.key);
          end = twice && candidate.step.effect().cost() > 0 ? copies.size() : end;
        }
        Value original = candidate.step.result();
        Value copy = copied.getOrDefault(candidate.key, candidate.step).result();
        if (original != null && copy != null) {
          renaming.put(original, copy);
        }
      }
    }
    return copies.subList(0, end);
  }

  /**
   * The steps on one way that could run before the branch. The key of a step that must keep its
   * order includes that of the last such step, so it matches only if all those before it do.
   */
  private List<Candidate> candidates(Block arm, Block otherArm) {
    List<Step> way = new ArrayList<>(arm.steps());
    way.addAll(rest);
    List<Candidate> candidates = new ArrayList<>();
    name(branch.result(), new Object());
    Object lastOrdered = "start";
    Object lastChange = "start";
    for (int i = 0; i < way.size() && !Footprint.of(way.get(i)).jumps(); i++) {
      Step step = way.get(i);
      Object key = key(step);
      // What the other arm changes, it changes for the steps after the branch too.
      boolean joins =
          i == arm.steps().size()
              && !otherArm.endsInJump()
              && Footprint.of(branch).changesAnything();
      if (joins
          || (key == null && !(step instanceof Step.Yield && step.effect() == Effect.Plain.NONE))) {
        lastOrdered = new Object();
        lastChange = lastOrdered;
      }
      if (key != null && isOrdered(step)) {
        key = List.of(key, numbering.of(lastOrdered));
        lastOrdered = key;
      } else if (key != null && !step.floats()) {
        key = List.of(key, numbering.of(lastChange));
      }
      name(step.result(), key != null ? key : new Object());
      if (key != null) {
        candidates.add(new Candidate(key, step, i < arm.steps().size()));
      }
    }
    return candidates;
  }

  private @Nullable Object key(Step step) {
    if (step instanceof Step.Load load) {
      return load.local();
    }
    boolean movable = !step.effect().writes() && step.code().parts(Code.Mention.class).isEmpty();
    return movable ? numbering.key(step) : null;
  }

  private void name(@Nullable Value value, Object key) {
    if (value != null) {
      numbering.identify(value, key);
    }
  }

  /** An operation on objects counts on the null checks before it, and so does a safe read. */
  private static boolean isOrdered(Step step) {
    if (step instanceof Step.Compute compute) {
      return compute.partial() || !compute.domain().carrier().isPrimitive();
    }
    return step.effect().mayThrow() || !step.operands().stream().allMatch(Value::isGiven);
  }
}
