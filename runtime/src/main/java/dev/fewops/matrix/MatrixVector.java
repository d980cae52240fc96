package dev.fewops.matrix;

import static dev.fewops.matrix.DirectProduct.update;
import static dev.fewops.matrix.Platform.multiplyAdd;

/** Products with a vector. They read the matrix once, in the order in which it is stored. */
final class MatrixVector {
  /** Up to this size a matrix is at hand in any order, and the shortest code wins. */
  private static final int SMALL = 16;

  private MatrixVector() {}

  /** y = αAx + βy, where A is m×k and a {@link Block} taken apart, and x and y are contiguous. */
  static void multiply(
      int m,
      int k,
      double alpha,
      double[] a,
      int aAt,
      int aDown,
      int aRight,
      double[] x,
      int xAt,
      double beta,
      double[] y,
      int yAt) {
    if (k == 0 || (m <= SMALL && k <= SMALL)) {
      dotStrided(m, k, alpha, a, aAt, aDown, aRight, x, xAt, beta, y, yAt);
    } else if (aRight == 1) {
      Kernel.BEST.dotRows(m, k, alpha, a, aAt, aDown, x, xAt, beta, y, yAt);
    } else {
      for (int i = yAt; i < yAt + m; i++) {
        y[i] = beta == 0 ? 0 : beta * y[i];
      }
      Kernel.BEST.addRows(m, k, alpha, a, aAt, aRight, x, xAt, y, yAt);
    }
  }

  /** y = αAx + βy, where A has m contiguous rows of k entries. */
  static void dotRows(
      int m,
      int k,
      double alpha,
      double[] a,
      int aAt,
      int aDown,
      double[] x,
      int xAt,
      double beta,
      double[] y,
      int yAt) {
    int i = 0;
    for (; i < m - 3; i += 4) {
      int a0 = aAt + i * aDown;
      int a1 = a0 + aDown;
      int a2 = a1 + aDown;
      int a3 = a2 + aDown;
      double s0 = 0, s1 = 0, s2 = 0, s3 = 0;
      for (int p = 0; p < k; p++) {
        double v = x[xAt + p];
        s0 = multiplyAdd(a[a0 + p], v, s0);
        s1 = multiplyAdd(a[a1 + p], v, s1);
        s2 = multiplyAdd(a[a2 + p], v, s2);
        s3 = multiplyAdd(a[a3 + p], v, s3);
      }
      int at = yAt + i;
      y[at] = update(alpha, s0, beta, y, at);
      y[at + 1] = update(alpha, s1, beta, y, at + 1);
      y[at + 2] = update(alpha, s2, beta, y, at + 2);
      y[at + 3] = update(alpha, s3, beta, y, at + 3);
    }
    for (; i < m; i++) {
      y[yAt + i] = update(alpha, dot(k, a, aAt + i * aDown, 1, x, xAt, 1), beta, y, yAt + i);
    }
  }

  /** y = y + αA'x, where A has k contiguous rows of n entries. */
  static void addRows(
      int n,
      int k,
      double alpha,
      double[] a,
      int aAt,
      int aDown,
      double[] x,
      int xAt,
      double[] y,
      int yAt) {
    int p = 0;
    for (; p < k - 3; p += 4) {
      int a0 = aAt + p * aDown;
      int a1 = a0 + aDown;
      int a2 = a1 + aDown;
      int a3 = a2 + aDown;
      double x0 = x[xAt + p], x1 = x[xAt + p + 1], x2 = x[xAt + p + 2], x3 = x[xAt + p + 3];
      for (int j = 0; j < n; j++) {
        double sum = multiplyAdd(x1, a[a1 + j], x0 * a[a0 + j]);
        sum = multiplyAdd(x3, a[a3 + j], multiplyAdd(x2, a[a2 + j], sum));
        y[yAt + j] = multiplyAdd(alpha, sum, y[yAt + j]);
      }
    }
    for (; p < k; p++) {
      int row = aAt + p * aDown;
      double v = x[xAt + p];
      for (int j = 0; j < n; j++) {
        y[yAt + j] = multiplyAdd(alpha, v * a[row + j], y[yAt + j]);
      }
    }
  }

  /** C = αxy' + βC, where C is m×n. */
  static void outer(int m, int n, double alpha, double[] x, double[] y, double beta, double[] c) {
    for (int i = 0; i < m; i++) {
      double v = x[i];
      for (int j = 0, row = i * n; j < n; j++) {
        c[row + j] = update(alpha, multiplyAdd(v, y[j], 0), beta, c, row + j);
      }
    }
  }

  /** Returns x'y. Two sums keep each addition from waiting for the one before. */
  static double dot(int k, double[] x, int xAt, int xStep, double[] y, int yAt, int yStep) {
    double even = 0;
    double odd = 0;
    int p = xAt;
    int q = yAt;
    for (int end = q + (k & -2) * yStep; q != end; p += 2 * xStep, q += 2 * yStep) {
      even = multiplyAdd(x[p], y[q], even);
      odd = multiplyAdd(x[p + xStep], y[q + yStep], odd);
    }
    return (k & 1) == 0 ? even + odd : multiplyAdd(x[p], y[q], even + odd);
  }

  private static void dotStrided(
      int m,
      int k,
      double alpha,
      double[] a,
      int aAt,
      int aDown,
      int aRight,
      double[] x,
      int xAt,
      double beta,
      double[] y,
      int yAt) {
    for (int i = 0; i < m; i += 2) {
      int next = Math.min(1, m - 1 - i);
      int a1 = next * aDown;
      double s0 = 0;
      double s1 = 0;
      for (int p = aAt + i * aDown, q = xAt, end = p + k * aRight; p != end; p += aRight, q++) {
        s0 = multiplyAdd(a[p], x[q], s0);
        s1 = multiplyAdd(a[p + a1], x[q], s1);
      }
      int at = yAt + i;
      s1 = update(alpha, s1, beta, y, at + next);
      y[at] = update(alpha, s0, beta, y, at);
      y[at + next] = s1;
    }
  }
}
