package dev.fewops.processor.check;

import dev.fewops.processor.graph.Carrier;
import dev.fewops.processor.graph.Equation;
import dev.fewops.processor.graph.Formula;
import dev.fewops.processor.graph.Graph;
import dev.fewops.processor.graph.Law;
import dev.fewops.processor.graph.Lemma;
import dev.fewops.processor.graph.Op;
import dev.fewops.processor.graph.Signature;
import dev.fewops.processor.graph.Term;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The independent check of a rewrite that relies on assumptions.
 *
 * <p>Points that satisfy arbitrary equations are hard to find, so the strategy must show its work.
 * The certificate of each {@link Lemma} is an identity, and is tested at random points like any
 * other. The rewrite must then follow by putting equals for equals, which the simple algorithm of
 * Downey, Sethi and Tarjan (section 2.1) decides in a few linear passes.
 */
public final class Derivation {
  private static final int POINTS = 2;

  private final Graph graph;
  private final List<Equation> assumptions;
  private final List<Equation> known;
  private final Projection projection;

  /** Starts from the assumptions, less those that strict floating point may not use. */
  public Derivation(Graph graph, List<Equation> assumptions) {
    this.graph = graph;
    this.assumptions =
        assumptions.stream()
            .filter(each -> isExact(each.left()) || each.left().domain().obeys(Law.REGROUPS))
            .toList();
    known = new ArrayList<>(this.assumptions);
    projection = new Projection(graph, this.assumptions);
  }

  /** Whether a lemma is proved and hides no NaN. If so, {@link #shows} may rely on it. */
  public boolean admit(Lemma lemma) {
    boolean proved = isWellFormed(lemma) && isIdentity(lemma) && keepsNaN(lemma);
    if (proved) {
      known.add(new Equation(lemma.before(), lemma.after()));
    }
    return proved;
  }

  /** How a lemma's sides compare in floating point, on samples that satisfy the assumptions. */
  public Optional<Accuracy> accuracy(Lemma lemma) {
    return Accuracy.compare(formula(lemma.before()), formula(lemma.after()), projection);
  }

  /** Whether the results of two formulas are equal, by the assumptions and the admitted lemmas. */
  public boolean shows(Formula before, Formula after) {
    List<Term> roots = new ArrayList<>(sides(known));
    roots.addAll(before.results());
    roots.addAll(after.results());
    List<Term> terms = before.with(roots).terms();
    int[] parents = IntStream.range(0, graph.size()).toArray();
    known.forEach(equation -> join(parents, equation.left(), equation.right()));
    for (boolean changed = true; changed; ) {
      changed = false;
      Map<Signature, Term> first = new HashMap<>();
      for (Term term : terms) {
        if (!term.isLeaf()) {
          List<Integer> classes = term.operands().stream().map(t -> root(parents, t)).toList();
          Signature signature = new Signature(term.op(), term.domain(), term.function(), classes);
          changed |= join(parents, term, first.computeIfAbsent(signature, unused -> term));
        }
      }
    }
    return before.results().stream()
        .map(result -> root(parents, result))
        .toList()
        .equals(after.results().stream().map(result -> root(parents, result)).toList());
  }

  static List<Term> sides(List<Equation> equations) {
    return equations.stream().flatMap(e -> List.of(e.left(), e.right()).stream()).toList();
  }

  /** Only reals may be divided: an identity over the integers survives any wrap-around. */
  private boolean isWellFormed(Lemma lemma) {
    Term before = lemma.before();
    return before.domain().obeys(Law.REGROUPS)
        && before.domain().equals(lemma.after().domain())
        && Equivalence.unwritable(formula(before), formula(lemma.after())).isEmpty()
        && lemma.certificate().stream()
            .allMatch(
                multiple ->
                    assumptions.contains(multiple.assumption())
                        && multiple.assumption().left().domain().equals(before.domain())
                        && (multiple.coefficient().isWhole() || rounds(before)));
  }

  private boolean isIdentity(Lemma lemma) {
    Term total = lemma.before();
    for (Lemma.Multiple multiple : lemma.certificate()) {
      List<Term> factors = new ArrayList<>(multiple.leftFactors());
      factors.add(graph.apply(Op.SUB, multiple.assumption().left(), multiple.assumption().right()));
      factors.addAll(multiple.rightFactors());
      Term product = graph.constant(total.domain(), multiple.coefficient());
      for (Term factor : factors) {
        product = graph.apply(Op.MUL, product, factor);
      }
      total = graph.apply(Op.ADD, total, product);
    }
    Interpretation values =
        new Interpretation(formula(total, lemma.after()).terms(), Equivalence.POLYNOMIAL);
    for (int point = 0; point < POINTS; point++) {
      values.moveTo(point);
      if (values.value(total) != values.value(lemma.after())) {
        return false;
      }
    }
    return true;
  }

  /** Where terms do not cancel, only what the assumptions vouch for may vanish. */
  private boolean keepsNaN(Lemma lemma) {
    if (lemma.before().domain().obeys(Law.CANCELS)) {
      return true;
    }
    List<Term> kept = new ArrayList<>(sides(assumptions));
    kept.add(lemma.after());
    Set<Term> present = new HashSet<>(new Formula(graph, kept).terms());
    return formula(lemma.before()).terms().stream()
        .allMatch(term -> present.contains(term) || !isSource(term));
  }

  private static boolean isSource(Term term) {
    return term.op() != Op.CONSTANT
        && term.op() != Op.IDENTITY
        && !term.op().isRing()
        && Interpretation.wholeExponent(term) <= 0
        && !term.domain().obeys(Law.CANCELS);
  }

  private static boolean isExact(Term term) {
    return term.domain().carrier() == Carrier.ABSTRACT
        ? term.domain().obeys(Law.CANCELS)
        : !rounds(term);
  }

  private static boolean rounds(Term term) {
    return term.domain().carrier().isFloating() || term.domain().carrier() == Carrier.MATRIX;
  }

  private Formula formula(Term... results) {
    return new Formula(graph, List.of(results));
  }

  private static int root(int[] parents, Term term) {
    int at = term.id();
    while (parents[at] != at) {
      parents[at] = parents[parents[at]];
      at = parents[at];
    }
    return at;
  }

  private static boolean join(int[] parents, Term one, Term other) {
    int a = root(parents, one);
    int b = root(parents, other);
    parents[Math.max(a, b)] = Math.min(a, b);
    return a != b;
  }
}
