package app;

import dev.fewops.Optimize;
import dev.fewops.matrix.Matrix;
import java.util.List;

/** One method of each kind that takes its own way through a build. */
public final class Mix<N extends Number> {
  private final double größe;

  Mix(double größe) {
    this.größe = größe;
  }

  /** Rounds differently once it is factored, which shows whose code has run. */
  @Optimize(replace = true)
  static double spread(double a, double b, double c) {
    return a * b + a * c;
  }

  @Optimize
  static Matrix blend(Matrix a, Matrix b, Matrix c) {
    return a.times(b).plus(a.times(c));
  }

  @Optimize
  double total(List<? extends N> weights, double x) {
    double first = weights.get(0).doubleValue();
    return first * größe + first * x + "é".charAt(0);
  }

  final class Part {
    @Optimize
    double scaled(double a, double b) {
      return größe * a + größe * b;
    }
  }
}
