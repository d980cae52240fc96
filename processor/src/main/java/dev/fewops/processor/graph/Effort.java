package dev.fewops.processor.graph;

/**
 * How many steps a search may take. It mirrors the annotation's, which the processor never loads.
 */
public enum Effort {
  NORMAL,
  MAX;

  /** The steps for a search that takes so many at {@link #NORMAL}. */
  public long scale(long steps) {
    return this == MAX ? 10 * steps : steps;
  }
}
