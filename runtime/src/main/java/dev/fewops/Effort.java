package dev.fewops;

/** How long the optimizer searches. Both levels count steps, so both give repeatable output. */
public enum Effort {
  /** A search short enough for every build. */
  NORMAL,
  /** A longer search, for the few formulas in which a program spends its time. */
  MAX
}
