package dev.fewops.processor.polynomial;

import dev.fewops.processor.graph.Budget;
import dev.fewops.processor.polynomial.Scheme.Factoring;
import java.util.List;

/**
 * Looks for the {@link Scheme} whose circuit costs least, by stochastic hill climbing, as FORM's
 * level O4 does for the order of variables. At first it also jumps to {@link VariableOrders} that
 * often win. It can be run in instalments.
 */
final class SchemeSearch {
  /** The search gives up after this many tries in vain for each pair of variables. */
  private static final int PATIENCE = 2;

  private final Subject subject;
  private final Budget budget;
  private final Dice dice;
  private Scheme scheme;
  private Circuit best;
  private int tries;
  private int triesInVain;

  /** Tries the first scheme, whatever the budget. */
  SchemeSearch(Subject subject, boolean reuses, Factoring factoring, Budget budget, Dice dice) {
    this.subject = subject;
    this.budget = budget;
    this.dice = dice;
    this.scheme = new Scheme(subject.orders().byFrequency(), 0, true, reuses, factoring);
    boolean alone = subject.expansion().results().size() == 1;
    if (alone && subject.orders().blocks().size() > 1) {
      this.scheme = byBlocks(0);
    }
    this.best = Horner.circuit(subject, scheme, budget);
  }

  Circuit best() {
    return best;
  }

  /** Searches on for about this many steps, or until it is stuck. */
  void run(long steps) {
    long size = scheme.order().size();
    long end = budget.spent() + steps;
    for (; size > 1 && budget.spent() < end && triesInVain < PATIENCE * size * size; tries++) {
      boolean jumps = tries < 3 || (tries < 4 * size && tries % 3 != 0);
      Scheme other = jumps ? jump() : neighbour();
      Circuit circuit = Horner.circuit(subject, other, budget);
      triesInVain = circuit.cost() < best.cost() ? 0 : triesInVain + 1;
      if (circuit.cost() <= best.cost()) {
        best = circuit;
        scheme = other;
      }
    }
  }

  private Scheme jump() {
    VariableOrders orders = subject.orders();
    if (tries == 0 && orders.blocks().size() > 1) {
      return byBlocks(1);
    }
    IntList order =
        switch (tries) {
          case 1 -> orders.asWritten();
          case 2 -> orders.byFrequency();
          default -> orders.byCovers(dice);
        };
    return tries == 2
        ? scheme.with(order, 0, true)
        : scheme.with(order, dice.below(order.size()), false);
  }

  private Scheme byBlocks(int first) {
    List<IntList> blocks = subject.orders().blocks();
    int outer = scheme.reuses() ? blocks.get(first).size() : scheme.order().size();
    return scheme.with(subject.orders().byBlocks(first), outer, false);
  }

  private Scheme neighbour() {
    IntList order = scheme.order().copy();
    int size = order.size();
    int from = dice.below(size);
    int to = (from + 1 + dice.below(size - 1)) % size;
    int move = dice.below(8);
    if (move == 0) {
      return scheme.with(order, dice.below(size), dice.chance(0.5));
    } else if (move < 4) {
      order.swap(from, to);
      return scheme.with(order, scheme.outer(), scheme.greedy());
    }
    int outer = scheme.outer() + (to < scheme.outer() ? 1 : 0) - (from < scheme.outer() ? 1 : 0);
    for (int step = from < to ? 1 : -1; from != to; from += step) {
      order.swap(from, from + step);
    }
    return scheme.with(order, outer, scheme.greedy());
  }
}
