package dev.fewops.matrix;

import java.util.Arrays;

/**
 * A square matrix A, factored once by {@link Kernels#factor} for any number of solves. It is
 * immutable, and follows the conventions of {@link Kernels}.
 *
 * <p>A singular A throws nothing here, but its solutions are meaningless. Generated code asks
 * {@link #isWellConditioned} first, and otherwise runs the formula as it was written.
 */
public final class Factorization {
  /** The square root of the precision: a pivot this small has lost half of its digits. */
  private static final double HALF_PRECISION = 0x1p-26;

  private final int n;
  private final double[] factors;
  private final int[] swaps;
  private final double smallestPivot;
  private final double largestPivot;

  /** The least ratio of a pivot to the magnitudes that were summed to give it. */
  private final double survival;

  private Factorization(int n, double[] factors, int[] swaps) {
    this.n = n;
    this.factors = factors;
    this.swaps = swaps;
    double smallest = Double.POSITIVE_INFINITY;
    double largest = 0;
    double least = 1;
    for (int i = 0; i < n; i++) {
      double pivot = Math.abs(factors[i * n + i]);
      double summed = pivot;
      for (int j = 0; j < i; j++) {
        summed += Math.abs(factors[i * n + j] * factors[j * n + i]);
      }
      smallest = Math.min(smallest, pivot);
      largest = Math.max(largest, pivot);
      least = Math.min(least, pivot == 0 ? 0 : pivot / summed);
    }
    this.smallestPivot = smallest;
    this.largestPivot = largest;
    this.survival = least;
  }

  static Factorization of(int n, double[] a, boolean overwrite) {
    double[] lu = overwrite ? a : Arrays.copyOf(a, n * n);
    int[] swaps = new int[n];
    for (int j = 0; j < n; j++) {
      int p = j;
      for (int i = j + 1; i < n; i++) {
        if (Math.abs(lu[i * n + j]) > Math.abs(lu[p * n + j])) {
          p = i;
        }
      }
      swaps[j] = p;
      swap(lu, j * n, p * n, 1, n);
      for (int i = j + 1; i < n; i++) {
        if (lu[j * n + j] != 0) {
          lu[i * n + j] /= lu[j * n + j];
        }
        for (int q = j + 1; q < n; q++) {
          lu[i * n + q] -= lu[i * n + j] * lu[j * n + q];
        }
      }
    }
    return new Factorization(n, lu, swaps);
  }

  /**
   * Tells whether A is singular to working precision: a pivot is zero, or no larger than the
   * rounding error of the sum that gave it. The scale of A plays no part. A matrix that holds a NaN
   * is not singular: its solutions are NaN.
   */
  public boolean isSingular() {
    return survival <= n * Math.ulp(1.0);
  }

  /**
   * Tells whether the pivots put A well clear of singular: all are finite, so that A is too, and
   * none has lost half of its digits to cancellation. Then another elimination, in another library,
   * will not meet a zero pivot either. This is no estimate of the condition number.
   */
  public boolean isWellConditioned() {
    return survival > HALF_PRECISION && largestPivot < Double.POSITIVE_INFINITY;
  }

  /** Returns the least magnitude of a pivot, for libraries with an absolute threshold, or NaN. */
  public double smallestPivot() {
    return smallestPivot;
  }

  /** Returns the greatest magnitude of a pivot. It is not finite if an entry of A was not. */
  public double largestPivot() {
    return largestPivot;
  }

  /** B = op(A)⁻¹ B, in place, where B has as many rows as A and the given number of columns. */
  public void solveLeft(int columns, boolean transposeA, double[] b) {
    Shapes.requireRoom(n, columns, b);
    Shapes.requireDistinct(b, factors);
    solve(transposeA, b, columns, 1, columns);
  }

  /** B = B op(A)⁻¹, in place, where B has the given number of rows and as many columns as A. */
  public void solveRight(int rows, boolean transposeA, double[] b) {
    Shapes.requireRoom(rows, n, b);
    Shapes.requireDistinct(b, factors);
    solve(!transposeA, b, 1, n, rows);
  }

  /** C = A⁻¹. The old contents of C are ignored. */
  public void invert(double[] c) {
    Shapes.requireRoom(n, n, c);
    Shapes.requireDistinct(c, factors);
    Arrays.fill(c, 0, n * n, 0);
    Kernels.addToDiagonal(n, 1, c);
    solve(false, c, n, 1, n);
  }

  private void solve(boolean transpose, double[] b, int down, int right, int count) {
    int tDown = transpose ? 1 : n;
    int tRight = transpose ? n : 1;
    for (int i = 0; i < n && !transpose; i++) {
      swap(b, i * down, swaps[i] * down, right, count);
    }
    for (int at = 0; at < count * right; at += right) {
      for (int i = 0; i < n; i++) {
        b[at + i * down] -= MatrixVector.dot(i, factors, i * tDown, tRight, b, at, down);
        b[at + i * down] /= transpose ? factors[i * n + i] : 1;
      }
      for (int i = n - 1; i >= 0; i--) {
        b[at + i * down] -=
            MatrixVector.dot(
                n - 1 - i,
                factors,
                i * tDown + (i + 1) * tRight,
                tRight,
                b,
                at + (i + 1) * down,
                down);
        b[at + i * down] /= transpose ? 1 : factors[i * n + i];
      }
    }
    for (int i = n - 1; i >= 0 && transpose; i--) {
      swap(b, i * down, swaps[i] * down, right, count);
    }
  }

  private static void swap(double[] a, int x, int y, int step, int count) {
    for (int j = 0; j < count; j++) {
      double held = a[x + j * step];
      a[x + j * step] = a[y + j * step];
      a[y + j * step] = held;
    }
  }
}
