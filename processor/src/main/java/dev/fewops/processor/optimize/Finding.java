package dev.fewops.processor.optimize;

/** Something that the optimizer did or declined to do, for the note and the report. */
public sealed interface Finding {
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
  record Accuracy(String strategy, double before, double after, boolean accepted)
      implements Finding {}
}
