package dev.fewops.examples;

import dev.fewops.Optimize;

/** An ellipsoid's meridian, as map projections need it. */
final class Meridian {
  private final double radius;
  private final double eccentricity;

  Meridian(double radius, double eccentricity) {
    this.radius = radius;
    this.eccentricity = eccentricity;
  }

  /** The distance from the equator to a latitude, given in radians. */
  @Optimize
  double arc(double phi) {
    double e = eccentricity;
    double a0 = 1 - Math.pow(e, 2) / 4 - 3 * Math.pow(e, 4) / 64 - 5 * Math.pow(e, 6) / 256;
    double a2 = 3 * Math.pow(e, 2) / 8 + 3 * Math.pow(e, 4) / 32 + 45 * Math.pow(e, 6) / 1024;
    double a4 = 15 * Math.pow(e, 4) / 256 + 45 * Math.pow(e, 6) / 1024;
    double a6 = 35 * Math.pow(e, 6) / 3072;
    return radius
        * (a0 * phi - a2 * Math.sin(2 * phi) + a4 * Math.sin(4 * phi) - a6 * Math.sin(6 * phi));
  }
}
