package dev.fewops.processor.report;

import dev.fewops.processor.ir.Workload;
import dev.fewops.processor.optimize.Finding;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that the report says of one method. Its strings are plain text.
 *
 * @param type the qualified name of the method's class
 * @param title the class within its package, and the method's name
 * @param note what was gained, or why nothing was
 * @param line the line of the source that the note is about, or 0
 * @param source null if the compiler did not give it
 * @param comparison null if the body was not understood
 */
public record Account(
    String type,
    String title,
    List<String> parameters,
    Status status,
    String note,
    int line,
    @Nullable Listing source,
    String generated,
    List<Finding> findings,
    @Nullable Comparison comparison) {

  /** What became of a method. The page lists them in this order. */
  public enum Status {
    OPTIMIZED,
    NOT_UNDERSTOOD,
    NO_GAIN
  }

  /** A declaration as the file has it, from its first token, and the line on which that stands. */
  public record Listing(String text, int firstLine) {}

  /**
   * A method's arithmetic before and after.
   *
   * @param shared as written, less what the JIT compiler would share
   * @param gain the estimated time of {@code shared} over that of {@code optimized}
   * @param before null, like {@code after}, if there is nothing to draw
   */
  public record Comparison(
      Workload written,
      Workload shared,
      Workload optimized,
      double gain,
      @Nullable Dataflow before,
      @Nullable Dataflow after) {}
}
