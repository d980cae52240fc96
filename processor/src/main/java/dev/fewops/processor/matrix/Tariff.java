package dev.fewops.processor.matrix;

/**
 * What the kernels cost. The unit is half a multiply-add of a large product, or about 0.05 ns. The
 * terms of lower degree are the traffic to memory, which is all the cost where a dimension is 1.
 */
final class Tariff {
  static final int CALL = 250;

  private Tariff() {}

  static Work allocation(Shape shape) {
    return perEntry(4, shape).plus(150);
  }

  /** A sum, a multiple or a copy. */
  static Work pass(Shape shape) {
    return perEntry(6, shape).plus(CALL / 2);
  }

  /** Work on one row, column or diagonal. */
  static Work line(int length) {
    return Work.of(10, length).plus(CALL / 2);
  }

  static Work product(Shape left, Shape right, boolean symmetric) {
    return Work.of(symmetric ? 1 : 2, left.rows(), left.columns(), right.columns())
        .plus(perEntry(4, left))
        .plus(perEntry(4, right))
        .plus(symmetric ? 8 : 4, left.rows(), right.columns())
        .plus(2 * CALL);
  }

  static Work factorization(int n) {
    return Work.of(1, n, n, n).plus(40, n, n).plus(3 * CALL);
  }

  static Work solve(int n, int count) {
    return Work.of(3, n, n, count).plus(6, n, n).plus(20, n, count).plus(CALL);
  }

  /** The inverse of a matrix that has been factored. */
  static Work inverse(int n) {
    return solve(n, n);
  }

  static Work perEntry(long cost, Shape shape) {
    return Work.of(cost, shape.rows(), shape.columns());
  }
}
