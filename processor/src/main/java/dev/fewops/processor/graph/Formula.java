package dev.fewops.processor.graph;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;

/** Several results that are computed together, so that work common to them is done once. */
public record Formula(Graph graph, List<Term> results) {
  /** Copies the results. */
  public Formula {
    results = List.copyOf(results);
  }

  /** Every term that the results need, once, with operands before their users. */
  public List<Term> terms() {
    int last = -1;
    for (Term result : results) {
      last = Math.max(last, result.id());
    }
    Term[] needed = new Term[last + 1];
    for (Term result : results) {
      needed[result.id()] = result;
    }
    List<Term> found = new ArrayList<>();
    for (int id = last; id >= 0; id--) {
      Term term = needed[id];
      if (term != null) {
        found.add(term);
        for (int i = 0; i < term.operands().size(); i++) {
          needed[term.operand(i).id()] = term.operand(i);
        }
      }
    }
    Collections.reverse(found);
    return found;
  }

  /** The inputs that the results need, oldest first. */
  public List<Term> inputs() {
    return terms().stream().filter(term -> term.op() == Op.INPUT).toList();
  }

  /** The chances of a saving: each comes from a value used again, or two constants that meet. */
  public int repeats() {
    boolean[] used = new boolean[graph.size()];
    int repeats = 0;
    int constants = 0;
    for (Term term : terms()) {
      constants += term.op() == Op.CONSTANT ? 1 : 0;
      for (Term operand : term.operands()) {
        repeats += used[operand.id()] ? 1 : 0;
        used[operand.id()] = true;
      }
    }
    return repeats + Math.max(0, constants - 1);
  }

  /** Other results in the same graph. */
  public Formula with(List<Term> others) {
    return new Formula(graph, others);
  }

  /** Rewrites bottom-up: the rule gets each term once, with its operands' replacements. */
  public Formula rewrite(BiFunction<Term, List<Term>, Term> rule) {
    Term[] replaced = new Term[graph.size()];
    for (Term term : terms()) {
      replaced[term.id()] = rule.apply(term, images(term.operands(), replaced));
    }
    return with(images(results, replaced));
  }

  private static List<Term> images(List<Term> terms, Term[] replaced) {
    Term[] images = new Term[terms.size()];
    for (int i = 0; i < images.length; i++) {
      images[i] = replaced[terms.get(i).id()];
    }
    return List.of(images);
  }
}
