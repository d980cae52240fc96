package dev.fewops.processor.check;

import dev.fewops.processor.graph.Carrier;
import dev.fewops.processor.graph.Constant;
import dev.fewops.processor.graph.Equation;
import dev.fewops.processor.graph.Formula;
import dev.fewops.processor.graph.Graph;
import dev.fewops.processor.graph.Op;
import dev.fewops.processor.graph.Term;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Moves {@link Samples} onto the floating-point assumptions, in higher precision, by Gauss-Newton
 * steps of least length. Such a step keeps the character of a family: two nearly equal vectors
 * become nearly equal unit vectors. A caller is taken to pass the roundings of these values.
 */
final class Projection {
  private static final int MAX_STEPS = 80;
  private static final double CONVERGED = 1e-22;
  private static final double DEPENDENT = 1e-14;

  private final List<Equation> equations;
  private final List<Term> terms;
  private final List<Term> variables;
  private final Map<Term, Integer> places = new HashMap<>();
  private final Map<List<Object>, Optional<Map<Term, DoubleDouble>>> points = new HashMap<>();

  /** A value, its gradient, and the size of the largest terms that went into it. */
  @SuppressWarnings("ArrayRecordComponent") // never compared or shared
  private record Jet(DoubleDouble value, double[] gradient, double size) {}

  Projection(Graph graph, List<Equation> assumptions) {
    equations = assumptions.stream().filter(e -> e.left().domain().carrier().isFloating()).toList();
    terms =
        new Formula(graph, Derivation.sides(equations))
            .terms().stream().filter(term -> term.domain().carrier().isFloating()).toList();
    variables =
        terms.stream()
            .filter(t -> t.op() != Op.CONSTANT && !TwoPrecisions.isArithmetic(t))
            .toList();
    terms.forEach(term -> places.put(term, places.size()));
  }

  /** The values of the assumptions' variables, or nothing if the steps do not converge. */
  Optional<Map<Term, DoubleDouble>> point(Samples family, int sample) {
    return points.computeIfAbsent(List.of(family, sample), key -> solve(family, sample));
  }

  private Optional<Map<Term, DoubleDouble>> solve(Samples family, int sample) {
    Map<Term, DoubleDouble> point = new HashMap<>();
    for (Term variable : variables) {
      int precision = variable.domain().carrier() == Carrier.FLOAT32 ? 24 : 53;
      point.put(variable, DoubleDouble.of(family.draw(sample, variable.id(), precision)));
    }
    for (int count = 0; count < MAX_STEPS; count++) {
      List<Jet> residuals = residuals(point);
      if (residuals.stream().allMatch(r -> Math.abs(r.value().high()) <= CONVERGED * r.size())) {
        return Optional.of(point);
      }
      double[] step = step(residuals);
      for (int i = 0; i < step.length; i++) {
        point.merge(variables.get(i), DoubleDouble.of(step[i]), DoubleDouble::plus);
      }
    }
    return Optional.empty();
  }

  /** Solves the linearized equations one by one, each in a direction that keeps those before. */
  private double[] step(List<Jet> residuals) {
    double[] step = new double[variables.size()];
    List<double[]> directions = new ArrayList<>();
    for (Jet residual : residuals) {
      double[] gradient = residual.gradient();
      double[] direction = gradient;
      for (double[] earlier : directions) {
        direction =
            combine(1, direction, -dot(direction, earlier) / dot(earlier, earlier), earlier);
      }
      double length = dot(direction, direction);
      if (length > DEPENDENT * dot(gradient, gradient)) {
        step =
            combine(1, step, -(residual.value().high() + dot(gradient, step)) / length, direction);
        directions.add(direction);
      }
    }
    return step;
  }

  private List<Jet> residuals(Map<Term, DoubleDouble> point) {
    List<Jet> jets = new ArrayList<>();
    for (Term term : terms) {
      if (TwoPrecisions.isArithmetic(term)) {
        Term last = term.operand(term.operands().size() - 1);
        jets.add(apply(term, jet(jets, term.operand(0)), jet(jets, last)));
      } else {
        jets.add(leaf(term, point));
      }
    }
    return equations.stream()
        .map(equation -> sum(jet(jets, equation.left()), -1, jet(jets, equation.right())))
        .toList();
  }

  private Jet jet(List<Jet> jets, Term term) {
    return jets.get(places.getOrDefault(term, -1));
  }

  private Jet leaf(Term term, Map<Term, DoubleDouble> point) {
    double[] gradient = new double[variables.size()];
    Constant constant = term.constant();
    DoubleDouble value = point.getOrDefault(term, DoubleDouble.of(0));
    if (constant != null) {
      value = DoubleDouble.of(((Number) constant.in(term.domain().carrier())).doubleValue());
    } else {
      gradient[variables.indexOf(term)] = 1;
    }
    return new Jet(value, gradient, Math.abs(value.high()));
  }

  private static Jet apply(Term term, Jet a, Jet b) {
    double x = a.value().high();
    double y = b.value().high();
    return switch (term.op()) {
      case ADD -> sum(a, 1, b);
      case SUB -> sum(a, -1, b);
      case NEG -> new Jet(a.value().negate(), combine(-1, a.gradient(), 0, a.gradient()), a.size());
      case MUL ->
          new Jet(
              a.value().times(b.value()),
              combine(y, a.gradient(), x, b.gradient()),
              a.size() * b.size());
      case DIV ->
          new Jet(
              a.value().dividedBy(b.value()),
              combine(1 / y, a.gradient(), -x / y / y, b.gradient()),
              a.size() / Math.abs(y));
      default -> {
        DoubleDouble power = a.value().power(Interpretation.wholeExponent(term));
        double[] gradient = combine(y * power.high() / x, a.gradient(), 0, a.gradient());
        yield new Jet(power, gradient, Math.abs(power.high()));
      }
    };
  }

  private static Jet sum(Jet a, int sign, Jet b) {
    return new Jet(
        a.value().plus(sign < 0 ? b.value().negate() : b.value()),
        combine(1, a.gradient(), sign, b.gradient()),
        a.size() + b.size());
  }

  private static double[] combine(double p, double[] a, double q, double[] b) {
    double[] sum = new double[a.length];
    for (int i = 0; i < sum.length; i++) {
      sum[i] = p * a[i] + q * b[i];
    }
    return sum;
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }
}
