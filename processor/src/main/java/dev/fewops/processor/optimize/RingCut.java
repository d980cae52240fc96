package dev.fewops.processor.optimize;

import dev.fewops.processor.graph.Differences;
import dev.fewops.processor.graph.Domain;
import dev.fewops.processor.graph.Formula;
import dev.fewops.processor.graph.Graph;
import dev.fewops.processor.graph.Op;
import dev.fewops.processor.graph.Rational;
import dev.fewops.processor.graph.Term;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * The sums and products of one domain, cut out of a region as a formula of their own.
 *
 * <p>Its results are the values that leave the ring: the region's results, and the operands of
 * calls, divisions and casts. Its inputs stand for the values that enter, in the region's order. In
 * floating point, {@link Differences} leave too, and whatever leaves enters again as an input: the
 * rest of the program has seen that very rounded value, and may rely on it.
 */
final class RingCut {
  private final Formula region;
  private final Formula ring;

  /** The region's term for each result of the ring. */
  private final List<Term> outlets = new ArrayList<>();

  /** The region's term for each input of the ring. */
  private final Map<Term, Term> inlets = new HashMap<>();

  RingCut(Formula region, Domain domain) {
    this.region = region;
    List<Term> terms = region.terms();
    List<Term> operations = terms.stream().filter(term -> isInRing(term, domain)).toList();
    boolean floating = domain.rounds();
    Set<Term> leaving = new HashSet<>(region.results());
    Set<Term> needed = new HashSet<>();
    for (Term term : terms) {
      (isInRing(term, domain) ? needed : leaving).addAll(term.operands());
    }
    if (floating) {
      leaving.addAll(Differences.among(operations));
    }

    Graph graph = new Graph();
    Map<Term, Term> images = new HashMap<>();
    List<Term> results = new ArrayList<>();
    for (Term term : terms) {
      boolean enters = !isInRing(term, domain);
      if (!enters) {
        Term image = graph.rebuild(term, term.operands().stream().map(images::get).toList());
        images.put(term, image);
        if (leaving.contains(term)) {
          outlets.add(term);
          results.add(image);
          enters = floating;
        }
      }
      if (enters && needed.contains(term)) {
        images.put(
            term, term.number() != null ? graph.rebuild(term, List.of()) : inlet(graph, term));
      }
    }
    ring = new Formula(graph, results);
  }

  /** The formula that ring strategies are given. */
  Formula ring() {
    return ring;
  }

  /** A form of the ring in the region's graph, on the region's own values as written. */
  Formula inContext(Formula form) {
    return region.with(
        form.rewrite(
                (term, operands) ->
                    term.op() == Op.INPUT
                        ? Objects.requireNonNull(inlets.get(term))
                        : region.graph().rebuild(term, operands))
            .results());
  }

  /** The region with another form of the ring, which keeps to the ring's {@link Horizons}. */
  Formula paste(Formula form) {
    Map<Term, Term> forms = new HashMap<>();
    for (int i = 0; i < outlets.size(); i++) {
      forms.put(outlets.get(i), form.results().get(i));
    }
    Map<Term, Term> pasted = new HashMap<>();
    Domain domain = ring.results().get(0).domain();
    for (Term term : region.terms()) {
      Term replacement = forms.get(term);
      if (replacement != null) {
        pasted.put(term, transplant(replacement, pasted));
      } else if (!isInRing(term, domain)) {
        pasted.put(term, rebuilt(term, pasted));
      }
    }
    return region.with(region.results().stream().map(pasted::get).toList());
  }

  private static boolean isInRing(Term term, Domain domain) {
    return term.op().isRing() && term.domain().equals(domain);
  }

  private Term inlet(Graph graph, Term term) {
    Term input = graph.input(term.domain(), term.isLeaf() ? term.toString() : "#" + term.id());
    inlets.put(input, term);
    return input;
  }

  /** Copies a term of the ring's graph, whose inlets have all been pasted, into the region's. */
  private Term transplant(Term root, Map<Term, Term> pasted) {
    Deque<Term> pending = new ArrayDeque<>(List.of(root));
    while (!pending.isEmpty()) {
      Term term = pending.getFirst();
      Term missing =
          term.operands().stream().filter(t -> !pasted.containsKey(t)).findFirst().orElse(null);
      if (missing != null) {
        pending.push(missing);
      } else {
        pasted.put(
            pending.pop(),
            term.op() == Op.INPUT ? pasted.get(inlets.get(term)) : tidied(rebuilt(term, pasted)));
      }
    }
    return Objects.requireNonNull(pasted.get(root));
  }

  /** Writes {@code x + -2} as {@code x - 2}. */
  private Term tidied(Term term) {
    for (int side = 0; side < 2 && term.op() == Op.ADD; side++) {
      Rational number = term.operand(side).number();
      if (number != null && number.signum() < 0) {
        Term size = region.graph().constant(term.domain(), number.negate());
        return region.graph().apply(Op.SUB, term.operand(1 - side), size);
      }
    }
    return term;
  }

  private Term rebuilt(Term term, Map<Term, Term> pasted) {
    return region.graph().rebuild(term, term.operands().stream().map(pasted::get).toList());
  }
}
