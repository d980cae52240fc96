package dev.fewops.processor.polynomial;

import dev.fewops.processor.graph.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Orders of an expansion's variables to start a search from. Constants are left out. */
final class VariableOrders {
  private final Budget budget;
  private final Expansion expansion;
  private @Nullable List<IntList> blocks;
  private final List<Monomial> monomials = new ArrayList<>();

  /** For each variable, the monomials that have it. */
  private final IntList[] occurrences;

  VariableOrders(Expansion expansion, Budget budget) {
    this.expansion = expansion;
    this.budget = budget;
    this.occurrences = new IntList[expansion.variables().size()];
    for (int variable = 0; variable < occurrences.length; variable++) {
      occurrences[variable] = new IntList();
    }
    for (Polynomial polynomial : expansion.polynomials()) {
      for (int i = 0; i < polynomial.size(); i++) {
        Monomial monomial = polynomial.monomial(i).radical();
        for (int j = 0; j < monomial.degree(); j++) {
          if (!expansion.isConstant(monomial.variable(j))) {
            occurrences[monomial.variable(j)].add(monomials.size());
          }
        }
        monomials.add(monomial);
      }
    }
  }

  /** In the order in which the formula first uses them. */
  IntList asWritten() {
    IntList order = new IntList();
    for (int variable = 0; variable < occurrences.length; variable++) {
      if (!occurrences[variable].isEmpty()) {
        order.add(variable);
      }
    }
    return order;
  }

  /** The {@link Gradings} of the longest polynomial. */
  List<IntList> blocks() {
    if (blocks == null) {
      Polynomial longest = Polynomial.ZERO;
      for (Polynomial polynomial : expansion.polynomials()) {
        longest = polynomial.size() > longest.size() ? polynomial : longest;
      }
      blocks = Gradings.blocks(longest, occurrences.length);
      budget.spend(2L * longest.size());
    }
    return blocks;
  }

  /** Block by block, beginning with the given one, and then the variables that are in none. */
  IntList byBlocks(int first) {
    IntList left = byFrequency();
    IntList order = new IntList();
    for (int i = 0; i <= blocks().size(); i++) {
      IntList block = i < blocks().size() ? blocks().get((first + i) % blocks().size()) : left;
      for (int j = 0; j < left.size(); j++) {
        if (block.contains(left.get(j)) && !order.contains(left.get(j))) {
          order.add(left.get(j));
        }
      }
    }
    return order;
  }

  /** The most frequent first. */
  IntList byFrequency() {
    IntList order = asWritten();
    long[] keys = new long[order.size()];
    for (int i = 0; i < keys.length; i++) {
      keys[i] = ((long) -occurrences[order.get(i)].size() << 32) + order.get(i);
    }
    Arrays.sort(keys);
    for (int i = 0; i < keys.length; i++) {
      order.set(i, (int) keys[i]);
    }
    return order;
  }

  /**
   * One greedy cover of the terms after another, with ties broken at random. The covers of a
   * determinant are its rows or its columns.
   */
  IntList byCovers(Dice dice) {
    IntList left = asWritten();
    if ((long) left.size() * left.size() > budget.left()) {
      return left;
    }
    IntList order = new IntList();
    int[] covered = new int[occurrences.length];
    boolean[] isCovered = new boolean[monomials.size()];
    while (!left.isEmpty()) {
      int best = 0;
      int most = 0;
      for (int i = 0, ties = 0; i < left.size(); i++) {
        int gain = occurrences[left.get(i)].size() - covered[left.get(i)];
        ties = gain > most ? 0 : ties;
        if (gain >= most && dice.below(++ties) == 0) {
          best = i;
          most = gain;
        }
      }
      budget.spend(left.size() / 4 + most);
      if (most == 0) {
        Arrays.fill(covered, 0);
        Arrays.fill(isCovered, false);
        continue;
      }
      int variable = left.take(best);
      order.add(variable);
      for (int i = 0; i < occurrences[variable].size(); i++) {
        int term = occurrences[variable].get(i);
        for (int j = 0; !isCovered[term] && j < monomials.get(term).degree(); j++) {
          covered[monomials.get(term).variable(j)]++;
        }
        isCovered[term] = true;
      }
    }
    return order;
  }
}
