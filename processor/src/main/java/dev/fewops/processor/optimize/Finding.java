package dev.fewops.processor.optimize;

import dev.fewops.processor.graph.Formula;

/** Something that the optimizer did or declined to do, for the note and the report. */
public sealed interface Finding {
  /** Whether this tells of a rewrite that was not made. */
  default boolean refuses() {
    return this instanceof FailedCheck
        || this instanceof DeliberateRounding
        || (this instanceof Compared compared && !compared.accepted());
  }

  /** The lines of the source on which the arithmetic stands that another finding is about. */
  record Located(Finding finding, int firstLine, int lastLine) implements Finding {}

  /** The plan that some matrix arithmetic takes when its operands are large and square. */
  record Planned(Formula formula) implements Finding {}

  /** A strategy's candidate is part of the solution. */
  record Applied(String strategy) implements Finding {}

  /** A candidate failed the independent check. This is a fault in Fewops, and draws a warning. */
  record FailedCheck(String strategy) implements Finding {}

  /** Some arithmetic stays as written because its rounding errors are its purpose. */
  record DeliberateRounding() implements Finding {}

  /**
   * A floating-point candidate was compared with the original, against higher precision.
   *
   * @param before the mean error as written, in bits
   * @param after the candidate's mean error, in bits
   * @param accepted whether the candidate was accurate enough
   */
  record Compared(String strategy, double before, double after, boolean accepted)
      implements Finding {}
}
