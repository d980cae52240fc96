package dev.fewops.processor.declared;

import dev.fewops.Algebra;
import dev.fewops.Algebra.Failure;
import dev.fewops.Algebra.Law;

/** Exact, total and immutable, with products that do not commute. Tests find it compiled. */
@Algebra(
    add = "plus",
    subtract = "minus",
    multiply = "times",
    negate = "negate",
    laws = {Law.RING, Law.EXACT},
    failure = Failure.NEVER,
    immutable = true)
public record Quaternion(long w, long x, long y, long z) {
  public Quaternion plus(Quaternion q) {
    return new Quaternion(w + q.w, x + q.x, y + q.y, z + q.z);
  }

  public Quaternion minus(Quaternion q) {
    return plus(q.negate());
  }

  public Quaternion negate() {
    return new Quaternion(-w, -x, -y, -z);
  }

  public Quaternion times(Quaternion q) {
    return new Quaternion(
        w * q.w - x * q.x - y * q.y - z * q.z,
        w * q.x + x * q.w + y * q.z - z * q.y,
        w * q.y - x * q.z + y * q.w + z * q.x,
        w * q.z + x * q.y - y * q.x + z * q.w);
  }
}
