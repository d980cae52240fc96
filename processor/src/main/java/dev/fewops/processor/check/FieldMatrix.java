package dev.fewops.processor.check;

import java.util.function.IntToLongFunction;

/**
 * A small square matrix over the {@link PrimeField}. By the theorem of Amitsur and Levitzki,
 * matrices of order 4 obey no identity of degree below 8 that does not hold for all matrices.
 */
final class FieldMatrix {
  static final int ORDER = 4;

  private final long[] entries = new long[ORDER * ORDER];

  private FieldMatrix(IntToLongFunction entry) {
    for (int i = 0; i < entries.length; i++) {
      entries[i] = entry.applyAsLong(i);
    }
  }

  static FieldMatrix random(long seed) {
    return new FieldMatrix(i -> PrimeField.of(Points.mix(seed, i)));
  }

  /** A multiple of the identity. */
  static FieldMatrix diagonal(long value) {
    return new FieldMatrix(i -> i / ORDER == i % ORDER ? value : 0);
  }

  long get(int row, int column) {
    return entries[row * ORDER + column];
  }

  FieldMatrix plus(FieldMatrix other) {
    return new FieldMatrix(i -> PrimeField.plus(entries[i], other.entries[i]));
  }

  FieldMatrix negate() {
    return new FieldMatrix(i -> PrimeField.negate(entries[i]));
  }

  FieldMatrix scale(long factor) {
    return new FieldMatrix(i -> PrimeField.times(entries[i], factor));
  }

  FieldMatrix transpose() {
    return new FieldMatrix(i -> get(i % ORDER, i / ORDER));
  }

  FieldMatrix times(FieldMatrix other) {
    return new FieldMatrix(
        i -> {
          long sum = 0;
          for (int k = 0; k < ORDER; k++) {
            long product = PrimeField.times(get(i / ORDER, k), other.get(k, i % ORDER));
            sum = PrimeField.plus(sum, product);
          }
          return sum;
        });
  }

  FieldMatrix power(long exponent) {
    FieldMatrix result = diagonal(PrimeField.ONE);
    FieldMatrix square = exponent < 0 ? inverse() : this;
    for (long rest = Math.abs(exponent); rest != 0; rest >>>= 1) {
      result = (rest & 1) == 0 ? result : result.times(square);
      square = square.times(square);
    }
    return result;
  }

  long trace() {
    long sum = 0;
    for (int i = 0; i < ORDER; i++) {
      sum = PrimeField.plus(sum, get(i, i));
    }
    return sum;
  }

  /** The inverse by the Faddeev-LeVerrier recurrence, which needs no pivots; zero if singular. */
  FieldMatrix inverse() {
    FieldMatrix adjugate = diagonal(PrimeField.ONE);
    for (int k = 1; k < ORDER; k++) {
      FieldMatrix product = times(adjugate);
      long coefficient = PrimeField.times(product.trace(), PrimeField.inverse(PrimeField.of(-k)));
      adjugate = product.plus(diagonal(coefficient));
    }
    return adjugate.scale(PrimeField.inverse(times(adjugate).get(0, 0)));
  }

  /**
   * A stand-in for rounding: it passes through a change of sign and a transposition, and through
   * nothing else.
   */
  FieldMatrix rounded() {
    return new FieldMatrix(i -> PrimeField.plus(entries[i], PrimeField.power(entries[i], 3)));
  }

  long digest() {
    long digest = 0;
    for (long entry : entries) {
      digest = Points.mix(digest, entry);
    }
    return digest;
  }
}
