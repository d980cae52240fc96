package dev.fewops.processor.logic;

import static dev.fewops.processor.equality.EGraph.NONE;

import dev.fewops.processor.graph.Term;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Divides the gates of a formula into windows that are small enough for whole truth tables.
 *
 * <p>A gate joins the windows of its operands while they fit; an operand that does not is an atom
 * to it. Windows with two atoms in common are joined too, since they may share work, as the sum and
 * the carry of an adder do. The smaller group moves, so this takes O(n log n) time.
 */
final class Windowing {
  private static final int MAX_ATOMS = 20;
  private static final int MAX_GATES = 320;
  private static final Comparator<Term> BY_AGE = Comparator.comparingInt(Term::id);

  private static final class Group {
    final Basis basis;
    final List<Term> gates = new ArrayList<>();
    Set<Term> atoms = new LinkedHashSet<>();

    Group(Basis basis) {
      this.basis = basis;
    }
  }

  private final Map<Term, Group> owners = new HashMap<>();
  private final List<Group> groups = new ArrayList<>();

  private Windowing() {}

  /** The windows of a formula, given its terms with operands first. */
  static List<Window> of(List<Term> terms, List<Term> results) {
    Windowing windowing = new Windowing();
    for (Term term : terms) {
      Basis basis = Basis.of(term);
      if (basis != null) {
        windowing.place(term, basis);
      }
    }
    if (windowing.groups.isEmpty()) {
      return List.of();
    }
    windowing.joinNeighbours();
    return windowing.windows(terms, results);
  }

  private void place(Term gate, Basis basis) {
    Group group = new Group(basis);
    group.gates.add(gate);
    for (Term operand : gate.operands()) {
      if (Window.constantSymbol(operand, basis) == NONE) {
        group.atoms.add(operand);
      }
    }
    owners.put(gate, group);
    groups.add(group);
    for (Term operand : gate.operands()) {
      group = join(group, owners.get(operand));
    }
  }

  private void joinNeighbours() {
    Map<Term, Term> lastUsers = new HashMap<>();
    for (Group original : groups) {
      if (original.gates.isEmpty()) {
        continue;
      }
      Group group = original;
      for (Term atom : List.copyOf(original.atoms)) {
        Term user = lastUsers.put(atom, group.gates.get(0));
        Group other = user == null ? null : owners.get(user);
        if (other != null && other.atoms.stream().filter(group.atoms::contains).count() >= 2) {
          group = join(group, other);
        }
      }
    }
  }

  /** Joins two groups if they fit together, and returns the one that has the first's gates. */
  private Group join(Group one, @Nullable Group other) {
    if (other == null || other == one || other.basis != one.basis) {
      return one;
    }
    Set<Term> atoms = new LinkedHashSet<>(one.atoms);
    atoms.addAll(other.atoms);
    atoms.removeIf(atom -> owners.get(atom) == one || owners.get(atom) == other);
    // Three atoms need no search, so such a window may be of any size.
    if (atoms.size() > MAX_ATOMS
        || (atoms.size() > ThreeVariableTheory.VARIABLES.size()
            && one.gates.size() + other.gates.size() > MAX_GATES)) {
      return one;
    }
    Group larger = one.gates.size() > other.gates.size() ? one : other;
    Group smaller = larger == one ? other : one;
    smaller.gates.forEach(gate -> owners.put(gate, larger));
    larger.gates.addAll(smaller.gates);
    larger.atoms = atoms;
    smaller.gates.clear();
    return larger;
  }

  private List<Window> windows(List<Term> terms, List<Term> results) {
    Set<Term> usedOutside = new HashSet<>(results);
    for (Term term : terms) {
      for (Term operand : term.operands()) {
        if (owners.get(operand) != owners.get(term)) {
          usedOutside.add(operand);
        }
      }
    }
    List<Window> windows = new ArrayList<>();
    for (Group group : groups) {
      if (!group.gates.isEmpty()) {
        List<Term> gates = group.gates.stream().sorted(BY_AGE).toList();
        List<Term> atoms = group.atoms.stream().sorted(BY_AGE).toList();
        List<Term> roots = gates.stream().filter(usedOutside::contains).toList();
        windows.add(new Window(group.basis, gates, atoms, roots));
      }
    }
    return windows;
  }
}
