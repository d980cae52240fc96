package dev.fewops.processor.logic;

import static dev.fewops.processor.equality.EGraph.NONE;

import dev.fewops.processor.equality.Dag;
import dev.fewops.processor.graph.Carrier;
import dev.fewops.processor.graph.Constant;
import dev.fewops.processor.graph.Domain;
import dev.fewops.processor.graph.Graph;
import dev.fewops.processor.graph.Op;
import dev.fewops.processor.graph.Rational;
import dev.fewops.processor.graph.Term;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * A part of a formula that is minimized as one circuit.
 *
 * @param gates its operations, all of one basis and domain, oldest first
 * @param atoms what they use from outside, apart from all zeros and all ones, oldest first
 * @param roots the gates that are used outside, oldest first
 */
record Window(Basis basis, List<Term> gates, List<Term> atoms, List<Term> roots) {
  /** The symbol of a constant that the basis knows, or NONE. */
  static int constantSymbol(Term term, Basis basis) {
    Constant constant = term.constant();
    if (constant == null || !basis.isComplemented()) {
      return NONE;
    } else if (constant instanceof Constant.Truth truth) {
      return truth.value() ? Gates.ONES : Gates.ZERO;
    }
    long value = ((Number) constant.in(term.domain().carrier())).longValue();
    return value == 0 ? Gates.ZERO : value == -1 ? Gates.ONES : NONE;
  }

  /**
   * Whether there is plainly nothing to gain. If no operand is constant or used twice then every
   * binary gate is needed, and a single complement has no other to cancel with.
   */
  boolean isReadOnce() {
    Set<Term> used = new HashSet<>();
    int complements = 0;
    for (Term gate : gates) {
      complements += gate.op() == Op.NOT ? 1 : 0;
      for (Term operand : gate.operands()) {
        if (!used.add(operand) || constantSymbol(operand, basis) != NONE) {
          return false;
        }
      }
    }
    return complements <= 1;
  }

  /** The gates as a circuit, with a result for each root. */
  Dag circuit() {
    Map<Term, Integer> nodes = new HashMap<>();
    List<int[]> parts = new ArrayList<>();
    for (int symbol = Gates.ZERO; symbol < Gates.ATOM + atoms.size(); symbol++) {
      parts.add(new int[] {symbol, NONE, NONE});
    }
    for (int i = 0; i < atoms.size(); i++) {
      nodes.put(atoms.get(i), Gates.ATOM - Gates.ZERO + i);
    }
    for (Term gate : gates) {
      int[] part = {basis.symbol(gate.op()), NONE, NONE};
      for (int i = 0; i < gate.operands().size(); i++) {
        Term operand = gate.operand(i);
        part[1 + i] = nodes.getOrDefault(operand, constantSymbol(operand, basis) - Gates.ZERO);
      }
      nodes.put(gate, parts.size());
      parts.add(part);
    }
    return Dag.of(
        parts.size(),
        node -> parts.get(node)[0],
        node -> parts.get(node)[1],
        node -> parts.get(node)[2],
        roots.stream().mapToInt(nodes::get).toArray());
  }

  /** One result of a circuit over this window's atoms, as a term over their replacements. */
  Term term(Dag circuit, int result, Graph graph, UnaryOperator<Term> replacement) {
    Domain domain = gates.get(0).domain();
    int[] root = {circuit.roots()[result]};
    Term[] terms = new Term[circuit.size()];
    for (int node : Dag.postorder(circuit.size(), circuit::left, circuit::right, root)) {
      int symbol = circuit.symbol(node);
      if (symbol >= Gates.ATOM) {
        terms[node] = replacement.apply(atoms.get(symbol - Gates.ATOM));
      } else if (Gates.isGate(symbol)) {
        List<Term> operands =
            IntStream.of(circuit.left(node), circuit.right(node))
                .filter(operand -> operand != NONE)
                .mapToObj(operand -> terms[operand])
                .toList();
        terms[node] = graph.apply(basis.op(symbol), domain, null, operands);
      } else if (domain.carrier() == Carrier.BOOLEAN) {
        terms[node] = graph.constant(domain, new Constant.Truth(symbol == Gates.ONES));
      } else {
        terms[node] = graph.constant(domain, Rational.of(Gates.apply(symbol, 0, 0)));
      }
    }
    return terms[root[0]];
  }
}
