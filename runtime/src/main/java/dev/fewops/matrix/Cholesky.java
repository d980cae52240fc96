package dev.fewops.matrix;

import static dev.fewops.matrix.Platform.multiplyAdd;

/**
 * Cholesky's method without square roots: A = LDL' for a symmetric positive definite A, in place,
 * in n³/3 operations, halved recursively as {@link Lu} is.
 *
 * <p>The result is stored as an LU decomposition with U = DL' and no swaps, so both are solved by
 * the same code. Only the upper triangle of A is read.
 */
final class Cholesky {
  /** A matrix of up to this size is factored directly. */
  static final int SMALL = 16;

  private Cholesky() {}

  /** Factors A, or returns false, with A destroyed, at a pivot that is not positive and finite. */
  static boolean factor(int n, double[] a) {
    return n <= SMALL ? eliminate(n, a, 0, n) : factor(Block.of(n, n, a));
  }

  /** The same for a 2×2 matrix, which a failure leaves as it was. */
  static boolean factorTwo(double[] a) {
    double below = a[1] / a[0];
    double second = multiplyAdd(-below, a[1], a[3]);
    if (!isPivot(a[0]) || !isPivot(second)) {
      return false;
    }
    a[2] = below;
    a[3] = second;
    return true;
  }

  private static boolean isPivot(double value) {
    return value > 0 && value < Double.POSITIVE_INFINITY;
  }

  private static boolean factor(Block a) {
    int n = a.rows;
    if (n <= SMALL) {
      return eliminate(n, a.data, a.offset, a.down);
    }
    int half = Substitution.split(n);
    int rest = n - half;
    Block first = a.part(0, 0, half, half);
    if (!factor(first)) {
      return false;
    }
    Block u = a.part(0, half, half, rest);
    Block l = a.part(half, 0, rest, half);
    Block second = a.part(half, half, rest, rest);
    Substitution.solve(first, true, true, u);
    Entrywise.transpose(rest, half, a.data, u.offset, a.down, a.data, l.offset, a.down);
    divideColumns(l, first);
    Product.multiply(-1, l, u, 1, second.withBand(0, Block.FULL));
    return factor(second);
  }

  private static void divideColumns(Block l, Block factors) {
    double[] pivots = Workspace.PARTIAL_SUMS.take(l.columns);
    for (int j = 0; j < l.columns; j++) {
      pivots[j] = factors.data[factors.index(j, j)];
    }
    for (int i = 0; i < l.rows; i++) {
      for (int j = 0, row = l.index(i, 0); j < l.columns; j++) {
        l.data[row + j] /= pivots[j];
      }
    }
  }

  /** Row i of U is row i of A less the rows above it, and gives column i of L. */
  private static boolean eliminate(int n, double[] a, int at, int down) {
    for (int i = 0, row = at; i < n; i++, row += down) {
      for (int j = i; j < n; j += 2) {
        int next = Math.min(1, n - 1 - j);
        double s0 = a[row + j];
        double s1 = a[row + j + next];
        for (int p = row, q = at + j; q != row + j; p++, q += down) {
          s0 = multiplyAdd(-a[p], a[q], s0);
          s1 = multiplyAdd(-a[p], a[q + next], s1);
        }
        a[row + j] = s0;
        a[row + j + next] = s1;
      }
      double pivot = a[row + i];
      if (!isPivot(pivot)) {
        return false;
      }
      for (int p = row + i + 1, q = row + down + i, end = at + n * down + i;
          q != end;
          p++, q += down) {
        a[q] = a[p] / pivot;
      }
    }
    return true;
  }
}
