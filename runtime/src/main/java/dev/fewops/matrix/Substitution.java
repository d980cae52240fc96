package dev.fewops.matrix;

import static dev.fewops.matrix.Platform.multiplyAdd;

/**
 * B = T⁻¹B for a triangular T, in n² operations a column. A large T is halved recursively, which
 * turns nearly all of the work into products (Gustavson, "Recursion leads to automatic variable
 * blocking for dense linear-algebra algorithms").
 *
 * <p>Only T's own triangle is read, and its diagonal only if it is not a unit triangle, so both
 * factors of an LU decomposition can share an array.
 */
final class Substitution {
  /** A triangle up to this size is solved directly. */
  static final int SMALL = 24;

  private Substitution() {}

  /**
   * Solves with a view of T. B has contiguous rows. If B has a band that the solution keeps, as the
   * identity's triangle does, the zeros beyond it are left alone.
   */
  static void solve(Block t, boolean lower, boolean unit, Block b) {
    int n = t.rows;
    if (n <= SMALL) {
      int from = b.firstColumn(0);
      solveSmall(
          n,
          b.endColumn(n) - from,
          t.data,
          t.offset,
          t.down,
          t.right,
          lower,
          unit,
          b.data,
          b.index(0, from),
          b.down,
          1);
      return;
    }
    int half = split(n);
    int first = lower ? 0 : half;
    int firstSize = lower ? half : n - half;
    int second = lower ? half : 0;
    int secondSize = n - firstSize;
    Block solved = b.rows(first, first + firstSize);
    Block rest = b.rows(second, second + secondSize);
    solve(t.part(first, first, firstSize, firstSize), lower, unit, solved);
    int from = solved.firstColumn(0);
    int to = solved.endColumn(firstSize);
    Block coupling = t.part(second, first, secondSize, firstSize);
    Product.multiply(-1, coupling, solved.columns(from, to), 1, rest.columns(from, to));
    solve(t.part(second, second, secondSize, secondSize), lower, unit, rest);
  }

  /** Solves with a small T. An upper triangle is a lower one read backwards. */
  static void solveSmall(
      int n,
      int count,
      double[] t,
      int tAt,
      int tDown,
      int tRight,
      boolean lower,
      boolean unit,
      double[] b,
      int bAt,
      int bDown,
      int bRight) {
    int sign = lower ? 1 : -1;
    int start = lower ? 0 : n - 1;
    int corner = tAt + start * (tDown + tRight);
    int top = bAt + start * bDown;
    if (n == 2) {
      twoRows(count, t, corner, sign * tDown, sign * tRight, unit, b, top, sign * bDown, bRight);
    } else {
      Kernel.BEST.substitute(
          n, count, t, corner, sign * tDown, sign * tRight, unit, b, top, sign * bDown, bRight);
    }
  }

  /** Returns a size for the first half of a recursion that is a whole number of tiles. */
  static int split(int n) {
    int unit = n > 48 ? 12 : 4;
    return (n / 2 + unit / 2) / unit * unit;
  }

  /** Forward substitution in {@code count} columns of B. T and B are {@link Block}s taken apart. */
  static void forward(
      int n,
      int count,
      double[] t,
      int tAt,
      int tDown,
      int tRight,
      boolean unit,
      double[] b,
      int bAt,
      int bDown,
      int bRight) {
    for (int j = 0; j < count; j += 4) {
      int top = bAt + j * bRight;
      if (j == count - 1) {
        oneColumn(n, t, tAt, tDown, tRight, unit, b, top, bDown);
      } else {
        fourColumns(n, count - j, t, tAt, tDown, tRight, unit, b, top, bDown, bRight);
      }
    }
  }

  private static void twoRows(
      int count,
      double[] t,
      int tAt,
      int tDown,
      int tRight,
      boolean unit,
      double[] b,
      int top,
      int bDown,
      int bRight) {
    for (int p = top, end = top + count * bRight; p != end; p += bRight) {
      double first = unit ? b[p] : b[p] / t[tAt];
      double second = multiplyAdd(-t[tAt + tDown], first, b[p + bDown]);
      b[p] = first;
      b[p + bDown] = unit ? second : second / t[tAt + tDown + tRight];
    }
  }

  private static void oneColumn(
      int n,
      double[] t,
      int tAt,
      int tDown,
      int tRight,
      boolean unit,
      double[] b,
      int top,
      int bDown) {
    for (int i = 0, row = top; i < n; i++, row += bDown) {
      double sum = b[row];
      int p = tAt + i * tDown;
      for (int q = top; q != row; p += tRight, q += bDown) {
        sum = multiplyAdd(-t[p], b[q], sum);
      }
      b[row] = unit ? sum : sum / t[p];
    }
  }

  /** Repeats the last column if fewer than four are left. */
  private static void fourColumns(
      int n,
      int left,
      double[] t,
      int tAt,
      int tDown,
      int tRight,
      boolean unit,
      double[] b,
      int top,
      int bDown,
      int b1) {
    int b2 = Math.min(2, left - 1) * b1;
    int b3 = Math.min(3, left - 1) * b1;
    for (int i = 0, row = top; i < n; i++, row += bDown) {
      double s0 = b[row], s1 = b[row + b1], s2 = b[row + b2], s3 = b[row + b3];
      int p = tAt + i * tDown;
      for (int q = top; q != row; p += tRight, q += bDown) {
        double x = -t[p];
        s0 = multiplyAdd(x, b[q], s0);
        s1 = multiplyAdd(x, b[q + b1], s1);
        s2 = multiplyAdd(x, b[q + b2], s2);
        s3 = multiplyAdd(x, b[q + b3], s3);
      }
      if (!unit) {
        s0 /= t[p];
        s1 /= t[p];
        s2 /= t[p];
        s3 /= t[p];
      }
      b[row] = s0;
      b[row + b1] = s1;
      b[row + b2] = s2;
      b[row + b3] = s3;
    }
  }
}
