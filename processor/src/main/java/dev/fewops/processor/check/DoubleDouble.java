package dev.fewops.processor.check;

/**
 * A number of about 106 bits, as the unevaluated sum of two doubles (Dekker, "A Floating-Point
 * Technique for Extending the Available Precision"). Infinities give NaN.
 */
record DoubleDouble(double high, double low) {
  private static final double SPLITTER = 0x1p27 + 1;

  static DoubleDouble of(double value) {
    return new DoubleDouble(value, 0);
  }

  DoubleDouble negate() {
    return new DoubleDouble(-high, -low);
  }

  DoubleDouble plus(DoubleDouble other) {
    double highs = high + other.high;
    double lows = low + other.low;
    DoubleDouble sum = normalized(highs, sumError(high, other.high, highs) + lows);
    return normalized(sum.high, sum.low + sumError(low, other.low, lows));
  }

  DoubleDouble times(DoubleDouble other) {
    double product = high * other.high;
    double cross = high * other.low + low * other.high;
    return normalized(product, productError(high, other.high, product) + cross);
  }

  DoubleDouble dividedBy(DoubleDouble other) {
    double quotient = high / other.high;
    DoubleDouble remainder = plus(other.times(of(-quotient)));
    return normalized(quotient, remainder.high / other.high);
  }

  DoubleDouble power(int exponent) {
    DoubleDouble result = of(1);
    for (int bit = Integer.highestOneBit(Math.abs(exponent)); bit != 0; bit >>>= 1) {
      result = result.times(result);
      result = (Math.abs(exponent) & bit) == 0 ? result : result.times(this);
    }
    return exponent < 0 ? of(1).dividedBy(result) : result;
  }

  private static DoubleDouble normalized(double large, double small) {
    double sum = large + small;
    return new DoubleDouble(sum, sumError(large, small, sum));
  }

  private static double sumError(double a, double b, double sum) {
    double part = sum - a;
    return (a - (sum - part)) + (b - part);
  }

  /** Math.fma would do this in one step, but is ruinously slow where the processor lacks it. */
  private static double productError(double a, double b, double product) {
    double aHigh = highHalf(a);
    double bHigh = highHalf(b);
    double aLow = a - aHigh;
    double bLow = b - bHigh;
    return ((aHigh * bHigh - product) + aHigh * bLow + aLow * bHigh) + aLow * bLow;
  }

  private static double highHalf(double value) {
    double scaled = SPLITTER * value;
    return scaled - (scaled - value);
  }
}
