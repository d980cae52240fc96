package dev.fewops.processor.dispatch;

import static com.google.common.truth.Truth.assertWithMessage;

import com.google.common.truth.StandardSubjectBuilder;
import dev.fewops.matrix.Matrix;
import dev.fewops.processor.Compiled;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Holds a companion to what is promised of matrix formulas. */
final class Agreement {
  private static final double TOLERANCE = 1e-9;

  private Agreement() {}

  /** Entries for which neither a row nor a column sums to more than 1 in magnitude. */
  static double[][] random(int rows, int columns, Random random) {
    double[][] entries = new double[rows][columns];
    for (double[] row : entries) {
      Arrays.setAll(row, j -> (2 * random.nextDouble() - 1) / Math.max(rows, columns));
    }
    return entries;
  }

  /** A matrix whose norm is at most 3, and that of its inverse at most 1. */
  static double[][] regular(int size, Random random) {
    double[][] entries = random(size, size, random);
    for (int i = 0; i < size; i++) {
      entries[i][i] += 2;
    }
    return entries;
  }

  /**
   * Asserts that both methods throw the same, or return results of the same classes that agree but
   * for rounding and alias alike, and that the companion leaves its operands alone.
   */
  static void check(Compiled compiled, String name, Object... arguments) {
    String operands = snapshot(arguments);
    Object actual = outcome(() -> compiled.companion(name, arguments));
    StandardSubjectBuilder expect = assertWithMessage(name);
    expect.that(snapshot(arguments)).isEqualTo(operands);
    compare(expect, actual, outcome(() -> compiled.original(name, arguments)), arguments);
  }

  /** Asserts that two results, which may be arrays of results, agree but for rounding. */
  static void check(Object actual, Object expected) {
    compare(assertWithMessage("results"), actual, expected, new Object[0]);
  }

  private static void compare(
      StandardSubjectBuilder expect, Object actual, Object expected, Object[] arguments) {
    if (expected instanceof RuntimeException || actual instanceof RuntimeException) {
      expect.that(describe(actual)).isEqualTo(describe(expected));
      return;
    }
    List<Object> wanted = results(expected);
    List<Object> found = results(actual);
    for (int i = 0; i < wanted.size(); i++) {
      expect.that(found.get(i).getClass()).isEqualTo(wanted.get(i).getClass());
      compare(expect, Library.entries(found.get(i)), Library.entries(wanted.get(i)));
      if (!(found.get(i) instanceof Number || found.get(i) instanceof Matrix)) {
        expect.that(aliases(found, i, arguments)).isEqualTo(aliases(wanted, i, arguments));
      }
    }
  }

  /** Whether a plan computes a static method's one formula, which takes the given arguments. */
  static boolean takesPlan(Compiled compiled, String name, Object... arguments) {
    for (Method method : compiled.load("p.TOptimized").getDeclaredMethods()) {
      if (method.getName().equals(name + "Planned")) {
        try {
          method.setAccessible(true);
          return method.invoke(null, arguments) != null;
        } catch (ReflectiveOperationException e) {
          throw new AssertionError(e);
        }
      }
    }
    return false;
  }

  private static void compare(StandardSubjectBuilder expect, double[][] found, double[][] wanted) {
    expect
        .that(found.length + "x" + found[0].length)
        .isEqualTo(wanted.length + "x" + wanted[0].length);
    double[] a = flat(found).toArray();
    double[] b = flat(wanted).toArray();
    boolean hasNaN = flat(wanted).anyMatch(Double::isNaN);
    if (hasNaN) {
      expect.that(flat(found).anyMatch(Double::isNaN)).isTrue();
    } else {
      double scale = Math.max(1e-3, flat(wanted).map(Math::abs).max().orElse(0));
      double error = 0;
      for (int i = 0; i < a.length; i++) {
        error = Math.max(error, a[i] == b[i] ? 0 : Math.abs(a[i] - b[i]));
      }
      expect.that(error).isAtMost(TOLERANCE * scale);
    }
  }

  private static DoubleStream flat(double[][] rows) {
    return Arrays.stream(rows).flatMapToDouble(Arrays::stream);
  }

  private static List<Boolean> aliases(List<Object> results, int index, Object[] arguments) {
    return Stream.concat(results.stream(), Arrays.stream(arguments))
        .map(other -> other == results.get(index))
        .toList();
  }

  private static List<Object> results(Object outcome) {
    return outcome instanceof Object[] all ? List.of(all) : List.of(outcome);
  }

  /** The message of a NullPointerException names variables, which the companion need not keep. */
  private static String describe(Object outcome) {
    return outcome instanceof RuntimeException && !(outcome instanceof NullPointerException)
        ? outcome.toString()
        : outcome.getClass().getName();
  }

  private static String snapshot(Object[] arguments) {
    return Arrays.stream(arguments)
        .filter(Objects::nonNull)
        .map(
            a ->
                a instanceof Object[] all
                    ? snapshot(all)
                    : Arrays.deepHashCode(Library.entries(a)) + "")
        .toList()
        .toString();
  }

  private static Object outcome(Supplier<Object> call) {
    try {
      return call.get();
    } catch (RuntimeException e) {
      return e;
    }
  }
}
