package dev.fewops.processor.cost;

import static com.google.common.truth.Truth.assertThat;

import dev.fewops.processor.graph.Domain;
import dev.fewops.processor.graph.Domains;
import dev.fewops.processor.graph.Notation;
import org.junit.jupiter.api.Test;

class EstimateTest {
  @Test
  void sharedWorkCountsOnce() {
    assertThat(Costs.of(new Notation(Domains.LONG).formula("a*b + c", "b*a + d"))).isEqualTo(3.0);
  }

  @Test
  void savingOnlyAChangeOfSignIsATie() {
    assertThat(beats(Domains.DOUBLE, "c - a*b", "-a*b + c")).isFalse();
    assertThat(beats(Domains.DOUBLE, "a*(b + c)", "a*b + a*c")).isTrue();
  }

  @Test
  void fewerOperationsOnLargerNumbersCanLose() {
    String smallFactors = "pow(a, 40)*b + pow(c, 40)*b + a*c + a + c";
    String largeFactors = "pow(a, 40)*pow(c, 40)";
    assertThat(beats(Domains.BIG_INTEGER, smallFactors, largeFactors)).isTrue();
    assertThat(beats(Domains.LONG, largeFactors, smallFactors)).isTrue();
  }

  @Test
  void aBigPowerCostsMoreThanItsProducts() {
    assertThat(beats(Domains.BIG_INTEGER, "(x*x)*(x*x)", "pow(x, 4)")).isTrue();
    assertThat(beats(Domains.BIG_DECIMAL, "x*x*x", "pow(x, 3)")).isTrue();
  }

  @Test
  void onlyFloatingPointWaitsForALongChain() {
    String horner = "(".repeat(12) + "c" + "*x + c)".repeat(12);
    assertThat(Estimate.of(new Notation(Domains.DOUBLE).formula(horner)).stall()).isGreaterThan(1);
    assertThat(Estimate.of(new Notation(Domains.LONG).formula(horner)).stall()).isEqualTo(0.0);
  }

  private static boolean beats(Domain domain, String first, String second) {
    Notation notation = new Notation(domain);
    return Estimate.of(notation.formula(first)).beats(Estimate.of(notation.formula(second)));
  }
}
