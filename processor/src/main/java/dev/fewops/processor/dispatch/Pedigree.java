package dev.fewops.processor.dispatch;

import dev.fewops.processor.ir.Value;

/** Where a result takes its class from, in a library that has several for dense matrices. */
sealed interface Pedigree {
  /** From an operand, through a line of receivers. */
  record Operand(Value value) implements Pedigree {}

  /** From the method that made it. */
  enum Made implements Pedigree {
    BY_FACTORY,
    BY_DECOMPOSITION,
    BY_INVERSE
  }
}
