package dev.fewops.benchmarks.scalar;

import dev.fewops.Optimize;
import java.math.BigInteger;

/** The elliptic curve y^2 = x^3 + ax + b modulo p, in Jacobian coordinates. */
@Optimize
final class Curves {
  private Curves() {}

  static BigInteger[] doubled(
      BigInteger x, BigInteger y, BigInteger z, BigInteger a, BigInteger p) {
    BigInteger s = BigInteger.valueOf(4).multiply(x).multiply(y.pow(2)).mod(p);
    BigInteger m = BigInteger.valueOf(3).multiply(x.pow(2)).add(a.multiply(z.pow(4))).mod(p);
    BigInteger x3 = m.pow(2).subtract(BigInteger.TWO.multiply(s)).mod(p);
    BigInteger y3 =
        m.multiply(s.subtract(x3)).subtract(BigInteger.valueOf(8).multiply(y.pow(4))).mod(p);
    BigInteger z3 = BigInteger.TWO.multiply(y).multiply(z).mod(p);
    return new BigInteger[] {x3, y3, z3};
  }

  /** Zero for a point on the curve. */
  static BigInteger residual(
      BigInteger x, BigInteger y, BigInteger z, BigInteger a, BigInteger b, BigInteger p) {
    return y.pow(2)
        .subtract(x.pow(3))
        .subtract(a.multiply(x).multiply(z.pow(4)))
        .subtract(b.multiply(z.pow(6)))
        .mod(p);
  }
}
