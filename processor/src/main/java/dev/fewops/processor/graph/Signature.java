package dev.fewops.processor.graph;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What makes two operations congruent (Downey, Sethi and Tarjan, "Variations on the Common
 * Subexpression Problem"): the same operator on the same classes of operands.
 *
 * <p>Where operands commute their numbers are sorted, which gives the symmetric congruence of
 * section 4.1.
 *
 * @param operands the number of each operand's class
 */
public record Signature(Op op, Domain domain, @Nullable Object detail, List<Integer> operands) {
  /** Puts commuting operands in order. */
  public Signature {
    if (operands.size() == 2 && op.commutesIn(domain) && operands.get(0) > operands.get(1)) {
      operands = List.of(operands.get(1), operands.get(0));
    }
  }

  // By hand, since those of a record are slow for most of a compiler's short life.
  @Override
  public boolean equals(Object other) {
    return other instanceof Signature that
        && op == that.op
        && operands.equals(that.operands)
        && domain.equals(that.domain)
        && Objects.equals(detail, that.detail);
  }

  @Override
  public int hashCode() {
    int hash = (31 * op.hashCode() + domain.hashCode()) * 31 + Objects.hashCode(detail);
    for (int operand : operands) {
      // A small multiplier would make pairs of small numbers collide.
      hash = hash * 0x9e3779b1 + operand;
    }
    return hash;
  }
}
