package dev.fewops.matrix;

import static dev.fewops.matrix.DirectProduct.update;
import static dev.fewops.matrix.Platform.multiplyAdd;

/**
 * C = α op(A) op(B) + βC where B has two to four rows, and it or a column of it is in registers. At
 * these sizes, setting up a tile takes longer than the arithmetic.
 */
final class UnrolledProduct {
  private UnrolledProduct() {}

  static void byTwo(
      int m,
      double alpha,
      double[] a,
      boolean transposeA,
      double[] b,
      boolean transposeB,
      double beta,
      double[] c) {
    double b00 = b[0], b01 = b[transposeB ? 2 : 1];
    double b10 = b[transposeB ? 1 : 2], b11 = b[3];
    int down = transposeA ? 1 : 2;
    int right = transposeA ? m : 1;
    for (int p = 0, q = 0, end = m * down; p != end; p += down, q += 2) {
      double x0 = a[p], x1 = a[p + right];
      c[q] = update(alpha, dot(x0, b00, x1, b10), beta, c, q);
      c[q + 1] = update(alpha, dot(x0, b01, x1, b11), beta, c, q + 1);
    }
  }

  static void byThree(
      int m,
      double alpha,
      double[] a,
      boolean transposeA,
      double[] b,
      boolean transposeB,
      double beta,
      double[] c) {
    double b00 = b[0], b01 = b[transposeB ? 3 : 1], b02 = b[transposeB ? 6 : 2];
    double b10 = b[transposeB ? 1 : 3], b11 = b[4], b12 = b[transposeB ? 7 : 5];
    double b20 = b[transposeB ? 2 : 6], b21 = b[transposeB ? 5 : 7], b22 = b[8];
    int down = transposeA ? 1 : 3;
    int right = transposeA ? m : 1;
    for (int p = 0, q = 0, end = m * down; p != end; p += down, q += 3) {
      double x0 = a[p], x1 = a[p + right], x2 = a[p + 2 * right];
      c[q] = update(alpha, multiplyAdd(x2, b20, dot(x0, b00, x1, b10)), beta, c, q);
      c[q + 1] = update(alpha, multiplyAdd(x2, b21, dot(x0, b01, x1, b11)), beta, c, q + 1);
      c[q + 2] = update(alpha, multiplyAdd(x2, b22, dot(x0, b02, x1, b12)), beta, c, q + 2);
    }
  }

  static void byVector(
      int m,
      int k,
      double alpha,
      double[] a,
      boolean transposeA,
      double[] b,
      double beta,
      double[] c) {
    double b0 = b[0], b1 = b[1], b2 = b[k - 1];
    int down = transposeA ? 1 : k;
    int right = transposeA ? m : 1;
    for (int p = 0, q = 0, end = m * down; p != end; p += down, q++) {
      double sum = dot(a[p], b0, a[p + right], b1);
      c[q] = update(alpha, k == 2 ? sum : multiplyAdd(a[p + 2 * right], b2, sum), beta, c, q);
    }
  }

  /** For a B of two to four rows, whose columns are in registers two at a time. */
  static void byColumns(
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
    int down = transposeA ? 1 : k;
    int right = transposeA ? m : 1;
    int bDown = transposeB ? 1 : n;
    int bRight = transposeB ? k : 1;
    for (int j = 0; j < n; j += 2) {
      int next = Math.min(1, n - 1 - j);
      int at = j * bRight;
      int to = at + next * bRight;
      double b00 = b[at], b10 = b[at + bDown];
      double b01 = b[to], b11 = b[to + bDown];
      double b20 = k > 2 ? b[at + 2 * bDown] : 0, b30 = k > 3 ? b[at + 3 * bDown] : 0;
      double b21 = k > 2 ? b[to + 2 * bDown] : 0, b31 = k > 3 ? b[to + 3 * bDown] : 0;
      for (int p = 0, q = j, end = m * down; p != end; p += down, q += n) {
        double x0 = a[p], x1 = a[p + right];
        double s0 = dot(x0, b00, x1, b10), s1 = dot(x0, b01, x1, b11);
        if (k > 2) {
          double x2 = a[p + 2 * right];
          s0 = multiplyAdd(x2, b20, s0);
          s1 = multiplyAdd(x2, b21, s1);
        }
        if (k > 3) {
          double x3 = a[p + 3 * right];
          s0 = multiplyAdd(x3, b30, s0);
          s1 = multiplyAdd(x3, b31, s1);
        }
        s1 = update(alpha, s1, beta, c, q + next);
        c[q] = update(alpha, s0, beta, c, q);
        c[q + next] = s1;
      }
    }
  }

  /** For a symmetric product of two to four terms. Each sum serves two entries of any C. */
  static void symmetric(
      int n,
      int k,
      double alpha,
      double[] a,
      boolean transposeA,
      double[] b,
      boolean transposeB,
      double beta,
      double[] c) {
    int down = transposeA ? 1 : k;
    int right = transposeA ? n : 1;
    int bDown = transposeB ? 1 : n;
    int bRight = transposeB ? k : 1;
    for (int at = 0, j = 0, last = n * bRight; at != last; at += bRight, j++) {
      double b0 = b[at], b1 = b[at + bDown];
      double b2 = k > 2 ? b[at + 2 * bDown] : 0, b3 = k > 3 ? b[at + 3 * bDown] : 0;
      for (int p = 0, q = j, r = j * n, end = (j + 1) * down; p != end; p += down, q += n, r++) {
        double sum = dot(a[p], b0, a[p + right], b1);
        sum = k > 2 ? multiplyAdd(a[p + 2 * right], b2, sum) : sum;
        sum = k > 3 ? multiplyAdd(a[p + 3 * right], b3, sum) : sum;
        double below = update(alpha, sum, beta, c, r);
        c[q] = update(alpha, sum, beta, c, q);
        c[r] = below;
      }
    }
  }

  /** Starts from zero as every other product does, so that no sum comes out as −0.0. */
  private static double dot(double x0, double y0, double x1, double y1) {
    return multiplyAdd(x1, y1, multiplyAdd(x0, y0, 0));
  }
}
