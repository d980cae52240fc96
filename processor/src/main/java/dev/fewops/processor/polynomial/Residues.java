package dev.fewops.processor.polynomial;

/**
 * Arithmetic modulo a 62-bit prime, in Montgomery's form. Polynomials that agree at a random point
 * of this field are equal, but for a chance of their degree in 2^61 (Schwartz and Zippel).
 */
final class Residues {
  /** Of no special form, so that no constant in a program is likely to be a multiple of it. */
  private static final long PRIME = 0x35c1f0a7d94be287L;

  private static final long PRIME_INVERSE = 0xe47712de7d8f4337L; // modulo 2^64
  private static final long RADIX_SQUARED = 0x317f495949e0b54dL; // 2^128 modulo the prime
  private static final long HALF = whole((PRIME + 1) / 2);

  private Residues() {}

  /** The residue of a short number: see {@link Coefficients}. */
  static long of(double number) {
    double rest = Math.abs(number);
    long scale = whole(1);
    for (; !Coefficients.isWhole(rest); rest *= 2) {
      scale = product(scale, HALF);
    }
    long residue = product(whole((long) rest), scale);
    return number < 0 ? negation(residue) : residue;
  }

  /** A residue that looks random and depends on the seed alone. */
  static long random(long seed) {
    return (Dice.scramble(seed) >>> 2) % PRIME;
  }

  static long sum(long a, long b) {
    return reduced(a + b - PRIME);
  }

  static long difference(long a, long b) {
    return reduced(a - b);
  }

  static long negation(long a) {
    return reduced(-a);
  }

  static long product(long a, long b) {
    return reduced(Math.multiplyHigh(a, b) - Math.multiplyHigh(a * b * PRIME_INVERSE, PRIME));
  }

  private static long whole(long number) {
    return product(number, RADIX_SQUARED);
  }

  private static long reduced(long residue) {
    return residue + ((residue >> 63) & PRIME);
  }
}
