package dev.fewops.processor.matrix;

import dev.fewops.processor.matrix.KernelCall.Operand;
import java.util.List;

/**
 * A matrix that one call could deliver, or add to another: a multiple of the product of at most two
 * operands. With none it is a multiple of the identity.
 *
 * @param symmetric whether it is a product that is known to be its own transpose
 */
record Pending(Coefficient coefficient, List<Operand> factors, Shape shape, boolean symmetric) {
  static Pending of(Operand operand) {
    return new Pending(Coefficient.ONE, List.of(operand), operand.shape(), false);
  }

  boolean isStored() {
    return factors.size() == 1;
  }

  Operand first() {
    return factors.get(0);
  }

  Pending times(Coefficient factor) {
    return new Pending(coefficient.times(factor), factors, shape, symmetric);
  }

  Pending transposedIf(boolean transpose) {
    if (!transpose || factors.isEmpty()) {
      return this;
    }
    Operand first = first().transposedIf(true);
    List<Operand> mirrored =
        isStored() ? List.of(first) : List.of(factors.get(1).transposedIf(true), first);
    return new Pending(coefficient, mirrored, shape.transposedIf(true), symmetric);
  }
}
