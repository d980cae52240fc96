package dev.fewops.processor.polynomial;

import dev.fewops.processor.graph.Carrier;
import dev.fewops.processor.graph.Domain;
import dev.fewops.processor.graph.Formula;
import dev.fewops.processor.graph.Graph;
import dev.fewops.processor.graph.Law;
import dev.fewops.processor.graph.Op;
import dev.fewops.processor.graph.Rational;
import dev.fewops.processor.graph.Term;
import dev.fewops.processor.polynomial.Gate.Kind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads a formula as a circuit, and writes one back with its constants worked out exactly. */
final class Transcription {
  private static final int MAX_CONSTANT_BITS = 4096;

  private final Graph graph;
  private final Domain domain;
  private final Signs signs;

  /** By index, the term for the one of each pair of gates that is computed. */
  private final Term[] terms;

  private Transcription(Circuit circuit, List<Gate> order, Graph graph) {
    this.graph = graph;
    this.domain = circuit.domain();
    this.signs = new Signs(circuit, order);
    this.terms = new Term[circuit.size()];
  }

  /** The formula as it is written, given its {@link Formula#terms}. */
  static Circuit read(Formula formula, List<Term> terms) {
    Circuit circuit = new Circuit(terms.get(0).domain());
    Map<Term, Gate> made = new HashMap<>();
    for (Term term : terms) {
      List<Gate> operands = new ArrayList<>(2);
      for (Term operand : term.operands()) {
        operands.add(made.get(operand));
      }
      made.put(
          term,
          switch (term.op()) {
            case ADD -> circuit.sum(operands.get(0), operands.get(1));
            case SUB -> circuit.sum(operands.get(0), operands.get(1).negation);
            case MUL -> circuit.product(operands.get(0), operands.get(1));
            case NEG -> operands.get(0).negation;
            default -> circuit.leaf(term);
          });
    }
    List<Gate> results = new ArrayList<>();
    for (Term result : formula.results()) {
      results.add(made.get(result));
    }
    return circuit.finish(results);
  }

  /** The formula, or null if it needs a constant that the domain cannot hold. */
  static @Nullable Formula write(Circuit circuit, Graph graph) {
    List<Gate> order = circuit.inOrder();
    Transcription transcription = new Transcription(circuit, order, graph);
    for (Gate gate : order) {
      Term term = transcription.transcribe(gate);
      if (term == null) {
        return null;
      }
      transcription.terms[gate.index] = term;
    }
    List<Term> results = new ArrayList<>();
    for (Gate result : circuit.results()) {
      results.add(transcription.term(result));
    }
    return new Formula(graph, results);
  }

  private @Nullable Term transcribe(Gate gate) {
    if (gate.kind == Kind.LEAF) {
      return gate.leaf;
    } else if (gate.kind == Kind.NUMBER) {
      return graph.constant(
          domain, gate.number == 0 ? Rational.ZERO : Rational.exactly(gate.number));
    }
    return gate.degree == 0 ? fold(gate) : operation(signs.computed(gate));
  }

  private Term operation(Gate gate) {
    boolean negatesFirst = signs.negatesFirst(gate);
    boolean negatesSecond = signs.negatesSecond(gate);
    Term a = term(gate.first().negatedIf(negatesFirst));
    Term b = term(gate.second().negatedIf(negatesSecond));
    if (gate.is(Kind.SUM)) {
      return negatesFirst
          ? graph.apply(Op.SUB, b, a)
          : graph.apply(negatesSecond ? Op.SUB : Op.ADD, a, b);
    }
    Term first = b.number() != null ? b : a;
    Term second = b.number() != null ? a : b;
    return domain.cost(Op.ADD) < domain.cost(Op.MUL) && Rational.of(2).equals(first.number())
        ? graph.apply(Op.ADD, second, second)
        : graph.apply(Op.MUL, first, second);
  }

  private @Nullable Term fold(Gate gate) {
    Rational a = term(gate.left).number();
    Rational b = term(gate.right).number();
    if (a == null || b == null) {
      return null;
    }
    Rational value = gate.kind == Kind.SUM ? a.plus(b) : a.times(b);
    return fits(value) ? graph.constant(domain, value) : null;
  }

  /** Whether a constant is of moderate length, makes no term vanish, and keeps its precision. */
  private boolean fits(Rational value) {
    int above = value.numerator().bitLength();
    int below = value.denominator().bitLength();
    int range =
        domain.carrier() == Carrier.FLOAT32
            ? -Float.MIN_EXPONENT
            : domain.carrier() == Carrier.FLOAT64 ? -Double.MIN_EXPONENT : MAX_CONSTANT_BITS;
    return (value.signum() != 0 || domain.obeys(Law.CANCELS))
        && Math.max(above, below) <= MAX_CONSTANT_BITS
        && Math.abs(above - below) < range;
  }

  private Term term(Gate gate) {
    Term term = terms[gate.base.index];
    if (signs.computed(gate) == gate) {
      return term;
    }
    Rational number = term.number();
    return number != null && gate.degree == 0
        ? graph.constant(domain, number.negate())
        : graph.apply(Op.NEG, term);
  }
}
