package dev.fewops.processor.graph;

import java.math.BigInteger;

/** An exact fraction, in lowest terms and with a positive denominator. */
public record Rational(BigInteger numerator, BigInteger denominator)
    implements Constant, Comparable<Rational> {
  public static final Rational ZERO = of(0);
  public static final Rational ONE = of(1);

  /** Reduces the fraction. */
  public Rational {
    if (denominator.signum() == 0) {
      throw new ArithmeticException(numerator + "/0 is no number");
    }
    if (!denominator.equals(BigInteger.ONE)) {
      BigInteger common = numerator.gcd(denominator);
      common = denominator.signum() < 0 ? common.negate() : common;
      numerator = numerator.divide(common);
      denominator = denominator.divide(common);
    }
  }

  /** A whole number. */
  public static Rational of(long value) {
    return of(BigInteger.valueOf(value));
  }

  /** A whole number. */
  public static Rational of(BigInteger value) {
    return new Rational(value, BigInteger.ONE);
  }

  /** The exact value of a finite double. */
  public static Rational exactly(double value) {
    if (value == (int) value) {
      return of((int) value);
    }
    int exponent = Math.max(Math.getExponent(value), Double.MIN_EXPONENT) - 52;
    long bits = (long) Math.scalb(value, -exponent);
    int zeros = Long.numberOfTrailingZeros(bits);
    BigInteger mantissa = BigInteger.valueOf(bits >> zeros);
    exponent += zeros;
    return exponent >= 0
        ? of(mantissa.shiftLeft(exponent))
        : new Rational(mantissa, BigInteger.ONE.shiftLeft(-exponent));
  }

  public Rational plus(Rational other) {
    return new Rational(
        numerator.multiply(other.denominator).add(other.numerator.multiply(denominator)),
        denominator.multiply(other.denominator));
  }

  public Rational minus(Rational other) {
    return plus(other.negate());
  }

  public Rational times(Rational other) {
    return new Rational(
        numerator.multiply(other.numerator), denominator.multiply(other.denominator));
  }

  public Rational dividedBy(Rational other) {
    return new Rational(
        numerator.multiply(other.denominator), denominator.multiply(other.numerator));
  }

  public Rational negate() {
    return new Rational(numerator.negate(), denominator);
  }

  public Rational abs() {
    return signum() < 0 ? negate() : this;
  }

  public int signum() {
    return numerator.signum();
  }

  public boolean isWhole() {
    return denominator.equals(BigInteger.ONE);
  }

  /** The nearest double, with ties to even. */
  public double toDouble() {
    return rounded(53, Double.MIN_EXPONENT);
  }

  @Override
  public Object in(Carrier carrier) {
    if (!carrier.isFloating() && !isWhole()) {
      throw new ArithmeticException(this + " is not a value of " + carrier);
    }
    return switch (carrier) {
      case INT8 -> (Object) numerator.byteValue();
      case INT16 -> (Object) numerator.shortValue();
      case UINT16 -> (Object) (char) numerator.intValue();
      case INT32 -> (Object) numerator.intValue();
      case INT64 -> (Object) numerator.longValue();
      case FLOAT32 -> (Object) (float) rounded(24, Float.MIN_EXPONENT);
      case FLOAT64 -> (Object) toDouble();
      default -> numerator;
    };
  }

  private double rounded(int precision, int minExponent) {
    BigInteger size = numerator.abs();
    int exponent = size.bitLength() - denominator.bitLength();
    if (size.shiftLeft(Math.max(0, -exponent))
            .compareTo(denominator.shiftLeft(Math.max(0, exponent)))
        < 0) {
      exponent--;
    }
    int unit = Math.max(exponent, minExponent) - (precision - 1);
    BigInteger divisor = denominator.shiftLeft(Math.max(0, unit));
    BigInteger[] parts = size.shiftLeft(Math.max(0, -unit)).divideAndRemainder(divisor);
    int half = parts[1].shiftLeft(1).compareTo(divisor);
    long units = parts[0].longValue() + (half > 0 || (half == 0 && parts[0].testBit(0)) ? 1 : 0);
    return signum() * Math.scalb((double) units, unit);
  }

  @Override
  public int compareTo(Rational other) {
    return minus(other).signum();
  }

  @Override
  public String toString() {
    return isWhole() ? numerator.toString() : numerator + "/" + denominator;
  }

  // By hand, since those of a record are slow for most of a compiler's short life.
  @Override
  public boolean equals(Object other) {
    return other instanceof Rational that
        && numerator.equals(that.numerator)
        && denominator.equals(that.denominator);
  }

  @Override
  public int hashCode() {
    return 31 * numerator.hashCode() + denominator.hashCode();
  }
}
