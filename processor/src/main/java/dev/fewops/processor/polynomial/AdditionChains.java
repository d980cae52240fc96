package dev.fewops.processor.polynomial;

import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;

/**
 * Makes the powers in a circuit. A power is one product of two that are there already, if it can
 * be. Otherwise it follows Knuth's power tree (TAOCP 4.6.3), whose chains are the shortest for all
 * exponents below 77.
 */
final class AdditionChains {
  private static final int[] PARENTS = powerTree(Monomial.MAX_DEGREE);

  private final Circuit circuit;
  private final Map<Gate, TreeMap<Integer, Gate>> powers = new HashMap<>();

  AdditionChains(Circuit circuit) {
    this.circuit = circuit;
  }

  Gate power(Gate base, int exponent) {
    if (exponent <= 2) {
      return exponent == 1 ? base : circuit.product(base, base);
    }
    TreeMap<Integer, Gate> known = powers.get(base);
    if (known == null) {
      known = new TreeMap<>(Map.of(1, base, 2, power(base, 2)));
      powers.put(base, known);
    }
    Gate power = known.get(exponent);
    if (power == null) {
      int part = PARENTS[exponent];
      for (int other : known.keySet()) {
        part = known.containsKey(exponent - other) ? other : part;
      }
      power = circuit.product(power(base, part), power(base, exponent - part));
      known.put(exponent, power);
    }
    return power;
  }

  private static int[] powerTree(int limit) {
    int[] parents = new int[limit + 1];
    IntList queue = new IntList();
    IntList path = new IntList();
    queue.add(1);
    for (int i = 0; i < queue.size(); i++) {
      int node = queue.get(i);
      for (int ancestor = node; ancestor > 0; ancestor = parents[ancestor]) {
        path.add(ancestor);
      }
      while (!path.isEmpty()) {
        int child = node + path.pop();
        if (child <= limit && parents[child] == 0) {
          parents[child] = node;
          queue.add(child);
        }
      }
    }
    return parents;
  }
}
