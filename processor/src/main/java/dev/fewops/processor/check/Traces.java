package dev.fewops.processor.check;

import dev.fewops.processor.graph.Law;
import dev.fewops.processor.graph.Op;
import dev.fewops.processor.graph.Term;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What a result must go on depending on, although a field cannot tell: in a domain where terms do
 * not cancel, each input and call through which a NaN can enter, and each divisor.
 *
 * <p>So {@code x - x} cannot become 0, {@code a/d/e} cannot become {@code a/(d*e)}, and {@code a/3}
 * cannot become a product. Sources are known by their values, and are followed 64 at a time.
 */
final class Traces {
  private static final Set<Long> POWERS_OF_TWO = powersOfTwo();

  private final List<Term> terms;
  private final Set<Term> constants = new HashSet<>();
  private final Interpretation values;
  private final Map<Long, Integer> numbers = new HashMap<>();

  /** The numbers of the sources that each term adds to those of its operands. */
  private final Map<Term, int[]> sources = new HashMap<>();

  private final long[] reached;

  Traces(List<Term> terms, Interpretation values) {
    this.terms = terms.stream().filter(term -> leavesTraces(term, values)).toList();
    this.values = values;
    reached = new long[terms.get(terms.size() - 1).id() + 1];
    for (Term term : this.terms) {
      if (term.op() != Op.INPUT && constants.containsAll(term.operands())) {
        constants.add(term);
      }
      long[] keys = keys(term);
      if (keys.length > 0) {
        sources.put(term, Arrays.stream(keys).mapToInt(this::number).toArray());
      }
    }
  }

  /** How many groups of sources there are. */
  int groups() {
    return (numbers.size() + Long.SIZE - 1) / Long.SIZE;
  }

  /** Follows one group of sources through all terms. */
  void follow(int group) {
    for (Term term : terms) {
      reached[term.id()] = 0;
    }
    sources.forEach(
        (term, own) -> {
          for (int source : own) {
            reached[term.id()] |= source / Long.SIZE == group ? 1L << source : 0;
          }
        });
    for (Term term : terms) {
      for (int i = 0; i < term.operands().size(); i++) {
        reached[term.id()] |= reached[term.operand(i).id()];
      }
    }
  }

  /** Whether a source of the present group reaches the first term and not the second. */
  boolean loses(Term before, Term after) {
    return (reached[before.id()] & ~reached[after.id()]) != 0;
  }

  private static boolean leavesTraces(Term term, Interpretation values) {
    Semantics model = values.model(term);
    return model != Semantics.MACHINE
        && model != Semantics.DECIMAL
        && !term.domain().obeys(Law.CANCELS);
  }

  private int number(long key) {
    return numbers.computeIfAbsent(key, unused -> numbers.size());
  }

  private long[] keys(Term term) {
    int exponent = Interpretation.wholeExponent(term);
    if (exponent < 0) {
      return divisorKeys(PrimeField.power(values.value(term.operand(0)), -exponent), true);
    } else if (term.op() == Op.DIV) {
      return divisorKeys(values.value(term.operand(1)), constants.contains(term.operand(0)));
    }
    boolean source =
        switch (term.op()) {
          case INPUT, CALL, CONVERT, REM -> true;
          case POW -> exponent == 0;
          default -> false;
        };
    return source ? new long[] {values.value(term)} : new long[0];
  }

  /** A quotient has a key that a mere reciprocal lacks. A power of two may become a factor. */
  private static long[] divisorKeys(long divisor, boolean reciprocal) {
    if (POWERS_OF_TWO.contains(PrimeField.unsigned(divisor))) {
      return new long[0];
    }
    long key = Points.mix(0, PrimeField.unsigned(divisor));
    return reciprocal ? new long[] {key} : new long[] {key, key + 1};
  }

  private static Set<Long> powersOfTwo() {
    Set<Long> powers = new HashSet<>();
    long power = PrimeField.power(PrimeField.of(2), Double.MIN_EXPONENT);
    for (int exponent = Double.MIN_EXPONENT; exponent <= Double.MAX_EXPONENT; exponent++) {
      powers.add(PrimeField.unsigned(power));
      power = PrimeField.plus(power, power);
    }
    return Set.copyOf(powers);
  }
}
