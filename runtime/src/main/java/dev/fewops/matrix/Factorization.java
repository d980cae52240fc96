package dev.fewops.matrix;

import java.util.Arrays;

/**
 * A square matrix A, factored once by {@link Kernels#factor} for any number of solves. It is
 * immutable, and follows the conventions of {@link Kernels}.
 *
 * <p>A diagonal or triangular A is used as it is. A symmetric one gets Cholesky's method if it
 * turns out positive definite, and any other an LU decomposition with partial pivoting.
 *
 * <p>A singular A throws nothing here, but its solutions are meaningless. Generated code asks
 * {@link #isWellConditioned} first, and otherwise runs the formula as it was written.
 */
public final class Factorization {
  /** The square root of the precision: a pivot this small has lost half of its digits. */
  private static final double HALF_PRECISION = 0x1p-26;

  private static final int[] NO_SWAPS = {};

  /** What the array of factors holds. */
  enum Form {
    DIAGONAL,
    LOWER,
    UPPER,
    CHOLESKY,
    LU;

    boolean hasTwoFactors() {
      return this == CHOLESKY || this == LU;
    }
  }

  final Form form;
  private final int n;
  private final double[] factors;
  private final int[] swaps;
  private final double smallestPivot;
  private final double largestPivot;

  /** The least {@linkplain #survival survival} of a pivot, and which pivot that is. */
  private final double leastSurvival;

  private final int weakest;

  private Factorization(Form form, int n, double[] factors, int[] swaps) {
    this.form = form;
    this.n = n;
    this.factors = factors;
    this.swaps = swaps;
    double smallest = Double.POSITIVE_INFINITY;
    double largest = 0;
    double least = 1;
    int leastAt = 0;
    for (int i = 0, at = 0, end = n * (n + 1); at != end; i++, at += n + 1) {
      double pivot = Math.abs(factors[at]);
      smallest = Math.min(smallest, pivot);
      largest = Math.max(largest, pivot);
      double survival = form.hasTwoFactors() ? survival(i) : 1;
      if (survival < least) {
        least = survival;
        leastAt = i;
      }
    }
    this.smallestPivot = smallest;
    this.largestPivot = largest;
    this.leastSurvival = least;
    this.weakest = leastAt;
  }

  static Factorization of(int n, double[] a, boolean overwrite) {
    int size = n * n;
    double[] factors = overwrite ? a : Arrays.copyOf(a, size);
    // A corner settles it for nearly every matrix, without a loop.
    boolean upper = n < 2 || (a[size - n] == 0 && Structure.isUpperTriangular(n, a, false));
    boolean lower = n < 2 || (a[n - 1] == 0 && Structure.isUpperTriangular(n, a, true));
    if ((upper || lower) && Structure.isFinite(size, a)) {
      Form form = upper && lower ? Form.DIAGONAL : upper ? Form.UPPER : Form.LOWER;
      return new Factorization(form, n, factors, NO_SWAPS);
    }
    if (n == 2 && a[1] == a[2] && Cholesky.factorTwo(factors)) {
      return new Factorization(Form.CHOLESKY, n, factors, NO_SWAPS);
    } else if (n != 2 && Structure.isSymmetric(n, a)) {
      double[] original = a;
      if (overwrite) {
        original = n <= Cholesky.SMALL ? Workspace.SMALL_COPY.take(size) : new double[size];
        System.arraycopy(a, 0, original, 0, size);
      }
      if (Cholesky.factor(n, factors)) {
        return new Factorization(Form.CHOLESKY, n, factors, NO_SWAPS);
      }
      System.arraycopy(original, 0, factors, 0, size);
    }
    int[] swaps = Lu.factor(n, factors);
    return new Factorization(Form.LU, n, factors, swaps);
  }

  /**
   * Tells whether A is singular to working precision: a pivot is zero, or no larger than the
   * rounding error that it may carry. The scale of A plays no part. A matrix that holds a NaN is
   * not singular: its solutions are NaN.
   */
  public boolean isSingular() {
    return smallestPivot == 0
        || (leastSurvival <= HALF_PRECISION
            && Double.isFinite(largestPivot)
            && Math.abs(factors[weakest * n + weakest]) <= PivotError.bound(n, factors, weakest));
  }

  /**
   * Tells whether the pivots put A well clear of singular: all are finite, so that A is too, and
   * none is zero or has lost half of its digits to cancellation. Then another library's elimination
   * is not going to meet a zero pivot either. This is no estimate of the condition number.
   */
  public boolean isWellConditioned() {
    return smallestPivot > 0 && Double.isFinite(largestPivot) && leastSurvival > HALF_PRECISION;
  }

  /** Returns the least magnitude of a pivot, for libraries with an absolute threshold, or NaN. */
  public double smallestPivot() {
    return smallestPivot;
  }

  /** Returns the greatest magnitude of a pivot. It is not finite if an entry of A was not. */
  double largestPivot() {
    return largestPivot;
  }

  /** B = op(A)⁻¹ B, in place, where B has as many rows as A and the given number of columns. */
  public void solveLeft(int columns, boolean transposeA, double[] b) {
    Bounds.requireRoom(n, columns, b);
    Bounds.requireDistinct(b, factors);
    solve(transposeA, b, columns, 1, columns);
  }

  /** B = B op(A)⁻¹, in place, where B has the given number of rows and as many columns as A. */
  public void solveRight(int rows, boolean transposeA, double[] b) {
    Bounds.requireRoom(rows, n, b);
    Bounds.requireDistinct(b, factors);
    // XA = B is A'X' = B'. Vectors and the products in a large solve need contiguous rows of B'.
    boolean small = n <= Substitution.SMALL;
    boolean vectorsPay = Kernel.BEST.lanes() > 1 && Math.min(n, rows) >= 2 * Kernel.BEST.lanes();
    if (rows == 1) {
      solve(!transposeA, b, 1, 1, 1);
    } else if (form == Form.DIAGONAL || (small && !vectorsPay)) {
      solve(!transposeA, b, 1, n, rows);
    } else {
      double[] transpose =
          small && rows <= Substitution.SMALL
              ? Workspace.SMALL_COPY.take(n * rows)
              : new double[n * rows];
      Entrywise.scale(n, rows, 1, b, true, transpose);
      solve(!transposeA, transpose, rows, 1, rows);
      Entrywise.scale(rows, n, 1, transpose, true, b);
    }
  }

  /** C = A⁻¹. The old contents of C are ignored. */
  public void invert(double[] c) {
    Bounds.requireRoom(n, n, c);
    Bounds.requireDistinct(c, factors);
    Arrays.fill(c, 0, n * n, 0);
    for (int i = 0; i < n; i++) {
      c[i * n + i] = form == Form.DIAGONAL ? 1 / factors[i * n + i] : 1;
    }
    if (form == Form.DIAGONAL) {
      return;
    }
    if (n <= Substitution.SMALL || !Double.isFinite(largestPivot)) {
      solve(false, c, n, 1, n);
      return;
    }
    // A⁻¹ = U⁻¹L⁻¹P, and the inverse of the first triangle is a triangle: a third of the work.
    Block t = Block.of(n, n, factors);
    Block x = Block.of(n, n, c);
    if (form != Form.UPPER) {
      Substitution.solve(t, true, form.hasTwoFactors(), x.withBand(Block.FULL, 0));
    }
    if (form != Form.LOWER) {
      Substitution.solve(t, false, false, form == Form.UPPER ? x.withBand(0, Block.FULL) : x);
    }
    for (int row = 0; row < n * n; row += n) {
      for (int j = swaps.length - 1; j >= 0; j--) {
        Lu.swap(c, row + j, row + swaps[j], 1, 1);
      }
    }
  }

  /**
   * Returns the share of its original size that pivot i has kept. For Cholesky's method that size
   * is A's diagonal entry. Partial pivoting keeps L's entries within ±1, so there it is U's column.
   */
  private double survival(int i) {
    int diagonal = i * n + i;
    double pivot = Math.abs(factors[diagonal]);
    double size = pivot;
    for (int p = i * n, q = i; q != diagonal; p++, q += n) {
      size += form == Form.LU ? Math.abs(factors[q]) : factors[p] * factors[q];
    }
    return pivot / size;
  }

  /** Solves op(A) X = B for {@code count} columns, where B is a {@link Block} taken apart. */
  private void solve(boolean transpose, double[] b, int down, int right, int count) {
    if (n == 0 || count == 0) {
      return;
    }
    if (!form.hasTwoFactors()) {
      solveWithOneFactor(transpose, b, down, right, count);
    } else if (transpose && form == Form.LU) {
      substitute(true, true, false, b, down, right, count);
      substitute(true, false, true, b, down, right, count);
      for (int i = n - 1; i >= 0; i--) {
        Lu.swap(b, i * down, swaps[i] * down, right, count);
      }
    } else {
      for (int i = 0; i < swaps.length; i++) {
        Lu.swap(b, i * down, swaps[i] * down, right, count);
      }
      if (n == 2) {
        UnrolledSolve.twoRows(factors, b, down, right, count);
      } else if (n == 3) {
        UnrolledSolve.threeRows(factors, b, down, right, count);
      } else {
        substitute(false, true, true, b, down, right, count);
        substitute(false, false, false, b, down, right, count);
      }
    }
  }

  /** Substitution skips zeros, so a B that is not finite is multiplied by the inverse instead. */
  private void solveWithOneFactor(boolean transpose, double[] b, int down, int right, int count) {
    if (!Structure.isFinite(n * count, b)) {
      double[] inverse = new double[n * n];
      invert(inverse);
      double[] old = Arrays.copyOf(b, n * count);
      if (right == 1) {
        Product.general(n, count, n, 1, inverse, transpose, old, false, 0, b);
      } else {
        Product.general(count, n, n, 1, old, false, inverse, !transpose, 0, b);
      }
    } else if (form == Form.DIAGONAL) {
      for (int i = 0; i < n; i++) {
        double pivot = factors[i * n + i];
        for (int j = 0; j < count; j++) {
          b[i * down + j * right] /= pivot;
        }
      }
    } else {
      substitute(transpose, (form == Form.LOWER) != transpose, false, b, down, right, count);
    }
  }

  /** Solves with the lower or the upper triangle of the factors, or of their transpose. */
  private void substitute(
      boolean transpose, boolean lower, boolean unit, double[] b, int down, int right, int count) {
    if (n <= Substitution.SMALL) {
      Substitution.solveSmall(
          n,
          count,
          factors,
          0,
          transpose ? 1 : n,
          transpose ? n : 1,
          lower,
          unit,
          b,
          0,
          down,
          right);
    } else {
      Block t = Block.of(n, n, factors);
      Substitution.solve(transpose ? t.transpose() : t, lower, unit, Block.of(n, count, b));
    }
  }
}
