package dev.fewops.matrix;

/**
 * Bounds the rounding error in one pivot of an LU decomposition, in O(n²).
 *
 * <p>The computed factors are exact for A + E, where |E| is at most a small multiple of ε|L||U|
 * (Higham, "Accuracy and Stability of Numerical Algorithms", chapter 9). To first order E moves
 * pivot k by y'Ex, where y' is row k of L⁻¹ and x is column k of U⁻¹ times the pivot. The bound
 * scales with the pivot when a row or a column of A is scaled.
 */
final class PivotError {
  private PivotError() {}

  /** Returns ε|y|'|L||U||x| for pivot k of the n×n factors. */
  static double bound(int n, double[] factors, int k) {
    double[] x = new double[k + 1];
    double[] y = new double[k + 1];
    x[k] = 1;
    y[k] = 1;
    double bound = Math.abs(factors[k * n + k]);
    for (int i = k - 1; i >= 0; i--) {
      double pivot = factors[i * n + i];
      double upper = 0;
      double lower = 0;
      for (int j = i + 1; j <= k; j++) {
        double u = factors[i * n + j] * x[j];
        double l = factors[j * n + i] * y[j];
        x[i] -= u;
        y[i] -= l;
        upper += Math.abs(u);
        lower += Math.abs(l);
      }
      bound += (upper + Math.abs(x[i])) * (lower + Math.abs(y[i]));
      x[i] /= pivot;
    }
    return bound * 0x1p-53;
  }
}
