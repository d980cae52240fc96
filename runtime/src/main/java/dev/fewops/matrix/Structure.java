package dev.fewops.matrix;

/** Looks for structure in a matrix. Each look gives up at the first entry that rules it out. */
final class Structure {
  private Structure() {}

  static boolean isSymmetric(int n, double[] a) {
    for (int i = 1; i < n; i++) {
      for (int j = 0; j < i; j++) {
        if (a[i * n + j] != a[j * n + i]) {
          return false;
        }
      }
    }
    return true;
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
