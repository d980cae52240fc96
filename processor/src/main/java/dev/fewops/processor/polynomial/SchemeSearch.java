package dev.fewops.processor.polynomial;

import java.util.ArrayList;
import java.util.List;

/**
 * Looks for the {@link Scheme} whose circuit costs least, by stochastic hill climbing (Ruijl,
 * Vermaseren, Plaat and van den Herik do so for the order of variables). It starts from the best of
 * a few orders that often win.
 */
final class SchemeSearch {
  private final Expansion expansion;
  private final Budget budget;
  private final Dice dice;
  private final VariableOrders orders;
  private Scheme scheme;
  private Circuit best;

  /** Tries the first scheme, whatever the budget. */
  SchemeSearch(Expansion expansion, boolean reuses, Budget budget, Dice dice) {
    this.expansion = expansion;
    this.budget = budget;
    this.dice = dice;
    this.orders = new VariableOrders(expansion, budget);
    this.scheme = new Scheme(orders.byFrequency(), 0, true, reuses);
    this.best = Horner.circuit(expansion, scheme, budget);
  }

  Circuit best() {
    return best;
  }

  Scheme scheme() {
    return scheme;
  }

  /** Searches on for about this many steps. */
  void run(long steps) {
    int size = scheme.order().size();
    if (size < 2) {
      return;
    }
    long end = budget.spent() + steps;
    long opening = budget.spent() + steps / 3;
    List<IntList> starts = new ArrayList<>(List.of(orders.asWritten(), orders.byFrequency()));
    for (int i = 0;
        i < 4 * size && (i < 3 ? budget.spent() < end : budget.spent() < opening);
        i++) {
      IntList order = i < starts.size() ? starts.get(i) : orders.byCovers(dice);
      int outer = scheme.reuses() ? (i == 0 ? size / 2 : dice.below(size)) : 0;
      consider(new Scheme(order, outer, false, scheme.reuses()));
    }
    for (int stale = 0; budget.spent() < end && stale < 8 * size * size; stale++) {
      stale = consider(neighbour()) ? 0 : stale;
    }
  }

  /** Moves to the scheme unless it is worse, and says whether it is better. */
  private boolean consider(Scheme other) {
    Circuit circuit = Horner.circuit(expansion, other, budget);
    boolean better = circuit.cost() < best.cost();
    if (circuit.cost() <= best.cost()) {
      best = circuit;
      scheme = other;
    }
    return better;
  }

  private Scheme neighbour() {
    IntList order = scheme.order().copy();
    int size = order.size();
    int outer = scheme.outer();
    boolean greedy = scheme.greedy();
    int from = dice.below(size);
    int to = (from + 1 + dice.below(size - 1)) % size;
    switch (dice.below(8)) {
      case 0 -> {
        outer = dice.below(size);
        greedy = dice.chance(0.5);
      }
      case 1, 2, 3 -> order.swap(from, to);
      default -> {
        outer += (to < outer ? 1 : 0) - (from < outer ? 1 : 0);
        for (int step = from < to ? 1 : -1; from != to; from += step) {
          order.swap(from, from + step);
        }
      }
    }
    return new Scheme(order, outer, greedy, scheme.reuses());
  }
}
