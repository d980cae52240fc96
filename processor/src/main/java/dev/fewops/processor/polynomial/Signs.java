package dev.fewops.processor.polynomial;

import dev.fewops.processor.polynomial.Gate.Kind;
import java.util.List;

/**
 * Decides for each gate whether to compute it or its negation, so that few changes of sign remain.
 *
 * <p>A difference can be turned round and a constant negated, but {@code -a - b} needs a change of
 * sign. Within a tree of gates that are used once, dynamic programming finds the best choice. The
 * signs of shared gates are then flipped one at a time, for as long as that helps.
 */
final class Signs {
  private static final int NEGATION = 1000;
  private static final int NEGATIVE_CONSTANT = 1;
  private static final int MAX_VISITS = 200_000;

  private final List<Gate> order;
  private final List<Gate> results;

  /** By {@link #slot}, the penalty for computing the gate or its negation with one operation. */
  private final int[] penalties;

  /** By slot, which operands that operation takes negated: 1 for the first, 2 for the second. */
  private final int[] choices;

  private final boolean[] prefersNegation;
  private final boolean[] negated;

  Signs(Circuit circuit, List<Gate> order) {
    this.order = order;
    this.results = circuit.results();
    this.penalties = new int[2 * circuit.size()];
    this.choices = new int[2 * circuit.size()];
    this.prefersNegation = new boolean[circuit.size()];
    this.negated = new boolean[circuit.size()];
    for (Gate result : results) {
      prefersNegation[result.base.index] = result.isNegated();
    }
    int penalty = weigh();
    int tries = MAX_VISITS / order.size();
    for (int i = order.size() - 1; i >= 0 && penalty >= NEGATION && tries > 0; i--) {
      Gate gate = order.get(i);
      if (gate.isShared() && gate.isOperation()) {
        tries--;
        prefersNegation[gate.index] ^= true;
        int other = weigh();
        prefersNegation[gate.index] ^= other >= penalty;
        penalty = Math.min(penalty, other);
      }
    }
    weigh();
    decide();
  }

  /** The one of the pair that is to be computed. */
  Gate computed(Gate gate) {
    return gate.base.negatedIf(negated[gate.base.index]);
  }

  /** Whether a computed gate takes the negation of its first operand. */
  boolean negatesFirst(Gate gate) {
    return (choices[slot(gate)] & 1) != 0;
  }

  /** Whether a computed gate takes the negation of its second operand. */
  boolean negatesSecond(Gate gate) {
    return (choices[slot(gate)] & 2) != 0;
  }

  private int weigh() {
    int total = 0;
    for (Gate gate : order) {
      if (gate.isOperation() && gate.degree > 0) {
        choose(gate);
        choose(gate.negation);
        if (gate.isShared()) {
          Gate preferred = gate.negatedIf(prefersNegation[gate.index]);
          boolean dear =
              penalties[slot(preferred)] - penalties[slot(preferred.negation)] > NEGATION / 2;
          Gate computed = preferred.negatedIf(dear);
          negated[gate.index] = computed.isNegated();
          total += penalties[slot(computed)];
        }
      }
    }
    for (Gate result : results) {
      total += penalty(result);
    }
    return total;
  }

  private void choose(Gate gate) {
    Gate a = gate.first();
    Gate b = gate.second();
    int best = penalty(a) + penalty(b);
    int choice = 0;
    for (int other = gate.is(Kind.SUM) ? 1 : 3; other <= (gate.is(Kind.SUM) ? 2 : 3); other++) {
      int penalty = penalty(a.negatedIf((other & 1) != 0)) + penalty(b.negatedIf((other & 2) != 0));
      if (penalty < best) {
        best = penalty;
        choice = other;
      }
    }
    penalties[slot(gate)] = best;
    choices[slot(gate)] = choice;
  }

  /** What it takes for one user to get the gate with this sign. */
  private int penalty(Gate gate) {
    if (gate.degree == 0) {
      return gate.isNegated() ? NEGATIVE_CONSTANT : 0;
    } else if (gate.isShared() || !gate.isOperation()) {
      return computed(gate) == gate ? 0 : NEGATION;
    }
    return Math.min(penalties[slot(gate)], penalties[slot(gate.negation)] + NEGATION);
  }

  private void decide() {
    results.forEach(this::demand);
    for (int i = order.size() - 1; i >= 0; i--) {
      Gate gate = computed(order.get(i));
      if (gate.isOperation() && gate.degree > 0) {
        demand(gate.first().negatedIf(negatesFirst(gate)));
        demand(gate.second().negatedIf(negatesSecond(gate)));
      }
    }
  }

  private void demand(Gate gate) {
    if (gate.isOperation() && gate.degree > 0 && !gate.isShared()) {
      boolean direct = penalties[slot(gate)] < penalties[slot(gate.negation)] + NEGATION;
      negated[gate.base.index] = gate.negatedIf(!direct).isNegated();
    }
  }

  private static int slot(Gate gate) {
    return 2 * gate.base.index + (gate.isNegated() ? 1 : 0);
  }
}
