package dev.fewops.matrix;

import static dev.fewops.matrix.Platform.multiplyAdd;

/**
 * C = αAB + βC for small or narrow operands, read where they lie, in tiles of scalar registers.
 *
 * <p>A tile that overhangs the edge repeats the last row or column, and reads all its entries of C
 * before it writes any, so there is no code for remainders. The innermost loops end on {@code !=}
 * with a variable step: C2 then leaves them whole, where it would give a counted loop a prologue
 * and an epilogue that cost more than a few iterations do.
 */
final class DirectProduct {
  /** Long sums are cut to this length, so that the tiles of a row find B in the cache. */
  private static final int BLOCK_DEPTH = 256;

  private DirectProduct() {}

  static void multiply(double alpha, Block a, Block b, double beta, Block c) {
    for (int p = 0; p == 0 || p < a.columns; p += BLOCK_DEPTH) {
      int depth = Math.min(BLOCK_DEPTH, a.columns - p);
      multiply(
          c.rows,
          c.columns,
          depth,
          alpha,
          a.data,
          a.index(0, p),
          a.down,
          a.right,
          b.data,
          b.index(p, 0),
          b.down,
          b.right,
          p == 0 ? beta : 1,
          c.data,
          c.offset,
          c.down,
          c.below <= 0);
    }
  }

  /**
   * The operands are {@link Block}s taken apart. With {@code upper}, C's lower part is unwanted.
   */
  static void multiply(
      int m,
      int n,
      int k,
      double alpha,
      double[] a,
      int aAt,
      int aDown,
      int aRight,
      double[] b,
      int bAt,
      int bDown,
      int bRight,
      double beta,
      double[] c,
      int cAt,
      int cDown,
      boolean upper) {
    // A tile of either shape takes about as long, so the shape that needs fewer of them wins.
    if (((m + 2L) / 3) * ((n + 2L) / 3) < ((m + 3L) / 4) * ((n + 1L) / 2)) {
      tiles3x3(
          m, n, k, alpha, a, aAt, aDown, aRight, b, bAt, bDown, bRight, beta, c, cAt, cDown, upper);
    } else {
      tiles4x2(
          m, n, k, alpha, a, aAt, aDown, aRight, b, bAt, bDown, bRight, beta, c, cAt, cDown, upper);
    }
  }

  /** Returns α sum + β c[at], without reading c if β = 0. */
  static double update(double alpha, double sum, double beta, double[] c, int at) {
    return beta == 0 ? alpha * sum : alpha * sum + beta * c[at];
  }

  private static void tiles3x3(
      int m,
      int n,
      int k,
      double alpha,
      double[] a,
      int aAt,
      int aDown,
      int aRight,
      double[] b,
      int bAt,
      int bDown,
      int bRight,
      double beta,
      double[] c,
      int cAt,
      int cDown,
      boolean upper) {
    for (int i = 0; i < m; i += 3) {
      int i1 = Math.min(1, m - 1 - i);
      int i2 = Math.min(2, m - 1 - i);
      int a1 = i1 * aDown;
      int a2 = i2 * aDown;
      for (int j = upper ? i : 0; j < n; j += 3) {
        int j1 = Math.min(1, n - 1 - j);
        int j2 = Math.min(2, n - 1 - j);
        int b1 = j1 * bRight;
        int b2 = j2 * bRight;
        double s00 = 0, s01 = 0, s02 = 0;
        double s10 = 0, s11 = 0, s12 = 0;
        double s20 = 0, s21 = 0, s22 = 0;
        int p = aAt + i * aDown;
        int q = bAt + j * bRight;
        for (int end = q + k * bDown; q != end; p += aRight, q += bDown) {
          double y0 = b[q];
          double y1 = b[q + b1];
          double y2 = b[q + b2];
          double x0 = a[p];
          s00 = multiplyAdd(x0, y0, s00);
          s01 = multiplyAdd(x0, y1, s01);
          s02 = multiplyAdd(x0, y2, s02);
          double x1 = a[p + a1];
          s10 = multiplyAdd(x1, y0, s10);
          s11 = multiplyAdd(x1, y1, s11);
          s12 = multiplyAdd(x1, y2, s12);
          double x2 = a[p + a2];
          s20 = multiplyAdd(x2, y0, s20);
          s21 = multiplyAdd(x2, y1, s21);
          s22 = multiplyAdd(x2, y2, s22);
        }
        int c0 = cAt + i * cDown + j;
        int c1 = c0 + i1 * cDown;
        int c2 = c0 + i2 * cDown;
        s00 = update(alpha, s00, beta, c, c0);
        s01 = update(alpha, s01, beta, c, c0 + j1);
        s02 = update(alpha, s02, beta, c, c0 + j2);
        s10 = update(alpha, s10, beta, c, c1);
        s11 = update(alpha, s11, beta, c, c1 + j1);
        s12 = update(alpha, s12, beta, c, c1 + j2);
        s20 = update(alpha, s20, beta, c, c2);
        s21 = update(alpha, s21, beta, c, c2 + j1);
        s22 = update(alpha, s22, beta, c, c2 + j2);
        c[c0] = s00;
        c[c0 + j1] = s01;
        c[c0 + j2] = s02;
        c[c1] = s10;
        c[c1 + j1] = s11;
        c[c1 + j2] = s12;
        c[c2] = s20;
        c[c2 + j1] = s21;
        c[c2 + j2] = s22;
      }
    }
  }

  private static void tiles4x2(
      int m,
      int n,
      int k,
      double alpha,
      double[] a,
      int aAt,
      int aDown,
      int aRight,
      double[] b,
      int bAt,
      int bDown,
      int bRight,
      double beta,
      double[] c,
      int cAt,
      int cDown,
      boolean upper) {
    for (int i = 0; i < m; i += 4) {
      int i1 = Math.min(1, m - 1 - i);
      int i2 = Math.min(2, m - 1 - i);
      int i3 = Math.min(3, m - 1 - i);
      int a1 = i1 * aDown;
      int a2 = i2 * aDown;
      int a3 = i3 * aDown;
      for (int j = upper ? i : 0; j < n; j += 2) {
        int j1 = Math.min(1, n - 1 - j);
        int b1 = j1 * bRight;
        double s00 = 0, s01 = 0;
        double s10 = 0, s11 = 0;
        double s20 = 0, s21 = 0;
        double s30 = 0, s31 = 0;
        int p = aAt + i * aDown;
        int q = bAt + j * bRight;
        for (int end = q + k * bDown; q != end; p += aRight, q += bDown) {
          double y0 = b[q];
          double y1 = b[q + b1];
          double x0 = a[p];
          s00 = multiplyAdd(x0, y0, s00);
          s01 = multiplyAdd(x0, y1, s01);
          double x1 = a[p + a1];
          s10 = multiplyAdd(x1, y0, s10);
          s11 = multiplyAdd(x1, y1, s11);
          double x2 = a[p + a2];
          s20 = multiplyAdd(x2, y0, s20);
          s21 = multiplyAdd(x2, y1, s21);
          double x3 = a[p + a3];
          s30 = multiplyAdd(x3, y0, s30);
          s31 = multiplyAdd(x3, y1, s31);
        }
        int c0 = cAt + i * cDown + j;
        int c1 = c0 + i1 * cDown;
        int c2 = c0 + i2 * cDown;
        int c3 = c0 + i3 * cDown;
        s00 = update(alpha, s00, beta, c, c0);
        s01 = update(alpha, s01, beta, c, c0 + j1);
        s10 = update(alpha, s10, beta, c, c1);
        s11 = update(alpha, s11, beta, c, c1 + j1);
        s20 = update(alpha, s20, beta, c, c2);
        s21 = update(alpha, s21, beta, c, c2 + j1);
        s30 = update(alpha, s30, beta, c, c3);
        s31 = update(alpha, s31, beta, c, c3 + j1);
        c[c0] = s00;
        c[c0 + j1] = s01;
        c[c1] = s10;
        c[c1 + j1] = s11;
        c[c2] = s20;
        c[c2 + j1] = s21;
        c[c3] = s30;
        c[c3 + j1] = s31;
      }
    }
  }
}
