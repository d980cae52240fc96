package dev.fewops.processor.matrix;

import dev.fewops.processor.graph.Rational;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;

/** Seeded guesses at the sizes that a formula will meet: square, tall, wide, tiny and vectors. */
final class Scenarios {
  private static final int COUNT = 400;
  private static final int[] SQUARES = {256, 2, 6, 2000};

  private Scenarios() {}

  /** The size of each dimension, in each scenario. In the first, every matrix is 256×256. */
  static List<int[]> of(Shapes shapes) {
    Map<Integer, Integer> fixed = new HashMap<>(Map.of(Shape.UNIT, 1));
    shapes
        .sizes()
        .forEach(
            (size, dimension) -> {
              Rational value = size.number();
              if (value != null) {
                fixed.putIfAbsent(dimension, Math.max(1, value.numerator().intValue()));
              }
            });
    // An operand whose columns meet no other's rows is a vector as often as not.
    Set<Integer> rows = new HashSet<>();
    shapes.inputs().values().forEach(shape -> rows.add(shape.rows()));
    Random random = new Random(1);
    List<int[]> scenarios = new ArrayList<>();
    for (int i = 0; i < COUNT; i++) {
      int[] sizes = new int[shapes.dimensions()];
      for (int d = 0; d < sizes.length; d++) {
        boolean vector = random.nextInt(rows.contains(d) ? 16 : 2) == 0;
        sizes[d] = i < SQUARES.length ? SQUARES[i] : vector ? 1 : size(i, random);
        sizes[d] = fixed.getOrDefault(d, sizes[d]);
      }
      if (scenarios.stream().noneMatch(other -> Arrays.equals(other, sizes))) {
        scenarios.add(sizes);
      }
    }
    return scenarios;
  }

  private static int size(int scenario, Random random) {
    return switch (scenario % 4) {
      case 0 -> between(2, 12, random);
      case 1 -> between(2, 2000, random);
      default -> between(40, 2000, random);
    };
  }

  private static int between(int least, int most, Random random) {
    return (int) Math.round(least * StrictMath.pow((double) most / least, random.nextDouble()));
  }
}
