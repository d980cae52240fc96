package dev.fewops.processor.assumption;

import dev.fewops.processor.assumption.Ring.Context;
import dev.fewops.processor.graph.Rational;
import dev.fewops.processor.graph.Term;
import java.util.LinkedHashSet;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;

/** A polynomial that can be changed in place: words with coefficients, none of which is zero. */
record Sum(Ring ring, NavigableMap<Word, Rational> words) {
  static Sum zero(Ring ring) {
    return new Sum(ring, new TreeMap<>());
  }

  static Sum of(Ring ring, Word word, Rational coefficient) {
    Sum sum = zero(ring);
    sum.add(word, coefficient);
    return sum;
  }

  Sum copy() {
    return new Sum(ring, new TreeMap<>(words));
  }

  int size() {
    return words.size();
  }

  int degree() {
    return words.isEmpty() ? 0 : words.lastKey().degree();
  }

  Rational coefficient(Word word) {
    return words.getOrDefault(word, Rational.ZERO);
  }

  Set<Term> atoms() {
    Set<Term> atoms = new LinkedHashSet<>();
    words.keySet().forEach(word -> atoms.addAll(word.atoms()));
    return atoms;
  }

  void add(Word word, Rational coefficient) {
    if (coefficient.signum() != 0 && words.merge(word, coefficient, Rational::plus).signum() == 0) {
      words.remove(word);
    }
  }

  /** Adds a multiple of another sum. */
  void add(Rational factor, Context context, Sum other) {
    other.words.forEach((word, own) -> add(ring.within(context, word), factor.times(own)));
  }

  Sum times(Sum other) {
    Sum product = zero(ring);
    words.forEach((word, own) -> product.add(own, new Context(word, Word.EMPTY), other));
    return product;
  }
}
