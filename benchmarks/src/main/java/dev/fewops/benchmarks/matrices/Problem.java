package dev.fewops.benchmarks.matrices;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * The application problems of the Linnea project (github.com/HPAC/linnea), under its numbers and
 * with its operands. A bare number is the length of a vector.
 */
public enum Problem {
  P1("2500x500, 2500"),
  P3("1000x2000, diagonal 2000, 1000, 2000"),
  P4("1000x2000, diagonal 2000, 1000, 2000, 2000"),
  P5("regular 2000, regular 2000, upper 1999x2000, diagonal 1999, 2000"),
  P6("lower 2000, lower 200, lower 2000, 200x2000, 2000x2000, 2000x200"),
  P7("definite 2000, definite 2000, 2000x2000, 2000x200, 2000x200"),
  P9("lower 5000, definite 1000, 1000x5000, 5000x200, 1000x200"),
  P11("1000x5000, 1000, 5000"),
  P12("regular 5000, 5000x5000, definite 5000, 5000x500"),
  P14("definite 5000, symmetric 5000, definite 5000, 5000x500"),
  P15("definite 5000, symmetric 5000, 5000x500"),
  P17("5000x1000, 5000x625, scalar"),
  P18("3000x200, 200x200, 3000"),
  P19("3000x200, 3000, scalar"),
  P20("3000x200, definite 3000, definite 200, 3000, 200"),
  P22("1500x2000, definite 2000, definite 1500, 1500, 2000"),
  P24("1500x2000, definite 2000, definite 1500, 1500, 2000"),
  P25("400x400, definite 400, definite 400, 400, 400");

  /** How Linnea's sizes are brought down. */
  public enum Size {
    /** To a tenth. */
    TENTH,
    /** In proportion, so that the largest is 12 and none is less than 2. */
    SMALL
  }

  private static final Pattern NUMBER = Pattern.compile("\\d+");

  private final String operands;

  Problem(String operands) {
    this.operands = operands;
  }

  /** The same operands each time, as the given function makes them from rows. */
  Object[] operands(Size size, Function<double[][], Object> library) {
    int largest = Arrays.stream(numbers(operands)).max().orElseThrow();
    IntUnaryOperator scaled = n -> size == Size.TENTH ? n / 10 : Math.max(2, n * 12 / largest);
    Random random = new Random(1);
    List<Object> drawn = new ArrayList<>();
    for (String operand : operands.split(", ", -1)) {
      int[] sizes = Arrays.stream(numbers(operand)).map(scaled).toArray();
      String kind = operand.replaceAll(" ?\\d.*", "");
      if (kind.equals("scalar")) {
        drawn.add(0.5 + random.nextDouble());
      } else {
        int columns = sizes.length == 1 && kind.isEmpty() ? 1 : sizes[sizes.length - 1];
        drawn.add(library.apply(draw(kind, sizes[0], columns, random)));
      }
    }
    return drawn.toArray();
  }

  private static int[] numbers(String text) {
    return NUMBER
        .matcher(text)
        .results()
        .map(MatchResult::group)
        .mapToInt(Integer::parseInt)
        .toArray();
  }

  /** A well-conditioned matrix of a kind, whose norm is near 1. Without a kind it is dense. */
  static double[][] draw(String kind, int rows, int columns, Random random) {
    boolean symmetric = kind.equals("symmetric") || kind.equals("definite");
    double[][] a = new double[rows][columns];
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < columns; j++) {
        boolean zero =
            j > i
                ? kind.equals("lower") || kind.equals("diagonal")
                : j < i && (kind.equals("upper") || kind.equals("diagonal"));
        double entry = (2 * random.nextDouble() - 1) / Math.sqrt(Math.max(rows, columns));
        a[i][j] = zero ? 0 : symmetric && j < i ? a[j][i] : entry;
      }
      if (!kind.isEmpty() && !kind.equals("symmetric")) {
        a[i][i] += 2;
      }
    }
    return a;
  }
}
