package dev.fewops.processor.polynomial;

import java.util.List;

/** Polynomials that are to be computed apart and then multiplied. A power repeats its base. */
record Product(List<Polynomial> factors) {
  static Product of(Polynomial... factors) {
    return new Product(List.of(factors));
  }
}
