package dev.fewops.benchmarks.scalar;

import dev.fewops.Optimize;

/** Series on an ellipsoid with semi-major axis a and eccentricity e. Angles are in radians. */
@Optimize
final class Geodesy {
  private Geodesy() {}

  /** The distance from the equator to a latitude. */
  static double meridianArc(double a, double e, double lat) {
    return a
        * ((1 - Math.pow(e, 2) / 4 - 3 * Math.pow(e, 4) / 64 - 5 * Math.pow(e, 6) / 256) * lat
            - (3 * Math.pow(e, 2) / 8 + 3 * Math.pow(e, 4) / 32 + 45 * Math.pow(e, 6) / 1024)
                * Math.sin(2 * lat)
            + (15 * Math.pow(e, 4) / 256 + 45 * Math.pow(e, 6) / 1024) * Math.sin(4 * lat)
            - 35 * Math.pow(e, 6) / 3072 * Math.sin(6 * lat));
  }

  /** UTM easting and northing, from the meridian arc and the longitude within the zone. */
  static void transverseMercator(
      double a, double e, double lat, double lon, double arc, double[] out) {
    double k0 = 0.9996;
    double ep2 = e * e / (1 - e * e);
    double n = a / Math.sqrt(1 - e * e * Math.sin(lat) * Math.sin(lat));
    double t = Math.tan(lat) * Math.tan(lat);
    double c = ep2 * Math.cos(lat) * Math.cos(lat);
    double w = Math.cos(lat) * lon;
    out[0] =
        k0
                * n
                * (w
                    + (1 - t + c) * Math.pow(w, 3) / 6
                    + (5 - 18 * t + t * t + 72 * c - 58 * ep2) * Math.pow(w, 5) / 120)
            + 500000;
    out[1] =
        k0
            * (arc
                + n
                    * Math.tan(lat)
                    * (w * w / 2
                        + (5 - t + 9 * c + 4 * c * c) * Math.pow(w, 4) / 24
                        + (61 - 58 * t + t * t + 600 * c - 330 * ep2) * Math.pow(w, 6) / 720));
  }
}
