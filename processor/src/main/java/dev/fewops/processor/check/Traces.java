package dev.fewops.processor.check;

import dev.fewops.processor.graph.Carrier;
import dev.fewops.processor.graph.Law;
import dev.fewops.processor.graph.Op;
import dev.fewops.processor.graph.Rational;
import dev.fewops.processor.graph.Term;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What a result must go on depending on, although a field cannot tell: in a domain where terms do
 * not cancel, each input and call through which a NaN can enter, and each divisor.
 *
 * <p>So {@code x - x} cannot become 0, {@code a/d/e} cannot become {@code a/(d*e)}, and {@code a/3}
 * cannot become a product. Sources are known by their values, and are followed 64 at a time.
 */
final class Traces {
  private final List<Term> terms;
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
    Model model = values.model(term);
    return model != Model.MACHINE && model != Model.DECIMAL && !term.domain().obeys(Law.CANCELS);
  }

  private int number(long key) {
    return numbers.computeIfAbsent(key, unused -> numbers.size());
  }

  private long[] keys(Term term) {
    int exponent = Interpretation.wholeExponent(term);
    if (exponent < 0) {
      return new long[] {divisor(PrimeField.power(values.value(term.operand(0)), -exponent))};
    } else if (term.op() == Op.DIV && !isPowerOfTwo(term.operand(1))) {
      // A quotient has a key that a mere reciprocal lacks.
      long divisor = divisor(values.value(term.operand(1)));
      return term.operand(0).op() == Op.CONSTANT
          ? new long[] {divisor}
          : new long[] {divisor, divisor + 1};
    }
    boolean source =
        switch (term.op()) {
          case INPUT, CALL, CONVERT, REM -> true;
          case POW -> exponent == 0;
          default -> false;
        };
    return source ? new long[] {values.value(term)} : new long[0];
  }

  private static long divisor(long element) {
    return Points.mix(Op.DIV.name().hashCode(), PrimeField.unsigned(element));
  }

  private static boolean isPowerOfTwo(Term term) {
    Rational number = term.number();
    return number != null
        && term.domain().carrier() != Carrier.ABSTRACT
        && number.numerator().abs().multiply(number.denominator()).bitCount() == 1;
  }
}
