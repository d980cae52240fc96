package dev.fewops.processor.tree;

/** The steps that a search may still take. A step is one visit to one node. */
final class Budget {
  private long left;

  Budget(long steps) {
    left = steps;
  }

  void spend(long steps) {
    left -= steps;
  }

  boolean isSpent() {
    return left < 0;
  }
}
