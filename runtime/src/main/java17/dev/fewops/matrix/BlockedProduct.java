package dev.fewops.matrix;

import static dev.fewops.matrix.VectorTile.COLUMNS;
import static dev.fewops.matrix.VectorTile.LANES;
import static dev.fewops.matrix.VectorTile.MAX_DEPTH;
import static dev.fewops.matrix.VectorTile.PACKED_DOWN;
import static dev.fewops.matrix.VectorTile.ROWS;

/**
 * Cuts a large product into {@link VectorTile}s.
 *
 * <p>The blocking follows Goto and van de Geijn ("Anatomy of High-Performance Matrix
 * Multiplication"), mirrored for row-major storage. A block of B is packed into panels as wide as a
 * tile, and strips of A pass over it. Each panel, and each tile's rows of A, is an array of its
 * own, so that one index reaches both.
 */
final class BlockedProduct {
  /** With {@link VectorTile#MAX_DEPTH}, a packed block of B takes 1 MB. */
  private static final int BLOCK_WIDTH = 256;

  /** Packing does not pay for this few rows of C, or of B. */
  private static final int FEW_ROWS = 16;

  private static final int SHALLOW = 24;

  /** A block of B that is read where it lies has this many entries, and is at most this deep. */
  private static final int DIRECT_ENTRIES = 1 << 15;

  private static final int DIRECT_DEPTH = 256;

  /** A panel serves this many tiles in a row. The workspace holds their A, and then the panels. */
  private static final int TILES = 2;

  private BlockedProduct() {}

  /** As {@link Kernel#multiply}, for a result of at least one vector a row. */
  static void multiply(double alpha, Block a, Block b, double beta, Block c) {
    int n = c.columns;
    int k = a.columns;
    boolean packed = b.right != 1 || (c.rows > FEW_ROWS && k > SHALLOW);
    int depth = Product.evenStep(k, packed ? MAX_DEPTH : DIRECT_DEPTH, 1);
    int widest = packed ? BLOCK_WIDTH : DIRECT_ENTRIES / Math.max(depth, 32);
    int step = Product.evenStep(n, widest, COLUMNS);
    for (int p = 0, pEnd; p < k; p = pEnd) {
      pEnd = p + Math.min(depth, k - p);
      for (int j = 0, jEnd; j < n; j = jEnd) {
        jEnd = n - j < step + LANES ? n : j + step;
        Block left = a.columns(p, pEnd);
        Block right = b.part(p, j, pEnd - p, jEnd - j);
        if (packed) {
          packed(alpha, left, right, p == 0 ? beta : 1, c.columns(j, jEnd), p == 0);
        } else {
          direct(alpha, left, right, p == 0 ? beta : 1, c.columns(j, jEnd), p == 0);
        }
      }
    }
  }

  /** Only the first block of B must visit tiles that it adds nothing to. */
  private static void packed(double alpha, Block a, Block b, double beta, Block c, boolean first) {
    double[][] work = packPanels(b);
    for (int top = c.firstRow(0), end = c.endRow(c.columns); top < end; top += TILES * ROWS) {
      int tiles = Math.min(TILES, (end - top + ROWS - 1) / ROWS);
      for (int tile = 0; tile < tiles; tile++) {
        packRows(a, top + tile * ROWS, work[tile]);
      }
      for (int j = 0, panel = TILES, width; j < c.columns; j += width, panel++) {
        width = VectorTile.width(c.columns - j, COLUMNS);
        for (int tile = 0, i = top; tile < tiles; tile++, i += ROWS) {
          int from = firstTerm(a, i, b, j);
          int to = endTerm(a, i, b, j + width);
          if (isWanted(c, i, j, width) && (from < to || first)) {
            VectorTile.packed(
                c.rows - i,
                width,
                from,
                to,
                alpha,
                work[tile],
                work[panel],
                beta,
                c.data,
                c.index(i, j),
                c.down);
          }
        }
      }
    }
  }

  private static void direct(double alpha, Block a, Block b, double beta, Block c, boolean first) {
    for (int i = c.firstRow(0), end = c.endRow(c.columns); i < end; i += ROWS) {
      for (int j = 0, width; j < c.columns; j += width) {
        width = VectorTile.width(c.columns - j, COLUMNS);
        int p = firstTerm(a, i, b, j);
        int depth = Math.max(0, endTerm(a, i, b, j + width) - p);
        if (isWanted(c, i, j, width) && (depth > 0 || first)) {
          VectorTile.direct(
              c.rows - i,
              width,
              depth,
              alpha,
              a.data,
              a.index(i, p),
              a.down,
              a.right,
              b.data,
              b.index(p, j),
              b.down,
              beta,
              c.data,
              c.index(i, j),
              c.down);
        }
      }
    }
  }

  /** Returns the first term that the two bands leave to the tile at (i, j). */
  private static int firstTerm(Block a, int i, Block b, int j) {
    return Math.max(a.firstColumn(i), b.firstRow(j));
  }

  private static int endTerm(Block a, int i, Block b, int endColumn) {
    return Math.max(0, Math.min(a.endColumn(i + ROWS), b.endRow(endColumn)));
  }

  private static boolean isWanted(Block c, int i, int j, int width) {
    return j + width > c.firstColumn(i) && j < c.endColumn(i + ROWS);
  }

  /** Returns the workspace, with B's band copied into one panel for each column of tiles. */
  private static double[][] packPanels(Block b) {
    double[][] work =
        Workspace.rows(
            TILES + b.columns / COLUMNS + 1, Math.max(ROWS * PACKED_DOWN, b.rows * COLUMNS));
    for (int j = 0, index = TILES, width; j < b.columns; j += width, index++) {
      width = VectorTile.width(b.columns - j, COLUMNS);
      int p = b.firstRow(j);
      int depth = Math.max(0, b.endRow(j + width) - p);
      double[] panel = work[index];
      int at = p * COLUMNS;
      if (b.right == 1) {
        VectorRows.pack(depth, width, b.data, b.index(p, j), b.down, panel, at);
      } else {
        int last = b.index(p, j + width - LANES);
        Entrywise.transpose(depth, LANES, b.data, b.index(p, j), b.right, panel, at, COLUMNS);
        Entrywise.transpose(depth, LANES, b.data, last, b.right, panel, at + LANES, COLUMNS);
      }
    }
    return work;
  }

  /** Copies the band of a tile's rows of A, repeating the last if A ends first. */
  private static void packRows(Block a, int top, double[] packed) {
    int rows = Math.min(ROWS, a.rows - top);
    int p = a.firstColumn(top);
    int depth = a.endColumn(top + ROWS) - p;
    if (depth <= 0) {
      return;
    }
    if (a.right == 1) {
      for (int i = 0; i < rows; i++) {
        System.arraycopy(a.data, a.index(top + i, p), packed, i * PACKED_DOWN + p, depth);
      }
    } else {
      Entrywise.transpose(rows, depth, a.data, a.index(top, p), a.right, packed, p, PACKED_DOWN);
    }
    for (int i = rows; i < ROWS; i++) {
      System.arraycopy(packed, (i - 1) * PACKED_DOWN + p, packed, i * PACKED_DOWN + p, depth);
    }
  }
}
