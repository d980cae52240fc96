package dev.fewops.processor.check;

import dev.fewops.processor.graph.Carrier;
import dev.fewops.processor.graph.Constant;
import dev.fewops.processor.graph.Function;
import dev.fewops.processor.graph.Op;
import dev.fewops.processor.graph.Term;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates floating-point terms twice: rounded as Java does, and as {@link DoubleDouble}s.
 *
 * <p>Everything but sums, products, quotients and whole powers is a variable, and counts as exact.
 * Variables that are algebraically equal share one value, so {@code sin(a*b + a*c)} and {@code
 * sin(a*(b + c))} do. Common functions get their true values, since it matters that a sine is small
 * or a root is positive; the others are drawn like inputs.
 */
final class TwoPrecisions {
  private static final double LN_2 = StrictMath.log(2);

  private final List<Term> terms = new ArrayList<>();
  private final Interpretation identities;

  /** For each variable, the first that is equal to it. */
  private final Term[] firsts;

  private final double[] rounded;
  private final DoubleDouble[] exact;
  private Map<Term, DoubleDouble> pinned = Map.of();

  TwoPrecisions(List<Term> all, Interpretation identities) {
    this.identities = identities;
    int size = all.get(all.size() - 1).id() + 1;
    firsts = new Term[size];
    rounded = new double[size];
    exact = new DoubleDouble[size];
    Map<Long, Term> variables = new HashMap<>();
    for (Term term : all) {
      Carrier carrier = term.domain().carrier();
      Constant constant = term.constant();
      if (carrier.isFloating() && constant != null) {
        setExactly(term, Double.longBitsToDouble(Machine.word(constant, carrier)));
      } else if (carrier.isFloating()) {
        terms.add(term);
        if (!isArithmetic(term)) {
          long identity = identities.value(term) + carrier.name().hashCode();
          firsts[term.id()] = variables.computeIfAbsent(identity, unused -> term);
        }
      }
    }
  }

  /** Whether the term is a floating-point operation whose rounding error is measured. */
  static boolean isArithmetic(Term term) {
    return term.domain().carrier().isFloating()
        && (term.op().isRing() || term.op() == Op.DIV || Interpretation.wholeExponent(term) != 0);
  }

  /** The inputs, oldest first. */
  List<Term> inputs() {
    return terms.stream().filter(term -> term.op() == Op.INPUT).toList();
  }

  /** Evaluates every term on one sample, in which one input may be set to 1. */
  void moveTo(Samples family, int sample, @Nullable Term one) {
    for (Term term : terms) {
      Term first = firsts[term.id()];
      DoubleDouble pin = pinned.get(term);
      if (first == null) {
        compute(term);
      } else if (pin != null) {
        rounded[term.id()] = round(term, pin.high());
        exact[term.id()] = pin;
      } else if (first.equals(term)) {
        double value = Objects.equals(term, one) ? 1 : round(term, call(term));
        setExactly(term, Double.isFinite(value) ? value : draw(term, family, sample));
      } else {
        setExactly(term, rounded[first.id()]);
      }
    }
  }

  /** The term's value as Java computes it. */
  double value(Term term) {
    return rounded[term.id()];
  }

  /** From now on some variables are the roundings of the given values, and are not drawn. */
  void pin(Map<Term, DoubleDouble> values) {
    pinned = values;
  }

  /** Whether the exact value is one that the term's type can come near. */
  boolean isInRange(Term term) {
    return Double.isFinite(round(term, exact[term.id()].high()));
  }

  /** How far a term is from the exact value of another: log2(1 + units in the last place). */
  double error(Term term, Term reference) {
    DoubleDouble truth = exact[reference.id()];
    double unit = isSingle(term) ? Math.ulp((float) truth.high()) : Math.ulp(truth.high());
    double units = Math.abs(rounded[term.id()] - truth.high() - truth.low()) / unit;
    double bits = StrictMath.log(1 + units) / LN_2;
    return bits < precision(term) ? bits : precision(term);
  }

  private void compute(Term term) {
    int a = term.operand(0).id();
    int b = term.operand(term.operands().size() - 1).id();
    if (term.op() == Op.POW) {
      int exponent = Interpretation.wholeExponent(term);
      exact[term.id()] = exact[a].power(exponent);
      rounded[term.id()] = round(term, DoubleDouble.of(rounded[a]).power(exponent).high());
      return;
    }
    rounded[term.id()] = round(term, Machine.floating(term.op(), rounded[a], rounded[b]));
    exact[term.id()] =
        switch (term.op()) {
          case ADD -> exact[a].plus(exact[b]);
          case SUB -> exact[a].plus(exact[b].negate());
          case MUL -> exact[a].times(exact[b]);
          case DIV -> exact[a].dividedBy(exact[b]);
          default -> exact[a].negate();
        };
  }

  /** The value of a function that is known by its name, or else NaN. */
  private double call(Term term) {
    if (term.isLeaf() || !term.operand(0).domain().carrier().isFloating()) {
      return Double.NaN;
    }
    Function function = term.function();
    double x = rounded[term.operand(0).id()];
    if (function == null) {
      double y = rounded[term.operand(term.operands().size() - 1).id()];
      return Machine.floating(term.op(), x, y);
    }
    return switch (function.name()) {
      case "abs" -> Math.abs(x);
      case "sqrt" -> StrictMath.sqrt(Math.abs(x));
      case "log" -> StrictMath.log(Math.abs(x));
      case "exp" -> Math.abs(x) < 20 ? StrictMath.exp(x) : Double.NaN;
      case "sin" -> StrictMath.sin(x % 1024);
      case "cos" -> StrictMath.cos(x % 1024);
      case "tan" -> StrictMath.tan(x % 1024);
      default -> Double.NaN;
    };
  }

  private double draw(Term term, Samples family, int sample) {
    double value = family.draw(sample, identities.value(term), precision(term));
    boolean whole = term.op() == Op.CONVERT && term.operand(0).domain().carrier().wraps();
    return round(term, whole ? Math.rint(16 * value) : value);
  }

  private void setExactly(Term term, double value) {
    rounded[term.id()] = value;
    exact[term.id()] = DoubleDouble.of(value);
  }

  private static boolean isSingle(Term term) {
    return term.domain().carrier() == Carrier.FLOAT32;
  }

  private static int precision(Term term) {
    return isSingle(term) ? 24 : 53;
  }

  private static double round(Term term, double value) {
    return isSingle(term) ? (float) value : value;
  }
}
