package dev.fewops.benchmarks.scalar;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Random;
import java.util.function.Function;

/** The suite's formulas on big numbers. */
@SuppressWarnings("ImmutableEnumChecker") // The lambdas have no state.
public enum ExactFormula {
  POINT_DOUBLING(
      v -> Curves.doubled(v.x, v.y, v.z, v.a, Values.P256),
      v -> CurvesOptimized.doubled(v.x, v.y, v.z, v.a, Values.P256)),
  CURVE_EQUATION(
      v -> Curves.residual(v.x, v.y, v.z, v.a, v.b, Values.P256),
      v -> CurvesOptimized.residual(v.x, v.y, v.z, v.a, v.b, Values.P256)),
  FUTURE_VALUE(
      v -> Finance.futureValue(v.sums[0], v.sums[1], v.sums[2], v.sums[3], v.sums[4], v.rate),
      v ->
          FinanceOptimized.futureValue(
              v.sums[0], v.sums[1], v.sums[2], v.sums[3], v.sums[4], v.rate)),
  LINE_TOTAL(
      v -> Finance.lineTotal(v.sums[0], v.quantity, v.discount, v.rate),
      v -> FinanceOptimized.lineTotal(v.sums[0], v.quantity, v.discount, v.rate));

  final Function<Values, Object> written;
  final Function<Values, Object> optimized;

  ExactFormula(Function<Values, Object> written, Function<Values, Object> optimized) {
    this.written = written;
    this.optimized = optimized;
  }

  /** Numbers of 256 bits, sums of money, and rates. */
  static final class Values {
    static final BigInteger P256 =
        new BigInteger("ffffffff00000001000000000000000000000000ffffffffffffffffffffffff", 16);

    final BigInteger x;
    final BigInteger y;
    final BigInteger z;
    final BigInteger a;
    final BigInteger b;
    final BigDecimal[] sums;
    final BigDecimal quantity;
    final BigDecimal discount;
    final BigDecimal rate;

    Values(Random random) {
      x = new BigInteger(256, random).mod(P256);
      y = new BigInteger(256, random).mod(P256);
      z = new BigInteger(256, random).mod(P256);
      a = P256.subtract(BigInteger.valueOf(3));
      b = new BigInteger(256, random).mod(P256);
      sums =
          random
              .longs(5, 100, 1_000_000)
              .mapToObj(cents -> BigDecimal.valueOf(cents, 2))
              .toArray(BigDecimal[]::new);
      quantity = BigDecimal.valueOf(random.nextInt(1, 100));
      discount = BigDecimal.valueOf(random.nextInt(30), 2);
      rate = BigDecimal.valueOf(random.nextInt(100, 900), 4);
    }
  }
}
