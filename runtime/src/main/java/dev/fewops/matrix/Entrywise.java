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
    if (reorders(m, n, transposeA)) {
      transpose(m, n, a == c ? Arrays.copyOf(a, m * n) : a, 0, m, c, 0, n);
      if (alpha != 1) {
        scale(m, n, alpha, c, false, c);
      }
    } else if (alpha == 1) {
      System.arraycopy(a, 0, c, 0, m * n);
    } else {
      for (int i = 0, size = m * n; i < size; i++) {
        c[i] = alpha * a[i];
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

  /** Writes the m×n transpose of one part of an array to another. Both have contiguous rows. */
  static void transpose(
      int m, int n, double[] a, int aAt, int aDown, double[] c, int cAt, int cDown) {
    for (int from = 0; from < m; from += STRIP) {
      int end = cAt + Math.min(m, from + STRIP) * cDown;
      for (int j = 0; j < n; j += 4) {
        int j1 = Math.min(1, n - 1 - j), j2 = Math.min(2, n - 1 - j), j3 = Math.min(3, n - 1 - j);
        int a1 = j1 * aDown, a2 = j2 * aDown, a3 = j3 * aDown;
        for (int p = aAt + j * aDown + from, q = cAt + from * cDown + j;
            q != end + j;
            p++, q += cDown) {
          c[q] = a[p];
          c[q + j1] = a[p + a1];
          c[q + j2] = a[p + a2];
          c[q + j3] = a[p + a3];
        }
      }
    }
  }

  /** Copies the upper triangle of the n×n matrix C onto the lower. */
  static void mirror(int n, double[] c) {
    for (int from = 0; from < n; from += STRIP) {
      for (int i = from + 1, row = i * n, last = n * n; row != last; i++, row += n) {
        int end = Math.min(i, from + STRIP) * n + i;
        for (int p = row + from, q = from * n + i; q != end; p++, q += n) {
          c[p] = c[q];
        }
      }
    }
  }

  /** A vector is stored in the same order as its transpose. */
  private static boolean reorders(int m, int n, boolean transpose) {
    return transpose && m > 1 && n > 1;
  }
}
