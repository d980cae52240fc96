package dev.fewops.matrix;

import java.util.Arrays;

/**
 * The kernel in plain Java, shaped so that C2 vectorizes it.
 *
 * <p>On JDK 17 that takes a short loop in which every array has the same index. So each row of a
 * block of B is copied to an array of its own, and one pass adds multiples of three of them to two
 * rows of sums. A larger body is no longer unrolled, and hence not vectorized. With {@code
 * Math.fma} the same loop is vectorized in some runs only, depending on the sizes that came first.
 */
final class PlainKernel implements Kernel {
  /** A block of B is this deep and this wide: 288 KB, for the second-level cache. */
  private static final int BLOCK_DEPTH = 96;

  private static final int BLOCK_WIDTH = 384;

  /** Shorter rows spend their time getting into and out of the vector loop. */
  private static final int MIN_WIDTH = 24;

  /** With fewer rows or terms than this, copying costs more than vectors save. */
  private static final int MIN_REUSE = 6;

  /** The workspace holds two rows of sums and a row of C, and then the block of B. */
  private static final int FIRST_OF_B = 3;

  private static final double[] ZEROS = new double[BLOCK_WIDTH];

  @Override
  public int lanes() {
    return 1;
  }

  @Override
  public void multiply(double alpha, Block a, Block b, double beta, Block c) {
    int shorter = Math.min(c.rows, c.columns);
    if (Math.max(c.rows, c.columns) < MIN_WIDTH || Math.min(shorter, a.columns) < MIN_REUSE) {
      DirectProduct.multiply(alpha, a, b, beta, c);
    } else if (c.columns < MIN_WIDTH || (c.columns < 2 * MIN_WIDTH && c.rows > 2 * c.columns)) {
      multiplyWide(alpha, b.transpose(), a.transpose(), beta, c.transpose());
    } else {
      multiplyWide(alpha, a, b, beta, c);
    }
  }

  private static void multiplyWide(double alpha, Block a, Block b, double beta, Block c) {
    int n = c.columns;
    int k = a.columns;
    int depth = Product.evenStep(k, BLOCK_DEPTH, 3);
    int width = Product.evenStep(n, BLOCK_WIDTH, 8);
    double[][] work = Workspace.rows(FIRST_OF_B + depth, width);
    for (int p = 0, pEnd; p < k; p = pEnd) {
      pEnd = p + Math.min(depth, k - p);
      for (int j = 0, jEnd; j < n; j = jEnd) {
        jEnd = j + Math.min(width, n - j);
        Block left = a.columns(p, pEnd);
        Block right = b.part(p, j, pEnd - p, jEnd - j);
        Block result = c.columns(j, jEnd);
        for (int q = 0; q < right.rows; q++) {
          read(right, q, work[FIRST_OF_B + q], 0, right.columns);
        }
        for (int i = 0; i < c.rows; i += 2) {
          multiplyTwoRows(i, alpha, left, right, work, p == 0 ? beta : 1, result, p == 0);
        }
      }
    }
  }

  /** Only the first block of B must visit rows that it adds nothing to. */
  private static void multiplyTwoRows(
      int i, double alpha, Block a, Block b, double[][] work, double beta, Block c, boolean first) {
    int from = c.firstColumn(i);
    int to = c.endColumn(i + 2);
    int start = a.firstColumn(i);
    int end = a.endColumn(i + 2);
    if (from >= to || (start >= end && !first)) {
      return;
    }
    int next = Math.min(i + 1, c.rows - 1);
    Arrays.fill(work[0], from, to, 0);
    Arrays.fill(work[1], from, to, 0);
    for (int p = start; p < end; p += 3) {
      addThreeRows(
          Math.max(from, b.firstColumn(p)),
          Math.min(to, b.endColumn(p + 3)),
          a,
          a.index(i, p),
          a.index(next, p),
          end - p,
          work,
          FIRST_OF_B + p);
    }
    for (int r = i; r <= next; r++) {
      update(alpha, work[r - i], beta, c, r, work[2], from, to);
    }
  }

  /** The hot loop. Where fewer than three rows are left, zero times zero stands in for the rest. */
  private static void addThreeRows(
      int from, int to, Block a, int at0, int at1, int left, double[][] work, int row) {
    double a00 = a.data[at0];
    double a10 = a.data[at1];
    double a01 = left > 1 ? a.data[at0 + a.right] : 0;
    double a11 = left > 1 ? a.data[at1 + a.right] : 0;
    double a02 = left > 2 ? a.data[at0 + 2 * a.right] : 0;
    double a12 = left > 2 ? a.data[at1 + 2 * a.right] : 0;
    double[] b0 = work[row];
    double[] b1 = left > 1 ? work[row + 1] : ZEROS;
    double[] b2 = left > 2 ? work[row + 2] : ZEROS;
    double[] s0 = work[0];
    double[] s1 = work[1];
    for (int j = from; j < to; j++) {
      double y0 = b0[j], y1 = b1[j], y2 = b2[j];
      s0[j] += a00 * y0 + a01 * y1 + a02 * y2;
      s1[j] += a10 * y0 + a11 * y1 + a12 * y2;
    }
  }

  /** Row i of C = α sums + β row i of C. */
  private static void update(
      double alpha, double[] sums, double beta, Block c, int i, double[] old, int from, int to) {
    if (beta != 0) {
      read(c, i, old, from, to);
      for (int j = from; j < to; j++) {
        sums[j] = alpha * sums[j] + beta * old[j];
      }
    } else if (alpha != 1) {
      for (int j = from; j < to; j++) {
        sums[j] *= alpha;
      }
    }
    copy(to - from, sums, from, 1, c.data, c.index(i, from), c.right);
  }

  private static void read(Block block, int i, double[] row, int from, int to) {
    copy(to - from, block.data, block.index(i, from), block.right, row, from, 1);
  }

  private static void copy(
      int count, double[] from, int fromAt, int fromStep, double[] to, int toAt, int toStep) {
    if (fromStep == 1 && toStep == 1) {
      System.arraycopy(from, fromAt, to, toAt, count);
    } else {
      for (int p = fromAt, q = toAt, end = q + count * toStep;
          q != end;
          p += fromStep, q += toStep) {
        to[q] = from[p];
      }
    }
  }
}
