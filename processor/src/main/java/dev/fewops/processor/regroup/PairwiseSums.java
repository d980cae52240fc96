package dev.fewops.processor.regroup;

import dev.fewops.processor.graph.Effort;
import dev.fewops.processor.graph.Formula;
import dev.fewops.processor.graph.Graph;
import dev.fewops.processor.graph.Strategy;
import dev.fewops.processor.graph.Term;
import dev.fewops.processor.graph.TermUses;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Adds up a long floating-point sum by halves, which do not wait for one another. The summands keep
 * their order and the operations their number, and the rounding error usually falls (Higham, "The
 * Accuracy of Floating Point Summation"). The JIT compiler may not do this, since bits can change.
 */
public final class PairwiseSums implements Strategy {
  /** A sum of up to this many terms is left alone. */
  private static final int SHORT = 16;

  /** This many are added one after another. */
  private static final int BLOCK = 8;

  @Override
  public String name() {
    return "pairwise sums";
  }

  @Override
  public List<Formula> candidates(Formula formula, Effort effort) {
    List<Term> terms = formula.terms();
    if (terms.size() <= SHORT) {
      return List.of();
    }
    TermUses uses = new TermUses(formula, terms);
    int[] lengths = new int[formula.graph().size()];
    boolean[] continued = new boolean[lengths.length];
    for (Term term : terms) {
      if (Summand.isRoundedSum(term)) {
        Term earlier = term.operand(earlierSide(term, lengths, uses));
        continued[earlier.id()] = uses.isSingle(earlier);
        lengths[term.id()] = 1 + (continued[earlier.id()] ? lengths[earlier.id()] : 0);
      }
    }
    if (terms.stream().allMatch(term -> lengths[term.id()] < SHORT)) {
      return List.of();
    }
    Graph graph = formula.graph();
    Map<Term, Term> images = new HashMap<>();
    return List.of(
        formula.rewrite(
            (term, operands) -> {
              Term image = graph.rebuild(term, operands);
              if (lengths[term.id()] >= SHORT && !continued[term.id()]) {
                List<Summand> summands = summands(term, lengths, uses);
                summands.replaceAll(s -> s.with(Objects.requireNonNull(images.get(s.term()))));
                image = total(graph, summands).value(graph);
              }
              images.put(term, image);
              return image;
            }));
  }

  /** Which operand of a sum is the longer chain of additions that nothing else uses. */
  private static int earlierSide(Term sum, int[] lengths, TermUses uses) {
    int left = uses.isSingle(sum.operand(0)) ? lengths[sum.operand(0).id()] : 0;
    int right = uses.isSingle(sum.operand(1)) ? lengths[sum.operand(1).id()] : 0;
    return right > left ? 1 : 0;
  }

  /** The terms of a chain, in the order in which they were added. */
  private static List<Summand> summands(Term sum, int[] lengths, TermUses uses) {
    List<Summand> summands = new ArrayList<>();
    Summand rest = new Summand(sum, false);
    for (int i = 0; i < lengths[sum.id()]; i++) {
      int side = earlierSide(rest.term(), lengths, uses);
      summands.add(rest.part(1 - side));
      rest = rest.part(side);
    }
    summands.add(rest);
    Collections.reverse(summands);
    return summands;
  }

  private static Summand total(Graph graph, List<Summand> summands) {
    if (summands.size() <= BLOCK) {
      return Summand.total(graph, summands);
    }
    int half = summands.size() / 2;
    return total(graph, summands.subList(0, half))
        .plus(graph, total(graph, summands.subList(half, summands.size())));
  }
}
