package dev.fewops.processor.declared;

import Jama.Matrix;
import dev.fewops.Algebra;
import java.util.Arrays;
import java.util.Random;
import java.util.function.Supplier;

/** The declaration of JAMA's matrix, which tests find compiled, and samples of that matrix. */
@Algebra(
    of = Matrix.class,
    add = "plus",
    subtract = "minus",
    multiply = "times",
    negate = "uminus",
    laws = Algebra.Law.RING,
    failure = Algebra.Failure.MISMATCH)
public final class Jamas {
  private Jamas() {}

  /** Entries are small and whole, so that nothing rounds. */
  static Matrix sample(Random random, int rows, int columns) {
    Matrix matrix = new Matrix(rows, columns);
    for (double[] row : matrix.getArray()) {
      Arrays.setAll(row, i -> random.nextInt(7) - 3);
    }
    return matrix;
  }

  /** The entries that a call returns, or the exception that it throws, as text. */
  static String outcome(Supplier<Object> call) {
    try {
      return text(call.get());
    } catch (NullPointerException e) {
      return "null pointer";
    } catch (RuntimeException e) {
      return e.toString();
    }
  }

  private static String text(Object value) {
    if (value instanceof Object[] values) {
      return Arrays.stream(values).map(Jamas::text).toList().toString();
    }
    return value instanceof Matrix matrix
        ? Arrays.deepToString(matrix.getArray()).replace("-0.0", "0.0")
        : String.valueOf(value);
  }
}
