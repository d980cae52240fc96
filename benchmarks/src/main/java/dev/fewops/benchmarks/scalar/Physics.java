package dev.fewops.benchmarks.scalar;

import dev.fewops.Optimize;

/** Fitted correlations, and a potential. */
@Optimize
final class Physics {
  private Physics() {}

  /** Rothfusz's regression, from degrees Fahrenheit and relative humidity in percent. */
  static double heatIndex(double t, double r) {
    return -42.379
        + 2.04901523 * t
        + 10.14333127 * r
        - 0.22475541 * t * r
        - 0.00683783 * t * t
        - 0.05481717 * r * r
        + 0.00122874 * t * t * r
        + 0.00085282 * t * r * r
        - 0.00000199 * t * t * r * r;
  }

  /** UNESCO's density of seawater at the surface, from degrees Celsius and salinity. */
  static double seawaterDensity(double t, double s) {
    double pure =
        999.842594
            + 6.793952e-2 * t
            - 9.095290e-3 * Math.pow(t, 2)
            + 1.001685e-4 * Math.pow(t, 3)
            - 1.120083e-6 * Math.pow(t, 4)
            + 6.536332e-9 * Math.pow(t, 5);
    double a =
        8.24493e-1
            - 4.0899e-3 * t
            + 7.6438e-5 * Math.pow(t, 2)
            - 8.2467e-7 * Math.pow(t, 3)
            + 5.3875e-9 * Math.pow(t, 4);
    double b = -5.72466e-3 + 1.0227e-4 * t - 1.6546e-6 * Math.pow(t, 2);
    return pure + a * s + b * Math.pow(s, 1.5) + 4.8314e-4 * Math.pow(s, 2);
  }

  /** The Lennard-Jones energy and force at a distance. */
  static void lennardJones(double epsilon, double sigma, double r, double[] out) {
    out[0] = 4 * epsilon * (Math.pow(sigma / r, 12) - Math.pow(sigma / r, 6));
    out[1] = 24 * epsilon / r * (2 * Math.pow(sigma / r, 12) - Math.pow(sigma / r, 6));
  }
}
