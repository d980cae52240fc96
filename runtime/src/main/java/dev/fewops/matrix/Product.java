package dev.fewops.matrix;

/**
 * C = α op(A) op(B) + βC: picks the loops that suit the shapes and the structure of the operands.
 *
 * <p>The zeros outside an operand's band are skipped only if the other operand is finite, so every
 * NaN and infinity arrives in exactly the entries that it would have reached anyway.
 */
final class Product {
  /** With no dimension above this, the operands are multiplied where they lie. */
  private static final int SMALL = 24;

  /** Up to this size, a symmetric product of few terms is not worth tiles and a mirror. */
  private static final int UNROLLED_SYMMETRIC = 6;

  /** With no dimension below this, a look for zeros costs little beside the product. */
  private static final int WORTH_A_LOOK = 16;

  private Product() {}

  static void general(
      int m,
      int n,
      int k,
      double alpha,
      double[] a,
      boolean transposeA,
      double[] b,
      boolean transposeB,
      double beta,
      double[] c) {
    if (n == 2 && k == 2) {
      UnrolledProduct.byTwo(m, alpha, a, transposeA, b, transposeB, beta, c);
    } else if (n == 3 && k == 3) {
      UnrolledProduct.byThree(m, alpha, a, transposeA, b, transposeB, beta, c);
    } else if (n == 1 && (k == 2 || k == 3)) {
      UnrolledProduct.byVector(m, k, alpha, a, transposeA, b, beta, c);
    } else if (isTiny(m, n, k)) {
      UnrolledProduct.byColumns(m, n, k, alpha, a, transposeA, b, transposeB, beta, c);
    } else if (n == 1) {
      MatrixVector.multiply(
          m, k, alpha, a, 0, transposeA ? 1 : k, transposeA ? m : 1, b, 0, beta, c, 0);
    } else if (m == 1) {
      MatrixVector.multiply(
          n, k, alpha, b, 0, transposeB ? k : 1, transposeB ? 1 : n, a, 0, beta, c, 0);
    } else if (k == 1) {
      MatrixVector.outer(m, n, alpha, a, b, beta, c);
    } else if (m <= SMALL && n <= SMALL && k <= SMALL) {
      Kernel.BEST.multiplySmall(m, n, k, alpha, a, transposeA, b, transposeB, beta, c, false);
    } else {
      structured(
          alpha, view(m, k, a, transposeA), view(k, n, b, transposeB), beta, Block.of(m, n, c));
    }
  }

  /** Computes the upper triangle of a symmetric product, and mirrors it. */
  static void symmetric(
      int n,
      int k,
      double alpha,
      double[] a,
      boolean transposeA,
      double[] b,
      boolean transposeB,
      double beta,
      double[] c) {
    if (k >= 2 && k <= 4 && n <= UNROLLED_SYMMETRIC) {
      UnrolledProduct.symmetric(n, k, alpha, a, transposeA, b, transposeB, beta, c);
      return;
    }
    boolean small = n <= SMALL && k <= SMALL;
    if (beta != 0 && !Structure.isSymmetric(n, c)) {
      double[] product = small ? Workspace.SMALL_COPY.take(n * n) : new double[n * n];
      symmetric(n, k, alpha, a, transposeA, b, transposeB, 0, product);
      Entrywise.add(n, n, 1, product, false, beta, c, false, c);
      return;
    }
    if (k == 1 || n == 1) {
      general(n, n, k, alpha, a, transposeA, b, transposeB, beta, c);
    } else if (small) {
      Kernel.BEST.multiplySmall(n, n, k, alpha, a, transposeA, b, transposeB, beta, c, true);
    } else {
      Block upper = Block.of(n, n, c).withBand(0, Block.FULL);
      structured(alpha, view(n, k, a, transposeA), view(k, n, b, transposeB), beta, upper);
    }
    Entrywise.mirror(n, c);
  }

  /** C = αAB + βC on views, whose bands are taken on trust. C has contiguous rows. */
  static void multiply(double alpha, Block a, Block b, double beta, Block c) {
    if (c.rows == 0 || c.columns == 0) {
      return;
    }
    if (a.columns == 0) {
      DirectProduct.multiply(alpha, a, b, beta, c);
    } else if (c.columns == 1 && b.down == 1 && c.down == 1) {
      MatrixVector.multiply(
          a.rows, a.columns, alpha, a.data, a.offset, a.down, a.right, b.data, b.offset, beta,
          c.data, c.offset);
    } else {
      ParallelProduct.multiply(alpha, a, b, beta, c);
    }
  }

  /** Returns the step, a multiple of the unit, that cuts a length evenly into the fewest pieces. */
  static int evenStep(int length, int longest, int unit) {
    int pieces = (length - 1) / longest + 1;
    return ((length - 1) / pieces / unit + 1) * unit;
  }

  private static boolean isTiny(int m, int n, int k) {
    return k >= 2 && k <= 4 && m <= 4 && n <= 4 && m * n * k <= 32;
  }

  private static void structured(double alpha, Block a, Block b, double beta, Block c) {
    if (Math.min(Math.min(c.rows, c.columns), a.columns) < WORTH_A_LOOK) {
      multiply(alpha, a, b, beta, c);
      return;
    }
    Block left = skippingZeros(a, b);
    Block right = skippingZeros(b, a);
    if (isDiagonal(left)) {
      scaleEntries(alpha, a.data, a.rows + 1, 0, b, beta, c);
    } else if (isDiagonal(right)) {
      scaleEntries(alpha, b.data, 0, b.rows + 1, a, beta, c);
    } else {
      multiply(alpha, left, right, beta, c);
    }
  }

  /** Gives an operand its band, if that leaves out a fair share of it and hides nothing. */
  private static Block skippingZeros(Block operand, Block other) {
    int below = Structure.bandwidthBelow(operand);
    int above = Structure.bandwidthBelow(operand.transpose());
    long zeroRows = operand.rows - 1L - below;
    long zeroColumns = operand.columns - 1L - above;
    boolean worthwhile =
        2 * (zeroRows * zeroRows + zeroColumns * zeroColumns)
            >= operand.rows * (long) operand.columns;
    return worthwhile && Structure.isFinite(other.rows * other.columns, other.data)
        ? operand.withBand(below, above)
        : operand;
  }

  private static boolean isDiagonal(Block a) {
    return a.below == 0 && a.above == 0 && a.rows == a.columns;
  }

  /**
   * C = αDX + βC or αXD + βC: entry (i, j) of X is scaled by {@code d[i * perRow + j * perColumn]}.
   */
  private static void scaleEntries(
      double alpha, double[] d, int perRow, int perColumn, Block x, double beta, Block c) {
    for (int i = 0; i < c.rows; i++) {
      int p = i * perRow;
      int q = x.index(i, 0);
      for (int at = c.index(i, 0), end = at + c.columns;
          at < end;
          at++, p += perColumn, q += x.right) {
        c.data[at] = DirectProduct.update(alpha, d[p] * x.data[q], beta, c.data, at);
      }
    }
  }

  private static Block view(int m, int n, double[] data, boolean transpose) {
    return transpose ? Block.of(n, m, data).transpose() : Block.of(m, n, data);
  }
}
