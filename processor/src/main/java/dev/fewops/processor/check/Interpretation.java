package dev.fewops.processor.check;

import dev.fewops.processor.graph.Carrier;
import dev.fewops.processor.graph.Constant;
import dev.fewops.processor.graph.Domain;
import dev.fewops.processor.graph.Function;
import dev.fewops.processor.graph.Law;
import dev.fewops.processor.graph.Op;
import dev.fewops.processor.graph.Rational;
import dev.fewops.processor.graph.Term;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The value of every term at one point after another, each in the {@link Semantics} of its domain.
 *
 * <p>An operation that the model does not know is uninterpreted: its value is drawn with a seed
 * made of the operation and its operands' values. So equal terms always have equal values, and
 * nothing else is assumed of a call.
 */
final class Interpretation {
  private final List<Term> terms;
  private final Points points;
  private final Semantics[] models;
  private final long[] words;
  private final long[] scales;
  private final FieldMatrix[] matrices;

  /** The {@link Machine} words of the floating-point constants, by their elements of the field. */
  private final Map<Long, Long> constants = new HashMap<>();

  private int booleans;
  private int point;

  /** Interprets terms that are in order of their ids, and include their operands. */
  Interpretation(List<Term> terms, Equivalence sense) {
    this.terms = terms;
    int size = terms.isEmpty() ? 0 : terms.get(terms.size() - 1).id() + 1;
    points = new Points(terms);
    models = new Semantics[size];
    words = new long[size];
    scales = new long[size];
    matrices = new FieldMatrix[size];
    Map<Domain, Semantics> known = new HashMap<>();
    for (Term term : terms) {
      models[term.id()] =
          known.computeIfAbsent(term.domain(), domain -> Semantics.of(domain, sense));
      Constant constant = term.constant();
      if (constant != null) {
        setConstant(term, constant);
      } else if (isBooleanInput(term)) {
        booleans++;
      }
    }
  }

  /** The exponent of a power, if it is a whole constant of moderate size, and otherwise zero. */
  static int wholeExponent(Term power) {
    Rational number = power.op() == Op.POW ? power.operand(1).number() : null;
    return number != null && number.isWhole() && number.numerator().bitLength() < 31
        ? number.numerator().intValue()
        : 0;
  }

  /** How many inputs are boolean. The first points run through the rows of their truth table. */
  int booleans() {
    return booleans;
  }

  Semantics model(Term term) {
    return models[term.id()];
  }

  /** A word that is equal for equal values. In the field, it is the element itself. */
  long value(Term term) {
    long word = words[term.id()];
    return model(term) == Semantics.DECIMAL ? Points.mix(word, scales[term.id()]) : word;
  }

  /** Evaluates every term at the point with the given number. */
  void moveTo(int point) {
    this.point = point;
    // Multiplying by an odd number permutes the rows, and parts them from the styles of points.
    int row = (point * 0x2545f491) ^ (point >> booleans);
    for (Term term : terms) {
      if (isBooleanInput(term) && booleans <= Equivalence.TRUTH_TABLE_INPUTS) {
        words[term.id()] = row & 1;
        row >>= 1;
      } else if (term.op() == Op.INPUT) {
        draw(term, Points.mix(point, term.id()));
      } else if (!term.isLeaf() && !interpret(term)) {
        draw(term, seed(term));
      }
    }
  }

  private static boolean isBooleanInput(Term term) {
    return term.op() == Op.INPUT && term.domain().carrier() == Carrier.BOOLEAN;
  }

  private void setConstant(Term term, Constant constant) {
    Carrier carrier = term.domain().carrier();
    if (model(term) == Semantics.MACHINE) {
      words[term.id()] = Machine.word(constant, carrier);
      return;
    }
    long element = 0;
    if (constant instanceof Rational number) {
      element = PrimeField.of(number);
    } else if (constant instanceof Constant.Special special && special.value() != 0) {
      element = PrimeField.of(Points.mix(0, Double.doubleToLongBits(special.value())));
    }
    words[term.id()] = element;
    if (model(term).isMatrix()) {
      set(term, FieldMatrix.diagonal(element));
    } else if (carrier.isFloating()) {
      constants.putIfAbsent(element, Machine.word(constant, Carrier.FLOAT64));
    }
  }

  private void draw(Term term, long seed) {
    switch (model(term)) {
      case MACHINE -> words[term.id()] = points.draw(point, term.domain().carrier(), seed);
      case MATRICES, ROUNDED_MATRICES -> set(term, FieldMatrix.random(seed));
      default -> {
        words[term.id()] = PrimeField.of(seed);
        // Scales of very different sizes, so that each operand of a sum gets to decide its scale.
        scales[term.id()] = Points.mix(seed, 4) >> (40 + Math.floorMod(seed, 24));
      }
    }
  }

  private long seed(Term term) {
    Function function = term.function();
    long seed = Points.mix(point, term.op().name().hashCode());
    seed = Points.mix(seed, term.domain().name().hashCode());
    if (function != null) {
      seed = Points.mix(Points.mix(seed, function.owner().hashCode()), function.name().hashCode());
    }
    boolean commutes = term.operands().size() == 2 && term.op().commutesIn(term.domain());
    long sum = 0;
    for (int i = 0; i < term.operands().size(); i++) {
      sum += Points.mix(commutes ? 0 : i, value(term.operand(i)));
    }
    return Points.mix(seed, sum);
  }

  /** Evaluates an operation, if the models know it. */
  private boolean interpret(Term term) {
    if (term.op() == Op.CALL) {
      return false;
    }
    Term a = term.operand(0);
    Term b = term.operand(term.operands().size() - 1);
    if (model(term).isMatrix()) {
      return matrix(term, a, b);
    } else if (model(a).isMatrix()) {
      return scalarOfMatrix(term, matrices[a.id()]);
    } else if (term.op().isComparison() && model(a) != Semantics.MACHINE) {
      return set(term, compare(term.op(), a, b));
    } else if (model(term) == Semantics.MACHINE) {
      Carrier from = a.domain().carrier();
      return model(a) == Semantics.MACHINE
          && Machine.defines(term.op(), from)
          && set(term, Machine.apply(term.op(), from, term.domain().carrier(), value(a), value(b)));
    } else if (term.op() == Op.MIN || term.op() == Op.MAX) {
      return copy(term, extreme(term.op(), a, b));
    } else if (isNeutral(term, b) || (term.op() == Op.MUL && isNeutral(term, a))) {
      return copy(term, isNeutral(term, b) ? a : b);
    }
    return model(term) != Semantics.FREE && field(term, a, b);
  }

  /** Whether the operand is a constant that makes the operation return its other operand. */
  private static boolean isNeutral(Term term, Term operand) {
    return switch (term.op()) {
      case MUL, POW -> Rational.ONE.equals(operand.number());
      case DIV -> Rational.ONE.equals(operand.number()) && isNumeric(term);
      case SHL, SHR -> Rational.ZERO.equals(operand.number());
      default -> false;
    };
  }

  private static boolean isNumeric(Term term) {
    return term.domain().carrier().isPrimitive() || term.domain().carrier() == Carrier.INTEGER;
  }

  private boolean field(Term term, Term a, Term b) {
    long x = words[a.id()];
    long y = words[b.id()];
    scales[term.id()] =
        switch (term.op()) {
          case MUL -> scales[a.id()] + scales[b.id()];
          case POW -> scales[a.id()] * wholeExponent(term);
          default -> Math.max(scales[a.id()], scales[b.id()]);
        };
    return switch (term.op()) {
      case ADD -> set(term, PrimeField.plus(x, y));
      case SUB -> set(term, PrimeField.minus(x, y));
      case MUL -> set(term, PrimeField.times(x, y));
      case NEG -> set(term, PrimeField.negate(x));
      case POW ->
          (wholeExponent(term) != 0 || Rational.ZERO.equals(b.number()))
              && set(term, PrimeField.power(x, wholeExponent(term)));
      case DIV ->
          (term.domain().obeys(Law.DIVISION_DISTRIBUTES) || (isNumeric(term) && isUnit(y)))
              && set(term, PrimeField.times(x, PrimeField.inverse(y)));
      case REM -> term.domain().carrier() == Carrier.INTEGER && isUnit(y) && set(term, 0);
      default -> false;
    };
  }

  private static boolean isUnit(long element) {
    return element == PrimeField.ONE || PrimeField.negate(element) == PrimeField.ONE;
  }

  private long compare(Op op, Term a, Term b) {
    Carrier carrier = a.domain().carrier().isFloating() ? Carrier.FLOAT64 : Carrier.INT64;
    return Machine.apply(op, carrier, Carrier.BOOLEAN, rank(a), rank(b));
  }

  /** The smaller or larger operand, or one that is NaN. Ties do not depend on their order. */
  private Term extreme(Op op, Term a, Term b) {
    boolean aIsNaN = compare(Op.NE, a, a) != 0;
    if (aIsNaN != (compare(Op.NE, b, b) != 0)) {
      return aIsNaN ? a : b;
    } else if (aIsNaN || compare(Op.EQ, a, b) != 0) {
      return (value(a) < value(b)) == (op == Op.MIN) ? a : b;
    }
    return compare(op == Op.MIN ? Op.LT : Op.GT, a, b) != 0 ? a : b;
  }

  /** A field has no order, so each element is given a {@link Machine} word to be compared by. */
  private long rank(Term term) {
    long element = words[term.id()];
    if (!term.domain().carrier().isFloating()) {
      return PrimeField.whole(element);
    }
    Long constant = constants.get(element);
    return constant != null ? constant : points.draw(point, Carrier.FLOAT64, element);
  }

  private boolean matrix(Term term, Term a, Term b) {
    if (term.op() == Op.IDENTITY) {
      return set(term, FieldMatrix.diagonal(PrimeField.ONE));
    }
    FieldMatrix x = matrices[a.id()];
    FieldMatrix y = matrices[b.id()];
    return switch (term.op()) {
      case ADD -> setRounded(term, x.plus(y));
      case SUB -> setRounded(term, x.plus(y.negate()));
      case MUL -> setRounded(term, x.times(y));
      case NEG -> set(term, x.negate());
      case TRANSPOSE -> set(term, x.transpose());
      case INVERSE -> setRounded(term, x.inverse());
      case SOLVE -> setRounded(term, x.inverse().times(y));
      case POW -> wholeExponent(term) != 0 && setRounded(term, x.power(wholeExponent(term)));
      case SCALE ->
          isUnit(element(b))
              ? set(term, x.scale(element(b)))
              : setRounded(term, x.scale(element(b)));
      default -> false;
    };
  }

  /** A scalar of any model as an element of the field. */
  private long element(Term scalar) {
    if (model(scalar) != Semantics.MACHINE) {
      return model(scalar) == Semantics.FIELD ? value(scalar) : PrimeField.of(value(scalar));
    }
    double number = Double.longBitsToDouble(value(scalar));
    return scalar.domain().carrier().isFloating() && Double.isFinite(number)
        ? PrimeField.of(Rational.exactly(number))
        : PrimeField.of(value(scalar));
  }

  private boolean scalarOfMatrix(Term term, FieldMatrix matrix) {
    if (model(term) != Semantics.FIELD) {
      return false;
    }
    return switch (term.op()) {
      case TRACE -> set(term, matrix.trace());
      case ENTRY -> set(term, matrix.get(index(term.operand(1)), index(term.operand(2))));
      default -> false;
    };
  }

  private int index(Term term) {
    return Math.floorMod(Points.mix(point, value(term)), FieldMatrix.ORDER);
  }

  private boolean copy(Term term, Term source) {
    scales[term.id()] = scales[source.id()];
    return set(term, words[source.id()]);
  }

  private boolean setRounded(Term term, FieldMatrix exact) {
    return set(term, model(term) == Semantics.ROUNDED_MATRICES ? exact.rounded() : exact);
  }

  private boolean set(Term term, FieldMatrix value) {
    matrices[term.id()] = value;
    return set(term, value.digest());
  }

  private boolean set(Term term, long word) {
    words[term.id()] = word;
    return true;
  }
}
