package dev.fewops.processor.dispatch;

import dev.fewops.processor.graph.Term;
import dev.fewops.processor.ir.Code;
import dev.fewops.processor.ir.Value;

/** Where a result takes its class from, in a library that has several for dense matrices. */
sealed interface Pedigree {
  /** From an operand, through a line of receivers. */
  record Operand(Value value) implements Pedigree {}

  /** From the library's factory, which goes by the size of the matrix that it was asked for. */
  record Factory(Term made) implements Pedigree {}

  /** The same, once there is code for that matrix's number of entries. */
  record Sized(Code entries) implements Pedigree {}

  /** In blocks if either of the two would be. */
  record Either(Pedigree first, Pedigree second) implements Pedigree {}

  /** From the method that made it. */
  enum Made implements Pedigree {
    BY_DECOMPOSITION,
    BY_INVERSE
  }
}
