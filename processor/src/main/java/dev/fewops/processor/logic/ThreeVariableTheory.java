package dev.fewops.processor.logic;

import static dev.fewops.processor.equality.EGraph.NONE;

import dev.fewops.processor.equality.EGraph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The smallest formulas for every function of three variables: the complete theory of Le Charlier
 * and Atindehou (section 6), computed bottom-up on first use.
 *
 * <p>Each of the 256 sets of equal terms is named by its truth table, so no axioms are needed to
 * tell them apart. Sets are reached in order of size, by applying each gate to the smaller ones,
 * and keep only their smallest structures. That is under 100,000 steps.
 */
final class ThreeVariableTheory {
  /** The truth table of a variable, by its position. */
  static final List<Integer> VARIABLES = List.of(0xAA, 0xCC, 0xF0);

  static final int ALL_ROWS = 0xFF;

  /** A gate on two functions, or a leaf. */
  record Structure(int symbol, int left, int right) {}

  private final int[] sizes = new int[ALL_ROWS + 1];
  private final List<List<Structure>> smallest = new ArrayList<>();
  private final List<List<Integer>> bySize = new ArrayList<>();

  private static final class Complemented {
    static final ThreeVariableTheory THEORY = new ThreeVariableTheory(true);
  }

  private static final class Monotone {
    static final ThreeVariableTheory THEORY = new ThreeVariableTheory(false);
  }

  static ThreeVariableTheory of(Basis basis) {
    return basis.isComplemented() ? Complemented.THEORY : Monotone.THEORY;
  }

  private ThreeVariableTheory(boolean complemented) {
    Arrays.fill(sizes, Integer.MAX_VALUE);
    for (int table = 0; table <= ALL_ROWS; table++) {
      smallest.add(new ArrayList<>());
    }
    bySize.add(new ArrayList<>());
    for (int i = 0; i < VARIABLES.size(); i++) {
      offer(VARIABLES.get(i), Gates.ATOM + i, NONE, NONE);
    }
    if (complemented) {
      offer(0, Gates.ZERO, NONE, NONE);
      offer(ALL_ROWS, Gates.ONES, NONE, NONE);
    }
    // Without complement there are only the monotone functions that are not constant.
    int functions = complemented ? ALL_ROWS + 1 : 18;
    for (int found = bySize.get(0).size(); found < functions; ) {
      found += addNextSize(complemented);
    }
  }

  /** The last gates of a function's smallest formulas. */
  List<Structure> smallest(int table) {
    return smallest.get(table);
  }

  /** Adds a smallest formula with the given last gate to a graph, over the variables' sets. */
  int toSet(Structure structure, EGraph graph, int[] variables) {
    if (structure.symbol() >= Gates.ATOM) {
      return variables[structure.symbol() - Gates.ATOM];
    }
    int left = toSet(structure.left(), graph, variables);
    return graph.toSet(structure.symbol(), left, toSet(structure.right(), graph, variables));
  }

  /** Adds one smallest formula of a function to a graph, over the variables' sets. */
  int toSet(int table, EGraph graph, int[] variables) {
    return table == NONE ? NONE : toSet(smallest(table).get(0), graph, variables);
  }

  /** Whether a function depends on the variable at a position. */
  static boolean dependsOn(int table, int position) {
    int rows = VARIABLES.get(position);
    return (table & rows) >> (1 << position) != (table & ~rows);
  }

  private int addNextSize(boolean complemented) {
    int size = bySize.size();
    bySize.add(new ArrayList<>());
    if (complemented) {
      for (int table : bySize.get(size - 1)) {
        offer(~table & ALL_ROWS, Gates.NOT, table, NONE);
      }
    }
    for (int gate = Gates.AND; gate <= (complemented ? Gates.XOR : Gates.OR); gate++) {
      for (int leftSize = 0; 2 * leftSize < size; leftSize++) {
        int rightSize = size - 1 - leftSize;
        for (int left : bySize.get(leftSize)) {
          for (int right : bySize.get(rightSize)) {
            if (left != ALL_ROWS && right != ALL_ROWS && (leftSize < rightSize || left < right)) {
              offer((int) Gates.apply(gate, left, right), gate, left, right);
            }
          }
        }
      }
    }
    return bySize.get(size).size();
  }

  private void offer(int table, int symbol, int left, int right) {
    int size = bySize.size() - 1;
    if (size < sizes[table]) {
      sizes[table] = size;
      bySize.get(size).add(table);
    }
    if (size == sizes[table] && !hasIdleVariable(table, left) && !hasIdleVariable(table, right)) {
      smallest.get(table).add(new Structure(symbol, left, right));
    }
  }

  /** Whether an operand has a variable that the function does not need, and may not have. */
  private static boolean hasIdleVariable(int table, int operand) {
    for (int position = 0; position < VARIABLES.size() && operand != NONE; position++) {
      if (dependsOn(operand, position) && !dependsOn(table, position)) {
        return true;
      }
    }
    return false;
  }
}
