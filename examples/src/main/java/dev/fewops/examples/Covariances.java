package dev.fewops.examples;

import dev.fewops.Optimize;
import dev.fewops.matrix.Matrix;

/** Formulas on a covariance p, which is symmetric although the textbook's formula is not. */
public final class Covariances {
  private Covariances() {}

  /** The information matrix: the inverse of a 3 by 3 covariance, both given by rows. */
  @Optimize(assume = {"p[1] == p[3]", "p[2] == p[6]", "p[5] == p[7]"})
  public static double[] information(double[] p) {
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

  /** How fast a covariance changes under the dynamics f and the noise q: Lyapunov's equation. */
  @Optimize(assume = "p == p.transpose()")
  public static Matrix drift(Matrix f, Matrix p, Matrix q) {
    return f.times(p).plus(p.times(f.transpose())).plus(q);
  }
}
