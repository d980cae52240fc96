package dev.fewops.matrix;

import static dev.fewops.matrix.VectorTile.LANES;
import static dev.fewops.matrix.VectorTile.SPECIES;

import jdk.incubator.vector.DoubleVector;

/** The operations on whole rows, in explicit vectors: dot products, sums and substitution. */
final class VectorRows {
  private VectorRows() {}

  /**
   * As {@link MatrixVector#dotRows}. The lanes are added up in an array, because {@code
   * reduceLanes} may add them in another order once it is compiled.
   */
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
    double[] lanes = Workspace.PARTIAL_SUMS.take(4 * LANES);
    int whole = SPECIES.loopBound(k);
    for (int i = 0; i < m; i += 4) {
      int rows = Math.min(4, m - i);
      dotFourRows(rows, whole, a, aAt + i * aDown, aDown, x, xAt, lanes);
      for (int r = 0; r < rows; r++) {
        double sum =
            MatrixVector.dot(k - whole, a, aAt + (i + r) * aDown + whole, 1, x, xAt + whole, 1);
        for (int lane = 0; lane < LANES; lane++) {
          sum += lanes[r * LANES + lane];
        }
        y[yAt + i + r] = DirectProduct.update(alpha, sum, beta, y, yAt + i + r);
      }
    }
  }

  /** As {@link MatrixVector#addRows}, for four rows of a whole number of vectors. */
  static void addFourRows(
      int n,
      double alpha,
      double[] a,
      int aAt,
      int aDown,
      double[] x,
      int xAt,
      double[] y,
      int yAt) {
    DoubleVector scale = DoubleVector.broadcast(SPECIES, alpha);
    DoubleVector x0 = DoubleVector.broadcast(SPECIES, x[xAt]);
    DoubleVector x1 = DoubleVector.broadcast(SPECIES, x[xAt + 1]);
    DoubleVector x2 = DoubleVector.broadcast(SPECIES, x[xAt + 2]);
    DoubleVector x3 = DoubleVector.broadcast(SPECIES, x[xAt + 3]);
    int a1 = aAt + aDown;
    int a2 = a1 + aDown;
    int a3 = a2 + aDown;
    for (int j = 0; j < n; j += LANES) {
      DoubleVector sum = x0.mul(DoubleVector.fromArray(SPECIES, a, aAt + j));
      sum = x1.fma(DoubleVector.fromArray(SPECIES, a, a1 + j), sum);
      sum = x2.fma(DoubleVector.fromArray(SPECIES, a, a2 + j), sum);
      sum = x3.fma(DoubleVector.fromArray(SPECIES, a, a3 + j), sum);
      scale.fma(sum, DoubleVector.fromArray(SPECIES, y, yAt + j)).intoArray(y, yAt + j);
    }
  }

  /**
   * As {@link Substitution#forward}, for contiguous rows of B that are one to three vectors wide.
   */
  static void substitute(
      int n,
      int width,
      double[] t,
      int tAt,
      int tDown,
      int tRight,
      boolean unit,
      double[] b,
      int bAt,
      int bDown) {
    int last = width - LANES;
    int middle = Math.min(LANES, last);
    for (int i = 0, row = bAt; i < n; i++, row += bDown) {
      DoubleVector s0 = DoubleVector.fromArray(SPECIES, b, row);
      DoubleVector s1 = DoubleVector.fromArray(SPECIES, b, row + middle);
      DoubleVector s2 = DoubleVector.fromArray(SPECIES, b, row + last);
      int p = tAt + i * tDown;
      for (int q = bAt; q != row; p += tRight, q += bDown) {
        DoubleVector x = DoubleVector.broadcast(SPECIES, -t[p]);
        s0 = x.fma(DoubleVector.fromArray(SPECIES, b, q), s0);
        s1 = x.fma(DoubleVector.fromArray(SPECIES, b, q + middle), s1);
        s2 = x.fma(DoubleVector.fromArray(SPECIES, b, q + last), s2);
      }
      if (!unit) {
        DoubleVector pivot = DoubleVector.broadcast(SPECIES, t[p]);
        s0 = s0.div(pivot);
        s1 = s1.div(pivot);
        s2 = s2.div(pivot);
      }
      s0.intoArray(b, row);
      s1.intoArray(b, row + middle);
      s2.intoArray(b, row + last);
    }
  }

  /** Copies the first and the last vector of k rows to a panel for {@link VectorTile#packed}. */
  static void pack(int k, int width, double[] b, int bAt, int bDown, double[] panel, int at) {
    for (int p = bAt, q = at, end = p + k * bDown; p != end; p += bDown, q += 2 * LANES) {
      DoubleVector.fromArray(SPECIES, b, p).intoArray(panel, q);
      DoubleVector.fromArray(SPECIES, b, p + width - LANES).intoArray(panel, q + LANES);
    }
  }

  private static void dotFourRows(
      int rows, int k, double[] a, int aAt, int aDown, double[] x, int xAt, double[] lanes) {
    DoubleVector zero = DoubleVector.zero(SPECIES);
    DoubleVector s0 = zero, s1 = zero, s2 = zero, s3 = zero;
    int a1 = aAt + Math.min(1, rows - 1) * aDown;
    int a2 = aAt + Math.min(2, rows - 1) * aDown;
    int a3 = aAt + Math.min(3, rows - 1) * aDown;
    for (int p = 0; p < k; p += LANES) {
      DoubleVector v = DoubleVector.fromArray(SPECIES, x, xAt + p);
      s0 = v.fma(DoubleVector.fromArray(SPECIES, a, aAt + p), s0);
      s1 = v.fma(DoubleVector.fromArray(SPECIES, a, a1 + p), s1);
      s2 = v.fma(DoubleVector.fromArray(SPECIES, a, a2 + p), s2);
      s3 = v.fma(DoubleVector.fromArray(SPECIES, a, a3 + p), s3);
    }
    s0.intoArray(lanes, 0);
    s1.intoArray(lanes, LANES);
    s2.intoArray(lanes, 2 * LANES);
    s3.intoArray(lanes, 3 * LANES);
  }
}
