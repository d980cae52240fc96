package dev.fewops.processor.logic;

import static dev.fewops.processor.equality.EGraph.NONE;

import dev.fewops.processor.equality.Dag;

/** The symbols of a circuit, which is a {@link Dag} of gates over at most 20 atoms. */
final class Gates {
  static final int AND = 0;
  static final int OR = 1;
  static final int XOR = 2;
  static final int NOT = 3;
  static final int ZERO = 4;
  static final int ONES = 5;

  /** The first atom. The others follow. */
  static final int ATOM = 6;

  private Gates() {}

  static boolean isGate(int symbol) {
    return symbol <= NOT;
  }

  static boolean commutes(int symbol) {
    return symbol < NOT;
  }

  static double cost(int symbol) {
    return isGate(symbol) ? 1 : 0;
  }

  /** The value of a gate or a constant, on 64 rows of a truth table at once. */
  static long apply(int symbol, long left, long right) {
    return switch (symbol) {
      case AND -> left & right;
      case OR -> left | right;
      case XOR -> left ^ right;
      case NOT -> ~left;
      case ZERO -> 0;
      case ONES -> -1;
      default -> throw new IllegalArgumentException("an atom has no value of its own");
    };
  }

  /** The number of gates. */
  static int count(Dag circuit) {
    return (int) circuit.cost(Gates::cost);
  }

  /** For each result, a bit for each atom that occurs in it. */
  static int[] supports(Dag circuit) {
    int[] supports = new int[circuit.size()];
    for (int node = 0; node < supports.length; node++) {
      supports[node] =
          support(circuit.symbol(node), circuit.left(node), circuit.right(node), supports);
    }
    return circuit.atRoots(supports);
  }

  /** The atoms that occur in one node, given those of its operands. */
  static int support(int symbol, int left, int right, int[] supports) {
    return symbol >= ATOM
        ? 1 << (symbol - ATOM)
        : (left == NONE ? 0 : supports[left]) | (right == NONE ? 0 : supports[right]);
  }
}
