package dev.fewops.examples;

import static java.lang.Math.cos;
import static java.lang.Math.sin;

import dev.fewops.Optimize;

/** An arm of two links on a turning base. */
record RobotArm(double upper, double lower) {
  /** Where the hand is, for the angles of the base, the shoulder and the elbow. */
  @Optimize
  double[] hand(double base, double shoulder, double elbow) {
    double[] at = new double[3];
    at[0] = upper * cos(base) * cos(shoulder) + lower * cos(base) * cos(shoulder + elbow);
    at[1] = upper * sin(base) * cos(shoulder) + lower * sin(base) * cos(shoulder + elbow);
    at[2] = upper * sin(shoulder) + lower * sin(shoulder + elbow);
    return at;
  }
}
