import module java.sql;
import module java.base;

import dev.fewops.Optimize;

/** The syntax of Java 25, in and around marked methods. */
final class Shapes {
  sealed interface Shape {}

  record Square(int side) implements Shape {}

  record Frame(Square outer, int hole) implements Shape {}

  Shapes(int size) {
    if (size < 0) {
      throw new IllegalArgumentException();
    }
    super();
  }

  /// A comment in Markdown, with a stray { and a ".
  @Optimize
  static int patterns(Shape shape, int k) {
    return switch (shape) {
      case Square(int side) when side > 9 -> side * side + side * k;
      case Square _ -> 0;
      case Frame(Square(var side), _) -> k * side + k * k;
    };
  }

  @Optimize
  static int unnamed(List<String> names, int a, int b) {
    int sum = 1;
    for (var _ : names) {
      sum += a * sum + b * sum;
    }
    IntBinaryOperator first = (x, _) -> x;
    int _ = first.applyAsInt(a, b);
    try {
      return sum + Integer.parseInt("""
          }""");
    } catch (NumberFormatException _) {
      return sum;
    }
  }

  /** `Level` is in a module that `java.sql` passes on. */
  @Optimize
  static BigInteger modules(BigInteger a, BigInteger b) {
    return Level.OFF.intValue() < 0 ? a : a.multiply(b).add(a.multiply(a));
  }
}
