package dev.fewops.processor.check;

import dev.fewops.processor.graph.Op;
import dev.fewops.processor.graph.Rational;
import dev.fewops.processor.graph.Term;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Finds, among the parts of one sum, a constant that is held as a high and a low part. The low one
 * would be lost if the two were added.
 */
final class SplitConstants {
  /** A low part is smaller than its high part by this factor or more. */
  private static final double LOW_PART = 0x1p-10;

  /** A constant, or a constant times some value, and the sum that adds it. */
  private record Multiple(Rational factor, Term adder) {
    double size() {
      return Math.abs(factor.toDouble());
    }
  }

  private final Interpretation values;
  private final Map<Long, List<Multiple>> byValue = new HashMap<>();

  SplitConstants(Interpretation values) {
    this.values = values;
  }

  void note(Term part, Term adder) {
    Rational factor = part.number();
    long value = PrimeField.ONE;
    for (int i = 0; part.op() == Op.MUL && factor == null && i < 2; i++) {
      factor = part.operand(i).number();
      value = values.value(part.operand(1 - i));
    }
    if (factor != null) {
      byValue.computeIfAbsent(value, unused -> new ArrayList<>()).add(new Multiple(factor, adder));
    }
  }

  /** The sums that add such parts. */
  List<Term> adders() {
    List<Term> adders = new ArrayList<>();
    for (List<Multiple> alike : byValue.values()) {
      if (alike.size() > 1 && hasLowPart(alike)) {
        alike.forEach(multiple -> adders.add(multiple.adder));
      }
    }
    return adders;
  }

  private static boolean hasLowPart(List<Multiple> alike) {
    double high = alike.stream().mapToDouble(Multiple::size).max().orElseThrow();
    return alike.stream().anyMatch(low -> !low.factor.isWhole() && low.size() < LOW_PART * high);
  }
}
