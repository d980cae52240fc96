package dev.fewops.processor.polynomial;

/** The steps that a search may still take. A step is about the work of making one gate. */
final class Budget {
  private final long steps;
  private long spent;

  Budget(long steps) {
    this.steps = steps;
  }

  void spend(long count) {
    spent += count;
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
