package dev.fewops.spark;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.mllib.linalg.Matrices;
import org.apache.spark.mllib.linalg.Matrix;
import org.apache.spark.mllib.linalg.distributed.BlockMatrix;
import org.apache.spark.rdd.RDD;
import org.apache.spark.rdd.ShuffledRDD;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import scala.Tuple2;
import scala.jdk.javaapi.CollectionConverters;

class BlendTest {
  private static final int BLOCK = 32;
  private static final JavaSparkContext SPARK =
      new JavaSparkContext(
          new SparkConf()
              .setAppName("blend")
              .setMaster("local[2]")
              .set("spark.ui.enabled", "false")
              .set("spark.driver.bindAddress", "127.0.0.1")
              .set("spark.driver.host", "127.0.0.1"));

  private final Random random = new Random(1);
  private final BlockMatrix a = matrix(2, 3);
  private final BlockMatrix b = matrix(3, 2);
  private final BlockMatrix c = matrix(3, 2);
  private final BlockMatrix d = matrix(2, 3);

  @AfterAll
  static void stop() {
    SPARK.close();
  }

  @Test
  void fourProductsBecomeOne() {
    BlockMatrix written = Blend.blend(a, b, c, d);
    BlockMatrix optimized = BlendOptimized.blend(a, b, c, d);
    System.out.println(
        "Distributed products: "
            + products(written)
            + " as written, "
            + products(optimized)
            + " optimized.");
    assertThat(products(written)).isEqualTo(4);
    assertThat(products(optimized)).isEqualTo(1);
    assertThat(optimized.toLocalMatrix().toArray())
        .usingTolerance(1e-10)
        .containsExactly(written.toLocalMatrix().toArray())
        .inOrder();
  }

  @Test
  void shapesThatDoNotFitFailAsWritten() {
    Exception written = assertThrows(IllegalArgumentException.class, () -> Blend.blend(a, b, d, d));
    Exception optimized =
        assertThrows(IllegalArgumentException.class, () -> BlendOptimized.blend(a, b, d, d));
    assertThat(optimized).hasMessageThat().isEqualTo(written.getMessage());
  }

  /** Counts in Spark's own lineage: a product ends in a reduction by key, and a sum has none. */
  private static int products(BlockMatrix matrix) {
    Set<Integer> reductions = new HashSet<>();
    List<RDD<?>> lineage = new ArrayList<>(List.of(matrix.blocks()));
    for (int i = 0; i < lineage.size(); i++) {
      RDD<?> rdd = lineage.get(i);
      if (rdd instanceof ShuffledRDD) {
        reductions.add(rdd.id());
      }
      CollectionConverters.asJava(rdd.dependencies()).forEach(parent -> lineage.add(parent.rdd()));
    }
    return reductions.size();
  }

  private BlockMatrix matrix(int blockRows, int blockColumns) {
    List<Tuple2<Tuple2<Object, Object>, Matrix>> blocks = new ArrayList<>();
    for (int i = 0; i < blockRows; i++) {
      for (int j = 0; j < blockColumns; j++) {
        blocks.add(new Tuple2<>(new Tuple2<>(i, j), Matrices.rand(BLOCK, BLOCK, random)));
      }
    }
    return new BlockMatrix(SPARK.parallelize(blocks, 2).rdd(), BLOCK, BLOCK);
  }
}
