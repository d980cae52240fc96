package dev.fewops.examples;

import dev.fewops.Optimize;
import dev.fewops.matrix.Matrix;

/** Changes of frame, written for any matrix and called with rotations. */
public final class Frames {
  private Frames() {}

  /** Solves r x = v by Cramer's rule, with r given by rows. For a rotation that is r' v. */
  @Optimize(
      assume = {
        "r[0]*r[0] + r[3]*r[3] + r[6]*r[6] == 1",
        "r[1]*r[1] + r[4]*r[4] + r[7]*r[7] == 1",
        "r[2]*r[2] + r[5]*r[5] + r[8]*r[8] == 1",
        "r[0]*r[1] + r[3]*r[4] + r[6]*r[7] == 0",
        "r[0]*r[2] + r[3]*r[5] + r[6]*r[8] == 0",
        "r[1]*r[2] + r[4]*r[5] + r[7]*r[8] == 0",
        "r[0]*(r[4]*r[8] - r[5]*r[7]) + r[1]*(r[5]*r[6] - r[3]*r[8])"
            + " + r[2]*(r[3]*r[7] - r[4]*r[6]) == 1"
      })
  public static void toLocal(double[] r, double[] v, double[] out) {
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

  /** A linear map in the basis that the columns of q form. */
  @Optimize(assume = "q.transpose().times(q) == Matrix.identity(q.columns())")
  public static Matrix inBasis(Matrix map, Matrix q) {
    return q.inverse().times(map).times(q);
  }
}
