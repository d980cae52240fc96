package dev.fewops.matrix;

/**
 * A rectangular view of an array: entry (i, j) is {@code data[offset + i * down + j * right]}. One
 * of the two steps is 1.
 *
 * <p>A block also has a band, the entries with {@code -below <= j - i <= above}. In an operand,
 * everything outside the band is zero and may be skipped. In a result, only the band is wanted: an
 * entry outside it is either computed or left holding anything.
 */
final class Block {
  /** A bandwidth beyond any dimension that has a band, and far from overflowing. */
  static final int FULL = 1 << 30;

  final double[] data;
  final int offset;
  final int rows;
  final int columns;
  final int down;
  final int right;
  final int below;
  final int above;

  private Block(
      double[] data, int offset, int rows, int columns, int down, int right, int below, int above) {
    this.data = data;
    this.offset = offset;
    this.rows = rows;
    this.columns = columns;
    this.down = down;
    this.right = right;
    this.below = below;
    this.above = above;
  }

  /** Views a whole row-major matrix. */
  static Block of(int rows, int columns, double[] data) {
    return new Block(data, 0, rows, columns, columns, 1, FULL, FULL);
  }

  int index(int i, int j) {
    return offset + i * down + j * right;
  }

  Block transpose() {
    return new Block(data, offset, columns, rows, right, down, above, below);
  }

  Block withBand(int below, int above) {
    return new Block(data, offset, rows, columns, down, right, below, above);
  }

  /** Views the given number of rows and columns, from entry (i, j) on. */
  Block part(int i, int j, int rows, int columns) {
    return new Block(
        data, index(i, j), rows, columns, down, right, shift(below, j - i), shift(above, i - j));
  }

  Block rows(int from, int to) {
    return part(from, 0, to - from, columns);
  }

  Block columns(int from, int to) {
    return part(0, from, rows, to - from);
  }

  boolean isBanded() {
    return below < rows - 1 || above < columns - 1;
  }

  /** Returns the first column in the band, for row i and those after it. */
  int firstColumn(int i) {
    return below == FULL ? 0 : Math.max(0, i - below);
  }

  /** Returns the column after the last one in the band, for the rows before {@code end}. */
  int endColumn(int end) {
    return above == FULL ? columns : Math.min(columns, end + above);
  }

  /** Returns the first row in the band, for column j and those after it. */
  int firstRow(int j) {
    return above == FULL ? 0 : Math.max(0, j - above);
  }

  /** Returns the row after the last one in the band, for the columns before {@code end}. */
  int endRow(int end) {
    return below == FULL ? rows : Math.min(rows, end + below);
  }

  private static int shift(int bandwidth, int by) {
    return bandwidth == FULL ? FULL : bandwidth + by;
  }
}
