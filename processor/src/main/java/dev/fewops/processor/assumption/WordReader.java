package dev.fewops.processor.assumption;

import dev.fewops.processor.assumption.Ring.Context;
import dev.fewops.processor.graph.Budget;
import dev.fewops.processor.graph.Constant;
import dev.fewops.processor.graph.Op;
import dev.fewops.processor.graph.Rational;
import dev.fewops.processor.graph.Term;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Predicate;

/**
 * Reads terms as sums of words, so that grouping and order no longer matter. Whatever is not a ring
 * operation or a small whole power is an atom, and so is a product that would grow too large.
 */
final class WordReader {
  private static final int MAX_WORDS = 400;
  private static final int MAX_DEGREE = 128;
  private static final int MAX_COEFFICIENT_BITS = 4096;
  private static final int MAX_EXPONENT = 16;
  private static final int MAX_DEPTH = 128;

  private final Ring ring;
  private final Predicate<Term> relevant;
  private final boolean multipliesOut;
  private final Budget budget;
  private final Map<Term, Sum> products = new HashMap<>();

  /**
   * An expansion that keeps irrelevant differences and factors whole.
   *
   * @param multipliesOut whether relevant sums that are factors are multiplied out
   */
  WordReader(Ring ring, Predicate<Term> relevant, boolean multipliesOut, Budget budget) {
    this.ring = ring;
    this.relevant = relevant;
    this.multipliesOut = multipliesOut;
    this.budget = budget;
  }

  static boolean isSum(Term term) {
    return term.op() == Op.ADD || term.op() == Op.SUB;
  }

  /** Whether the term is a finite constant. */
  static boolean isNumber(Term term) {
    return term.number() != null
        || (term.constant() instanceof Constant.Special special && special.value() == 0);
  }

  /** Whether an expansion may look into the term. */
  static boolean isArithmetic(Term term) {
    return term.op().isRing() || exponent(term) > 0;
  }

  Sum of(Term term) {
    return sum(term, 0);
  }

  /** The terms that a sum adds up, each with the number of times that it does. */
  Map<Term, Rational> summands(Term sum) {
    Map<Term, Rational> summands = new LinkedHashMap<>();
    // Users come before their operands, so a shared part is opened once.
    TreeMap<Term, Rational> open = new TreeMap<>(Comparator.comparingInt(Term::id));
    open.put(sum, Rational.ONE);
    while (!open.isEmpty()) {
      Map.Entry<Term, Rational> next = open.pollLastEntry();
      Term term = next.getKey();
      Rational times = next.getValue();
      boolean guarded =
          term.op() == Op.SUB && (ring.rounds() || ring.roundsUnseen()) && !relevant.test(term);
      if (!budget.spend(1) || guarded || !(isSum(term) || term.op() == Op.NEG)) {
        summands.put(term, times);
        continue;
      }
      for (int i = 0; i < term.operands().size(); i++) {
        boolean negated = term.op() == Op.NEG || (term.op() == Op.SUB && i == 1);
        open.merge(term.operand(i), negated ? times.negate() : times, Rational::plus);
      }
    }
    return summands;
  }

  /** One of the {@link #summands}, as a sum that must not be changed. */
  Sum ofSummand(Term term) {
    return product(term, 0);
  }

  private Sum sum(Term term, int depth) {
    Sum sum = Sum.zero(ring);
    summands(term).forEach((part, times) -> sum.add(times, Context.NONE, product(part, depth)));
    budget.spend(sum.size());
    return sum;
  }

  private Sum product(Term term, int depth) {
    Sum known = products.get(term);
    if (known == null) {
      known = multiply(term, depth);
      products.put(term, known);
    }
    return known;
  }

  private Sum multiply(Term term, int depth) {
    if (isNumber(term)) {
      return Sum.of(ring, Word.EMPTY, Objects.requireNonNullElse(term.number(), Rational.ZERO));
    }
    int factors = term.op() == Op.MUL ? 2 : exponent(term);
    if (factors == 0 || depth > MAX_DEPTH) {
      return atom(term);
    }
    Sum product = Sum.of(ring, Word.EMPTY, Rational.ONE);
    for (int i = 0; i < factors; i++) {
      Sum factor = factor(term.operand(term.op() == Op.MUL ? i : 0), depth + 1);
      long words = (long) product.size() * factor.size();
      if (words > MAX_WORDS || !budget.spend(words)) {
        return atom(term);
      }
      product = product.times(factor);
    }
    return isSmall(product) ? product : atom(term);
  }

  private Sum factor(Term term, int depth) {
    if (term.op() == Op.NEG && depth <= MAX_DEPTH) {
      return factor(term.operand(0), depth + 1).times(Sum.of(ring, Word.EMPTY, Rational.of(-1)));
    } else if (!isSum(term)) {
      return product(term, depth);
    }
    // The difference of two plain values is often exact, and multiplying it out would lose that.
    boolean exact =
        ring.rounds()
            && term.op() == Op.SUB
            && term.operands().stream().noneMatch(WordReader::isArithmetic);
    boolean opens = multipliesOut && !exact && !ring.roundsUnseen() && relevant.test(term);
    return opens ? sum(term, depth) : atom(term);
  }

  private Sum atom(Term term) {
    return Sum.of(ring, Word.of(term), Rational.ONE);
  }

  private static boolean isSmall(Sum sum) {
    return sum.degree() <= MAX_DEGREE && hasCoefficientsWithin(sum, MAX_COEFFICIENT_BITS);
  }

  static boolean hasCoefficientsWithin(Sum sum, int bits) {
    for (Rational number : sum.words().values()) {
      if (number.numerator().bitLength() > bits || number.denominator().bitLength() > bits) {
        return false;
      }
    }
    return true;
  }

  /** The exponent of a small whole power, and otherwise zero. */
  private static int exponent(Term term) {
    Rational number = term.op() == Op.POW ? term.operand(1).number() : null;
    boolean small =
        number != null
            && number.isWhole()
            && number.signum() > 0
            && number.compareTo(Rational.of(MAX_EXPONENT)) <= 0;
    return number != null && small ? number.numerator().intValue() : 0;
  }
}
