package dev.fewops.processor.graph;

import static com.google.common.truth.Truth.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;

class RationalTest {
  @Test
  void roundsAsTheHardwareDoes() {
    Random random = new Random(1);
    for (int i = 0; i < 5000; i++) {
      double a = Double.longBitsToDouble(random.nextLong());
      double b = Double.longBitsToDouble(random.nextLong());
      if (Double.isFinite(a) && Double.isFinite(b)) {
        Rational quotient = Rational.exactly(a).dividedBy(Rational.exactly(b));
        assertThat(quotient.in(Carrier.FLOAT64)).isEqualTo(a / b);
        assertThat(Rational.exactly(a).in(Carrier.FLOAT32)).isEqualTo((float) a);
      }
    }
  }

  @Test
  void wrapsOnlyWhenAskedForAJavaValue() {
    Rational large = Rational.of(Integer.MAX_VALUE).plus(Rational.ONE);
    assertThat(large.in(Carrier.INT64)).isEqualTo(1L << 31);
    assertThat(large.in(Carrier.INT32)).isEqualTo(Integer.MIN_VALUE);
  }
}
