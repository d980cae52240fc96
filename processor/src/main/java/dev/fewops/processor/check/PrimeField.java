package dev.fewops.processor.check;

import dev.fewops.processor.graph.Rational;
import java.math.BigInteger;

/**
 * The integers modulo a prime of 62 bits. Elements are held multiplied by 2^64 (Montgomery,
 * "Modular Multiplication Without Trial Division"), so equal elements are equal {@code long}s.
 *
 * <p>The prime has no special form: modulo 2^61 - 1, a constant could not be told from one that is
 * 2^61 times as large.
 */
final class PrimeField {
  private static final long PRIME = 0x23681751409eca5bL;
  private static final BigInteger MODULUS = BigInteger.valueOf(PRIME);
  private static final long PRIME_INVERSE =
      MODULUS.modInverse(BigInteger.ONE.shiftLeft(64)).longValue();
  private static final long RADIX_SQUARED = BigInteger.ONE.shiftLeft(128).mod(MODULUS).longValue();

  static final long ONE = of(1);

  private PrimeField() {}

  static long of(long whole) {
    return times(Math.floorMod(whole, PRIME), RADIX_SQUARED);
  }

  static long of(Rational number) {
    long numerator = of(number.numerator().mod(MODULUS).longValue());
    return number.isWhole()
        ? numerator
        : times(numerator, inverse(of(number.denominator().mod(MODULUS).longValue())));
  }

  /** The integer nearest to zero that the element stands for. */
  static long whole(long a) {
    long residue = times(a, 1);
    return residue > PRIME / 2 ? residue - PRIME : residue;
  }

  static long plus(long a, long b) {
    return minus(a, PRIME - b);
  }

  static long minus(long a, long b) {
    return a < b ? a - b + PRIME : a - b;
  }

  static long negate(long a) {
    return minus(0, a);
  }

  /** The same one of an element and its negative, whichever is given. */
  static long unsigned(long a) {
    return Math.min(a, negate(a));
  }

  static long times(long a, long b) {
    return minus(Math.multiplyHigh(a, b), Math.multiplyHigh(a * b * PRIME_INVERSE, PRIME));
  }

  /** The inverse, or zero for zero. */
  static long inverse(long a) {
    return power(a, PRIME - 2);
  }

  static long power(long a, long exponent) {
    long result = ONE;
    long square = exponent < 0 ? inverse(a) : a;
    for (long rest = Math.abs(exponent); rest != 0; rest >>>= 1) {
      result = (rest & 1) == 0 ? result : times(result, square);
      square = times(square, square);
    }
    return result;
  }
}
