package dev.fewops.processor.graph;

/**
 * How many steps a search may take. It mirrors the annotation's, which the processor never loads.
 */
public enum Effort {
  NORMAL,
  MAX
}
