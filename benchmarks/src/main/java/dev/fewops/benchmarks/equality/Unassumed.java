package dev.fewops.benchmarks.equality;

import dev.fewops.Optimize;
import dev.fewops.matrix.Matrix;

/** The examples of {@code assume} word for word, optimized without their assumptions. */
@Optimize
final class Unassumed {
  private Unassumed() {}

  static void toLocal(double[] r, double[] v, double[] out) {
    double c0 = r[4] * r[8] - r[5] * r[7];
    double c1 = r[5] * r[6] - r[3] * r[8];
    double c2 = r[3] * r[7] - r[4] * r[6];
    double determinant = r[0] * c0 + r[1] * c1 + r[2] * c2;
    double x = c0 * v[0] + (r[2] * r[7] - r[1] * r[8]) * v[1] + (r[1] * r[5] - r[2] * r[4]) * v[2];
    double y = c1 * v[0] + (r[0] * r[8] - r[2] * r[6]) * v[1] + (r[2] * r[3] - r[0] * r[5]) * v[2];
    double z = c2 * v[0] + (r[1] * r[6] - r[0] * r[7]) * v[1] + (r[0] * r[4] - r[1] * r[3]) * v[2];
    out[0] = x / determinant;
    out[1] = y / determinant;
    out[2] = z / determinant;
  }

  static Matrix inBasis(Matrix map, Matrix q) {
    return q.inverse().times(map).times(q);
  }

  static double[] information(double[] p) {
    double c0 = p[4] * p[8] - p[5] * p[7];
    double c1 = p[5] * p[6] - p[3] * p[8];
    double c2 = p[3] * p[7] - p[4] * p[6];
    double determinant = p[0] * c0 + p[1] * c1 + p[2] * c2;
    return new double[] {
      c0 / determinant,
      (p[2] * p[7] - p[1] * p[8]) / determinant,
      (p[1] * p[5] - p[2] * p[4]) / determinant,
      c1 / determinant,
      (p[0] * p[8] - p[2] * p[6]) / determinant,
      (p[2] * p[3] - p[0] * p[5]) / determinant,
      c2 / determinant,
      (p[1] * p[6] - p[0] * p[7]) / determinant,
      (p[0] * p[4] - p[1] * p[3]) / determinant
    };
  }

  static Matrix drift(Matrix f, Matrix p, Matrix q) {
    return f.times(p).plus(p.times(f.transpose())).plus(q);
  }
}
