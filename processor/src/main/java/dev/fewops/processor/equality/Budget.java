package dev.fewops.processor.equality;

/** The steps that a search has left. It counts steps and not time, so that builds repeat. */
public final class Budget {
  private long steps;

  public Budget(long steps) {
    this.steps = steps;
  }

  /** Takes steps away, and tells whether any are left. */
  public boolean spend(long taken) {
    steps -= taken;
    return !isSpent();
  }

  public boolean isSpent() {
    return steps <= 0;
  }
}
