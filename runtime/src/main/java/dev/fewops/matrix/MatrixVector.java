package dev.fewops.matrix;

/** Products with a vector. */
final class MatrixVector {
  private MatrixVector() {}

  static double dot(int k, double[] x, int xAt, int xStep, double[] y, int yAt, int yStep) {
    double sum = 0;
    for (int p = 0; p < k; p++) {
      sum += x[xAt + p * xStep] * y[yAt + p * yStep];
    }
    return sum;
  }
}
