package dev.fewops.matrix;

/** The checks that dimensions, indices and arrays fit together, made before anything is written. */
final class Bounds {
  /** The longest array that every JVM can allocate. */
  private static final int MAX_ENTRIES = Integer.MAX_VALUE - 8;

  private Bounds() {}

  static String format(int rows, int columns) {
    return rows + "x" + columns;
  }

  /** Returns the number of entries, provided that one array can hold them. */
  static int size(int rows, int columns) {
    if ((rows | columns) < 0 || (long) rows * columns > MAX_ENTRIES) {
      throw impossible(rows, columns);
    }
    return rows * columns;
  }

  static void requireRoom(int rows, int columns, double[] array) {
    if ((rows | columns) < 0 || (long) rows * columns > array.length) {
      throw tooShort(rows, columns, array);
    }
  }

  static void requireEntry(int rows, int columns, int i, int j) {
    if (i < 0 || i >= rows || j < 0 || j >= columns) {
      throw new IndexOutOfBoundsException(
          "No entry (" + i + ", " + j + ") in a " + format(rows, columns) + " matrix");
    }
  }

  static void requireDistinct(double[] result, double[] operand) {
    if (result == operand && result.length > 0) {
      throw new IllegalArgumentException("The result must not share its array with an operand");
    }
  }

  private static IllegalArgumentException impossible(int rows, int columns) {
    String cause = (rows | columns) < 0 ? "a dimension is negative" : "it has too many entries";
    return new IllegalArgumentException("No matrix can be " + format(rows, columns) + ": " + cause);
  }

  private static IllegalArgumentException tooShort(int rows, int columns, double[] array) {
    if ((rows | columns) < 0) {
      return impossible(rows, columns);
    }
    return new IllegalArgumentException(
        "An array of " + array.length + " cannot hold a " + format(rows, columns) + " matrix");
  }
}
