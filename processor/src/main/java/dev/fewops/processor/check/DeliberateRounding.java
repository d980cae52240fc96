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
import java.util.function.Predicate;

/**
 * Finds floating-point arithmetic whose rounding errors are its purpose. No comparison with exact
 * arithmetic can defend such code, since in exact arithmetic it does nothing. There are four signs
 * of it:
 *
 * <ul>
 *   <li>A sum adds a value and takes it away again: Kahan's summation, two-sum, Veltkamp's split.
 *   <li>A sum is zero in exact arithmetic: the error of Dekker's product, or of a quotient.
 *   <li>A sum has a magic constant, such as 1.5 * 2^52, which pushes the low bits out.
 *   <li>A mask clears the low bits of a number, to split it in two.
 * </ul>
 *
 * <p>All arithmetic that builds on such a value is deliberate too. A range reduction, such as
 * {@code x - n*hi - n*lo} with {@code n} rounded to a whole number, counts on each of its
 * differences being exact. Its sums stay as well, but what is computed from the remainder is free.
 * So it is with {@link SplitConstants}.
 */
public final class DeliberateRounding {
  /** The smallest magic constant is 2^22, which rounds a {@code float} to halves. */
  private static final int MAGIC_BITS = 23;

  /** Many sums may share a long one. Once this many steps are spent, the rest count as found. */
  private static final int MAX_STEPS = 2_000_000;

  private static final Set<String> ROUNDINGS = Set.of("floor", "ceil", "rint", "round");
  private static final Set<String> FROM_BITS = Set.of("longBitsToDouble", "intBitsToFloat");

  private final Map<Term, List<Term>> sources;
  private final Set<Term> found = new HashSet<>();
  private final Set<Term> reductions = new HashSet<>();
  private int steps;

  private DeliberateRounding(Map<Term, List<Term>> sources) {
    this.sources = sources;
  }

  /** The operations that must stay as they are written. */
  public static Set<Term> in(Formula formula) {
    return in(formula, Map.of());
  }

  /**
   * The same for code with branches and loops.
   *
   * @param sources for an input that stands for a variable, the terms that it may hold
   */
  public static Set<Term> in(Formula formula, Map<Term, List<Term>> sources) {
    List<Term> terms = formula.terms();
    List<Term> sums = terms.stream().filter(DeliberateRounding::isSum).toList();
    if (sums.isEmpty()) {
      return Set.of();
    }
    DeliberateRounding search = new DeliberateRounding(sources);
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
    terms.stream().filter(DeliberateRounding::isMasked).forEach(search.found::add);
    search.spread(search.found, terms, DeliberateRounding::isArithmetic);
    search.findReductions(terms, sums);
    search.found.addAll(search.reductions);
    search.found.removeIf(term -> !isArithmetic(term));
    return search.found;
  }

  /** Adds what builds on the marked terms: variables, and operations of one kind. */
  private void spread(Set<Term> marked, List<Term> terms, Predicate<Term> kind) {
    Map<Term, List<Term>> users = new HashMap<>();
    for (Term term : marked.isEmpty() ? List.<Term>of() : terms) {
      for (Term used : kind.test(term) ? term.operands() : sources.getOrDefault(term, List.of())) {
        users.computeIfAbsent(used, unused -> new ArrayList<>()).add(term);
      }
    }
    Deque<Term> pending = new ArrayDeque<>(marked);
    while (!pending.isEmpty()) {
      users.getOrDefault(pending.pop(), List.of()).stream()
          .filter(marked::add)
          .forEach(pending::push);
    }
  }

  private void findReductions(List<Term> terms, List<Term> sums) {
    Set<Term> rounded = new HashSet<>(terms.stream().filter(DeliberateRounding::rounds).toList());
    spread(rounded, terms, term -> term.op() == Op.CONVERT);
    Set<Term> chain = new HashSet<>();
    for (Term sum : rounded.isEmpty() ? List.<Term>of() : sums) {
      for (Term part : sum.operands()) {
        if (chain.contains(part)
            || (part.op() == Op.MUL && part.operands().stream().anyMatch(rounded::contains))) {
          chain.add(sum);
        }
      }
    }
    reductions.addAll(chain);
  }

  /** Whether a term rounds a floating-point value to a whole number. */
  private static boolean rounds(Term term) {
    Function function = term.function();
    return term.op() == Op.CONVERT
        ? term.domain().carrier().wraps() && term.operand(0).domain().rounds()
        : function != null && ROUNDINGS.contains(function.name());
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

  private static boolean isMasked(Term term) {
    Function function = term.function();
    return function != null
        && FROM_BITS.contains(function.name())
        && term.operand(0).op() == Op.AND
        && term.operand(0).operands().stream()
            .map(Term::number)
            .anyMatch(mask -> mask != null && !mask.numerator().testBit(0));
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
    SplitConstants constants = new SplitConstants(values);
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
        constants.note(operand, sum);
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
    reductions.addAll(constants.adders());
  }
}
