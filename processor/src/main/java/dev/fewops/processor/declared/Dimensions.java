package dev.fewops.processor.declared;

import dev.fewops.processor.graph.Formula;
import dev.fewops.processor.graph.Graph;
import dev.fewops.processor.graph.Law;
import dev.fewops.processor.graph.Op;
import dev.fewops.processor.graph.Term;
import dev.fewops.processor.graph.TermUses;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Weighs forms of a formula whose values may be matrices of shapes that are never known. Fewer
 * products can then be far more work: {@code a*(b*v) + a*(b*w)} must not become {@code (a*b)*(v +
 * w)}. The dimensions that have to agree are found by union-find. A form is safe if it is no more
 * work whichever of them are small and whichever are large.
 */
final class Dimensions {
  /** Up to this many dimensions get every mix of sizes. More get as many seeded mixes. */
  private static final int EXHAUSTIVE = 8;

  private static final double LARGE = 1000;

  private final Formula written;

  /** A term's rows are at twice its id, and its columns next to them. */
  private final int[] parents;

  private final Map<Integer, Integer> numbers = new HashMap<>();

  Dimensions(Formula written) {
    this.written = written;
    parents = IntStream.range(0, 2 * written.graph().size()).toArray();
    for (Term term : written.terms()) {
      if (!term.isLeaf()) {
        int first = 2 * term.operand(0).id();
        int last = 2 * term.operand(term.operands().size() - 1).id();
        unite(2 * term.id(), first);
        unite(2 * term.id() + 1, last + 1);
        if (term.op() == Op.MUL && !term.domain().obeys(Law.PRODUCTS_COMMUTE)) {
          unite(first + 1, last);
        } else if (term.op() == Op.MUL) {
          List.of(first + 1, last, last + 1).forEach(side -> unite(first, side));
        } else {
          unite(first, last);
          unite(first + 1, last + 1);
        }
      }
    }
    for (Term input : written.inputs()) {
      numbers.putIfAbsent(find(2 * input.id()), numbers.size());
      numbers.putIfAbsent(find(2 * input.id() + 1), numbers.size());
    }
  }

  /** The same products, grouped from the right, as suits a vector at their end. */
  static Formula fromTheRight(Formula formula) {
    TermUses uses = new TermUses(formula, formula.terms());
    Graph graph = formula.graph();
    Map<Term, Term> images = new HashMap<>();
    return formula.rewrite(
        (term, operands) -> {
          Term image = graph.rebuild(term, operands);
          if (term.op() == Op.MUL) {
            image = operands.get(1);
            Term left = term.operand(0);
            for (; left.op() == Op.MUL && uses.isSingle(left); left = left.operand(0)) {
              image = graph.apply(Op.MUL, images.getOrDefault(left.operand(1), left), image);
            }
            image = graph.apply(Op.MUL, images.getOrDefault(left, left), image);
          }
          images.put(term, image);
          return image;
        });
  }

  /** Whether a form that equals the written one is never more work. */
  boolean isSafe(Formula form) {
    List<Term> before = written.terms();
    List<Term> after = form.terms();
    SplittableRandom random = new SplittableRandom(numbers.size());
    for (int mix = 0; mix < 1 << Math.min(numbers.size(), EXHAUSTIVE); mix++) {
      double[] sizes = new double[numbers.size()];
      for (int i = 0; i < sizes.length; i++) {
        boolean large = sizes.length <= EXHAUSTIVE ? (mix >> i & 1) == 1 : random.nextBoolean();
        sizes[i] = large ? LARGE : 1;
      }
      if (work(after, sizes) > work(before, sizes)) {
        return false;
      }
    }
    return true;
  }

  private double work(List<Term> terms, double[] sizes) {
    double[] rows = new double[terms.get(terms.size() - 1).id() + 1];
    double[] columns = new double[rows.length];
    double work = 0;
    for (Term term : terms) {
      int id = term.id();
      if (term.isLeaf()) {
        rows[id] = sizes[numbers.getOrDefault(find(2 * id), 0)];
        columns[id] = sizes[numbers.getOrDefault(find(2 * id + 1), 0)];
      } else {
        int first = term.operand(0).id();
        rows[id] = rows[first];
        columns[id] = columns[term.operand(term.operands().size() - 1).id()];
        work += rows[id] * columns[id] * (term.op() == Op.MUL ? 2 * columns[first] : 1);
      }
    }
    return work;
  }

  private void unite(int one, int other) {
    parents[find(one)] = find(other);
  }

  private int find(int side) {
    int root = side;
    while (parents[root] != root) {
      parents[root] = parents[parents[root]];
      root = parents[root];
    }
    return root;
  }
}
