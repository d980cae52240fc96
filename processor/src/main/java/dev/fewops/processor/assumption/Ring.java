package dev.fewops.processor.assumption;

import dev.fewops.processor.graph.Carrier;
import dev.fewops.processor.graph.Domain;
import dev.fewops.processor.graph.Law;
import dev.fewops.processor.graph.Op;
import dev.fewops.processor.graph.Rational;
import dev.fewops.processor.graph.Term;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** How the words of one domain multiply and divide. */
record Ring(Domain domain) {
  /** What stands on either side of a word in a longer one. */
  record Context(Word left, Word right) {
    static final Context NONE = new Context(Word.EMPTY, Word.EMPTY);
  }

  /** The contexts in which two words become one. */
  record Overlap(Context first, Context second) {}

  boolean commutes() {
    return domain.obeys(Law.PRODUCTS_COMMUTE);
  }

  /** Whether values are rounded reals, so that equations hold only nearly. */
  boolean rounds() {
    return domain.carrier().isFloating() || domain.carrier() == Carrier.MATRIX;
  }

  /** Whether this is a user's type that rounds, so that no check can measure its accuracy. */
  boolean roundsUnseen() {
    return domain.carrier() == Carrier.ABSTRACT && !domain.obeys(Law.CANCELS);
  }

  /** Whether an equation may be scaled so. With wrap-around, 2a == 2b does not give a == b. */
  boolean allows(Rational multiplier) {
    return multiplier.isWhole() || rounds();
  }

  /** An identity matrix is an atom only while it stands alone, which keeps its size known. */
  static boolean isIdentity(Word word) {
    return word.degree() == 1 && word.atoms().get(0).op() == Op.IDENTITY;
  }

  Word times(Word left, Word right) {
    if (left.degree() == 0 || right.degree() == 0) {
      return left.degree() == 0 ? right : left;
    } else if (isIdentity(left) || isIdentity(right)) {
      return isIdentity(right) ? left : right;
    }
    List<Term> atoms = new ArrayList<>(left.atoms());
    atoms.addAll(right.atoms());
    if (commutes()) {
      atoms.sort(Comparator.comparingInt(Term::id));
    }
    return new Word(atoms);
  }

  Word within(Context context, Word word) {
    return times(times(context.left(), word), context.right());
  }

  /** The contexts that make one word into another. */
  List<Context> divisions(Word whole, Word part) {
    if (part.degree() > whole.degree() || part.degree() == 0) {
      return List.of();
    } else if (commutes()) {
      return contains(whole, part)
          ? List.of(new Context(without(whole, part), Word.EMPTY))
          : List.of();
    }
    List<Context> found = new ArrayList<>();
    for (int from = 0, to = part.degree(); to <= whole.degree(); from++, to++) {
      if (whole.atoms().subList(from, to).equals(part.atoms())) {
        found.add(new Context(whole.part(0, from), whole.part(to, whole.degree())));
      }
    }
    return found;
  }

  /** The ways in which two words share atoms in a shortest common multiple. */
  List<Overlap> overlaps(Word first, Word second) {
    List<Overlap> found = new ArrayList<>();
    if (!commutes()) {
      addEndToStart(first, second, false, found);
      addEndToStart(second, first, true, found);
      divisions(first, second).forEach(context -> found.add(new Overlap(Context.NONE, context)));
      divisions(second, first).forEach(context -> found.add(new Overlap(context, Context.NONE)));
    } else if (!Collections.disjoint(first.atoms(), second.atoms())) {
      found.add(
          new Overlap(
              new Context(without(second, first), Word.EMPTY),
              new Context(without(first, second), Word.EMPTY)));
    }
    return found;
  }

  private static void addEndToStart(Word front, Word back, boolean swapped, List<Overlap> found) {
    for (int shared = 1; shared < Math.min(front.degree(), back.degree()); shared++) {
      int start = front.degree() - shared;
      if (front.part(start, front.degree()).equals(back.part(0, shared))) {
        Context ofFront = new Context(Word.EMPTY, back.part(shared, back.degree()));
        Context ofBack = new Context(front.part(0, start), Word.EMPTY);
        found.add(swapped ? new Overlap(ofBack, ofFront) : new Overlap(ofFront, ofBack));
      }
    }
  }

  private static boolean contains(Word whole, Word part) {
    int matched = 0;
    for (int i = 0; i < whole.degree() && matched < part.degree(); i++) {
      matched += whole.atoms().get(i).equals(part.atoms().get(matched)) ? 1 : 0;
    }
    return matched == part.degree();
  }

  /** The difference of two multisets. */
  static Word without(Word whole, Word part) {
    List<Term> rest = new ArrayList<>(whole.atoms());
    part.atoms().forEach(rest::remove);
    return new Word(rest);
  }
}
