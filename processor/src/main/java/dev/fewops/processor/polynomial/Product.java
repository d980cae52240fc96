package dev.fewops.processor.polynomial;

/** Two polynomials that are to be computed apart and then multiplied. */
record Product(Polynomial left, Polynomial right) {}
