package dev.fewops.matrix;

/** Looks for structure in a matrix. Each look gives up at the first entry that rules it out. */
final class Structure {
  private Structure() {}

  static boolean isSymmetric(int n, double[] a) {
    if (n < 2 || n > 4) {
      return isSymmetricByRows(n, a);
    }
    return a[1] == a[n]
        && (n < 3 || (a[2] == a[2 * n] && a[n + 2] == a[2 * n + 1]))
        && (n < 4 || (a[3] == a[12] && a[7] == a[13] && a[11] == a[14]));
  }

  /** The loops are shaped as in {@link DirectProduct}, since most matrices are small. */
  private static boolean isSymmetricByRows(int n, double[] a) {
    for (int row = n, column = 1, end = Math.max(n, n * n); row != end; row += n, column++) {
      for (int p = row, q = column; q != row + column; p++, q += n) {
        if (a[p] != a[q]) {
          return false;
        }
      }
    }
    return true;
  }

  /** Tells whether entry (i, j) of the n×n matrix A, or of A', is zero wherever j < i. */
  static boolean isUpperTriangular(int n, double[] a, boolean transpose) {
    for (int i = 0; i < n; i++) {
      for (int j = transpose ? i + 1 : 0, end = transpose ? n : i; j < end; j++) {
        if (a[i * n + j] != 0) {
          return false;
        }
      }
    }
    return true;
  }

  /** Returns the greatest i − j of a nonzero entry, or 0. A full corner settles it at once. */
  static int bandwidthBelow(Block a) {
    int width = 0;
    if (a.right == 1) {
      for (int i = a.rows - 1; i > width; i--) {
        int row = a.index(i, 0);
        int end = Math.min(a.columns, i - width);
        int j = 0;
        while (j < end && a.data[row + j] == 0) {
          j++;
        }
        width = j < end ? i - j : width;
      }
    } else {
      for (int j = 0; j < a.columns && j + width < a.rows - 1; j++) {
        int column = a.index(0, j);
        int i = a.rows - 1;
        while (i > j + width && a.data[column + i] == 0) {
          i--;
        }
        width = i - j;
      }
    }
    return width;
  }

  static boolean isFinite(int size, double[] a) {
    for (int i = 0; i < size; i++) {
      if (!Double.isFinite(a[i])) {
        return false;
      }
    }
    return true;
  }
}
