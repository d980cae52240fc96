package dev.fewops.matrix;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.fewops.matrix.Sample.Pattern;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class KernelsTest {
  private final Random random = new Random(3);

  @Test
  void aCopyHasJustTheEntries() {
    assertThat(Kernels.copy(1, 2, new double[] {1, 2, 3})).isEqualTo(new double[] {1, 2});
    assertRejected(() -> Kernels.copy(2, 2, new double[3]), "cannot hold");
  }

  @Test
  void everyPairOfEntriesCountsForSymmetry() {
    for (int n = 1; n <= 7; n++) {
      double[] a = Sample.dense(random, n, n).mirror().data();
      assertThat(Kernels.isSymmetric(n, a)).isTrue();
      for (int at = 0; at < n * n; at++) {
        double[] changed = a.clone();
        changed[at]++;
        assertThat(Kernels.isSymmetric(n, changed)).isEqualTo(at / n == at % n);
      }
    }
  }

  @Test
  void sumsAndMultiplesWithTransposesAndInPlace() {
    for (int trial = 0; trial < 300; trial++) {
      int m = Sample.dimension(random, 80);
      int n = Sample.dimension(random, 80);
      Sample a = operand(m, n);
      Sample b =
          random.nextInt(4) == 0 ? new Sample(m, n, random.nextBoolean(), a.data()) : operand(m, n);
      b.poison(random);
      double alpha = random.nextInt(4) - 1;
      double beta = random.nextInt(4) - 1;
      boolean sum = random.nextBoolean();
      Sample expected = operand(m, n);
      for (int i = 0; i < m; i++) {
        for (int j = 0; j < n; j++) {
          expected.set(i, j, alpha * a.get(i, j) + (sum ? beta * b.get(i, j) : 0));
        }
      }
      double[] c = new Sample[] {a, b, operand(m, n)}[random.nextInt(3)].data();
      if (sum) {
        Kernels.add(m, n, alpha, a.data(), a.transposed(), beta, b.data(), b.transposed(), c);
      } else {
        Kernels.scale(m, n, alpha, a.data(), a.transposed(), c);
      }
      new Sample(m, n, false, c).assertNear(expected, 0, a + " and " + b);
    }
  }

  @Test
  void theTraceAndAnEntryOfAProduct() {
    for (int trial = 0; trial < 200; trial++) {
      int m = 1 + random.nextInt(9);
      int n = 1 + random.nextInt(9);
      int k = random.nextInt(9);
      int i = random.nextInt(m);
      int j = random.nextInt(n);
      Sample a = operand(m, k);
      Sample b = operand(k, n);
      Sample back = operand(k, m);
      assertThat(
              Kernels.entryOfProduct(
                  m, n, k, a.data(), a.transposed(), b.data(), b.transposed(), i, j))
          .isWithin(0)
          .of(a.times(b).get(i, j));
      assertThat(
              Kernels.traceOfProduct(
                  m, k, a.data(), a.transposed(), back.data(), back.transposed()))
          .isWithin(0)
          .of(Kernels.trace(m, a.times(back).data()));
    }
  }

  @Test
  void looksOnlyAtTheMatrixAndNotThePadding() {
    double[] a = {1, 2, 2, 3, Double.NaN};
    assertThat(Kernels.isFinite(2, 2, a)).isTrue();
    assertThat(Kernels.isFinite(1, 5, a)).isFalse();
    assertThat(Kernels.isSymmetric(2, a)).isTrue();
    assertThat(Kernels.isSymmetric(2, new double[] {1, 2, Math.nextUp(2.0), 3})).isFalse();
    Kernels.addToDiagonal(2, 10, a);
    assertThat(Kernels.unflatten(2, 2, a)).isEqualTo(new double[][] {{11, 2}, {2, 13}});
  }

  @Test
  void wrapsAndUnwrapsWithoutCopying() {
    double[] a = {1, 2};
    assertThat(Kernels.entries(Kernels.wrap(2, 1, a))).isSameInstanceAs(a);
  }

  @Test
  void rejectsArraysThatDoNotFitBeforeWriting() {
    double[] a = {1, 2, 3, 4};
    double[] c = {5, 6, 7, 8};
    assertRejected(
        () -> Kernels.multiply(2, 2, 3, 1, a, false, a, false, 0, c),
        "An array of 4 cannot hold a 2x3 matrix");
    assertRejected(() -> Kernels.multiply(2, 2, 2, 1, a, false, c, false, 0, c), "share its array");
    assertRejected(() -> Kernels.scale(-2, -2, 1, a, false, c), "negative");
    assertRejected(() -> Kernels.wrap(65_536, 65_536, a), "cannot hold");
    assertRejected(() -> Kernels.factor(2, a, false).solveLeft(3, false, c), "2x3");
    assertRejected(() -> Kernels.factor(2, a, true).invert(a), "share its array");
    assertThrows(
        IndexOutOfBoundsException.class,
        () -> Kernels.entryOfProduct(2, 1, 2, a, false, c, false, 0, 1));
    assertThat(c).isEqualTo(new double[] {5, 6, 7, 8});
  }

  private static void assertRejected(Executable call, String message) {
    assertThat(assertThrows(IllegalArgumentException.class, call))
        .hasMessageThat()
        .contains(message);
  }

  private Sample operand(int rows, int columns) {
    return Sample.of(random, rows, columns, random.nextBoolean(), Pattern.DENSE);
  }
}
