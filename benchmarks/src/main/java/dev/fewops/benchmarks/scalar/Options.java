package dev.fewops.benchmarks.scalar;

import dev.fewops.Optimize;

/** The Black-Scholes model with a dividend yield. */
final class Options {
  private Options() {}

  /** The price, delta, gamma, vega, theta and rho of a European call. */
  @Optimize
  static void greeks(double s, double k, double r, double q, double sigma, double t, double[] out) {
    double d1 = (Math.log(s / k) + (r - q + sigma * sigma / 2) * t) / (sigma * Math.sqrt(t));
    double d2 = d1 - sigma * Math.sqrt(t);
    out[0] = s * Math.exp(-q * t) * cdf(d1) - k * Math.exp(-r * t) * cdf(d2);
    out[1] = Math.exp(-q * t) * cdf(d1);
    out[2] = Math.exp(-q * t) * pdf(d1) / (s * sigma * Math.sqrt(t));
    out[3] = s * Math.exp(-q * t) * pdf(d1) * Math.sqrt(t);
    out[4] =
        -s * Math.exp(-q * t) * pdf(d1) * sigma / (2 * Math.sqrt(t))
            - r * k * Math.exp(-r * t) * cdf(d2)
            + q * s * Math.exp(-q * t) * cdf(d1);
    out[5] = k * t * Math.exp(-r * t) * cdf(d2);
  }

  private static double pdf(double x) {
    return Math.exp(-x * x / 2) / Math.sqrt(2 * Math.PI);
  }

  /** Formula 26.2.17 of Abramowitz and Stegun. */
  private static double cdf(double x) {
    double k = 1 / (1 + 0.2316419 * Math.abs(x));
    double tail =
        pdf(x)
            * (0.319381530 * k
                - 0.356563782 * k * k
                + 1.781477937 * Math.pow(k, 3)
                - 1.821255978 * Math.pow(k, 4)
                + 1.330274429 * Math.pow(k, 5));
    return x < 0 ? tail : 1 - tail;
  }
}
