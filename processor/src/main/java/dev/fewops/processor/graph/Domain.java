package dev.fewops.processor.graph;

import java.util.EnumSet;
import java.util.Map;
import java.util.Set;

/**
 * A type of value, described as data: which laws hold for it and what its operations cost.
 *
 * @param name the Java type, fully qualified
 * @param costs the time of each operation, in additions of two {@code long}s; 1 where absent
 */
public record Domain(String name, Carrier carrier, Set<Law> laws, Map<Op, Double> costs) {
  /** Copies the collections. */
  public Domain {
    laws = Set.copyOf(laws);
    costs = Map.copyOf(costs);
  }

  /** Whether rewrites may use the law here. */
  public boolean obeys(Law law) {
    return laws.contains(law);
  }

  /** The time of one operation, in additions of two {@code long}s. */
  public double cost(Op op) {
    return costs.getOrDefault(op, 1.0);
  }

  /** Whether values are scalars, or may be, whose every sum and product is rounded. */
  public boolean rounds() {
    return carrier.isFloating() || obeys(Law.ROUNDS);
  }

  /** This domain with only the laws that keep every bit of a result. */
  public Domain strict() {
    if (obeys(Law.ROUNDS)) {
      return new Domain(name, carrier, Set.of(), costs);
    } else if (!carrier.isFloating() && carrier != Carrier.MATRIX) {
      return this;
    }
    Set<Law> exact = EnumSet.of(Law.SUMS_COMMUTE, Law.PRODUCTS_COMMUTE, Law.HAS_CONSTANTS);
    exact.retainAll(laws);
    return new Domain(name, carrier, exact, costs);
  }

  @Override
  public boolean equals(Object other) {
    return this == other
        || (other instanceof Domain that && name.equals(that.name) && laws.equals(that.laws));
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }

  @Override
  public String toString() {
    return name;
  }
}
