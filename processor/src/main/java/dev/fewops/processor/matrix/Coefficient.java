package dev.fewops.processor.matrix;

import dev.fewops.processor.graph.Graph;
import dev.fewops.processor.graph.Op;
import dev.fewops.processor.graph.Term;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * A sign and a product of scalars, which a kernel applies at no cost. The scalars are opaque, so
 * that no term ever vanishes and takes a NaN with it.
 */
public record Coefficient(boolean negative, List<Term> scalars) {
  static final Coefficient ONE = new Coefficient(false, List.of());
  static final Coefficient MINUS_ONE = new Coefficient(true, List.of());

  static Coefficient of(Term scalar) {
    return new Coefficient(false, List.of(scalar));
  }

  /** Whether this is 1 or -1. */
  boolean isSign() {
    return scalars.isEmpty();
  }

  Coefficient negatedIf(boolean negate) {
    return negate ? new Coefficient(!negative, scalars) : this;
  }

  Coefficient times(Coefficient other) {
    if (other.isSign()) {
      return negatedIf(other.negative);
    }
    List<Term> all = new ArrayList<>(scalars);
    all.addAll(other.scalars);
    all.sort(Comparator.comparingInt(Term::id));
    return new Coefficient(negative != other.negative, all);
  }

  /** The quotient by a coefficient whose scalars are among this one's. */
  Coefficient over(Coefficient divisor) {
    List<Term> rest = new ArrayList<>(scalars);
    divisor.scalars.forEach(rest::remove);
    return new Coefficient(negative != divisor.negative, rest);
  }

  /** The scalars that both have, with this one's sign. */
  Coefficient common(Coefficient other) {
    return new Coefficient(negative, over(over(other)).scalars);
  }

  /** A matrix or a scalar times this coefficient. */
  Term applyTo(Term term, Graph graph) {
    Term multiple = term;
    for (Term scalar : scalars) {
      multiple = graph.apply(Shapes.isMatrix(term) ? Op.SCALE : Op.MUL, multiple, scalar);
    }
    return negative ? graph.apply(Op.NEG, multiple) : multiple;
  }
}
