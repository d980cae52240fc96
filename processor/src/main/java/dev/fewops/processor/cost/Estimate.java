package dev.fewops.processor.cost;

import dev.fewops.processor.graph.Formula;
import dev.fewops.processor.graph.Term;
import java.util.List;

/**
 * The time that a formula takes, in additions of two {@code long}s.
 *
 * @param work the sum over its operations, with shared work counted once
 * @param stall what is lost in waiting for its longest chain of floating-point operations. Integers
 *     have none: there the fewest operations win.
 */
public record Estimate(double work, double stall) {
  /** A processor overlaps a chain of up to this many operations with the code around it. */
  public static final int HIDDEN_CHAIN = 10;

  /** The operations that can be done beside each link of a chain, in its time. */
  private static final double WORK_PER_LINK = 8;

  private static final double STALL_PER_LINK = 1.5;

  /** More than a change of sign, and less than any other operation. */
  private static final double LEAST_GAIN = 0.75;

  /** Waiting depends on the caller, so a form that saves nothing else must save this share. */
  private static final double LEAST_SHARE = 0.15;

  public static Estimate of(Formula formula) {
    List<Term> terms = formula.terms();
    Weights weights = new Weights(terms);
    double work = 0;
    int links = 0;
    int longest = 0;
    for (Term term : terms) {
      work += weights.work(term);
      links += Weights.isLink(term) ? 1 : 0;
      longest = Math.max(longest, weights.chain(term));
    }
    double exposed = longest - HIDDEN_CHAIN - links / WORK_PER_LINK;
    return new Estimate(work, STALL_PER_LINK * Math.max(0, exposed));
  }

  public double time() {
    return work + stall;
  }

  /** Whether this is so much faster than the other that a rewrite is worth it. */
  public boolean beats(Estimate other) {
    double gain = other.time() - time();
    return gain > LEAST_GAIN
        && (other.work - work > LEAST_GAIN || gain > LEAST_SHARE * other.time());
  }
}
