package dev.fewops.processor.polynomial;

import org.jspecify.annotations.Nullable;

/** The steps that a search may still take. A step is about the work of making one gate. */
final class Budget {
  private final long steps;
  private final @Nullable Budget whole;
  private long spent;

  Budget(long steps) {
    this(steps, null);
  }

  private Budget(long steps, @Nullable Budget whole) {
    this.steps = steps;
    this.whole = whole;
  }

  /** A budget for one task, whose steps are spent here too. */
  Budget part(long steps) {
    return new Budget(steps, this);
  }

  void spend(long count) {
    spent += count;
    if (whole != null) {
      whole.spend(count);
    }
  }

  long spent() {
    return spent;
  }

  long left() {
    return Math.max(0, steps - spent);
  }

  boolean isSpent() {
    return spent >= steps;
  }
}
