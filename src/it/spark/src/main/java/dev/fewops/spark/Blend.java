package dev.fewops.spark;

import dev.fewops.Algebra;
import dev.fewops.Optimize;
import org.apache.spark.mllib.linalg.distributed.BlockMatrix;

/** Four distributed products, which Fewops makes one. */
@Algebra(
    of = BlockMatrix.class,
    add = "add",
    subtract = "subtract",
    multiply = "multiply",
    laws = Algebra.Law.RING,
    failure = Algebra.Failure.MISMATCH,
    immutable = true)
final class Blend {
  private Blend() {}

  @Optimize
  static BlockMatrix blend(BlockMatrix a, BlockMatrix b, BlockMatrix c, BlockMatrix d) {
    return a.multiply(b).add(a.multiply(c)).add(d.multiply(b)).add(d.multiply(c));
  }
}
