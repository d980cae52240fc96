package dev.fewops.processor.matrix;

import dev.fewops.processor.graph.Term;
import java.util.List;

/**
 * A matrix expression in the normal form of {@link Forms}. It stands also for its transpose and its
 * multiples, which are {@link View}s of it. Equal forms are the same object.
 */
final class Form {
  enum Kind {
    INPUT,
    IDENTITY,
    INVERSE,
    /** Two or more factors, none of them a product, an identity or a multiple. */
    PRODUCT,
    /** A sum. With one term, it keeps that term's factors out of a longer product. */
    SUM,
    TRACE,
    ENTRY
  }

  final int id;
  final Kind kind;
  final List<View> parts;

  /** The input, or the row and the column of an entry. */
  final List<Term> leaves;

  final Shape shape;

  /** Whether this is its own transpose, as every scalar is. */
  final boolean symmetric;

  Form(int id, Kind kind, List<View> parts, List<Term> leaves, Shape shape, boolean symmetric) {
    this.id = id;
    this.kind = kind;
    this.parts = parts;
    this.leaves = leaves;
    this.shape = shape;
    this.symmetric = symmetric;
  }

  View view() {
    return new View(this, false, Coefficient.ONE);
  }

  @Override
  public boolean equals(Object other) {
    return this == other;
  }

  @Override
  public int hashCode() {
    return id;
  }
}
