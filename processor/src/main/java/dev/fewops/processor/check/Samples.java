package dev.fewops.processor.check;

/** The families of inputs on which accuracy is compared. A value is a function of its seeds. */
enum Samples {
  /** Between 1/8 and 4 in size. In every other sample all are positive. */
  ORDINARY,
  /** Spread evenly over the binary orders of magnitude from about 1/4000 to 4000. */
  WIDE_RANGING,
  /** Close to one another, and in every other sample close to 1. */
  NEARLY_EQUAL,
  /** A few units apart, and thousands to millions of units from zero. */
  FAR_FROM_THE_ORIGIN;

  /**
   * The value of one variable.
   *
   * @param sample the sample's number within the family
   * @param precision the bits in the variable's significand
   */
  double draw(int sample, long variable, int precision) {
    long shared = Points.mix(name().hashCode(), sample);
    long own = Points.mix(shared, variable);
    double fraction = Points.fraction(Points.mix(own, 1));
    double sign = sample % 2 == 0 || own < 0 ? 1 : -1;
    double centre = 1 + Points.fraction(shared);
    int distance = precision / 6 + Math.floorMod(shared, precision / 3);
    return switch (this) {
      case ORDINARY -> sign * Math.scalb(1 + fraction, Math.floorMod(own, 5) - 3);
      case WIDE_RANGING -> sign * Math.scalb(1 + fraction, Math.floorMod(own, 24) - 12);
      case NEARLY_EQUAL -> (sample % 2 == 0 ? 1 : centre) + Math.scalb(fraction - 0.5, -distance);
      case FAR_FROM_THE_ORIGIN -> sign * Math.scalb(centre, distance) + 8 * fraction;
    };
  }
}
