package dev.fewops.processor.polynomial;

import static com.google.common.truth.Truth.assertThat;

import dev.fewops.processor.graph.Domains;
import dev.fewops.processor.graph.Effort;
import dev.fewops.processor.graph.Formula;
import dev.fewops.processor.graph.Notation;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PolynomialSearchTest {
  static List<Sample> smallSamples() {
    return Sample.all().stream().filter(sample -> sample.terms().size() <= 120).toList();
  }

  @ParameterizedTest
  @MethodSource("smallSamples")
  void needsNoMoreOperationsThanForm(Sample sample) {
    assertThat(Notation.operations(best(sample.formula(Domains.LONG)))).isAtMost(sample.formO2());
  }

  /** The first candidate, or the formula if there is none. All are checked. */
  private static Formula best(Formula formula) {
    List<Formula> candidates = new PolynomialSearch().candidates(formula, Effort.NORMAL);
    for (Formula candidate : candidates) {
      assertThat(Expanded.of(candidate)).isEqualTo(Expanded.of(formula));
    }
    return candidates.isEmpty() ? formula : candidates.get(0);
  }
}
