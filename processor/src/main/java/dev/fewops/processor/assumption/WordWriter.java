package dev.fewops.processor.assumption;

import dev.fewops.processor.graph.Constant;
import dev.fewops.processor.graph.Graph;
import dev.fewops.processor.graph.Law;
import dev.fewops.processor.graph.Op;
import dev.fewops.processor.graph.Rational;
import dev.fewops.processor.graph.Term;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Writes a sum of words as a term. Common atoms are taken out greedily, only so that its cost is
 * comparable with that of what the user wrote: the other strategies factor it properly.
 */
record WordWriter(Ring ring, Graph graph) {
  private static final int MAX_FACTORED_WORDS = 200;

  private record Signed(Term term, boolean negative) {}

  /**
   * The term, or null if the domain cannot write it.
   *
   * @param cancelled atoms that are not in the sum, and whose NaN must still reach its value
   */
  @Nullable Term of(Sum sum, Collection<Term> cancelled) {
    if (!canWrite(sum) || (!cancelled.isEmpty() && !ring.domain().carrier().isFloating())) {
      return null;
    }
    List<Signed> parts = parts(sum.copy());
    if (parts.isEmpty() || !cancelled.isEmpty()) {
      Term zero = constant(Rational.ZERO);
      for (Term atom : cancelled) {
        zero = graph.apply(Op.MUL, zero, atom);
      }
      parts.add(new Signed(zero, false));
    }
    Signed total = total(parts);
    return total.negative() ? graph.apply(Op.NEG, total.term()) : total.term();
  }

  private boolean canWrite(Sum sum) {
    if (!ring.domain().obeys(Law.HAS_CONSTANTS)) {
      return sum.size() > 0
          && !sum.words().containsKey(Word.EMPTY)
          && sum.words().values().stream().allMatch(number -> number.abs().equals(Rational.ONE));
    }
    return ring.domain().carrier().isFloating()
        || sum.words().values().stream().allMatch(Rational::isWhole);
  }

  /** Takes a sum apart into terms to be added. */
  private List<Signed> parts(Sum sum) {
    List<Signed> parts = new ArrayList<>();
    for (Term common = commonest(sum); common != null; common = commonest(sum)) {
      Sum quotient = Sum.zero(ring);
      for (Word word : List.copyOf(sum.words().keySet())) {
        if (word.atoms().contains(common)) {
          quotient.add(Ring.without(word, Word.of(common)), sum.coefficient(word));
          sum.words().remove(word);
        }
      }
      Signed factor = total(parts(quotient));
      parts.add(new Signed(graph.apply(Op.MUL, common, factor.term()), factor.negative()));
    }
    sum.words().forEach((word, coefficient) -> parts.add(product(word, coefficient)));
    return parts;
  }

  /** The atom that is in the most words, if it is in two and can be taken out. */
  private @Nullable Term commonest(Sum sum) {
    if (!ring.commutes()
        || !ring.domain().obeys(Law.HAS_CONSTANTS)
        || sum.size() > MAX_FACTORED_WORDS) {
      return null;
    }
    Map<Term, Integer> counts = new LinkedHashMap<>();
    for (Word word : sum.words().keySet()) {
      word.atoms().stream().distinct().forEach(atom -> counts.merge(atom, 1, Integer::sum));
    }
    return counts.entrySet().stream()
        .filter(entry -> entry.getValue() > 1)
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .orElse(null);
  }

  private Signed product(Word word, Rational coefficient) {
    List<Term> factors = new ArrayList<>(word.atoms());
    if (factors.isEmpty() || !coefficient.abs().equals(Rational.ONE)) {
      factors.add(constant(coefficient.abs()));
    }
    Term product = factors.stream().reduce((a, b) -> graph.apply(Op.MUL, a, b)).orElseThrow();
    return new Signed(product, coefficient.signum() < 0);
  }

  private Signed total(List<Signed> parts) {
    Signed first = parts.stream().filter(part -> !part.negative()).findFirst().orElse(parts.get(0));
    int skipped = parts.indexOf(first);
    Term total = first.term();
    for (int i = 0; i < parts.size(); i++) {
      if (i != skipped) {
        Op op = parts.get(i).negative() == first.negative() ? Op.ADD : Op.SUB;
        total = graph.apply(op, total, parts.get(i).term());
      }
    }
    return new Signed(total, first.negative());
  }

  private Term constant(Rational value) {
    boolean signed = value.signum() == 0 && ring.domain().carrier().isFloating();
    return graph.constant(ring.domain(), signed ? Constant.of(0.0) : value);
  }
}
