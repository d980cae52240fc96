package dev.fewops.processor.assumption;

import dev.fewops.processor.assumption.Ring.Context;
import dev.fewops.processor.assumption.Ring.Overlap;
import dev.fewops.processor.graph.Budget;
import dev.fewops.processor.graph.Equation;
import dev.fewops.processor.graph.Rational;
import dev.fewops.processor.graph.Term;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;

/**
 * The polynomials that the assumptions of one domain make zero.
 *
 * <p>The stated relations are completed by Buchberger's algorithm, or for words that do not commute
 * by Mora's, from the lowest degree up. That need not end, so a budget cuts it short: every
 * relation found is true, and carries its certificate, but some may be missing.
 */
final class Ideal {
  private static final long COMPLETION_STEPS = 50_000;
  private static final int EXTRA_DEGREE = 5;
  private static final int MAX_DERIVED_WORDS = 32;

  /** Longer constants are taken to be rounded: x == 0.1*y and 10*x == y must not give y == 0. */
  private static final int EXACT_CONSTANT_BITS = 20;

  private record Pair(int degree, int age, Certified first, Certified second, Overlap overlap) {}

  private final Ring ring;
  private final List<Certified> relations = new ArrayList<>();
  private final Set<Term> atoms = new HashSet<>();
  private final List<Certified> basis = new ArrayList<>();
  private final PriorityQueue<Pair> pairs =
      new PriorityQueue<>(Comparator.comparingInt(Pair::degree).thenComparingInt(Pair::age));
  private int pairsMade;

  /** The ideal of those assumptions that belong to the ring. */
  Ideal(Ring ring, List<Equation> assumptions) {
    this.ring = ring;
    Budget budget = new Budget(COMPLETION_STEPS);
    for (boolean multipliesOut : List.of(false, true)) {
      WordReader expansion = new WordReader(ring, term -> true, multipliesOut, budget);
      for (Equation assumption : assumptions) {
        if (assumption.left().domain().equals(ring.domain())) {
          state(assumption, expansion);
        }
      }
    }
    complete(budget);
  }

  Ring ring() {
    return ring;
  }

  /** The stated relations, and then the derived ones. */
  List<Certified> relations() {
    return relations;
  }

  /** Whether an atom occurs in the assumptions. */
  boolean mentions(Term atom) {
    return atoms.contains(atom);
  }

  /** Rewrites each word that the leading word of a relation divides, from the largest down. */
  void normalize(Certified target, Budget budget) {
    normalize(target, relations, budget);
  }

  private void normalize(Certified target, List<Certified> by, Budget budget) {
    Sum sum = target.sum();
    Word word = sum.size() == 0 ? null : sum.words().lastKey();
    while (word != null && budget.spend(1 + by.size() / 8)) {
      for (Certified relation : by) {
        Word leading = relation.sum().words().lastKey();
        List<Context> divisions = ring.divisions(word, leading);
        if (divisions.isEmpty()) {
          continue;
        }
        Rational factor = sum.coefficient(word).dividedBy(relation.sum().coefficient(leading));
        if (ring.allows(factor)) {
          target.add(factor.negate(), divisions.get(0), relation);
          budget.spend(relation.size());
          break;
        }
      }
      word = sum.words().lowerKey(word);
    }
  }

  private void state(Equation assumption, WordReader expansion) {
    Sum difference = expansion.of(assumption.left());
    difference.add(Rational.of(-1), Context.NONE, expansion.of(assumption.right()));
    if (difference.size() > 0
        && relations.stream().noneMatch(known -> known.sum().equals(difference))) {
      relations.add(Certified.stated(assumption, difference));
      atoms.addAll(difference.atoms());
    }
  }

  private void complete(Budget budget) {
    int maxDegree = 0;
    for (Certified relation : relations) {
      maxDegree = Math.max(maxDegree, relation.sum().degree() + EXTRA_DEGREE);
      if (isExact(relation) && budget.spend(basis.size())) {
        addToBasis(relation);
      }
    }
    while (!pairs.isEmpty() && pairs.element().degree() <= maxDegree && !budget.isSpent()) {
      Pair pair = pairs.remove();
      Certified derived = Certified.from(Sum.zero(ring));
      derived.add(leadingCoefficient(pair.second()), pair.overlap().first(), pair.first());
      derived.add(
          leadingCoefficient(pair.first()).negate(), pair.overlap().second(), pair.second());
      budget.spend(derived.size());
      normalize(derived, basis, budget);
      int size = derived.sum().size();
      if (size > 0 && size <= MAX_DERIVED_WORDS && isExact(derived) && !budget.isSpent()) {
        relations.add(derived);
        addToBasis(derived);
      }
    }
  }

  private boolean isExact(Certified relation) {
    int bits = ring.rounds() ? EXACT_CONSTANT_BITS : 4 * Long.SIZE;
    return WordReader.hasCoefficientsWithin(relation.sum(), bits);
  }

  private void addToBasis(Certified relation) {
    Word leading = relation.sum().words().lastKey();
    basis.add(relation);
    for (Certified other : basis) {
      for (Overlap overlap : ring.overlaps(leading, other.sum().words().lastKey())) {
        int degree = ring.within(overlap.first(), leading).degree();
        pairs.add(new Pair(degree, pairsMade++, relation, other, overlap));
      }
    }
  }

  private static Rational leadingCoefficient(Certified relation) {
    return relation.sum().words().lastEntry().getValue();
  }
}
