package dev.fewops.processor.matrix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * An estimate of time, as a polynomial in the dimensions. {@link Tariff} gives the unit.
 *
 * @param terms the positive factor of each product of dimensions
 */
public record Work(SortedMap<List<Integer>, Long> terms) {
  private static final Comparator<List<Integer>> ORDER =
      View.lexicographic(Comparator.<Integer>naturalOrder());

  static final Work NONE = new Work(new TreeMap<>(ORDER));

  static Work of(long factor, int... dimensions) {
    return NONE.plus(factor, dimensions);
  }

  Work plus(long factor, int... dimensions) {
    List<Integer> product = new ArrayList<>(dimensions.length);
    Arrays.stream(dimensions).filter(d -> d != Shape.UNIT).sorted().forEach(product::add);
    SortedMap<List<Integer>, Long> sum = new TreeMap<>(terms);
    if (factor > 0) {
      sum.merge(product, factor, Long::sum);
    }
    return new Work(sum);
  }

  Work plus(Work other) {
    SortedMap<List<Integer>, Long> sum = new TreeMap<>(terms);
    other.terms.forEach((product, factor) -> sum.merge(product, factor, Long::sum));
    return new Work(sum);
  }

  /** This estimate without what all of the given ones, itself among them, have in common. */
  public Work beyond(Collection<Work> all) {
    SortedMap<List<Integer>, Long> rest = new TreeMap<>(terms);
    rest.replaceAll(
        (product, factor) ->
            factor
                - all.stream()
                    .mapToLong(other -> other.terms.getOrDefault(product, 0L))
                    .min()
                    .orElse(0));
    rest.values().removeIf(factor -> factor == 0);
    return new Work(rest);
  }

  /** The value for the given size of each dimension. */
  double at(int[] sizes) {
    double total = 0;
    for (Map.Entry<List<Integer>, Long> term : terms.entrySet()) {
      double product = term.getValue().doubleValue();
      for (int dimension : term.getKey()) {
        product *= sizes[dimension];
      }
      total += product;
    }
    return total;
  }
}
