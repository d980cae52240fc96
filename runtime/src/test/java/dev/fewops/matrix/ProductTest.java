package dev.fewops.matrix;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.fewops.matrix.Sample.Pattern;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Products must equal the textbook's exactly, with every NaN and infinity in the same entry. */
class ProductTest {
  private static final double[] COEFFICIENTS = {0, 0, 1, 1, -1, 0.5, 3};
  private static final int TRIALS = Integer.getInteger("fewops.test.trials", 300);

  private final Random random = new Random(1);

  @Test
  void smallShapes() {
    for (int trial = 0; trial < 5 * TRIALS; trial++) {
      checkGeneral(random.nextInt(14), random.nextInt(14), random.nextInt(14));
    }
  }

  @Test
  void randomShapes() {
    for (int trial = 0; trial < TRIALS; trial++) {
      int k = Sample.dimension(random, 70);
      int m = random.nextBoolean() ? k : Sample.dimension(random, 70);
      checkGeneral(m, random.nextBoolean() ? k : Sample.dimension(random, 70), k);
    }
  }

  @Test
  void shapesThatSpanBlocksAndThreads() {
    int[][] shapes = {{19, 401, 531}, {261, 18, 531}, {3, 2, 531}, {1, 70, 301}, {171, 171, 171}};
    for (int trial = 0; trial < Math.max(shapes.length, TRIALS / 15); trial++) {
      int[] shape = shapes[trial % shapes.length];
      checkGeneral(shape[0], shape[1], shape[2]);
    }
  }

  @Test
  void anOperandTimesItsOwnTranspose() {
    for (int trial = 0; trial < TRIALS; trial++) {
      int n = trial == 0 ? 163 : Sample.dimension(random, 60);
      Sample a = operand(n, trial == 0 ? 270 : Sample.dimension(random, 60));
      Sample c = Sample.dense(random, n, n);
      check(a, a.transpose(), random.nextBoolean() ? c.mirror() : c, false);
    }
  }

  @Test
  void anOperandTimesItself() {
    for (int trial = 0; trial < TRIALS / 5; trial++) {
      int n = Sample.dimension(random, 40);
      Sample a = operand(n, n);
      check(a, a, Sample.dense(random, n, n), false);
    }
  }

  @Test
  void aProductDeclaredSymmetric() {
    for (int trial = 0; trial < TRIALS / 3; trial++) {
      int n = Sample.dimension(random, 50);
      int k = Sample.dimension(random, 50);
      Sample h = Sample.of(random, n, k, random.nextBoolean(), Pattern.any(random));
      Sample c = Sample.dense(random, n, n);
      Sample hp = h.times(Sample.dense(random, k, k).mirror());
      check(hp, h.transpose(), random.nextBoolean() ? c.mirror() : c, true);
    }
  }

  @Test
  void threadsGetTheSameBitsAsOneThread() {
    int n = 165;
    double[] a = random.doubles(n * n).toArray();
    double[] b = random.doubles(n * n).toArray();
    Matrix left = Kernels.wrap(n, n, a);
    Matrix right = Kernels.wrap(n, n, b);
    Matrix expected = left.times(right);
    assertThat(
            IntStream.range(0, 3).parallel().mapToObj(i -> left.times(right)).distinct().toList())
        .containsExactly(expected);
  }

  private void checkGeneral(int m, int n, int k) {
    check(operand(m, k), operand(k, n), Sample.dense(random, m, n), false);
  }

  private Sample operand(int rows, int columns) {
    Sample sample = Sample.of(random, rows, columns, random.nextBoolean(), Pattern.any(random));
    if (random.nextInt(5) == 0) {
      sample.poison(random);
    }
    return sample;
  }

  private void check(Sample a, Sample b, Sample c, boolean declaredSymmetric) {
    int m = c.rows();
    int n = c.columns();
    int k = a.columns();
    double alpha = COEFFICIENTS[1 + random.nextInt(COEFFICIENTS.length - 1)];
    double beta = COEFFICIENTS[random.nextInt(COEFFICIENTS.length)];
    if (beta == 0) {
      Arrays.fill(c.data(), Double.NaN);
    }
    Sample expected = a.times(b);
    for (int i = 0; i < m * n; i++) {
      expected.data()[i] = alpha * expected.data()[i] + (beta == 0 ? 0 : beta * c.data()[i]);
    }
    double[] oldA = a.data().clone();
    double[] oldB = b.data().clone();
    if (declaredSymmetric) {
      Kernels.multiplySymmetric(
          n, k, alpha, a.data(), a.transposed(), b.data(), b.transposed(), beta, c.data());
    } else {
      Kernels.multiply(
          m, n, k, alpha, a.data(), a.transposed(), b.data(), b.transposed(), beta, c.data());
    }
    String context = alpha + " (" + a + ") (" + b + ") + " + beta + " C";
    c.assertNear(expected, 0, context);
    assertWithMessage("%s leaves its operands alone", context)
        .that(Arrays.equals(a.data(), oldA) && Arrays.equals(b.data(), oldB))
        .isTrue();
  }
}
