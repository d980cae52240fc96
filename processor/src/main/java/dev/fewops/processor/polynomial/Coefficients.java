package dev.fewops.processor.polynomial;

import dev.fewops.processor.graph.Rational;

/**
 * Exact arithmetic on short numbers, which are held in doubles: whole numbers below 2^53, and
 * binary fractions of a few digits such as 0.375. A result that is not short is NaN.
 *
 * <p>Other constants, such as 0.1, are carried through the search as symbols. So it never takes
 * them apart, and never computes with big numbers.
 */
final class Coefficients {
  private static final double WHOLE_LIMIT = 0x1p53;
  private static final double FRACTION_LIMIT = 0x1p20;
  private static final double FRACTION_SCALE = 0x1p16;

  private Coefficients() {}

  static double of(Rational number) {
    if (number.numerator().bitLength() > 53
        || number.denominator().bitCount() != 1
        || number.denominator().bitLength() > 53) {
      return Double.NaN;
    }
    return checked(number.numerator().doubleValue() / number.denominator().doubleValue());
  }

  static double sum(double a, double b) {
    double sum = a + b;
    return sum - a == b && sum - b == a ? checked(sum) : Double.NaN;
  }

  static double product(double a, double b) {
    double product = a * b;
    boolean exact = (isWhole(a) && isWhole(b)) || Math.abs(product) < FRACTION_LIMIT;
    return exact ? checked(product) : Double.NaN;
  }

  /** The quotient, unless it would make a fraction of two whole numbers. */
  static double quotient(double a, double b) {
    double quotient = checked(a / b);
    boolean allowed = isWhole(quotient) || !isWhole(a);
    return allowed && product(quotient, b) == a ? quotient : Double.NaN;
  }

  /** The largest number of which both are whole multiples. */
  static double gcd(double a, double b) {
    boolean whole = isWhole(a) && isWhole(b);
    double scale = whole ? 1 : FRACTION_SCALE;
    if (!whole && Math.max(Math.abs(a), Math.abs(b)) >= FRACTION_LIMIT) {
      return 1 / FRACTION_SCALE;
    }
    long x = (long) Math.abs(a * scale);
    long y = (long) Math.abs(b * scale);
    while (y != 0) {
      long remainder = x % y;
      x = y;
      y = remainder;
    }
    return x / scale;
  }

  static boolean isWhole(double number) {
    return number == (double) (long) number;
  }

  private static double checked(double number) {
    boolean isShort =
        isWhole(number)
            ? Math.abs(number) < WHOLE_LIMIT
            : Math.abs(number) < FRACTION_LIMIT && isWhole(number * FRACTION_SCALE);
    return isShort ? number : Double.NaN;
  }
}
