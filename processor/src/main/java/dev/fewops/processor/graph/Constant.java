package dev.fewops.processor.graph;

import java.math.BigInteger;

/**
 * The value of a constant term.
 *
 * <p>Numbers stay exact while a formula is rewritten, so that rewrites can be checked exactly. A
 * number is wrapped around or rounded to its domain only by {@link #in}.
 */
public sealed interface Constant permits Rational, Constant.Special, Constant.Truth {
  /** The constant for a boxed primitive or a {@link BigInteger}. */
  static Constant of(Object value) {
    if (value instanceof Boolean truth) {
      return new Truth(truth);
    } else if (value instanceof Character character) {
      return Rational.of(character.charValue());
    } else if (value instanceof BigInteger whole) {
      return Rational.of(whole);
    } else if (value instanceof Double || value instanceof Float) {
      double number = ((Number) value).doubleValue();
      return number == 0 || !Double.isFinite(number)
          ? new Special(number)
          : Rational.exactly(number);
    }
    return Rational.of(((Number) value).longValue());
  }

  /** This constant as Java holds it: a boxed primitive of the carrier's type, or a BigInteger. */
  Object in(Carrier carrier);

  /** A floating-point zero of either sign, infinity or NaN. No law applies to it as a number. */
  record Special(double value) implements Constant {
    @Override
    public Object in(Carrier carrier) {
      return carrier == Carrier.FLOAT32 ? (Object) (float) value : (Object) value;
    }

    @Override
    public String toString() {
      return Double.toString(value);
    }
  }

  /** A boolean. */
  record Truth(boolean value) implements Constant {
    @Override
    public Object in(Carrier carrier) {
      return value;
    }

    @Override
    public String toString() {
      return Boolean.toString(value);
    }
  }
}
