package dev.fewops.matrix;

import static dev.fewops.matrix.Platform.multiplyAdd;

/**
 * B = U⁻¹L⁻¹B for two or three rows, with both factors in registers and one pass over B. The
 * factors share an array, and L has a unit diagonal. B is a {@link Block} taken apart.
 */
final class UnrolledSolve {
  private UnrolledSolve() {}

  static void twoRows(double[] lu, double[] b, int down, int right, int count) {
    double u00 = lu[0], u01 = lu[1];
    double l10 = lu[2], u11 = lu[3];
    for (int p = 0, end = count * right; p != end; p += right) {
      double y0 = b[p];
      double x1 = multiplyAdd(-l10, y0, b[p + down]) / u11;
      b[p] = multiplyAdd(-u01, x1, y0) / u00;
      b[p + down] = x1;
    }
  }

  static void threeRows(double[] lu, double[] b, int down, int right, int count) {
    double u00 = lu[0], u01 = lu[1], u02 = lu[2];
    double l10 = lu[3], u11 = lu[4], u12 = lu[5];
    double l20 = lu[6], l21 = lu[7], u22 = lu[8];
    for (int p = 0, end = count * right; p != end; p += right) {
      double y0 = b[p];
      double y1 = multiplyAdd(-l10, y0, b[p + down]);
      double x2 = multiplyAdd(-l21, y1, multiplyAdd(-l20, y0, b[p + 2 * down])) / u22;
      double x1 = multiplyAdd(-u12, x2, y1) / u11;
      b[p] = multiplyAdd(-u01, x1, multiplyAdd(-u02, x2, y0)) / u00;
      b[p + down] = x1;
      b[p + 2 * down] = x2;
    }
  }
}
