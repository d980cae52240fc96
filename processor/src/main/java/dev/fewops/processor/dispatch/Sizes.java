package dev.fewops.processor.dispatch;

import dev.fewops.processor.ir.Code;
import dev.fewops.processor.matrix.Shape;
import dev.fewops.processor.matrix.Work;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;

/** The variables that hold a formula's dimensions inside one method. */
final class Sizes {
  private static final String LETTERS = "mnk";

  private final Map<Integer, Code> variables = new HashMap<>(Map.of(Shape.UNIT, Code.of("1")));

  static String name(int dimension) {
    return dimension <= LETTERS.length()
        ? LETTERS.substring(dimension - 1, dimension)
        : "n" + dimension;
  }

  Code of(int dimension) {
    return Objects.requireNonNull(variables.get(dimension));
  }

  boolean has(int dimension) {
    return variables.containsKey(dimension);
  }

  void put(int dimension, Code variable) {
    variables.put(dimension, variable);
  }

  /** The work in Horner's form, and in doubles, since the cube of a size can overflow a long. */
  Code of(Work work) {
    return work.terms().isEmpty() ? Code.of("0") : horner(work.terms());
  }

  private Code horner(Map<List<Integer>, Long> terms) {
    SortedMap<Integer, Map<List<Integer>, Long>> byFirst = new TreeMap<>();
    terms.forEach(
        (product, factor) -> {
          if (!product.isEmpty()) {
            byFirst
                .computeIfAbsent(product.get(0), key -> new HashMap<>())
                .put(product.subList(1, product.size()), factor);
          }
        });
    List<Code> summands = new ArrayList<>();
    byFirst.forEach(
        (dimension, rest) -> {
          Code factor = horner(rest);
          Code closed = rest.size() == 1 ? factor : Code.of("(", factor, ")");
          summands.add(Code.of(closed, " * ", of(dimension)));
        });
    if (terms.containsKey(List.<Integer>of())) {
      summands.add(Code.of(Objects.requireNonNull(terms.get(List.<Integer>of())) + ".0"));
    }
    return Code.join(" + ", summands);
  }
}
