package dev.fewops.processor.check;

import dev.fewops.processor.graph.Carrier;
import dev.fewops.processor.graph.Formula;
import dev.fewops.processor.graph.Law;
import dev.fewops.processor.graph.Rational;
import dev.fewops.processor.graph.Term;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * How a floating-point rewrite compares with the original, against higher precision, on each family
 * of {@link Samples}. Errors are in bits: log2(1 + units in the last place).
 *
 * <p>Every value that leaves floating-point arithmetic is judged by itself: a result, or the
 * operand of a call, a cast or a comparison.
 *
 * @param before the mean error as written
 * @param after the mean error of the rewrite
 * @param rejected the indexes of the results that are clearly less accurate, or that need a new
 *     constant outside the range of their type
 */
public record Accuracy(double before, double after, BitSet rejected) {
  /** The loss that is clear when it is the mean over all samples. */
  private static final double CLEAR_LOSS = 0.5;

  /** The loss that is clear when it is the mean over one family. */
  private static final double CLEAR_LOSS_IN_FAMILY = 1.25;

  /** A mean error of about two units in the last place is never clearly worse than another. */
  private static final double NEGLIGIBLE = 1.5;

  private static final List<Samples> FAMILIES = List.of(Samples.values());
  private static final int PROBES_OF_AN_INPUT = 12;
  private static final int MIN_SAMPLES = 16;
  private static final int MAX_SAMPLES = 64;
  private static final int EVALUATIONS = 125_000;

  /**
   * Compares two formulas of one graph that are equal by {@link Equivalence#LAWFUL}. The answer is
   * empty if they do not differ in floating point.
   */
  public static Optional<Accuracy> compare(Formula before, Formula after) {
    List<Term> roots = new ArrayList<>();
    for (int i = 0; i < before.results().size(); i++) {
      if (!before.results().get(i).equals(after.results().get(i))) {
        roots.addAll(List.of(before.results().get(i), after.results().get(i)));
      }
    }
    List<Term> terms = before.with(roots).terms();
    if (terms.stream().noneMatch(Accuracy::mayRound)) {
      return Optional.empty();
    }
    Interpretation identities = new Interpretation(terms, Equivalence.LAWFUL);
    identities.moveTo(0);
    Set<Term> old = new HashSet<>(before.terms());
    List<Errors> outlets = outlets(roots, terms, old, identities);
    if (outlets.isEmpty()) {
      return Optional.empty();
    }
    TwoPrecisions rounding = new TwoPrecisions(terms, identities);
    int samples = Math.max(MIN_SAMPLES, Math.min(MAX_SAMPLES, EVALUATIONS / terms.size()));
    measure(outlets, rounding, samples);
    probeEnds(outlets, rounding, samples);
    Set<Term> spoilt = new HashSet<>();
    outlets.stream().filter(Errors::isClearlyWorse).forEach(errors -> spoilt.add(errors.after));
    return Optional.of(
        new Accuracy(
            outlets.stream().mapToDouble(errors -> mean(errors.old)).average().orElseThrow(),
            outlets.stream().mapToDouble(errors -> mean(errors.fresh)).average().orElseThrow(),
            rejected(before, after, terms, old, spoilt)));
  }

  /**
   * Compares two formulas of one result that are equal only at the points of a projection. If none
   * can be found, the rewrite is rejected.
   */
  static Optional<Accuracy> compare(Formula before, Formula after, Projection projection) {
    Errors errors = new Errors(before.results().get(0), after.results().get(0));
    if (!mayRound(errors.before)) {
      return Optional.empty();
    }
    List<Term> terms = before.with(List.of(errors.before, errors.after)).terms();
    Interpretation identities = new Interpretation(terms, Equivalence.LAWFUL);
    identities.moveTo(0);
    TwoPrecisions rounding = new TwoPrecisions(terms, identities);
    int samples = 2 * MIN_SAMPLES;
    boolean measured = false;
    for (int family = 0; family < FAMILIES.size(); family++) {
      for (int sample = 0; sample < samples; sample++) {
        Optional<Map<Term, DoubleDouble>> point = projection.point(FAMILIES.get(family), sample);
        if (point.isPresent()) {
          rounding.pin(point.get());
          rounding.moveTo(FAMILIES.get(family), sample, null);
          errors.add(family, rounding, samples);
          measured = true;
        }
      }
    }
    Set<Term> spoilt = new HashSet<>();
    if (!measured || errors.isClearlyWorse()) {
      spoilt.add(errors.after);
    }
    BitSet rejected = rejected(before, after, terms, new HashSet<>(before.terms()), spoilt);
    return Optional.of(new Accuracy(mean(errors.old), mean(errors.fresh), rejected));
  }

  private static boolean mayRound(Term term) {
    return term.domain().carrier().isFloating() && term.domain().obeys(Law.REGROUPS);
  }

  /** Pairs each rewritten value that leaves the arithmetic with the value that it replaces. */
  private static List<Errors> outlets(
      List<Term> roots, List<Term> terms, Set<Term> old, Interpretation identities) {
    Map<List<Term>, Errors> outlets = new LinkedHashMap<>();
    for (int i = 0; i < roots.size(); i += 2) {
      if (mayRound(roots.get(i))) {
        outlets.put(roots.subList(i, i + 2), new Errors(roots.get(i), roots.get(i + 1)));
      }
    }
    Map<Long, Term> written = new HashMap<>();
    for (Term user : terms) {
      for (Term operand : TwoPrecisions.isArithmetic(user) ? List.<Term>of() : user.operands()) {
        if (mayRound(operand) && old.contains(user)) {
          written.putIfAbsent(identities.value(operand), operand);
        } else if (mayRound(operand) && TwoPrecisions.isArithmetic(operand)) {
          Term replaced = written.getOrDefault(identities.value(operand), operand);
          if (!replaced.equals(operand)) {
            outlets.put(List.of(replaced, operand), new Errors(replaced, operand));
          }
        }
      }
    }
    return List.copyOf(outlets.values());
  }

  private static void measure(List<Errors> outlets, TwoPrecisions rounding, int samples) {
    for (int family = 0; family < FAMILIES.size(); family++) {
      for (int sample = 0; sample < samples; sample++) {
        rounding.moveTo(FAMILIES.get(family), sample, null);
        for (Errors errors : outlets) {
          errors.add(family, rounding, samples);
        }
      }
    }
  }

  /**
   * Sets each input to 1 in turn. An interpolation such as {@code a*(1 - t) + b*t} then returns one
   * of its inputs exactly, which programs rely on and no mean would show.
   */
  private static void probeEnds(List<Errors> outlets, TwoPrecisions rounding, int samples) {
    List<Term> inputs = rounding.inputs();
    for (int probe = 0; probe < Math.min(PROBES_OF_AN_INPUT * inputs.size(), samples); probe++) {
      Term one = inputs.get(probe % inputs.size());
      rounding.moveTo(Samples.WIDE_RANGING, probe, one);
      Set<Double> ends = new HashSet<>();
      inputs.forEach(input -> ends.add(rounding.value(input)));
      ends.remove(1.0);
      for (Errors errors : outlets) {
        double written = rounding.value(errors.before);
        errors.missesAnEnd |=
            ends.contains(written)
                && rounding.error(errors.before, errors.before) == 0
                && rounding.value(errors.after) != written;
      }
    }
  }

  private static BitSet rejected(
      Formula before, Formula after, List<Term> terms, Set<Term> old, Set<Term> spoilt) {
    for (Term term : terms) {
      if (!old.contains(term)
          && (isOutOfRange(term) || term.operands().stream().anyMatch(spoilt::contains))) {
        spoilt.add(term);
      }
    }
    BitSet rejected = new BitSet();
    for (int i = 0; i < after.results().size(); i++) {
      Term result = after.results().get(i);
      rejected.set(i, spoilt.contains(result) && !result.equals(before.results().get(i)));
    }
    return rejected;
  }

  /** Whether the term is a number that overflows its type, or loses digits to underflow. */
  private static boolean isOutOfRange(Term term) {
    Rational number = term.number();
    Carrier carrier = term.domain().carrier();
    if (number == null || !carrier.isFloating() || number.signum() == 0) {
      return false;
    }
    double size = Math.abs(((Number) number.in(carrier)).doubleValue());
    return Double.isInfinite(size)
        || size < (carrier == Carrier.FLOAT32 ? Float.MIN_NORMAL : Double.MIN_NORMAL);
  }

  private static double mean(double[] byFamily) {
    double sum = 0;
    for (double error : byFamily) {
      sum += error;
    }
    return sum / FAMILIES.size();
  }

  /** The mean errors of one value, as written and as rewritten, in each family. */
  private static final class Errors {
    final Term before;
    final Term after;
    final double[] old = new double[FAMILIES.size()];
    final double[] fresh = new double[FAMILIES.size()];

    boolean missesAnEnd;

    Errors(Term before, Term after) {
      this.before = before;
      this.after = after;
    }

    /** Adds the present sample's share. */
    void add(int family, TwoPrecisions rounding, int samples) {
      if (rounding.isInRange(before)) {
        old[family] += rounding.error(before, before) / samples;
        fresh[family] += rounding.error(after, before) / samples;
      }
    }

    boolean isClearlyWorse() {
      for (int family = 0; family < FAMILIES.size(); family++) {
        if (fresh[family] > Math.max(old[family] + CLEAR_LOSS_IN_FAMILY, NEGLIGIBLE + CLEAR_LOSS)) {
          return true;
        }
      }
      return missesAnEnd || mean(fresh) > Math.max(mean(old) + CLEAR_LOSS, NEGLIGIBLE);
    }
  }
}
