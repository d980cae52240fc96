package dev.fewops.matrix;

import static dev.fewops.matrix.Platform.multiplyAdd;

/**
 * PA = LU with partial pivoting, in place, in 2n³/3 operations. The columns are halved recursively
 * (Toledo, "Locality of Reference in LU Decomposition with Partial Pivoting"), so nearly all of the
 * work is products. L has a unit diagonal, which is not stored.
 *
 * <p>A zero pivot is left standing and eliminates nothing. No multiplication by zero is skipped, so
 * an entry that is not finite always reaches a pivot.
 */
final class Lu {
  /** A panel of up to this many columns is eliminated directly. */
  private static final int PANEL = 8;

  /** So is a whole matrix of up to this size. */
  private static final int SMALL = 16;

  private Lu() {}

  /** Factors A, and returns the row that was swapped with row i at step i. */
  static int[] factor(int n, double[] a) {
    int[] swaps = new int[n];
    if (n <= SMALL) {
      eliminate(n, a, 0, n, swaps);
    } else {
      factorColumns(Block.of(n, n, a), 0, n, swaps);
    }
    return swaps;
  }

  /** Exchanges {@code count} entries, {@code step} apart, from x on with those from y on. */
  static void swap(double[] a, int x, int y, int step, int count) {
    if (x != y) {
      for (int p = x, q = y, end = x + count * step; p != end; p += step, q += step) {
        double held = a[p];
        a[p] = a[q];
        a[q] = held;
      }
    }
  }

  private static void factorColumns(Block a, int from, int to, int[] swaps) {
    if (to - from <= PANEL) {
      eliminate(a.rows, a.data, from, to, swaps);
      return;
    }
    int half = Substitution.split(to - from);
    int middle = from + half;
    int beneath = a.rows - middle;
    factorColumns(a, from, middle, swaps);
    Block u = a.part(from, middle, half, to - middle);
    Substitution.solve(a.part(from, from, half, half), true, true, u);
    Product.multiply(
        -1,
        a.part(middle, from, beneath, half),
        u,
        1,
        a.part(middle, middle, beneath, to - middle));
    factorColumns(a, middle, to, swaps);
  }

  /** Eliminates the columns of a panel, updating the panel alone but swapping whole rows. */
  private static void eliminate(int n, double[] a, int from, int to, int[] swaps) {
    for (int j = from; j < to; j++) {
      swaps[j] = pivotRow(n, a, j);
      swap(a, j * n, swaps[j] * n, 1, n);
      int top = j * n + j;
      double pivot = a[top] == 0 ? 1 : a[top];
      int width = to - j;
      for (int row = top + n, end = n * n + j; row != end; row += n) {
        double multiple = a[row] / pivot;
        a[row] = multiple;
        for (int q = 1; q < width; q++) {
          a[row + q] = multiplyAdd(-multiple, a[top + q], a[row + q]);
        }
      }
    }
  }

  private static int pivotRow(int n, double[] a, int j) {
    int best = j;
    double largest = Math.abs(a[j * n + j]);
    for (int i = j + 1; i < n; i++) {
      double size = Math.abs(a[i * n + j]);
      if (size > largest) {
        largest = size;
        best = i;
      }
    }
    return best;
  }
}
