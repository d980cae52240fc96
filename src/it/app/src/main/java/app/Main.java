package app;

import dev.fewops.matrix.Matrix;
import java.util.List;

/** Prints what the companions and the replaced method give. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    Mix<Integer> mix = new Mix<>(2);
    Matrix one = Matrix.identity(2);
    System.out.println(
        List.of(
            Mix.spread(0.1, 1, 5),
            MixOptimized.spread(0.1, 1, 5),
            MixOptimized.blend(one, one, one).trace(),
            MixOptimized.total(mix, List.of(3), 4),
            Mix_PartOptimized.scaled(mix.new Part(), 3, 4)));
  }
}
