package dev.fewops.examples;

import dev.fewops.Optimize;
import dev.fewops.matrix.Matrix;

/** Ordinary least squares, by the normal equations. */
final class Regression {
  private Regression() {}

  @Optimize
  static Matrix fit(Matrix x, Matrix y) {
    return x.transpose().times(x).inverse().times(x.transpose()).times(y);
  }
}
