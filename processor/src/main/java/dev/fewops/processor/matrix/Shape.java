package dev.fewops.processor.matrix;

/** The shape of a matrix, as the numbers of two of a formula's dimensions. */
public record Shape(int rows, int columns) {
  /** The number of the dimension whose size is always 1. */
  public static final int UNIT = 0;

  static final Shape SCALAR = new Shape(UNIT, UNIT);

  Shape transposedIf(boolean transposed) {
    return transposed ? new Shape(columns, rows) : this;
  }

  boolean isSquare() {
    return rows == columns;
  }
}
