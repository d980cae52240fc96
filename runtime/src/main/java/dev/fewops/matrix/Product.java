package dev.fewops.matrix;

/** Matrix products. */
final class Product {
  private Product() {}

  static void general(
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
    for (int i = 0; i < m; i++) {
      for (int j = 0; j < n; j++) {
        double sum =
            MatrixVector.dot(
                k,
                a,
                transposeA ? i : i * k,
                transposeA ? m : 1,
                b,
                transposeB ? j * k : j,
                transposeB ? 1 : n);
        c[i * n + j] = beta == 0 ? alpha * sum : alpha * sum + beta * c[i * n + j];
      }
    }
  }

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
    boolean symmetric = beta == 0 || Structure.isSymmetric(n, c);
    general(n, n, k, alpha, a, transposeA, b, transposeB, beta, c);
    if (symmetric) {
      Entrywise.mirror(n, c);
    }
  }
}
