package dev.fewops.matrix;

import java.util.Arrays;
import java.util.Random;

/**
 * A random operand, stored as the kernels take it and followed by padding that they must not touch.
 * Its entries are small integers, so sums of products are exact in any order.
 */
record Sample(int rows, int columns, boolean transposed, double[] data) {
  private static final int PADDING = 3;
  private static final double[] NOT_FINITE = {
    Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY
  };

  /** Where the zeros are. */
  enum Pattern {
    DENSE,
    LOWER,
    UPPER,
    DIAGONAL,
    BANDED;

    boolean allows(int i, int j) {
      return switch (this) {
        case DENSE -> true;
        case LOWER -> j <= i;
        case UPPER -> j >= i;
        case DIAGONAL -> i == j;
        case BANDED -> j >= i - 2 && j <= i + 7;
      };
    }

    static Pattern any(Random random) {
      return random.nextBoolean() ? DENSE : values()[random.nextInt(values().length)];
    }
  }

  static Sample of(Random random, int rows, int columns, boolean transposed, Pattern pattern) {
    double[] data = new double[rows * columns + PADDING];
    Arrays.fill(data, Double.NaN);
    Sample sample = new Sample(rows, columns, transposed, data);
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < columns; j++) {
        sample.set(i, j, pattern.allows(i, j) ? random.nextInt(19) - 9 : 0);
      }
    }
    return sample;
  }

  static Sample dense(Random random, int rows, int columns) {
    return of(random, rows, columns, false, Pattern.DENSE);
  }

  /** Returns a dimension: often 1 or tiny, otherwise anything up to the limit. */
  static int dimension(Random random, int limit) {
    return switch (random.nextInt(8)) {
      case 0 -> random.nextInt(3);
      case 1, 2 -> 1 + random.nextInt(13);
      default -> 1 + random.nextInt(limit);
    };
  }

  double get(int i, int j) {
    return data[transposed ? j * rows + i : i * columns + j];
  }

  void set(int i, int j, double value) {
    data[transposed ? j * rows + i : i * columns + j] = value;
  }

  Sample transpose() {
    return new Sample(columns, rows, !transposed, data);
  }

  Sample copy() {
    return new Sample(rows, columns, transposed, data.clone());
  }

  /** Copies the upper triangle onto the lower. */
  Sample mirror() {
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < i; j++) {
        set(i, j, get(j, i));
      }
    }
    return this;
  }

  /** Makes one entry NaN or infinite, if there is an entry. */
  void poison(Random random) {
    if (rows * columns > 0) {
      data[random.nextInt(rows * columns)] = NOT_FINITE[random.nextInt(NOT_FINITE.length)];
    }
  }

  /** Returns the textbook product of this and B. */
  Sample times(Sample b) {
    Sample c = new Sample(rows, b.columns, false, new double[rows * b.columns]);
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < b.columns; j++) {
        double sum = 0;
        for (int p = 0; p < columns; p++) {
          sum += get(i, p) * b.get(p, j);
        }
        c.set(i, j, sum);
      }
    }
    return c;
  }

  /** Returns the greatest magnitude of an entry. */
  double norm() {
    return Arrays.stream(data, 0, rows * columns).map(Math::abs).reduce(0, Math::max);
  }

  /** Checks the entries, to within the tolerance and where NaN equals NaN, and the padding. */
  void assertNear(Sample expected, double tolerance, String context) {
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < columns; j++) {
        double x = get(i, j);
        double y = expected.get(i, j);
        if (Double.compare(x, y) != 0 && !(Math.abs(x - y) <= tolerance)) {
          throw new AssertionError(context + ": (" + i + ", " + j + ") is " + x + ", not " + y);
        }
      }
    }
    if (!Arrays.stream(data, rows * columns, data.length).allMatch(Double::isNaN)) {
      throw new AssertionError(context + ": the padding was overwritten");
    }
  }

  @Override
  public String toString() {
    return Bounds.format(rows, columns) + (transposed ? " transposed" : "");
  }
}
