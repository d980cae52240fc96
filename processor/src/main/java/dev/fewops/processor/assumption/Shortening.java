package dev.fewops.processor.assumption;

import dev.fewops.processor.assumption.Ring.Context;
import dev.fewops.processor.graph.Budget;
import dev.fewops.processor.graph.Domain;
import dev.fewops.processor.graph.Op;
import dev.fewops.processor.graph.Rational;
import java.util.List;
import java.util.Map;

/**
 * Adds multiples of relations to a sum for as long as that makes it cheaper.
 *
 * <p>A normal form always rewrites in one direction, which may be the dear one: it turns {@code
 * s*s} into {@code 1 - c*c}. Here any word of a relation may cancel a word of the sum. Each step
 * lowers the cost, and a sweep takes time proportional to the words of the sum times those of the
 * relations.
 */
final class Shortening {
  private final Ideal ideal;
  private final Budget budget;

  private record Move(Rational factor, Context context, Certified relation, double change) {}

  Shortening(Ideal ideal, Budget budget) {
    this.ideal = ideal;
    this.budget = budget;
  }

  void shorten(Certified target) {
    for (boolean shorter = true; shorter; ) {
      shorter = false;
      for (Word word : List.copyOf(target.sum().words().descendingKeySet())) {
        if (target.sum().words().containsKey(word) && !budget.isSpent()) {
          shorter |= cancel(word, target);
        }
      }
    }
  }

  /** Makes the best move that cancels a word, if any gains. */
  private boolean cancel(Word word, Certified target) {
    Move best = null;
    for (Certified relation : ideal.relations()) {
      budget.spend(1 + relation.sum().size() / 8);
      for (Map.Entry<Word, Rational> part : relation.sum().words().entrySet()) {
        for (Context context : ideal.ring().divisions(word, part.getKey())) {
          Rational factor = target.sum().coefficient(word).dividedBy(part.getValue()).negate();
          double change =
              ideal.ring().allows(factor) ? change(target.sum(), factor, context, relation) : 0;
          if (change < (best == null ? -1e-9 : best.change())) {
            best = new Move(factor, context, relation, change);
          }
        }
      }
    }
    if (best != null) {
      target.add(best.factor(), best.context(), best.relation());
      budget.spend(best.relation().size());
    }
    return best != null;
  }

  private double change(Sum sum, Rational factor, Context context, Certified relation) {
    double change = 0;
    for (Map.Entry<Word, Rational> part : relation.sum().words().entrySet()) {
      Word word = ideal.ring().within(context, part.getKey());
      Rational old = sum.coefficient(word);
      change += cost(word, old.plus(factor.times(part.getValue()))) - cost(word, old);
    }
    budget.spend(relation.sum().size());
    return change;
  }

  /** The time to form a multiple of a word and add it to the rest. */
  private double cost(Word word, Rational coefficient) {
    if (coefficient.signum() == 0) {
      return 0;
    }
    Domain domain = ideal.ring().domain();
    int factors = word.degree() + (coefficient.abs().equals(Rational.ONE) ? 0 : 1);
    return domain.cost(Op.ADD) + Math.max(0, factors - 1) * domain.cost(Op.MUL);
  }
}
