package dev.fewops.processor.ir;

import dev.fewops.processor.graph.Constant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * Steps that run in order. A value is in scope in the rest of its block, nested blocks included.
 */
public final class Block implements Code.Part {
  private final Kind kind;
  private List<Step> steps = new ArrayList<>();

  /** How often, and when, a block runs each time its step does. */
  public enum Kind {
    /** At most once, as an arm of an {@code if}. Work may move into it. */
    BRANCH,
    /** The same, as a group of a {@code switch}. It is printed without braces. */
    CASE,
    /** Any number of times. */
    LOOP,
    /** Under a handler that can see the variables as they were when a step threw. */
    TRY,
    /** Only after a cheaper form of the same work has thrown. */
    FALLBACK,
    /** Not now: it is the body of a lambda, and sees no value from outside. */
    LAMBDA,
    /** In any other way. */
    PLAIN
  }

  public Block(Kind kind) {
    this.kind = kind;
  }

  /** A plain block of these steps. */
  public static Block of(Step... steps) {
    Block block = new Block(Kind.PLAIN);
    block.setSteps(List.of(steps));
    return block;
  }

  public Kind kind() {
    return kind;
  }

  /** The steps, as a list that passes may change. */
  public List<Step> steps() {
    return steps;
  }

  public void setSteps(List<Step> replacements) {
    steps = new ArrayList<>(replacements);
  }

  /** Whether no step has a block of its own. */
  public boolean isStraight() {
    for (Step step : steps) {
      if (!step.blocks().isEmpty()) {
        return false;
      }
    }
    return true;
  }

  /** Whether this block plainly never runs through to its end. */
  public boolean endsInJump() {
    return !steps.isEmpty() && steps.get(steps.size() - 1) instanceof Step.Jump;
  }

  /** Whether this block does nothing but yield the given constant. */
  public boolean yields(boolean truth) {
    Value value =
        steps.size() == 1 && steps.get(0) instanceof Step.Yield end ? end.code().asValue() : null;
    return value != null && new Constant.Truth(truth).equals(value.constant());
  }

  /** Visits this block and every block nested in it, outer ones first. */
  public void forEachBlock(Consumer<Block> visitor) {
    visitor.accept(this);
    for (Step step : steps) {
      step.blocks().forEach(block -> block.forEachBlock(visitor));
    }
  }

  /** The same as {@link #forEachStep}, without the steps of a fallback. */
  public void forEachUsualStep(Consumer<Step> visitor) {
    for (Step step : kind == Kind.FALLBACK ? List.<Step>of() : steps) {
      visitor.accept(step);
      step.blocks().forEach(block -> block.forEachUsualStep(visitor));
    }
  }

  /** Visits every step in this block and in those nested in it, in the order of the text. */
  public void forEachStep(Consumer<Step> visitor) {
    for (Step step : steps) {
      step.forEachStep(visitor);
    }
  }
}
