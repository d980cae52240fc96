package dev.fewops.processor.logic;

import static dev.fewops.processor.equality.EGraph.NONE;
import static dev.fewops.processor.logic.ThreeVariableTheory.ALL_ROWS;
import static dev.fewops.processor.logic.ThreeVariableTheory.VARIABLES;

import dev.fewops.processor.equality.Dag;
import dev.fewops.processor.equality.EGraph;
import dev.fewops.processor.equality.Theory;
import dev.fewops.processor.graph.Budget;
import dev.fewops.processor.logic.ThreeVariableTheory.Structure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The three-variable theory, applied to sub-formulas.
 *
 * <p>A <i>cut</i> of a set is at most three other sets of which it is a function (Mishchenko,
 * Chatterjee and Brayton, "DAG-Aware AIG Rewriting"). Each cut makes the set equal to that
 * function's smallest formulas. This one rule contains associativity, distributivity, absorption
 * and De Morgan's laws, and never adds a formula larger than it need be. A set has a bounded number
 * of cuts, so a round takes time linear in the graph.
 */
final class CutRewriting implements Theory {
  private static final int MAX_CUTS = 8;
  private static final int MAX_FORMULAS = 12;

  private final Basis basis;
  private final ThreeVariableTheory theory;
  private final int[] supports;

  /** A function of some sets, which are in ascending order. */
  @SuppressWarnings("ArrayRecordComponent") // never compared or shared
  private record Cut(int[] leaves, int table) {}

  /** The rules for the given circuit, whose results may gain no atoms. */
  CutRewriting(Basis basis, Dag goal) {
    this.basis = basis;
    theory = ThreeVariableTheory.of(basis);
    supports = Gates.supports(goal);
  }

  @Override
  public boolean commutes(int symbol) {
    return Gates.commutes(symbol);
  }

  @Override
  public double cost(int symbol) {
    return Gates.cost(symbol);
  }

  @Override
  public boolean admits(Dag terms) {
    int[] found = Gates.supports(terms);
    for (int i = 0; i < found.length; i++) {
      if ((found[i] & ~supports[i]) != 0) {
        return false;
      }
    }
    return true;
  }

  @Override
  public void extend(EGraph graph, Budget budget) {
    List<List<Cut>> cuts = cuts(graph, budget);
    for (int set = 0; set < cuts.size() && !budget.isSpent(); set++) {
      for (Cut cut : cuts.get(set)) {
        if (basis.keepsAtoms() && !needsEveryLeaf(cut)) {
          continue;
        }
        List<Structure> formulas = theory.smallest(cut.table());
        for (int i = 0; i < formulas.size(); i += 1 + formulas.size() / MAX_FORMULAS) {
          graph.unify(set, theory.toSet(formulas.get(i), graph, cut.leaves()));
          budget.spend(1);
        }
      }
    }
  }

  /** Some cuts of each set. The first is the set itself, or a constant's empty one. */
  private static List<List<Cut>> cuts(EGraph graph, Budget budget) {
    List<List<Cut>> cuts = new ArrayList<>();
    for (int set = 0; set < graph.size(); set++) {
      cuts.add(new ArrayList<>(List.of(new Cut(new int[] {set}, VARIABLES.get(0)))));
    }
    List<Cut> absent = List.of(new Cut(new int[0], 0));
    for (int structure : graph.structures()) {
      int symbol = graph.symbol(structure);
      List<Cut> found = cuts.get(graph.find(structure));
      if (symbol == Gates.ZERO || symbol == Gates.ONES) {
        found.set(0, new Cut(new int[0], symbol == Gates.ZERO ? 0 : ALL_ROWS));
      } else if (Gates.isGate(symbol) && found.size() < MAX_CUTS && !budget.isSpent()) {
        int right = graph.right(structure);
        List<Cut> rights = right == NONE ? absent : List.copyOf(cuts.get(right));
        for (Cut left : List.copyOf(cuts.get(graph.left(structure)))) {
          for (Cut other : rights) {
            add(found, merge(symbol, left, other));
          }
          budget.spend(1);
        }
      }
    }
    return cuts;
  }

  private static void add(List<Cut> cuts, @Nullable Cut cut) {
    if (cut == null || cuts.size() >= MAX_CUTS) {
      return;
    }
    for (Cut known : cuts) {
      if (known.table() == cut.table() && Arrays.equals(known.leaves(), cut.leaves())) {
        return;
      }
    }
    cuts.add(cut);
  }

  /** The cut of a gate on two cuts, or null if it has too many leaves. */
  private static @Nullable Cut merge(int symbol, Cut left, Cut right) {
    int[] leaves = Arrays.copyOf(left.leaves(), VARIABLES.size());
    int count = left.leaves().length;
    for (int leaf : right.leaves()) {
      if (Arrays.binarySearch(left.leaves(), leaf) < 0) {
        if (count == leaves.length) {
          return null;
        }
        leaves[count++] = leaf;
      }
    }
    leaves = Arrays.copyOf(leaves, count);
    Arrays.sort(leaves);
    long table = Gates.apply(symbol, tableOver(left, leaves), tableOver(right, leaves));
    return new Cut(leaves, (int) table & ALL_ROWS);
  }

  /** A cut's function as one of more leaves. */
  private static int tableOver(Cut cut, int[] leaves) {
    int table = 0;
    for (int row = 0; row < 1 << cut.leaves().length; row++) {
      int rows = (cut.table() >> row & 1) * ALL_ROWS;
      for (int i = 0; i < cut.leaves().length && rows != 0; i++) {
        int variable = VARIABLES.get(Arrays.binarySearch(leaves, cut.leaves()[i]));
        rows &= (row >> i & 1) == 1 ? variable : ~variable;
      }
      table |= rows;
    }
    return table;
  }

  private static boolean needsEveryLeaf(Cut cut) {
    for (int position = 0; position < cut.leaves().length; position++) {
      if (!ThreeVariableTheory.dependsOn(cut.table(), position)) {
        return false;
      }
    }
    return true;
  }
}
