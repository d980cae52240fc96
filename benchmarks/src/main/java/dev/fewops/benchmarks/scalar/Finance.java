package dev.fewops.benchmarks.scalar;

import dev.fewops.Optimize;
import java.math.BigDecimal;
import java.math.RoundingMode;

/** Money, exact until it is rounded to cents. */
@Optimize
final class Finance {
  private Finance() {}

  /** What five yearly deposits have grown to at the end of the fifth year. */
  static BigDecimal futureValue(
      BigDecimal c1, BigDecimal c2, BigDecimal c3, BigDecimal c4, BigDecimal c5, BigDecimal rate) {
    BigDecimal growth = BigDecimal.ONE.add(rate);
    return c1.multiply(growth.pow(5))
        .add(c2.multiply(growth.pow(4)))
        .add(c3.multiply(growth.pow(3)))
        .add(c4.multiply(growth.pow(2)))
        .add(c5.multiply(growth))
        .setScale(2, RoundingMode.HALF_EVEN);
  }

  /** A line of an invoice, less its discount and with tax. */
  static BigDecimal lineTotal(
      BigDecimal price, BigDecimal quantity, BigDecimal discount, BigDecimal tax) {
    return price
        .multiply(quantity)
        .subtract(price.multiply(quantity).multiply(discount))
        .add(
            price
                .multiply(quantity)
                .subtract(price.multiply(quantity).multiply(discount))
                .multiply(tax))
        .setScale(2, RoundingMode.HALF_EVEN);
  }
}
