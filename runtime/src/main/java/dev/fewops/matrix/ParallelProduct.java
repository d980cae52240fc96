package dev.fewops.matrix;

import java.util.stream.IntStream;

/**
 * Shares a large product among the cores, through the common fork-join pool. Each task owns a slab
 * of C, fixed by the shapes and the number of cores, so scheduling cannot change a result.
 */
final class ParallelProduct {
  private static final int CORES =
      "false".equalsIgnoreCase(System.getProperty("fewops.parallel"))
          ? 1
          : Runtime.getRuntime().availableProcessors();

  /** A task of this many multiplications takes longer than waking a thread for it. */
  private static final long MIN_TASK = 1 << 21;

  /** Slabs are multiples of this many rows or columns, which is a whole number of tiles. */
  private static final int UNIT = 24;

  private ParallelProduct() {}

  static void multiply(double alpha, Block a, Block b, double beta, Block c) {
    boolean byRows = c.rows >= c.columns;
    int length = byRows ? c.rows : c.columns;
    // Bands make slabs unequal, and more slabs than cores even that out.
    int wanted = a.isBanded() || b.isBanded() || c.isBanded() ? 2 * CORES : CORES;
    long affordable = (long) c.rows * c.columns * a.columns / MIN_TASK;
    int tasks = (int) Math.min(Math.min(wanted, affordable), length / UNIT);
    if (CORES == 1 || tasks < 2) {
      Kernel.BEST.multiply(alpha, a, b, beta, c);
      return;
    }
    int units = length / UNIT;
    IntStream.range(0, tasks)
        .parallel()
        .forEach(
            task -> {
              int from = (int) ((long) units * task / tasks) * UNIT;
              int to = task == tasks - 1 ? length : (int) (units * (task + 1L) / tasks) * UNIT;
              if (byRows) {
                Kernel.BEST.multiply(alpha, a.rows(from, to), b, beta, c.rows(from, to));
              } else {
                Kernel.BEST.multiply(alpha, a, b.columns(from, to), beta, c.columns(from, to));
              }
            });
  }
}
