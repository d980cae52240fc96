package dev.fewops.matrix;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.fewops.matrix.Factorization.Form;
import dev.fewops.matrix.Sample.Pattern;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class FactorizationTest {
  private static final int TRIALS = Integer.getInteger("fewops.test.trials", 300) / 3;

  private final Random random = new Random(2);

  @Test
  void everyFormSolvesFromBothSidesAndInverts() {
    for (int trial = 0; trial < TRIALS; trial++) {
      Form form = Form.values()[trial % Form.values().length];
      int n = trial < Form.values().length ? 107 : 2 + Sample.dimension(random, 60);
      checkSolutions(regular(form, n), form);
    }
  }

  @Test
  void aSymmetricMatrixThatIsNotDefiniteFallsBack() {
    for (int trial = 0; trial < TRIALS / 4; trial++) {
      int n = 2 + Sample.dimension(random, 60);
      Sample a = regular(Form.CHOLESKY, n);
      int i = random.nextInt(n);
      a.set(i, i, -a.get(i, i));
      checkSolutions(a, Form.LU);
    }
  }

  @Test
  void aRepeatedColumnIsSingular() {
    for (int trial = 0; trial < TRIALS; trial++) {
      int n = 2 + Sample.dimension(random, 50);
      Sample a = Sample.of(random, n, n, false, Pattern.any(random));
      int from = random.nextInt(n);
      int to = (from + 1 + random.nextInt(n - 1)) % n;
      for (int i = 0; i < n; i++) {
        a.set(i, to, a.get(i, from));
      }
      assertSingular(n, a.data());
    }
  }

  @Test
  void aProductOfLowerRankIsSingular() {
    for (int trial = 0; trial < TRIALS; trial++) {
      int n = 2 + Sample.dimension(random, 50);
      Sample x = Sample.dense(random, n, n - 1);
      assertSingular(
          n, x.times(trial % 2 == 0 ? x.transpose() : Sample.dense(random, n - 1, n)).data());
    }
  }

  @Test
  void aPivotMadeOfAnotherEntrysRoundingIsSingular() {
    assertSingular(3, new double[] {49, 1, 49, 1, 2, 1, 0, 1, 0});
  }

  @Test
  void badScalingIsNotSingular() {
    assertThat(Kernels.factor(2, new double[] {1, 1, 1e-30, 2e-30}, false).isSingular()).isFalse();
    Factorization scaled = Kernels.factor(2, new double[] {4, 1e-15, 1e-15, 1e-30}, false);
    assertThat(scaled.isWellConditioned()).isTrue();
    assertThat(scaled.largestPivot()).isEqualTo(4);
    assertThat(scaled.smallestPivot()).isWithin(1e-45).of(0.75e-30);
  }

  @Test
  void aNearlySingularMatrixIsNeitherSingularNorWellConditioned() {
    Factorization factors = Kernels.factor(2, new double[] {1, 2, 3, 6 + 1e-11}, false);
    assertThat(factors.isSingular()).isFalse();
    assertThat(factors.isWellConditioned()).isFalse();
  }

  @Test
  void anEntryThatIsNotFiniteShowsInThePivots() {
    for (int trial = 0; trial < TRIALS; trial++) {
      int n = 2 + Sample.dimension(random, 40);
      Sample a = regular(Form.values()[trial % Form.values().length], n);
      a.poison(random);
      Factorization factors = Kernels.factor(n, a.data(), false);
      assertThat(factors.isWellConditioned()).isFalse();
      assertThat(Double.isFinite(factors.largestPivot())).isFalse();
      if (Double.isNaN(a.norm())) {
        double[] inverse = new double[n * n];
        factors.invert(inverse);
        assertThat(Arrays.stream(inverse).allMatch(Double::isNaN)).isTrue();
      }
    }
  }

  @Test
  void aNanOnTheRightSideReachesItsWholeColumn() {
    for (int trial = 0; trial < TRIALS; trial++) {
      int n = 2 + Sample.dimension(random, 40);
      Sample a = regular(Form.values()[trial % Form.values().length], n);
      Sample b = Sample.of(random, n, 5, random.nextBoolean(), Pattern.DENSE);
      b.set(random.nextInt(n), 3, Double.NaN);
      boolean transpose = random.nextBoolean();
      Sample x = solve(Kernels.factor(n, a.data(), false), transpose, b);
      for (int i = 0; i < n; i++) {
        assertThat(x.get(i, 3)).isNaN();
        b.set(i, 3, Double.NaN);
      }
      (transpose ? a.transpose() : a).times(x).assertNear(b, 1e-8, "beside the NaN");
    }
  }

  private void checkSolutions(Sample a, Form form) {
    int n = a.rows();
    Sample given = a.copy();
    boolean overwrite = random.nextBoolean();
    Factorization factors = Kernels.factor(n, given.data(), overwrite);
    assertThat(factors.form).isEqualTo(form);
    assertThat(factors.isWellConditioned()).isTrue();
    assertThat(factors.isSingular()).isFalse();
    given.assertNear(overwrite ? given : a, 0, "the operand");
    for (int variant = 0; variant < 4; variant++) {
      boolean transpose = variant < 2;
      Sample b =
          Sample.of(random, n, Sample.dimension(random, 40), variant % 2 == 0, Pattern.DENSE);
      assertSolves(transpose ? a.transpose() : a, solve(factors, transpose, b), b, form);
    }
    Sample inverse = Sample.dense(random, n, n);
    factors.invert(inverse.data());
    assertSolves(a, inverse, new Sample(n, n, false, Matrix.identity(n).entries), form);
  }

  /** Solves op(A) X = B, and does so as X' op(A)' = B' if B is stored transposed. */
  private static Sample solve(Factorization factors, boolean transpose, Sample b) {
    Sample x = b.copy();
    if (b.transposed()) {
      factors.solveRight(b.columns(), !transpose, x.data());
    } else {
      factors.solveLeft(b.columns(), transpose, x.data());
    }
    return x;
  }

  private static void assertSolves(Sample a, Sample x, Sample b, Form form) {
    String context = form + " " + a + " with " + b;
    double backwardError = 8 * a.rows() * Math.ulp(1.0) * a.norm() * x.norm();
    assertWithMessage(context).that(backwardError).isFinite();
    a.times(x).assertNear(b, backwardError, context);
    x.assertNear(x, 0, context);
  }

  private static void assertSingular(int n, double[] a) {
    Factorization factors = Kernels.factor(n, a, false);
    assertWithMessage("%s of size %s", factors.form, n).that(factors.isSingular()).isTrue();
    assertThat(factors.isWellConditioned()).isFalse();
  }

  /** Returns a regular matrix that calls for the given form. One for LU needs its row swaps. */
  private Sample regular(Form form, int n) {
    Pattern pattern = form.hasTwoFactors() ? Pattern.DENSE : Pattern.valueOf(form.name());
    Sample a = Sample.of(random, n, n, false, pattern);
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        a.set(i, j, pattern.allows(i, j) ? a.get(i, j) + random.nextDouble() : 0);
      }
      if (form != Form.LU) {
        a.set(i, i, (form == Form.CHOLESKY || random.nextBoolean() ? 10 : -10) * n + a.get(i, i));
      }
    }
    return form == Form.CHOLESKY ? a.mirror() : a;
  }
}
