package dev.fewops.processor.check;

import dev.fewops.processor.graph.Formula;
import dev.fewops.processor.graph.Function;
import dev.fewops.processor.graph.Law;
import dev.fewops.processor.graph.Op;
import dev.fewops.processor.graph.Rational;
import dev.fewops.processor.graph.Term;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Finds floating-point arithmetic whose rounding errors are its purpose. No comparison with exact
 * arithmetic can defend such code, since in exact arithmetic it does nothing. There are three signs
 * of it:
 *
 * <ul>
 *   <li>A sum adds a value and takes it away again: Kahan's summation, two-sum, Veltkamp's split.
 *   <li>A sum is zero in exact arithmetic: the error of Dekker's product, or of a quotient.
 *   <li>A sum has a magic constant, such as 1.5 * 2^52, which pushes the low bits out.
 * </ul>
 *
 * <p>All arithmetic that builds on such a sum is deliberate too. A range reduction, such as {@code
 * x - n*hi - n*lo} with {@code n} rounded to a whole number, counts on each of its differences
 * being exact. Its sums stay as well, but what is computed from the remainder is free.
 */
public final class DeliberateRounding {
  /** The smallest magic constant is 2^22, which rounds a {@code float} to halves. */
  private static final int MAGIC_BITS = 23;

  /** Many sums may share a long one. Once this many steps are spent, the rest count as found. */
  private static final int MAX_STEPS = 2_000_000;

  private static final Set<String> ROUNDINGS = Set.of("floor", "ceil", "rint", "round");

  private final Set<Term> found = new HashSet<>();
  private int steps;

  private DeliberateRounding() {}

  /** The operations that must stay as they are written. */
  public static Set<Term> in(Formula formula) {
    List<Term> terms = formula.terms();
    List<Term> sums = terms.stream().filter(DeliberateRounding::isSum).toList();
    if (sums.isEmpty()) {
      return Set.of();
    }
    DeliberateRounding search = new DeliberateRounding();
    Set<Term> inner = new HashSet<>();
    sums.forEach(sum -> inner.addAll(sum.operands()));
    Interpretation values = new Interpretation(terms, Equivalence.LAWFUL);
    values.moveTo(0);
    for (Term sum : sums) {
      if (values.value(sum) == 0 || sum.operands().stream().anyMatch(DeliberateRounding::isMagic)) {
        search.keepWhole(sum);
      }
    }
    for (Term sum : sums) {
      if (!inner.contains(sum)) {
        search.findCancelling(sum, values);
      }
    }
    for (Term term : search.found.isEmpty() ? List.<Term>of() : terms) {
      if (isArithmetic(term) && term.operands().stream().anyMatch(search.found::contains)) {
        search.found.add(term);
      }
    }
    Set<Term> reductions = new HashSet<>();
    for (Term sum : sums) {
      if (sum.operands().stream()
          .anyMatch(part -> reductions.contains(part) || isWholeMultiple(part))) {
        reductions.add(sum);
      }
    }
    search.found.addAll(reductions);
    return search.found;
  }

  private static boolean isWholeMultiple(Term term) {
    return term.op() == Op.MUL && term.operands().stream().anyMatch(DeliberateRounding::isRounded);
  }

  /** Whether a term is a floating-point value rounded to a whole number. */
  private static boolean isRounded(Term term) {
    Function function = term.function();
    if (term.op() != Op.CONVERT) {
      return function != null && ROUNDINGS.contains(function.name());
    }
    return isRounded(term.operand(0))
        || (term.domain().carrier().wraps() && term.operand(0).domain().rounds());
  }

  private static boolean isArithmetic(Term term) {
    return (term.op().isRing() || term.op() == Op.DIV || term.op() == Op.POW)
        && term.domain().rounds()
        && term.domain().obeys(Law.REGROUPS);
  }

  private static boolean isSum(Term term) {
    return term.op().isRing() && term.op() != Op.MUL && isArithmetic(term);
  }

  private static boolean isMagic(Term term) {
    Rational number = term.number();
    if (number == null || !number.isWhole()) {
      return false;
    }
    BigInteger size = number.numerator().abs();
    return size.bitLength() >= MAGIC_BITS && size.getLowestSetBit() >= size.bitLength() - 2;
  }

  private void keepWhole(Term sum) {
    Deque<Term> pending = new ArrayDeque<>(List.of(sum));
    while (!pending.isEmpty()) {
      Term next = pending.pop();
      if (isSum(next) && found.add(next)) {
        next.operands().forEach(pending::push);
      }
    }
  }

  private record Signed(Term term, boolean negative) {}

  /** Keeps each addition, within one whole sum, of a value that also enters with the other sign. */
  private void findCancelling(Term whole, Interpretation values) {
    if (steps > MAX_STEPS) {
      keepWhole(whole);
      return;
    }
    Map<Long, List<Term>> adders = new HashMap<>();
    Set<Signed> seen = new HashSet<>();
    Deque<Signed> pending = new ArrayDeque<>(List.of(new Signed(whole, false)));
    while (!pending.isEmpty()) {
      Signed next = pending.pop();
      Term sum = next.term();
      for (int i = 0; i < sum.operands().size(); i++, steps++) {
        Term operand = sum.operand(i);
        boolean flips = sum.op() == Op.NEG || (sum.op() == Op.SUB && i == 1);
        Signed part = new Signed(operand, next.negative() != flips);
        long value = values.value(operand);
        adders
            .computeIfAbsent(
                part.negative() ? PrimeField.negate(value) : value, unused -> new ArrayList<>())
            .add(sum);
        if (isSum(operand) && seen.add(part)) {
          pending.push(part);
        }
      }
    }
    adders.forEach(
        (value, users) -> {
          if (value != 0 && adders.containsKey(PrimeField.negate(value))) {
            found.addAll(users);
          }
        });
  }
}
