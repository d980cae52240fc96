package dev.fewops.examples;

import dev.fewops.Optimize;
import dev.fewops.matrix.Matrix;

/** Two sources, each sent through two filters. */
final class Mix {
  private Mix() {}

  @Optimize
  static Matrix blend(Matrix a, Matrix b, Matrix c, Matrix d) {
    return a.times(b).plus(a.times(c)).plus(d.times(b)).plus(d.times(c));
  }
}
