package dev.fewops.matrix;

import java.util.Arrays;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * An immutable dense matrix of doubles, safe to share between threads.
 *
 * <p>Indices start at zero, and either dimension may be zero. Shapes that do not fit throw an
 * {@link IllegalArgumentException} that quotes them, and a null operand a {@link
 * NullPointerException}. A NaN or an infinity is no error: it spreads as in scalar arithmetic.
 */
public final class Matrix {
  private static final int PRINTED_PER_DIMENSION = 12;

  private final int rows;
  private final int columns;

  /** The entries, row after row. Whatever follows the last row is ignored. */
  final double[] entries;

  Matrix(int rows, int columns, double[] entries) {
    this.rows = rows;
    this.columns = columns;
    this.entries = entries;
  }

  /**
   * Returns the matrix with a copy of the given rows.
   *
   * @throws IllegalArgumentException if the rows differ in length
   */
  public static Matrix of(double[][] rows) {
    double[] entries = Kernels.flatten(rows);
    return new Matrix(rows.length, rows.length == 0 ? 0 : rows[0].length, entries);
  }

  /**
   * Returns the n×n identity.
   *
   * @throws IllegalArgumentException if n is negative
   */
  public static Matrix identity(int n) {
    double[] identity = Kernels.allocate(n, n);
    Kernels.addToDiagonal(n, 1, identity);
    return new Matrix(n, n, identity);
  }

  /** Returns the number of rows. */
  public int rows() {
    return rows;
  }

  /** Returns the number of columns. */
  public int columns() {
    return columns;
  }

  /**
   * Returns the entry in row i and column j.
   *
   * @throws IndexOutOfBoundsException if there is no such entry
   */
  public double get(int i, int j) {
    Bounds.requireEntry(rows, columns, i, j);
    return entries[i * columns + j];
  }

  /** Returns a copy of the rows. */
  public double[][] toArray() {
    return Kernels.unflatten(rows, columns, entries);
  }

  /** Returns A + B, where A is this matrix and B has the same shape. */
  public Matrix plus(Matrix b) {
    if (rows != b.rows || columns != b.columns) {
      throw new IllegalArgumentException("Cannot add " + shape() + " and " + b.shape());
    }
    return plusMultiple(1, b);
  }

  /** Returns A − B, where A is this matrix and B has the same shape. */
  public Matrix minus(Matrix b) {
    if (rows != b.rows || columns != b.columns) {
      throw new IllegalArgumentException("Cannot subtract " + b.shape() + " from " + shape());
    }
    return plusMultiple(-1, b);
  }

  /** Returns AB, where A is this matrix and B has as many rows as A has columns. */
  public Matrix times(Matrix b) {
    if (columns != b.rows) {
      throw new IllegalArgumentException("Cannot multiply " + shape() + " by " + b.shape());
    }
    double[] product = Kernels.allocate(rows, b.columns);
    Kernels.multiply(rows, b.columns, columns, 1, entries, false, b.entries, false, 0, product);
    return new Matrix(rows, b.columns, product);
  }

  /** Returns sA, where A is this matrix. */
  public Matrix times(double s) {
    double[] multiple = Kernels.allocate(rows, columns);
    Kernels.scale(rows, columns, s, entries, false, multiple);
    return new Matrix(rows, columns, multiple);
  }

  /** Returns −A, where A is this matrix. */
  public Matrix negate() {
    return times(-1);
  }

  /** Returns A', where A is this matrix. */
  public Matrix transpose() {
    int m = columns;
    int n = rows;
    double[] transpose = Kernels.allocate(m, n);
    Kernels.scale(m, n, 1, entries, true, transpose);
    return new Matrix(m, n, transpose);
  }

  /**
   * Returns A⁻¹, where A is this matrix.
   *
   * @throws IllegalArgumentException if A is not square
   * @throws ArithmeticException if A is {@linkplain Factorization#isSingular singular}
   */
  public Matrix inverse() {
    if (rows != columns) {
      throw new IllegalArgumentException("Cannot invert " + shape() + ": it is not square");
    }
    Factorization factors = factor();
    double[] inverse = Kernels.allocate(rows, rows);
    factors.invert(inverse);
    return new Matrix(rows, rows, inverse);
  }

  /**
   * Returns the X for which AX = B, where A is this matrix. There is no least-squares solution.
   *
   * @throws IllegalArgumentException if A is not square, or B has another number of rows
   * @throws ArithmeticException if A is {@linkplain Factorization#isSingular singular}
   */
  public Matrix solve(Matrix b) {
    if (rows != b.rows || rows != columns) {
      String cause = rows != columns ? "A is not square" : "their numbers of rows differ";
      throw new IllegalArgumentException(
          "Cannot solve AX = B where A is " + shape() + " and B is " + b.shape() + ": " + cause);
    }
    double[] x = Arrays.copyOf(b.entries, b.size());
    factor().solveLeft(b.columns, false, x);
    return new Matrix(rows, b.columns, x);
  }

  /**
   * Returns the sum of the diagonal.
   *
   * @throws IllegalArgumentException if this matrix is not square
   */
  public double trace() {
    if (rows != columns) {
      throw new IllegalArgumentException(
          "Cannot take the trace of " + shape() + ": it is not square");
    }
    return Kernels.trace(rows, entries);
  }

  /**
   * Tells whether the other object is a matrix of the same shape and entries. Entries compare as
   * {@link Double#equals} does: NaN equals NaN, and 0.0 differs from −0.0.
   */
  @Override
  @SuppressWarnings("exports") // Users need not have the nullness annotations.
  public boolean equals(@Nullable Object other) {
    if (!(other instanceof Matrix)) {
      return false;
    }
    Matrix b = (Matrix) other;
    return rows == b.rows
        && columns == b.columns
        && Arrays.equals(entries, 0, size(), b.entries, 0, size());
  }

  @Override
  public int hashCode() {
    int hash = Objects.hash(rows, columns);
    for (int i = 0; i < size(); i++) {
      hash = 31 * hash + Double.hashCode(entries[i]);
    }
    return hash;
  }

  /** Returns the shape and the first rows and columns, as in {@code 1x2 [[1.0, 2.0]]}. */
  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(", ", shape() + " [", "]");
    for (int i = 0; i < Math.min(rows, PRINTED_PER_DIMENSION); i++) {
      StringJoiner row = new StringJoiner(", ", "[", "]");
      for (int j = 0; j < Math.min(columns, PRINTED_PER_DIMENSION); j++) {
        row.add(Double.toString(get(i, j)));
      }
      text.add((columns > PRINTED_PER_DIMENSION ? row.add("...") : row).toString());
    }
    return (rows > PRINTED_PER_DIMENSION ? text.add("...") : text).toString();
  }

  private Matrix plusMultiple(double s, Matrix b) {
    double[] sum = Kernels.allocate(rows, columns);
    Kernels.add(rows, columns, 1, entries, false, s, b.entries, false, sum);
    return new Matrix(rows, columns, sum);
  }

  private Factorization factor() {
    Factorization factors = Kernels.factor(rows, entries, false);
    if (factors.isSingular()) {
      throw new ArithmeticException("The " + shape() + " matrix is singular");
    }
    return factors;
  }

  private int size() {
    return rows * columns;
  }

  private String shape() {
    return Bounds.format(rows, columns);
  }
}
