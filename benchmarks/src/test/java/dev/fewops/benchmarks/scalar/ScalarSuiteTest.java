package dev.fewops.benchmarks.scalar;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.apache.commons.math3.dfp.Dfp;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The versions that are timed must also agree. */
class ScalarSuiteTest {
  private static final int SAMPLES = Integer.getInteger("samples", 100);

  private final Random random = new Random(2);

  @ParameterizedTest
  @EnumSource
  void theMeanErrorIsAtMostHalfABitWorse(FloatingFormula formula) throws IOException {
    PreciseInterpreter interpreter = new PreciseInterpreter(formula.method);
    double before = 0;
    double after = 0;
    for (int sample = 0; sample < SAMPLES; sample++) {
      double[] arguments = formula.arguments(random);
      List<Dfp> exact = interpreter.results(arguments);
      before += meanError(formula.written, arguments, exact) / SAMPLES;
      after += meanError(formula.optimized, arguments, exact) / SAMPLES;
    }
    System.out.printf(
        Locale.ROOT, "%-20s %.2f bits as written, %.2f optimized%n", formula, before, after);
    assertWithMessage("the reference must be the same formula").that(before).isLessThan(4);
    assertThat(after).isAtMost(before + 0.5);
  }

  @ParameterizedTest
  @EnumSource
  void bigNumbersAreEqual(ExactFormula formula) {
    for (int sample = 0; sample < SAMPLES; sample++) {
      ExactFormula.Values values = new ExactFormula.Values(random);
      assertThat(formula.optimized.apply(values)).isEqualTo(formula.written.apply(values));
    }
  }

  /** The mean over the results of log2(1 + the error in units of the last place). */
  private static double meanError(
      FloatingFormula.Version version, double[] arguments, List<Dfp> exact) {
    double[] out = new double[FloatingFormula.RESULTS];
    version.run(arguments, out);
    double bits = 0;
    for (int i = 0; i < exact.size(); i++) {
      double error = PreciseInterpreter.precise(out[i]).subtract(exact.get(i)).abs().toDouble();
      bits += Math.log1p(error / Math.ulp(exact.get(i).toDouble())) / Math.log(2);
    }
    return bits / exact.size();
  }
}
