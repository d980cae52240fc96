package dev.fewops.processor.check;

import dev.fewops.processor.graph.Carrier;
import dev.fewops.processor.graph.Rational;
import dev.fewops.processor.graph.Term;
import java.util.ArrayList;
import java.util.List;

/**
 * The primitive values at which formulas are compared. Points take turns to be random, small (so
 * that values are often equal), on an edge of the type or next to one of the formula's constants,
 * and a mixture of the three. A value is a function of its seed, so nothing depends on order.
 */
final class Points {
  private static final long[] WHOLE_EDGES = {
    0, 1, -1, Integer.MIN_VALUE, Integer.MAX_VALUE, Long.MIN_VALUE, Long.MAX_VALUE, 31, 32, 64
  };
  private static final double[] FLOATING_EDGES = {
    0,
    0,
    1,
    Double.NaN,
    Double.POSITIVE_INFINITY,
    Double.MAX_VALUE,
    Double.MIN_VALUE,
    Float.MAX_VALUE,
    Float.MIN_VALUE
  };

  private final List<Rational> constants = new ArrayList<>();

  Points(List<Term> terms) {
    for (Term term : terms) {
      Rational number = term.number();
      if (number != null && term.domain().carrier().isPrimitive()) {
        constants.add(number);
      }
    }
  }

  /** A hash of two words, with the finalizer of SplitMix64. */
  static long mix(long a, long b) {
    long z = (a + 0x632be59bd9b4e019L) * 0x9e3779b97f4a7c15L + b;
    z = (z ^ (z >>> 30)) * 0xbf58476d1ce4e5b9L;
    z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
    return z ^ (z >>> 31);
  }

  /** A number from 0 up to 1. */
  static double fraction(long seed) {
    return (seed >>> 11) * 0x1p-53;
  }

  /** A {@link Machine} word. */
  long draw(int point, Carrier carrier, long seed) {
    long bits = mix(seed, 1);
    if (carrier == Carrier.BOOLEAN) {
      // Each point has a bias of its own, so that long conjunctions are sometimes true.
      return fraction(bits) < fraction(mix(point, 2)) * 1.2 - 0.1 ? 1 : 0;
    }
    return switch (point % 4 == 3 ? Math.floorMod(seed, 3) : point % 4) {
      case 0 -> random(point, carrier, bits);
      case 1 -> Machine.word(Math.floorMod(bits, 7) - 3L, carrier);
      default -> edge(carrier, bits);
    };
  }

  private static long random(int point, Carrier carrier, long bits) {
    // A long product of integers is nearly always zero, unless they are odd.
    return carrier.isFloating()
        ? Machine.word((2 * fraction(bits) - 1) * Math.PI, carrier)
        : Machine.word(point % 8 == 4 ? bits | 1 : bits, carrier);
  }

  private long edge(Carrier carrier, long bits) {
    long choice = mix(bits, 3);
    if ((bits & 1) == 0 && !constants.isEmpty()) {
      Rational near = constants.get(Math.floorMod(choice, constants.size()));
      int step = Math.floorMod(bits >> 1, 3) - 1;
      return carrier.isFloating()
          ? Machine.word(near.toDouble() + step, carrier)
          : Machine.word(near.numerator().longValue() + step, carrier);
    } else if (carrier.isFloating()) {
      double size = FLOATING_EDGES[Math.floorMod(choice, FLOATING_EDGES.length)];
      return Machine.word(bits < 0 ? -size : size, carrier);
    }
    return Machine.word(WHOLE_EDGES[Math.floorMod(choice, WHOLE_EDGES.length)], carrier);
  }
}
