package dev.fewops.processor.schedule;

import dev.fewops.processor.graph.Formula;
import dev.fewops.processor.graph.Term;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * The order of evaluation that holds the fewest partial results at once (Redziejowski, "On
 * Arithmetic Expressions and Trees").
 *
 * <p>Each operand is finished before the next is begun, and the one that needs the most room goes
 * first, while nothing else is held. On a tree that gives the minimum width. With shared terms the
 * problem is NP-complete: they count as trees, except that the work of earlier results is free. An
 * object outweighs any number of primitives, so a scalar is computed before a matrix that would
 * have to wait for it. The time is linear, apart from sorting each term's operands.
 */
public final class Lineup {
  private static final long OBJECT_ROOM = 1L << 24;

  private final Set<Term> done = new LinkedHashSet<>();

  /** The most room that is in use at once while a term is computed. */
  private final Map<Term, Long> peaks = new HashMap<>();

  private Lineup() {}

  /**
   * Every term of the formula that is not a leaf, once, with operands before their users. Nothing
   * is done for a result until those before it are complete. Ties go from left to right.
   */
  public static List<Term> of(Formula formula) {
    Lineup lineup = new Lineup();
    for (Term result : formula.results()) {
      walk(result, lineup.peaks::containsKey, Term::operands, lineup::measure);
      walk(result, lineup.done::contains, lineup::widestFirst, lineup.done::add);
    }
    return List.copyOf(lineup.done);
  }

  private void measure(Term term) {
    long peak = room(term);
    long held = 0;
    for (Term operand : widestFirst(term)) {
      peak = Math.max(peak, held + peak(operand));
      held += room(operand);
    }
    peaks.put(term, peak);
  }

  /** The operands that are still to be computed, by the room that each gives back when done. */
  private List<Term> widestFirst(Term term) {
    List<Term> pending = new ArrayList<>(new LinkedHashSet<>(term.operands()));
    pending.removeIf(operand -> operand.isLeaf() || done.contains(operand));
    pending.sort(Comparator.comparingLong(operand -> room(operand) - peak(operand)));
    return pending;
  }

  private long peak(Term term) {
    return peaks.getOrDefault(term, 0L);
  }

  private static long room(Term term) {
    return term.domain().carrier().isPrimitive() ? 1 : OBJECT_ROOM;
  }

  /** Finishes the unfinished operations below a root in postorder, without recursion. */
  private static void walk(
      Term root,
      Predicate<Term> finished,
      Function<Term, List<Term>> operands,
      Consumer<Term> finish) {
    record Visit(Term term, Iterator<Term> rest) {}
    Deque<Visit> path = new ArrayDeque<>();
    Consumer<Term> enter =
        term -> {
          if (!term.isLeaf() && !finished.test(term)) {
            path.push(new Visit(term, operands.apply(term).iterator()));
          }
        };
    enter.accept(root);
    while (!path.isEmpty()) {
      Iterator<Term> rest = path.element().rest();
      if (rest.hasNext()) {
        enter.accept(rest.next());
      } else {
        finish.accept(path.pop().term());
      }
    }
  }
}
