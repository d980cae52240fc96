package dev.fewops.processor.assumption;

import dev.fewops.processor.assumption.Ring.Context;
import dev.fewops.processor.graph.Equation;
import dev.fewops.processor.graph.Lemma;
import dev.fewops.processor.graph.Rational;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A sum, with the multiples of assumptions that have been added to it. One that started from zero
 * is a <i>relation</i>: the assumptions make it zero.
 */
record Certified(Sum sum, Map<Use, Rational> added) {
  /** An assumption's left side less its right, in a context. */
  record Use(Equation assumption, Context context) {}

  /** A copy of a sum, to which nothing has been added yet. */
  static Certified from(Sum sum) {
    return new Certified(sum.copy(), new LinkedHashMap<>());
  }

  /** The relation that an assumption states, given the difference of its sides. */
  static Certified stated(Equation assumption, Sum difference) {
    return new Certified(difference, Map.of(new Use(assumption, Context.NONE), Rational.ONE));
  }

  /** The steps that it takes to add this to another. */
  int size() {
    return sum.size() + added.size();
  }

  /** Adds a multiple of a relation. */
  void add(Rational factor, Context context, Certified relation) {
    Ring ring = sum.ring();
    sum.add(factor, context, relation.sum);
    relation.added.forEach(
        (use, coefficient) -> {
          Context wider =
              new Context(
                  ring.times(context.left(), use.context().left()),
                  ring.times(use.context().right(), context.right()));
          Use wide = new Use(use.assumption(), wider);
          if (added.merge(wide, factor.times(coefficient), Rational::plus).signum() == 0) {
            added.remove(wide);
          }
        });
  }

  List<Lemma.Multiple> certificate() {
    List<Lemma.Multiple> multiples = new ArrayList<>();
    added.forEach(
        (use, coefficient) ->
            multiples.add(
                new Lemma.Multiple(
                    coefficient,
                    use.context().left().atoms(),
                    use.assumption(),
                    use.context().right().atoms())));
    return multiples;
  }
}
