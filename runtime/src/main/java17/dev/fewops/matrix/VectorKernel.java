package dev.fewops.matrix;

import static dev.fewops.matrix.VectorTile.COLUMNS;
import static dev.fewops.matrix.VectorTile.LANES;
import static dev.fewops.matrix.VectorTile.ROWS;
import static dev.fewops.matrix.VectorTile.SPECIES;

/** The kernel on the Vector API, loaded by name where that is present. */
final class VectorKernel implements Kernel {
  /** Below this many multiplications, scalar tiles have finished before vector tiles pay. */
  private static final int MIN_WORK = 64;

  @Override
  public int lanes() {
    return LANES;
  }

  @Override
  public void multiply(double alpha, Block a, Block b, double beta, Block c) {
    if (c.columns < LANES) {
      DirectProduct.multiply(alpha, a, b, beta, c);
    } else {
      BlockedProduct.multiply(alpha, a, b, beta, c);
    }
  }

  @Override
  public void multiplySmall(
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
    if (n < LANES || m * n * k < MIN_WORK || (transposeB && m < ROWS)) {
      Kernel.super.multiplySmall(m, n, k, alpha, a, transposeA, b, transposeB, beta, c, upper);
      return;
    }
    double[] right = b;
    if (transposeB) {
      right = Workspace.RIGHT_OPERAND.take(k * n);
      Entrywise.transpose(k, n, b, 0, k, right, 0, n);
    }
    int aDown = transposeA ? 1 : k;
    int aRight = transposeA ? m : 1;
    for (int i = 0; i < m; i += ROWS) {
      for (int j = upper ? Math.min(i, n - LANES) : 0, width; j < n; j += width) {
        width = VectorTile.width(n - j, COLUMNS);
        VectorTile.direct(
            m - i, width, k, alpha, a, i * aDown, aDown, aRight, right, j, n, beta, c, i * n + j,
            n);
      }
    }
  }

  @Override
  public void dotRows(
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
    if (k < 8 * LANES) {
      MatrixVector.dotRows(m, k, alpha, a, aAt, aDown, x, xAt, beta, y, yAt);
    } else {
      VectorRows.dotRows(m, k, alpha, a, aAt, aDown, x, xAt, beta, y, yAt);
    }
  }

  @Override
  public void addRows(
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
    int whole = SPECIES.loopBound(n);
    int fours = k - k % 4;
    for (int p = 0; p < fours; p += 4) {
      VectorRows.addFourRows(whole, alpha, a, aAt + p * aDown, aDown, x, xAt + p, y, yAt);
      if (whole < n) {
        MatrixVector.addRows(
            n - whole, 4, alpha, a, aAt + p * aDown + whole, aDown, x, xAt + p, y, yAt + whole);
      }
    }
    MatrixVector.addRows(
        n, k - fours, alpha, a, aAt + fours * aDown, aDown, x, xAt + fours, y, yAt);
  }

  @Override
  public void substitute(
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
    if (bRight != 1 || count <= LANES) {
      Substitution.forward(n, count, t, tAt, tDown, tRight, unit, b, bAt, bDown, bRight);
      return;
    }
    for (int j = 0, width; j < count; j += width) {
      width = VectorTile.width(count - j, 3 * LANES);
      VectorRows.substitute(n, width, t, tAt, tDown, tRight, unit, b, bAt + j, bDown);
    }
  }
}
