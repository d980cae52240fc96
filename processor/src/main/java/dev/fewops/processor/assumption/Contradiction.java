package dev.fewops.processor.assumption;

import dev.fewops.processor.graph.Carrier;
import dev.fewops.processor.graph.Constant;
import dev.fewops.processor.graph.Domain;
import dev.fewops.processor.graph.Equation;
import dev.fewops.processor.graph.Formula;
import dev.fewops.processor.graph.Graph;
import dev.fewops.processor.graph.Law;
import dev.fewops.processor.graph.Op;
import dev.fewops.processor.graph.Rational;
import dev.fewops.processor.graph.Term;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Finds assumptions that plainly cannot hold together. They make two constants equal, or a value
 * equal to its complement or to NaN, or they make a polynomial zero that never is: a constant, a
 * sum of squares plus a positive constant, or an even number plus an odd one.
 */
public final class Contradiction {
  /** Rounded constants that are closer than this may be meant as the same. */
  private static final double CLOSE = 1e-6;

  private Contradiction() {}

  /** Assumptions that contradict each other, none of which can be left out; or else none. */
  public static List<Equation> among(List<Equation> assumptions, Graph graph) {
    if (!isPlain(assumptions, graph)) {
      return List.of();
    }
    List<Equation> core = new ArrayList<>(assumptions);
    for (int i = core.size() - 1; i >= 0; i--) {
      Equation removed = core.remove(i);
      if (!isPlain(core, graph)) {
        core.add(i, removed);
      }
    }
    return core;
  }

  private static boolean isPlain(List<Equation> assumptions, Graph graph) {
    Formula sides = new Formula(graph, Consequences.sides(assumptions));
    TermSets sets = new TermSets(sides, assumptions);
    Map<Integer, Term> constants = new HashMap<>();
    for (Term term : sides.terms()) {
      if (term.op() == Op.NOT && sets.setOf(term) == sets.setOf(term.operand(0))) {
        return true;
      } else if (term.op() == Op.CONSTANT) {
        Term other = constants.putIfAbsent(sets.setOf(term), term);
        if (other != null && differ(term, other)) {
          return true;
        }
      }
    }
    return sides.results().stream().anyMatch(Contradiction::isNaN)
        || Consequences.domains(assumptions).stream()
            .filter(domain -> domain.obeys(Law.REGROUPS) || new Ring(domain).rounds())
            .flatMap(domain -> new Ideal(new Ring(domain), assumptions).relations().stream())
            .anyMatch(relation -> isNeverZero(relation.sum()));
  }

  private static boolean isNaN(Term term) {
    return term.constant() instanceof Constant.Special special && Double.isNaN(special.value());
  }

  private static boolean differ(Term one, Term other) {
    Object a = value(one);
    Object b = value(other);
    if (one.domain().carrier().isFloating() && a instanceof Number x && b instanceof Number y) {
      double scale = Math.max(1, Math.min(Math.abs(x.doubleValue()), Math.abs(y.doubleValue())));
      return Math.abs(x.doubleValue() - y.doubleValue()) > CLOSE * scale;
    }
    return !a.equals(b);
  }

  private static Object value(Term constant) {
    Constant value = constant.constant();
    return value == null ? constant : value.in(constant.domain().carrier());
  }

  private static boolean isNeverZero(Sum sum) {
    Domain domain = sum.ring().domain();
    Carrier carrier = domain.carrier();
    Rational constant = sum.coefficient(Word.EMPTY);
    Map<Word, Rational> others = sum.words().tailMap(Word.EMPTY, false);
    if (carrier == Carrier.MATRIX) {
      return sum.size() == 1 && Ring.isIdentity(sum.words().firstKey());
    } else if (carrier.wraps() || carrier == Carrier.INTEGER) {
      int bits = carrier == Carrier.INT64 ? Long.SIZE : Integer.SIZE;
      BigInteger step = carrier.wraps() ? BigInteger.ONE.shiftLeft(bits) : BigInteger.ZERO;
      for (Rational coefficient : others.values()) {
        step = step.gcd(coefficient.numerator());
      }
      if (step.signum() != 0 && constant.numerator().mod(step).signum() != 0) {
        return true;
      }
    }
    boolean ordered = !carrier.wraps() && carrier != Carrier.ABSTRACT;
    return ordered
        && Math.abs(constant.toDouble()) > (carrier.isFloating() ? CLOSE : 0)
        && others.entrySet().stream()
            .allMatch(e -> isSquare(e.getKey()) && e.getValue().signum() == constant.signum());
  }

  private static boolean isSquare(Word word) {
    return word.atoms().stream().allMatch(a -> Collections.frequency(word.atoms(), a) % 2 == 0);
  }
}
