package dev.fewops.examples;

import dev.fewops.Optimize;
import java.math.BigDecimal;

/** One line of an invoice. The result keeps every digit, and its scale. */
final class Invoice {
  private Invoice() {}

  @Optimize
  static BigDecimal total(BigDecimal price, BigDecimal count, BigDecimal discount, BigDecimal tax) {
    BigDecimal net = price.multiply(count).subtract(price.multiply(count).multiply(discount));
    BigDecimal levy =
        price
            .multiply(count)
            .multiply(tax)
            .subtract(price.multiply(count).multiply(discount).multiply(tax));
    return net.add(levy);
  }
}
