package dev.fewops.benchmarks.scalar;

import static java.lang.Math.cos;
import static java.lang.Math.sin;

import dev.fewops.Optimize;

/** Kinematics, as a computer algebra system prints it. */
@Optimize
final class Robots {
  private Robots() {}

  /** The Jacobian of the tip of a planar arm with three links. */
  static void planarJacobian(
      double l1, double l2, double l3, double q1, double q2, double q3, double[] out) {
    out[0] = -l1 * sin(q1) - l2 * sin(q1 + q2) - l3 * sin(q1 + q2 + q3);
    out[1] = -l2 * sin(q1 + q2) - l3 * sin(q1 + q2 + q3);
    out[2] = -l3 * sin(q1 + q2 + q3);
    out[3] = l1 * cos(q1) + l2 * cos(q1 + q2) + l3 * cos(q1 + q2 + q3);
    out[4] = l2 * cos(q1 + q2) + l3 * cos(q1 + q2 + q3);
    out[5] = l3 * cos(q1 + q2 + q3);
  }

  /** The position of the tool of a UR5 arm. */
  static void toolPosition(double q1, double q2, double q3, double q4, double q5, double[] out) {
    double d1 = 0.089159;
    double a2 = -0.425;
    double a3 = -0.39225;
    double d4 = 0.10915;
    double d5 = 0.09465;
    double d6 = 0.0823;
    out[0] =
        a2 * cos(q1) * cos(q2)
            + a3 * cos(q1) * cos(q2) * cos(q3)
            - a3 * cos(q1) * sin(q2) * sin(q3)
            + d4 * sin(q1)
            + d5 * cos(q1) * sin(q2 + q3 + q4)
            + d6 * sin(q1) * cos(q5)
            - d6 * cos(q1) * cos(q2 + q3 + q4) * sin(q5);
    out[1] =
        a2 * sin(q1) * cos(q2)
            + a3 * sin(q1) * cos(q2) * cos(q3)
            - a3 * sin(q1) * sin(q2) * sin(q3)
            - d4 * cos(q1)
            + d5 * sin(q1) * sin(q2 + q3 + q4)
            - d6 * cos(q1) * cos(q5)
            - d6 * sin(q1) * cos(q2 + q3 + q4) * sin(q5);
    out[2] =
        d1
            + a2 * sin(q2)
            + a3 * sin(q2) * cos(q3)
            + a3 * cos(q2) * sin(q3)
            - d5 * cos(q2 + q3 + q4)
            - d6 * sin(q2 + q3 + q4) * sin(q5);
  }
}
