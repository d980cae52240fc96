package dev.fewops.processor.matrix;

import dev.fewops.processor.graph.Term;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the {@link Planner} made of a formula. */
public sealed interface Verdict {
  /**
   * The plans, of which the one with the least work is to run.
   *
   * @param general plans for any operands. The first is the best for large square ones.
   * @param special plans that hold only if the {@code symmetric} inputs turn out to be so
   * @param asWritten the work of the library's own operations, if that is less for some sizes
   */
  record Portfolio(
      Shapes shapes,
      List<Plan> general,
      List<Plan> special,
      List<Term> symmetric,
      @Nullable Work asWritten)
      implements Verdict {}

  /** Why there are no plans. */
  enum Declined implements Verdict {
    NO_GAIN,
    /** A plan would not fit in a method that HotSpot compiles. Parts of the formula may. */
    TOO_LARGE,
    /** A plan failed the independent check, which is a fault in Fewops. */
    FAILED_CHECK
  }
}
