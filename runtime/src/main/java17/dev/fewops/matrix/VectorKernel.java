package dev.fewops.matrix;

import static dev.fewops.matrix.VectorTile.COLUMNS;
import static dev.fewops.matrix.VectorTile.DIRECT_ROWS;
import static dev.fewops.matrix.VectorTile.LANES;
import static dev.fewops.matrix.VectorTile.PACKED_ROWS;
import static dev.fewops.matrix.VectorTile.SPECIES;

/**
 * The kernel on the Vector API, loaded by name where that is present.
 *
 * <p>The product is blocked after Goto and van de Geijn ("Anatomy of High-Performance Matrix
 * Multiplication"), mirrored for row-major storage: a block of B, packed into panels as wide as a
 * {@link VectorTile}, stays in the second-level cache, and five rows of A in the first. An operand
 * is packed only where its own layout would miss the cache.
 */
final class VectorKernel implements Kernel {
  /** A block of B is this deep and this wide: 256 KB. */
  private static final int BLOCK_DEPTH = 256;

  private static final int BLOCK_WIDTH = 128;

  /** Packing does not pay for this few rows of C, or of B. */
  private static final int FEW_ROWS = 16;

  private static final int SHALLOW = 24;

  /** A transposed A is packed this many rows at a time: whole tiles, and whole cache lines. */
  private static final int STRIP = 40;

  /** Below this many multiplications, scalar tiles have finished before vector tiles pay. */
  private static final int MIN_WORK = 64;

  @Override
  public int lanes() {
    return LANES;
  }

  @Override
  public void multiply(double alpha, Block a, Block b, double beta, Block c) {
    int n = c.columns;
    int k = a.columns;
    if (n < LANES) {
      DirectProduct.multiply(alpha, a, b, beta, c);
      return;
    }
    int depth = Product.evenStep(k, BLOCK_DEPTH, 1);
    int step = Product.evenStep(n, BLOCK_WIDTH * (BLOCK_DEPTH / Math.max(depth, 32)), COLUMNS);
    for (int p = 0, pEnd; p < k; p = pEnd) {
      pEnd = p + Math.min(depth, k - p);
      for (int j = 0, jEnd; j < n; j = jEnd) {
        jEnd = n - j < step + LANES ? n : j + step;
        Block right = b.part(p, j, pEnd - p, jEnd - j);
        multiplyBlock(
            alpha, a.columns(p, pEnd), right, p == 0 ? beta : 1, c.columns(j, jEnd), p == 0);
      }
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
    if (n < LANES || m * n * k < MIN_WORK || (transposeB && m < DIRECT_ROWS)) {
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
    for (int i = 0; i < m; i += DIRECT_ROWS) {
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

  /**
   * Multiplies by one block of B. Only the first block must visit tiles that it adds nothing to.
   */
  private static void multiplyBlock(
      double alpha, Block a, Block b, double beta, Block c, boolean first) {
    boolean packed = b.right != 1 || (c.rows > FEW_ROWS && b.rows > SHALLOW);
    double[] panels = packed ? packPanels(b) : b.data;
    int end = c.endRow(c.columns);
    for (int i = c.firstRow(0); i < end; i += STRIP) {
      int to = Math.min(end, i + STRIP);
      Block strip = packed && a.right != 1 ? packRows(a.rows(i, to)) : a.rows(i, to);
      multiplyStrip(alpha, strip, b, panels, beta, c.rows(i, to), first);
    }
  }

  private static void multiplyStrip(
      double alpha, Block a, Block b, double[] panels, double beta, Block c, boolean first) {
    boolean packed = panels != b.data;
    int height = packed ? PACKED_ROWS : DIRECT_ROWS;
    for (int i = 0; i < c.rows; i += height) {
      int firstWanted = c.firstColumn(i);
      int endWanted = c.endColumn(i + height);
      for (int j = 0, panel = 0, width; j < endWanted; j += width, panel += b.rows * COLUMNS) {
        width = VectorTile.width(c.columns - j, COLUMNS);
        int p = Math.max(a.firstColumn(i), b.firstRow(j));
        int depth = Math.max(0, Math.min(a.endColumn(i + height), b.endRow(j + width)) - p);
        if (j + width <= firstWanted || (depth == 0 && !first)) {
          continue;
        }
        int aAt = a.index(i, p);
        int cAt = c.index(i, j);
        if (packed) {
          VectorTile.packed(
              c.rows - i,
              width,
              depth,
              alpha,
              a.data,
              aAt,
              a.down,
              panels,
              panel + p * COLUMNS,
              beta,
              c.data,
              cAt,
              c.down);
        } else {
          VectorTile.direct(
              c.rows - i,
              width,
              depth,
              alpha,
              a.data,
              aAt,
              a.down,
              a.right,
              b.data,
              b.index(p, j),
              b.down,
              beta,
              c.data,
              cAt,
              c.down);
        }
      }
    }
  }

  /** Copies B's band into one panel for each column of tiles. */
  private static double[] packPanels(Block b) {
    double[] panels = Workspace.RIGHT_OPERAND.take(b.rows * (b.columns + COLUMNS));
    for (int j = 0, panel = 0, width; j < b.columns; j += width, panel += b.rows * COLUMNS) {
      width = VectorTile.width(b.columns - j, COLUMNS);
      int p = b.firstRow(j);
      int depth = Math.max(0, b.endRow(j + width) - p);
      int at = panel + p * COLUMNS;
      if (b.right == 1) {
        VectorRows.pack(depth, width, b.data, b.index(p, j), b.down, panels, at);
      } else {
        int last = b.index(p, j + width - LANES);
        Entrywise.transpose(depth, LANES, b.data, b.index(p, j), b.right, panels, at, COLUMNS);
        Entrywise.transpose(depth, LANES, b.data, last, b.right, panels, at + LANES, COLUMNS);
      }
    }
    return panels;
  }

  /** Copies the band of a strip of a transposed A into contiguous rows. */
  private static Block packRows(Block a) {
    double[] rows = Workspace.LEFT_OPERAND.take(a.rows * a.columns);
    int p = a.firstColumn(0);
    int depth = a.endColumn(a.rows) - p;
    Entrywise.transpose(a.rows, depth, a.data, a.index(0, p), a.right, rows, p, a.columns);
    return Block.of(a.rows, a.columns, rows).withBand(a.below, a.above);
  }
}
