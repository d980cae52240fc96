package dev.fewops.matrix;

/**
 * The inner loops that gain from vector instructions, on one thread. In every product the result
 * has contiguous rows, overlaps no operand, and is not read if β = 0.
 *
 * <p>The methods for small operands take a {@link Block} apart into its array, offset and steps, so
 * that a 3×3 product allocates nothing. Their defaults are the scalar loops.
 */
interface Kernel {
  /** The kernel in use. Being a constant, it costs no dispatch. */
  Kernel BEST = Platform.chooseKernel();

  /** Returns the number of doubles in an explicit vector, or 1 if there are none. */
  int lanes();

  /** C = αAB + βC, blocked for the caches and skipping what lies outside the three bands. */
  void multiply(double alpha, Block a, Block b, double beta, Block c);

  /** As {@link Kernels#multiply}, for small operands. Perhaps only the upper triangle is wanted. */
  default void multiplySmall(
      int m,
      int n,
      int k,
      double alpha,
      double[] a,
      boolean transposeA,
      double[] b,
      boolean transposeB,
      double beta,
      double[] c,
      boolean upper) {
    DirectProduct.multiply(
        m,
        n,
        k,
        alpha,
        a,
        0,
        transposeA ? 1 : k,
        transposeA ? m : 1,
        b,
        0,
        transposeB ? 1 : n,
        transposeB ? k : 1,
        beta,
        c,
        0,
        n,
        upper);
  }

  /** As {@link MatrixVector#dotRows}. */
  default void dotRows(
      int m,
      int k,
      double alpha,
      double[] a,
      int aAt,
      int aDown,
      double[] x,
      int xAt,
      double beta,
      double[] y,
      int yAt) {
    MatrixVector.dotRows(m, k, alpha, a, aAt, aDown, x, xAt, beta, y, yAt);
  }

  /** As {@link MatrixVector#addRows}. */
  default void addRows(
      int n,
      int k,
      double alpha,
      double[] a,
      int aAt,
      int aDown,
      double[] x,
      int xAt,
      double[] y,
      int yAt) {
    MatrixVector.addRows(n, k, alpha, a, aAt, aDown, x, xAt, y, yAt);
  }

  /** As {@link Substitution#forward}. */
  default void substitute(
      int n,
      int count,
      double[] t,
      int tAt,
      int tDown,
      int tRight,
      boolean unit,
      double[] b,
      int bAt,
      int bDown,
      int bRight) {
    Substitution.forward(n, count, t, tAt, tDown, tRight, unit, b, bAt, bDown, bRight);
  }
}
