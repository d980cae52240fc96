package dev.fewops.matrix;

import java.util.Arrays;

/**
 * Scaled copies and sums, with transposes. Nothing is fused, so a coefficient of ±1 gives the bits
 * of a plain sum or difference. C2 vectorizes the loops that use one index for all their arrays.
 */
final class Entrywise {
  /** A transposed operand is read in strips of this many rows, whose cache lines stay at hand. */
  private static final int STRIP = 64;

  private Entrywise() {}

  /** C = α op(A). */
  static void scale(int m, int n, double alpha, double[] a, boolean transposeA, double[] c) {
    if (!reorders(m, n, transposeA)) {
      for (int i = 0, size = m * n; i < size; i++) {
        c[i] = alpha * a[i];
      }
      return;
    }
    double[] source = a == c ? Arrays.copyOf(a, m * n) : a;
    for (int from = 0; from < n; from += STRIP) {
      int to = Math.min(n, from + STRIP);
      for (int i = 0; i < m; i++) {
        for (int j = from; j < to; j++) {
          c[i * n + j] = alpha * source[j * m + i];
        }
      }
    }
  }

  /** C = α op(A) + β op(B). */
  static void add(
      int m,
      int n,
      double alpha,
      double[] a,
      boolean transposeA,
      double beta,
      double[] b,
      boolean transposeB,
      double[] c) {
    boolean acrossA = reorders(m, n, transposeA);
    boolean acrossB = reorders(m, n, transposeB);
    if (!acrossA && !acrossB) {
      for (int i = 0, size = m * n; i < size; i++) {
        c[i] = alpha * a[i] + beta * b[i];
      }
      return;
    }
    double[] x = acrossA && a == c ? Arrays.copyOf(a, m * n) : a;
    double[] y = acrossB && b == c ? Arrays.copyOf(b, m * n) : b;
    int xDown = acrossA ? 1 : n;
    int xRight = acrossA ? m : 1;
    int yDown = acrossB ? 1 : n;
    int yRight = acrossB ? m : 1;
    for (int from = 0; from < n; from += STRIP) {
      int to = Math.min(n, from + STRIP);
      for (int i = 0; i < m; i++) {
        for (int j = from; j < to; j++) {
          c[i * n + j] = alpha * x[i * xDown + j * xRight] + beta * y[i * yDown + j * yRight];
        }
      }
    }
  }

  /** Copies the upper triangle of the n×n matrix C onto the lower. */
  static void mirror(int n, double[] c) {
    for (int from = 0; from < n; from += STRIP) {
      for (int i = from + 1; i < n; i++) {
        for (int j = from, to = Math.min(i, from + STRIP); j < to; j++) {
          c[i * n + j] = c[j * n + i];
        }
      }
    }
  }

  /** A vector is stored in the same order as its transpose. */
  private static boolean reorders(int m, int n, boolean transpose) {
    return transpose && m > 1 && n > 1;
  }
}
