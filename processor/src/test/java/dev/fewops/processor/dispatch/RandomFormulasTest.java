package dev.fewops.processor.dispatch;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.fewops.processor.Compiled;
import dev.fewops.processor.dispatch.RandomMethod.Variable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Random formulas on random operands, through generated code. They run on both kernels. For a
 * longer search, set {@code -Dfewops.methods} and {@code -Dfewops.seed}.
 */
class RandomFormulasTest {
  private static final int METHODS = Integer.getInteger("fewops.methods", 12);
  private static final int[] SIZES = {1, 1, 2, 3, 4, 5, 7, 12, 13, 17, 33, 67};

  /** What is odd about the operands of one call. */
  private enum Oddity {
    NONE,
    SYMMETRIC,
    PASSED_TWICE,
    NAN,
    NAN_SCALAR,
    ZERO_SCALAR_AND_NAN,
    SINGULAR,
    WRONG_SHAPE,
    WRONG_INDEX,
    NULL
  }

  /** The Vector API takes a JVM of its own. */
  @Test
  void alsoOnTheVectorKernel(@TempDir Path directory) throws IOException, InterruptedException {
    Path log = directory.resolve("log");
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "--add-modules=jdk.incubator.vector",
                "-Dfewops.methods=" + METHODS,
                "-Dfewops.seed=" + -Long.getLong("fewops.seed", 1),
                "-cp",
                System.getProperty("java.class.path"),
                RandomFormulasTest.class.getName())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    int status = process.waitFor();
    assertWithMessage("%s", Files.readString(log)).that(status).isEqualTo(0);
  }

  public static void main(String[] arguments) {
    new RandomFormulasTest().companionsKeepThePromises(Library.EJML);
  }

  @ParameterizedTest
  @EnumSource
  void companionsKeepThePromises(Library library) {
    Random random = new Random(Long.getLong("fewops.seed", 1) * 4 + library.ordinal());
    List<RandomMethod> methods =
        IntStream.range(0, METHODS).mapToObj(i -> new RandomMethod("f" + i, random)).toList();
    Compiled compiled =
        library.compile(methods.stream().map(RandomMethod::source).collect(Collectors.joining()));
    for (int i = 0; i < METHODS; i++) {
      for (int trial = 0; trial < 3 * Oddity.values().length; trial++) {
        Oddity oddity = Oddity.values()[trial / 3];
        Object[] arguments = arguments(library, methods.get(i), oddity, random);
        try {
          Agreement.check(compiled, "f" + i, arguments);
        } catch (AssertionError e) {
          throw new AssertionError(oddity + " in " + methods.get(i).source(), e);
        }
      }
    }
    long planned =
        IntStream.range(0, METHODS).filter(i -> compiled.note("f" + i).contains("->")).count();
    assertThat(planned).isAtLeast(METHODS * 3 / 4);
  }

  private static Object[] arguments(
      Library library, RandomMethod method, Oddity oddity, Random random) {
    int[] sizes =
        random.ints(RandomMethod.DIMENSIONS, 0, SIZES.length).map(i -> SIZES[i]).toArray();
    if (oddity == Oddity.PASSED_TWICE) {
      Arrays.fill(sizes, sizes[0]);
    }
    List<Variable> parameters = method.parameters();
    int odd = random.nextInt(parameters.size());
    List<Object> arguments = new ArrayList<>();
    for (Variable parameter : parameters) {
      boolean chosen = arguments.size() == odd;
      int rows = sizes[parameter.rows()] + (chosen && oddity == Oddity.WRONG_SHAPE ? 1 : 0);
      int columns = sizes[parameter.columns()];
      double[][] entries =
          parameter.regular() && rows == columns
              ? Agreement.regular(rows, random)
              : Agreement.random(rows, columns, random);
      if (chosen && (oddity == Oddity.NAN || oddity == Oddity.ZERO_SCALAR_AND_NAN)) {
        entries[random.nextInt(rows)][random.nextInt(columns)] = Double.NaN;
      } else if (oddity == Oddity.SINGULAR && parameter.regular()) {
        entries[0] = rows > 1 && random.nextBoolean() ? entries[1].clone() : new double[rows];
      } else if (oddity == Oddity.SYMMETRIC && rows == columns) {
        for (int i = 0; i < rows * rows; i++) {
          entries[i / rows][i % rows] = entries[i % rows][i / rows];
        }
      }
      boolean twice = oddity == Oddity.PASSED_TWICE && !arguments.isEmpty() && !parameter.regular();
      Object matrix = twice ? arguments.get(0) : library.matrix(entries, random.nextInt(4) == 0);
      arguments.add(chosen && oddity == Oddity.NULL ? null : matrix);
    }
    double scalar = oddity == Oddity.ZERO_SCALAR_AND_NAN ? 0 : 2 * random.nextDouble() - 1;
    arguments.add(oddity == Oddity.NAN_SCALAR ? Double.NaN : scalar);
    int least = Arrays.stream(sizes).min().orElseThrow();
    arguments.add(
        oddity == Oddity.WRONG_INDEX ? 100 * random.nextInt(2) - 1 : random.nextInt(least));
    return arguments.toArray();
  }
}
