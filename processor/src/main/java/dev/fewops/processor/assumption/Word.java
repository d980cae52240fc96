package dev.fewops.processor.assumption;

import dev.fewops.processor.graph.Term;
import java.util.List;

/**
 * A product of atoms. Where products commute they are sorted, so that a word is a multiset.
 *
 * <p>Words are ordered by length, and then by their atoms' ages from the left. This is compatible
 * with both kinds of product, and on multisets it is the graded reverse lexicographic order.
 */
record Word(List<Term> atoms) implements Comparable<Word> {
  static final Word EMPTY = new Word(List.of());

  static Word of(Term atom) {
    return new Word(List.of(atom));
  }

  int degree() {
    return atoms.size();
  }

  Word part(int from, int to) {
    return new Word(List.copyOf(atoms.subList(from, to)));
  }

  @Override
  public int compareTo(Word other) {
    int order = degree() - other.degree();
    for (int i = 0; order == 0 && i < degree(); i++) {
      order = atoms.get(i).id() - other.atoms.get(i).id();
    }
    return order;
  }
}
