package dev.fewops.processor.graph;

import org.jspecify.annotations.Nullable;

/**
 * The steps that a search may still take. Counting steps, not seconds, keeps the output repeatable.
 */
public final class Budget {
  private final long steps;
  private final @Nullable Budget whole;
  private long spent;

  public Budget(long steps) {
    this(steps, null);
  }

  private Budget(long steps, @Nullable Budget whole) {
    this.steps = steps;
    this.whole = whole;
  }

  /** A budget for one task, whose steps are spent here too. */
  public Budget part(long steps) {
    return new Budget(steps, this);
  }

  /** Takes steps away, and tells whether any are left. */
  public boolean spend(long count) {
    spent += count;
    if (whole != null) {
      whole.spend(count);
    }
    return !isSpent();
  }

  public long spent() {
    return spent;
  }

  public long left() {
    return Math.max(0, steps - spent);
  }

  public boolean isSpent() {
    return spent >= steps;
  }
}
