package dev.fewops.processor.ir;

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
    /** Not now: it is the body of a lambda, and sees no value from outside. */
    LAMBDA,
    /** In any other way. */
    PLAIN
  }

  public Block(Kind kind) {
    this.kind = kind;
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

  /** Visits every step in this block and in those nested in it, in the order of the text. */
  public void forEachStep(Consumer<Step> visitor) {
    for (Step step : steps) {
      step.forEachStep(visitor);
    }
  }
}
