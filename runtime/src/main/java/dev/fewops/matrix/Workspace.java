package dev.fewops.matrix;

/**
 * Scratch arrays of the current thread, grown on demand up to the kernels' block sizes. Their old
 * contents are arbitrary. None may be held across a parallel product, since a waiting thread may
 * run another task.
 */
enum Workspace {
  RIGHT_OPERAND,
  PARTIAL_SUMS,
  SMALL_COPY;

  // Only arrays are stored, so that a long-lived thread never keeps this class loader alive.
  private static final ThreadLocal<double[][]> ARRAYS =
      ThreadLocal.withInitial(() -> new double[values().length][0]);
  private static final ThreadLocal<double[][]> ROWS =
      ThreadLocal.withInitial(() -> new double[1][0]);

  /** Returns an array of at least the given length. */
  @SuppressWarnings("EnumOrdinal") // An EnumMap would hold on to the class loader.
  double[] take(int length) {
    double[][] arrays = ARRAYS.get();
    if (arrays[ordinal()].length < length) {
      arrays[ordinal()] = new double[length];
    }
    return arrays[ordinal()];
  }

  /** Returns at least {@code count} separate arrays of at least the given length. */
  static double[][] rows(int count, int length) {
    double[][] rows = ROWS.get();
    if (rows.length < count || rows[0].length < length) {
      rows = new double[Math.max(count, rows.length)][Math.max(length, rows[0].length)];
      ROWS.set(rows);
    }
    return rows;
  }
}
