package dev.fewops.processor.check;

import dev.fewops.processor.graph.Carrier;
import dev.fewops.processor.graph.Domain;
import dev.fewops.processor.graph.Law;

/** What stands in for a domain's values: a structure in which its laws hold, and no others. */
enum Semantics {
  /** Java's own primitive values. */
  MACHINE,
  /** Elements of the {@link PrimeField}. */
  FIELD,
  /** Elements of the field, each with the scale that a {@code BigDecimal} would have. */
  DECIMAL,
  /** {@link FieldMatrix} values. */
  MATRICES,
  /** The same with each sum and product disturbed, so that they cannot be regrouped. */
  ROUNDED_MATRICES,
  /** Hashes of the operations that made them. */
  FREE;

  static Semantics of(Domain domain, Equivalence sense) {
    Carrier carrier = domain.carrier();
    boolean ring = domain.obeys(Law.REGROUPS) && domain.obeys(Law.SUMS_COMMUTE);
    if (carrier.isPrimitive()) {
      boolean ideal =
          carrier.isFloating() ? sense != Equivalence.EXACT : sense == Equivalence.POLYNOMIAL;
      return ring && ideal ? FIELD : MACHINE;
    } else if (carrier == Carrier.DECIMAL) {
      return DECIMAL;
    } else if (carrier == Carrier.MATRIX) {
      return ring && sense != Equivalence.EXACT ? MATRICES : ROUNDED_MATRICES;
    } else if (!domain.obeys(Law.REGROUPS)) {
      return FREE;
    }
    return domain.obeys(Law.PRODUCTS_COMMUTE) ? FIELD : MATRICES;
  }

  boolean isMatrix() {
    return this == MATRICES || this == ROUNDED_MATRICES;
  }
}
