package dev.fewops.processor.graph;

/** A group of identities that a rewrite may use in the domains that obey it. */
public enum Law {
  /** {@code a + b = b + a}. */
  SUMS_COMMUTE,
  /** {@code a * b = b * a}. */
  PRODUCTS_COMMUTE,
  /** Sums and products are associative, products distribute over sums, and signs move freely. */
  REGROUPS,
  /**
   * Terms may vanish: {@code x - x = 0}, {@code x * 0 = 0} and {@code x + 0 = x}. This fails where
   * a vanished term would have left a trace: a NaN, a decimal scale, or a shape.
   */
  CANCELS,
  /** Numbers can be written as constants, so {@code a*b + a = a*(b + 1)}. */
  HAS_CONSTANTS,
  /** The other laws hold only up to rounding. A built-in domain tells that by its carrier. */
  ROUNDS,
  /** {@code a/d + b/d = (a + b)/d}. */
  DIVISION_DISTRIBUTES,
  /** The identities of boolean algebra hold for AND, OR, XOR and NOT, bit by bit. */
  BOOLEAN_ALGEBRA
}
