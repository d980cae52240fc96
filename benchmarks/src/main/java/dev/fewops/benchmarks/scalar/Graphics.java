package dev.fewops.benchmarks.scalar;

import dev.fewops.Optimize;

/** Transforms and curves. Matrices are 4 by 4, row after row. */
@Optimize
final class Graphics {
  private Graphics() {}

  // The formatter would give each term a line.
  // spotless:off
  static double determinant(double[] m) {
    return m[0] * m[5] * m[10] * m[15] - m[0] * m[5] * m[11] * m[14] - m[0] * m[6] * m[9] * m[15]
        + m[0] * m[6] * m[11] * m[13] + m[0] * m[7] * m[9] * m[14] - m[0] * m[7] * m[10] * m[13]
        - m[1] * m[4] * m[10] * m[15] + m[1] * m[4] * m[11] * m[14] + m[1] * m[6] * m[8] * m[15]
        - m[1] * m[6] * m[11] * m[12] - m[1] * m[7] * m[8] * m[14] + m[1] * m[7] * m[10] * m[12]
        + m[2] * m[4] * m[9] * m[15] - m[2] * m[4] * m[11] * m[13] - m[2] * m[5] * m[8] * m[15]
        + m[2] * m[5] * m[11] * m[12] + m[2] * m[7] * m[8] * m[13] - m[2] * m[7] * m[9] * m[12]
        - m[3] * m[4] * m[9] * m[14] + m[3] * m[4] * m[10] * m[13] + m[3] * m[5] * m[8] * m[14]
        - m[3] * m[5] * m[10] * m[12] - m[3] * m[6] * m[8] * m[13] + m[3] * m[6] * m[9] * m[12];
  }

  /** The inverse by cofactors. */
  static void inverse(double[] m, double[] out) {
    double c00 = m[5] * m[10] * m[15] - m[5] * m[11] * m[14] - m[6] * m[9] * m[15]
        + m[6] * m[11] * m[13] + m[7] * m[9] * m[14] - m[7] * m[10] * m[13];
    double c01 = -m[1] * m[10] * m[15] + m[1] * m[11] * m[14] + m[2] * m[9] * m[15]
        - m[2] * m[11] * m[13] - m[3] * m[9] * m[14] + m[3] * m[10] * m[13];
    double c02 = m[1] * m[6] * m[15] - m[1] * m[7] * m[14] - m[2] * m[5] * m[15]
        + m[2] * m[7] * m[13] + m[3] * m[5] * m[14] - m[3] * m[6] * m[13];
    double c03 = -m[1] * m[6] * m[11] + m[1] * m[7] * m[10] + m[2] * m[5] * m[11]
        - m[2] * m[7] * m[9] - m[3] * m[5] * m[10] + m[3] * m[6] * m[9];
    double c10 = -m[4] * m[10] * m[15] + m[4] * m[11] * m[14] + m[6] * m[8] * m[15]
        - m[6] * m[11] * m[12] - m[7] * m[8] * m[14] + m[7] * m[10] * m[12];
    double c11 = m[0] * m[10] * m[15] - m[0] * m[11] * m[14] - m[2] * m[8] * m[15]
        + m[2] * m[11] * m[12] + m[3] * m[8] * m[14] - m[3] * m[10] * m[12];
    double c12 = -m[0] * m[6] * m[15] + m[0] * m[7] * m[14] + m[2] * m[4] * m[15]
        - m[2] * m[7] * m[12] - m[3] * m[4] * m[14] + m[3] * m[6] * m[12];
    double c13 = m[0] * m[6] * m[11] - m[0] * m[7] * m[10] - m[2] * m[4] * m[11]
        + m[2] * m[7] * m[8] + m[3] * m[4] * m[10] - m[3] * m[6] * m[8];
    double c20 = m[4] * m[9] * m[15] - m[4] * m[11] * m[13] - m[5] * m[8] * m[15]
        + m[5] * m[11] * m[12] + m[7] * m[8] * m[13] - m[7] * m[9] * m[12];
    double c21 = -m[0] * m[9] * m[15] + m[0] * m[11] * m[13] + m[1] * m[8] * m[15]
        - m[1] * m[11] * m[12] - m[3] * m[8] * m[13] + m[3] * m[9] * m[12];
    double c22 = m[0] * m[5] * m[15] - m[0] * m[7] * m[13] - m[1] * m[4] * m[15]
        + m[1] * m[7] * m[12] + m[3] * m[4] * m[13] - m[3] * m[5] * m[12];
    double c23 = -m[0] * m[5] * m[11] + m[0] * m[7] * m[9] + m[1] * m[4] * m[11]
        - m[1] * m[7] * m[8] - m[3] * m[4] * m[9] + m[3] * m[5] * m[8];
    double c30 = -m[4] * m[9] * m[14] + m[4] * m[10] * m[13] + m[5] * m[8] * m[14]
        - m[5] * m[10] * m[12] - m[6] * m[8] * m[13] + m[6] * m[9] * m[12];
    double c31 = m[0] * m[9] * m[14] - m[0] * m[10] * m[13] - m[1] * m[8] * m[14]
        + m[1] * m[10] * m[12] + m[2] * m[8] * m[13] - m[2] * m[9] * m[12];
    double c32 = -m[0] * m[5] * m[14] + m[0] * m[6] * m[13] + m[1] * m[4] * m[14]
        - m[1] * m[6] * m[12] - m[2] * m[4] * m[13] + m[2] * m[5] * m[12];
    double c33 = m[0] * m[5] * m[10] - m[0] * m[6] * m[9] - m[1] * m[4] * m[10]
        + m[1] * m[6] * m[8] + m[2] * m[4] * m[9] - m[2] * m[5] * m[8];
    double scale = 1 / (m[0] * c00 + m[1] * c10 + m[2] * c20 + m[3] * c30);
    out[0] = c00 * scale;
    out[1] = c01 * scale;
    out[2] = c02 * scale;
    out[3] = c03 * scale;
    out[4] = c10 * scale;
    out[5] = c11 * scale;
    out[6] = c12 * scale;
    out[7] = c13 * scale;
    out[8] = c20 * scale;
    out[9] = c21 * scale;
    out[10] = c22 * scale;
    out[11] = c23 * scale;
    out[12] = c30 * scale;
    out[13] = c31 * scale;
    out[14] = c32 * scale;
    out[15] = c33 * scale;
  }

  // spotless:on

  /** A cubic Bezier curve in Bernstein's form. */
  static double bezier(double p0, double p1, double p2, double p3, double t) {
    return Math.pow(1 - t, 3) * p0
        + 3 * Math.pow(1 - t, 2) * t * p1
        + 3 * (1 - t) * Math.pow(t, 2) * p2
        + Math.pow(t, 3) * p3;
  }

  static double catmullRom(double p0, double p1, double p2, double p3, double t) {
    return 0.5
        * (2 * p1
            + (-p0 + p2) * t
            + (2 * p0 - 5 * p1 + 4 * p2 - p3) * t * t
            + (-p0 + 3 * p1 - 3 * p2 + p3) * t * t * t);
  }
}
