package dev.fewops.matrix;

import java.util.Arrays;
import java.util.Objects;

/**
 * The dense linear algebra that generated code calls. Code written by hand should use {@link
 * Matrix}.
 *
 * <p>An m×n matrix is the first mn elements of a {@code double[]}, row after row. The array may be
 * longer: the rest is neither read nor written. op(A) is A' where the flag after {@code a} is set,
 * and otherwise A. <b>Dimensions always describe op(A)</b>, so an op(A) of m×k is stored as k×m if
 * it is transposed. Any dimension may be zero.
 *
 * <p>Only the result {@code c} is written. A negative dimension or too short an array throws {@link
 * IllegalArgumentException} before anything is written. All methods are thread-safe and give the
 * same bits in every run on one machine and JVM configuration. No shortcut hides a NaN or an
 * infinity: zero times either is NaN, also where the zero is α.
 */
public final class Kernels {
  private Kernels() {}

  /** Returns an m×n matrix of zeros. */
  public static double[] allocate(int m, int n) {
    return new double[Bounds.size(m, n)];
  }

  /** Returns the m×n matrix A in a new array. */
  public static double[] copy(int m, int n, double[] a) {
    Bounds.requireRoom(m, n, a);
    return Arrays.copyOf(a, m * n);
  }

  /** Returns the matrix's own array, not a copy. The caller must never write to it. */
  public static double[] entries(Matrix a) {
    return a.entries;
  }

  /** Returns an m×n matrix that owns the array. The caller must never write to it again. */
  public static Matrix wrap(int m, int n, double[] a) {
    Bounds.requireRoom(m, n, a);
    return new Matrix(m, n, a);
  }

  /**
   * Copies rows into one new array.
   *
   * @throws IllegalArgumentException if the rows differ in length
   */
  public static double[] flatten(double[][] rows) {
    int n = rows.length == 0 ? 0 : row(rows, 0).length;
    double[] a = allocate(rows.length, n);
    for (int i = 0; i < rows.length; i++) {
      double[] row = row(rows, i);
      if (row.length != n) {
        throw new IllegalArgumentException(
            "Ragged rows: row 0 has " + n + " entries, but row " + i + " has " + row.length);
      }
      System.arraycopy(row, 0, a, i * n, n);
    }
    return a;
  }

  /** Copies an m×n matrix into new rows. */
  public static double[][] unflatten(int m, int n, double[] a) {
    Bounds.requireRoom(m, n, a);
    double[][] rows = new double[m][];
    for (int i = 0; i < m; i++) {
      rows[i] = Arrays.copyOfRange(a, i * n, i * n + n);
    }
    return rows;
  }

  /**
   * C = α op(A) op(B) + βC, where op(A) is m×k and op(B) is k×n.
   *
   * <p>With β = 0 the old contents of C are ignored, NaN included. {@code c} must be neither {@code
   * a} nor {@code b}. This one method serves every shape, vectors included. It notices diagonal,
   * triangular and banded operands, and A'A and AA' (one array passed twice, once transposed), of
   * which it computes half and which come out exactly symmetric.
   */
  public static void multiply(
      int m,
      int n,
      int k,
      double alpha,
      double[] a,
      boolean transposeA,
      double[] b,
      boolean transposeB,
      double beta,
      double[] c) {
    requireProduct(m, n, k, a, b, c);
    if (a == b && m == n && transposeA != transposeB) {
      Product.symmetric(n, k, alpha, a, transposeA, b, transposeB, beta, c);
    } else {
      Product.general(m, n, k, alpha, a, transposeA, b, transposeB, beta, c);
    }
  }

  /**
   * As {@link #multiply} with m = n, where the caller knows that op(A) op(B) is symmetric but for
   * rounding: (HP)H' for a {@linkplain #isSymmetric symmetric} P, say. Half of it is computed. The
   * old C may be any matrix. If it is symmetric or β = 0, the result is exactly symmetric, so that
   * {@link #factor} can use Cholesky's method.
   */
  public static void multiplySymmetric(
      int n,
      int k,
      double alpha,
      double[] a,
      boolean transposeA,
      double[] b,
      boolean transposeB,
      double beta,
      double[] c) {
    requireProduct(n, n, k, a, b, c);
    Product.symmetric(n, k, alpha, a, transposeA, b, transposeB, beta, c);
  }

  /** C = α op(A), which is m×n: a multiple, a copy or a transpose. {@code c} may be {@code a}. */
  public static void scale(int m, int n, double alpha, double[] a, boolean transposeA, double[] c) {
    Bounds.requireRoom(m, n, a);
    Bounds.requireRoom(m, n, c);
    Entrywise.scale(m, n, alpha, a, transposeA, c);
  }

  /**
   * C = α op(A) + β op(B), all m×n. Any of the arrays may be the same one. Unlike in {@link
   * #multiply}, β = 0 is not special.
   */
  public static void add(
      int m,
      int n,
      double alpha,
      double[] a,
      boolean transposeA,
      double beta,
      double[] b,
      boolean transposeB,
      double[] c) {
    Bounds.requireRoom(m, n, a);
    Bounds.requireRoom(m, n, b);
    Bounds.requireRoom(m, n, c);
    Entrywise.add(m, n, alpha, a, transposeA, beta, b, transposeB, c);
  }

  /** C = C + αI, where C is n×n. Only the diagonal changes. */
  public static void addToDiagonal(int n, double alpha, double[] c) {
    Bounds.requireRoom(n, n, c);
    for (int i = 0; i < n; i++) {
      c[i * n + i] += alpha;
    }
  }

  /** Returns the trace of the n×n matrix A. */
  public static double trace(int n, double[] a) {
    Bounds.requireRoom(n, n, a);
    double sum = 0;
    for (int i = 0; i < n; i++) {
      sum += a[i * n + i];
    }
    return sum;
  }

  /** Returns the trace of op(A) op(B) in nk steps, where op(A) is n×k and op(B) is k×n. */
  public static double traceOfProduct(
      int n, int k, double[] a, boolean transposeA, double[] b, boolean transposeB) {
    Bounds.requireRoom(n, k, a);
    Bounds.requireRoom(k, n, b);
    if (transposeA != transposeB) {
      return MatrixVector.dot(n * k, a, 0, 1, b, 0, 1);
    }
    double sum = 0;
    for (int i = 0; i < n; i++) {
      sum += entry(n, n, k, a, transposeA, b, transposeB, i, i);
    }
    return sum;
  }

  /**
   * Returns the entry (i, j) of op(A) op(B) in k steps, where op(A) is m×k and op(B) is k×n.
   *
   * @throws IndexOutOfBoundsException if there is no such entry
   */
  public static double entryOfProduct(
      int m,
      int n,
      int k,
      double[] a,
      boolean transposeA,
      double[] b,
      boolean transposeB,
      int i,
      int j) {
    Bounds.requireRoom(m, k, a);
    Bounds.requireRoom(k, n, b);
    Bounds.requireEntry(m, n, i, j);
    return entry(m, n, k, a, transposeA, b, transposeB, i, j);
  }

  /** Tells whether the n×n matrix A equals A' exactly. A NaN off the diagonal equals nothing. */
  public static boolean isSymmetric(int n, double[] a) {
    Bounds.requireRoom(n, n, a);
    return Structure.isSymmetric(n, a);
  }

  /** Tells whether the m×n matrix A is free of NaN and infinities. */
  public static boolean isFinite(int m, int n, double[] a) {
    Bounds.requireRoom(m, n, a);
    return Structure.isFinite(m * n, a);
  }

  /**
   * Factors the n×n matrix A for any number of solves. No entries make this throw: ask the result
   * whether A was singular.
   *
   * @param overwrite whether the factorization may keep its factors in {@code a} instead of a copy.
   *     If so, A is lost, and the array must be left alone for as long as the result is in use.
   */
  public static Factorization factor(int n, double[] a, boolean overwrite) {
    Bounds.requireRoom(n, n, a);
    return Factorization.of(n, a, overwrite);
  }

  private static double entry(
      int m,
      int n,
      int k,
      double[] a,
      boolean transposeA,
      double[] b,
      boolean transposeB,
      int i,
      int j) {
    int row = transposeA ? i : i * k;
    int column = transposeB ? j * k : j;
    return MatrixVector.dot(k, a, row, transposeA ? m : 1, b, column, transposeB ? 1 : n);
  }

  private static void requireProduct(int m, int n, int k, double[] a, double[] b, double[] c) {
    Bounds.requireRoom(m, k, a);
    Bounds.requireRoom(k, n, b);
    Bounds.requireRoom(m, n, c);
    Bounds.requireDistinct(c, a);
    Bounds.requireDistinct(c, b);
  }

  private static double[] row(double[][] rows, int i) {
    return Objects.requireNonNull(rows[i], () -> "Row " + i + " is null");
  }
}
