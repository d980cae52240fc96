package dev.fewops.processor.polynomial;

/** Steele, Lea and Flood's SplitMix generator, which gives the same numbers on every JDK. */
final class Dice {
  private static final long GOLDEN_RATIO = 0x9e3779b97f4a7c15L;

  private long state;

  /** A hash whose every bit depends on every bit of the seed. */
  static long scramble(long seed) {
    long bits = (seed + 1) * GOLDEN_RATIO;
    bits = (bits ^ (bits >>> 30)) * 0xbf58476d1ce4e5b9L;
    bits = (bits ^ (bits >>> 27)) * 0x94d049bb133111ebL;
    return bits ^ (bits >>> 31);
  }

  /** A number from 0 to just below the bound. */
  int below(int bound) {
    return (int) (((scramble(state++) >>> 32) * bound) >>> 32);
  }

  /** True with the given probability. */
  boolean chance(double probability) {
    return (scramble(state++) >>> 11) * 0x1p-53 < probability;
  }
}
