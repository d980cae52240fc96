package dev.fewops.matrix;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorSpecies;

/**
 * The micro-kernels: C = αAB + βC for a few rows of C, one to two vectors wide, summed in
 * registers.
 *
 * <p>Edges need no masks, which JDK 17 compiles badly. A short tile repeats its last row, the two
 * vectors of a narrow one overlap, and all of C is read before any is written.
 *
 * <p>Ten or twelve sums would fit the sixteen registers of AVX2, but C2 then spills in some runs
 * and not in others, at half the speed. No vector passes through a method of ours, since one call
 * that is not inlined would put it on the heap.
 */
final class VectorTile {
  static final VectorSpecies<Double> SPECIES = species();
  static final int LANES = SPECIES.length();
  static final int COLUMNS = 2 * LANES;
  static final int ROWS = 4;

  static final int MAX_DEPTH = 512;

  /** The distance of A's packed rows, with a cache line to stagger them. */
  static final int PACKED_DOWN = MAX_DEPTH + 8;

  /** Changes no depth, but tells C2 that an index cannot overflow. */
  private static final int DEPTH_MASK = 2 * MAX_DEPTH - 1;

  private VectorTile() {}

  /** Returns the width of the next tile, such that the columns left over still fill a vector. */
  static int width(int remaining, int widest) {
    return remaining <= widest ? remaining : Math.min(widest, remaining - LANES);
  }

  /**
   * Sums the terms in a range. A has four rows, {@link #PACKED_DOWN} apart, and B is a panel of two
   * vectors a row. With constant steps, C2 checks the bounds before the loop and computes few
   * addresses in it.
   */
  static void packed(
      int rows,
      int width,
      int from,
      int to,
      double alpha,
      double[] a,
      double[] b,
      double beta,
      double[] c,
      int cAt,
      int cDown) {
    DoubleVector zero = DoubleVector.zero(SPECIES);
    DoubleVector s00 = zero, s01 = zero;
    DoubleVector s10 = zero, s11 = zero;
    DoubleVector s20 = zero, s21 = zero;
    DoubleVector s30 = zero, s31 = zero;
    int last = width - LANES;
    int stop = to - 1;
    for (int p = Math.min(from, to) & DEPTH_MASK, end = to & DEPTH_MASK; p < end; p++) {
      DoubleVector y0 = DoubleVector.fromArray(SPECIES, b, p * COLUMNS);
      DoubleVector y1 = DoubleVector.fromArray(SPECIES, b, p * COLUMNS + LANES);
      DoubleVector x0 = DoubleVector.broadcast(SPECIES, a[p]);
      s00 = x0.fma(y0, s00);
      s01 = x0.fma(y1, s01);
      DoubleVector x1 = DoubleVector.broadcast(SPECIES, a[p + PACKED_DOWN]);
      s10 = x1.fma(y0, s10);
      s11 = x1.fma(y1, s11);
      DoubleVector x2 = DoubleVector.broadcast(SPECIES, a[p + 2 * PACKED_DOWN]);
      s20 = x2.fma(y0, s20);
      s21 = x2.fma(y1, s21);
      DoubleVector x3 = DoubleVector.broadcast(SPECIES, a[p + 3 * PACKED_DOWN]);
      s30 = x3.fma(y0, s30);
      s31 = x3.fma(y1, s31);
      // The second exit keeps C2 from interleaving the unrolled steps, which would spill.
      if (p == stop) {
        break;
      }
    }
    int c1 = cAt + Math.min(1, rows - 1) * cDown;
    int c2 = cAt + Math.min(2, rows - 1) * cDown;
    int c3 = cAt + Math.min(3, rows - 1) * cDown;
    DoubleVector scale = DoubleVector.broadcast(SPECIES, alpha);
    s00 = s00.mul(scale);
    s01 = s01.mul(scale);
    s10 = s10.mul(scale);
    s11 = s11.mul(scale);
    s20 = s20.mul(scale);
    s21 = s21.mul(scale);
    s30 = s30.mul(scale);
    s31 = s31.mul(scale);
    if (beta != 0) {
      DoubleVector keep = DoubleVector.broadcast(SPECIES, beta);
      s00 = keep.fma(DoubleVector.fromArray(SPECIES, c, cAt), s00);
      s01 = keep.fma(DoubleVector.fromArray(SPECIES, c, cAt + last), s01);
      s10 = keep.fma(DoubleVector.fromArray(SPECIES, c, c1), s10);
      s11 = keep.fma(DoubleVector.fromArray(SPECIES, c, c1 + last), s11);
      s20 = keep.fma(DoubleVector.fromArray(SPECIES, c, c2), s20);
      s21 = keep.fma(DoubleVector.fromArray(SPECIES, c, c2 + last), s21);
      s30 = keep.fma(DoubleVector.fromArray(SPECIES, c, c3), s30);
      s31 = keep.fma(DoubleVector.fromArray(SPECIES, c, c3 + last), s31);
    }
    s00.intoArray(c, cAt);
    s01.intoArray(c, cAt + last);
    s10.intoArray(c, c1);
    s11.intoArray(c, c1 + last);
    s20.intoArray(c, c2);
    s21.intoArray(c, c2 + last);
    s30.intoArray(c, c3);
    s31.intoArray(c, c3 + last);
  }

  /** A has any layout and B contiguous rows. The loop is shaped as in {@link DirectProduct}. */
  static void direct(
      int rows,
      int width,
      int k,
      double alpha,
      double[] a,
      int aAt,
      int aDown,
      int aRight,
      double[] b,
      int bAt,
      int bDown,
      double beta,
      double[] c,
      int cAt,
      int cDown) {
    DoubleVector zero = DoubleVector.zero(SPECIES);
    DoubleVector s00 = zero, s01 = zero;
    DoubleVector s10 = zero, s11 = zero;
    DoubleVector s20 = zero, s21 = zero;
    DoubleVector s30 = zero, s31 = zero;
    int last = width - LANES;
    int a1 = Math.min(1, rows - 1) * aDown;
    int a2 = Math.min(2, rows - 1) * aDown;
    int a3 = Math.min(3, rows - 1) * aDown;
    for (int p = aAt, q = bAt, end = q + k * bDown; q != end; p += aRight, q += bDown) {
      DoubleVector y0 = DoubleVector.fromArray(SPECIES, b, q);
      DoubleVector y1 = DoubleVector.fromArray(SPECIES, b, q + last);
      DoubleVector x0 = DoubleVector.broadcast(SPECIES, a[p]);
      s00 = x0.fma(y0, s00);
      s01 = x0.fma(y1, s01);
      DoubleVector x1 = DoubleVector.broadcast(SPECIES, a[p + a1]);
      s10 = x1.fma(y0, s10);
      s11 = x1.fma(y1, s11);
      DoubleVector x2 = DoubleVector.broadcast(SPECIES, a[p + a2]);
      s20 = x2.fma(y0, s20);
      s21 = x2.fma(y1, s21);
      DoubleVector x3 = DoubleVector.broadcast(SPECIES, a[p + a3]);
      s30 = x3.fma(y0, s30);
      s31 = x3.fma(y1, s31);
    }
    int c1 = cAt + Math.min(1, rows - 1) * cDown;
    int c2 = cAt + Math.min(2, rows - 1) * cDown;
    int c3 = cAt + Math.min(3, rows - 1) * cDown;
    DoubleVector scale = DoubleVector.broadcast(SPECIES, alpha);
    s00 = s00.mul(scale);
    s01 = s01.mul(scale);
    s10 = s10.mul(scale);
    s11 = s11.mul(scale);
    s20 = s20.mul(scale);
    s21 = s21.mul(scale);
    s30 = s30.mul(scale);
    s31 = s31.mul(scale);
    if (beta != 0) {
      DoubleVector keep = DoubleVector.broadcast(SPECIES, beta);
      s00 = keep.fma(DoubleVector.fromArray(SPECIES, c, cAt), s00);
      s01 = keep.fma(DoubleVector.fromArray(SPECIES, c, cAt + last), s01);
      s10 = keep.fma(DoubleVector.fromArray(SPECIES, c, c1), s10);
      s11 = keep.fma(DoubleVector.fromArray(SPECIES, c, c1 + last), s11);
      s20 = keep.fma(DoubleVector.fromArray(SPECIES, c, c2), s20);
      s21 = keep.fma(DoubleVector.fromArray(SPECIES, c, c2 + last), s21);
      s30 = keep.fma(DoubleVector.fromArray(SPECIES, c, c3), s30);
      s31 = keep.fma(DoubleVector.fromArray(SPECIES, c, c3 + last), s31);
    }
    s00.intoArray(c, cAt);
    s01.intoArray(c, cAt + last);
    s10.intoArray(c, c1);
    s11.intoArray(c, c1 + last);
    s20.intoArray(c, c2);
    s21.intoArray(c, c2 + last);
    s30.intoArray(c, c3);
    s31.intoArray(c, c3 + last);
  }

  /** The property lets tests run, in emulation, a width that their processor does not have. */
  private static VectorSpecies<Double> species() {
    Integer bits = Integer.getInteger("fewops.test.vectorBits");
    return bits == null
        ? DoubleVector.SPECIES_PREFERRED
        : VectorSpecies.of(double.class, VectorShape.forBitSize(bits));
  }
}
