package dev.fewops.examples;

import dev.fewops.matrix.Matrix;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** A marked method, with calls of it and of its companion on the inputs of a given number. */
record Example(
    String title,
    Class<?> type,
    String method,
    IntFunction<Object> written,
    IntFunction<Object> optimized) {
  /** How many inputs each example has. */
  static final int INPUTS = 16;

  private static final double TOLERANCE = 1e-10;

  static List<Example> all() {
    Random random = new Random(1);
    Matrix[] m =
        IntStream.range(0, INPUTS + 3)
            .mapToObj(i -> matrix(random, 128, 128))
            .toArray(Matrix[]::new);
    Matrix x = matrix(random, 400, 60);
    Matrix[] y =
        IntStream.range(0, INPUTS).mapToObj(i -> matrix(random, 400, 1)).toArray(Matrix[]::new);
    double[] angle = random.doubles(INPUTS + 2, -1.5, 1.5).toArray();
    BigDecimal[] amount =
        random
            .ints(INPUTS + 3, 1, 10_000)
            .mapToObj(n -> BigDecimal.valueOf(n, 4))
            .toArray(BigDecimal[]::new);
    Meridian earth = new Meridian(6_378_137, 0.0818191908426);
    RobotArm arm = new RobotArm(0.42, 0.39);
    return List.of(
        new Example(
            "Blending, 128 x 128",
            Mix.class,
            "blend",
            i -> Mix.blend(m[i], m[i + 1], m[i + 2], m[i + 3]),
            i -> MixOptimized.blend(m[i], m[i + 1], m[i + 2], m[i + 3])),
        new Example(
            "Least squares, 400 x 60",
            Regression.class,
            "fit",
            i -> Regression.fit(x, y[i]),
            i -> RegressionOptimized.fit(x, y[i])),
        new Example(
            "Meridian arc",
            Meridian.class,
            "arc",
            i -> earth.arc(angle[i]),
            i -> MeridianOptimized.arc(earth, angle[i])),
        new Example(
            "Robot arm",
            RobotArm.class,
            "hand",
            i -> arm.hand(angle[i], angle[i + 1], angle[i + 2]),
            i -> RobotArmOptimized.hand(arm, angle[i], angle[i + 1], angle[i + 2])),
        new Example(
            "Invoice line",
            Invoice.class,
            "total",
            i -> Invoice.total(amount[i], amount[i + 1], amount[i + 2], amount[i + 3]),
            i -> InvoiceOptimized.total(amount[i], amount[i + 1], amount[i + 2], amount[i + 3])));
  }

  private static Matrix matrix(Random random, int rows, int columns) {
    double[][] entries = new double[rows][];
    Arrays.setAll(entries, row -> random.doubles(columns, -1, 1).toArray());
    return Matrix.of(entries);
  }

  /** Whether both give the same on every input: exactly, or for floating point to ten digits. */
  boolean agrees() {
    return IntStream.range(0, INPUTS).allMatch(i -> agree(written.apply(i), optimized.apply(i)));
  }

  private static boolean agree(Object expected, Object actual) {
    if (expected instanceof BigDecimal) {
      return expected.equals(actual);
    }
    double[] one = numbers(expected);
    double[] other = numbers(actual);
    double size = Arrays.stream(one).map(Math::abs).max().orElse(0);
    return one.length == other.length
        && IntStream.range(0, one.length)
            .allMatch(i -> Math.abs(one[i] - other[i]) <= TOLERANCE * size);
  }

  private static double[] numbers(Object result) {
    if (result instanceof Matrix matrix) {
      return Arrays.stream(matrix.toArray()).flatMapToDouble(Arrays::stream).toArray();
    }
    return result instanceof Double number ? new double[] {number} : (double[]) result;
  }
}
