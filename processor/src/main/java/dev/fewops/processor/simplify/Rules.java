package dev.fewops.processor.simplify;

import static dev.fewops.processor.graph.Op.ADD;
import static dev.fewops.processor.graph.Op.AND;
import static dev.fewops.processor.graph.Op.DIV;
import static dev.fewops.processor.graph.Op.EQ;
import static dev.fewops.processor.graph.Op.GE;
import static dev.fewops.processor.graph.Op.GT;
import static dev.fewops.processor.graph.Op.LE;
import static dev.fewops.processor.graph.Op.LT;
import static dev.fewops.processor.graph.Op.MAX;
import static dev.fewops.processor.graph.Op.MIN;
import static dev.fewops.processor.graph.Op.MUL;
import static dev.fewops.processor.graph.Op.NE;
import static dev.fewops.processor.graph.Op.NEG;
import static dev.fewops.processor.graph.Op.NOT;
import static dev.fewops.processor.graph.Op.OR;
import static dev.fewops.processor.graph.Op.POW;
import static dev.fewops.processor.graph.Op.REM;
import static dev.fewops.processor.graph.Op.SCALE;
import static dev.fewops.processor.graph.Op.SHL;
import static dev.fewops.processor.graph.Op.SHR;
import static dev.fewops.processor.graph.Op.SUB;
import static dev.fewops.processor.graph.Op.TRANSPOSE;
import static dev.fewops.processor.graph.Op.USHR;
import static dev.fewops.processor.graph.Op.XOR;
import static dev.fewops.processor.simplify.Pattern.Variable.X;
import static dev.fewops.processor.simplify.Pattern.Variable.Y;
import static dev.fewops.processor.simplify.Pattern.Variable.Z;

import dev.fewops.processor.graph.Carrier;
import dev.fewops.processor.graph.Constant;
import dev.fewops.processor.graph.Domain;
import dev.fewops.processor.graph.Law;
import dev.fewops.processor.graph.Op;
import dev.fewops.processor.graph.Rational;
import dev.fewops.processor.simplify.Pattern.Literal;
import dev.fewops.processor.simplify.Pattern.Operation;
import java.util.List;
import java.util.function.Predicate;

/**
 * The identities of the {@link Simplifier}. Each is exact where it is said to hold: it keeps the
 * sign of a zero, a NaN and a decimal scale. Of two that match, the earlier applies.
 */
final class Rules {
  private static final Predicate<Domain> ALL = carrying(carrier -> true);
  private static final Predicate<Domain> BITS = obeying(Law.BOOLEAN_ALGEBRA);
  private static final Predicate<Domain> NUMBERS = obeying(Law.HAS_CONSTANTS);
  private static final Predicate<Domain> SIGNED = obeying(Law.REGROUPS);
  private static final Predicate<Domain> UNDOING = SIGNED.and(obeying(Law.CANCELS));
  private static final Predicate<Domain> CANCELLING = NUMBERS.and(UNDOING);
  private static final Predicate<Domain> WHOLE =
      carrying(Carrier::wraps).or(carrying(Carrier.INTEGER::equals));
  private static final Predicate<Domain> FLOATING = carrying(Carrier::isFloating);
  private static final Predicate<Domain> MATRICES = carrying(Carrier.MATRIX::equals);

  private static final Pattern ZERO = new Literal(Rational.ZERO);
  private static final Pattern ONE = new Literal(Rational.ONE);
  private static final Pattern MINUS_ONE = new Literal(Rational.of(-1));
  private static final Pattern ALL_ONES = MINUS_ONE;
  private static final Pattern TRUE = ONE;
  private static final Pattern FALSE = ZERO;
  private static final Pattern POSITIVE_ZERO = new Literal(Constant.of(0.0));
  private static final Pattern NEGATIVE_ZERO = new Literal(Constant.of(-0.0));

  static final List<Rule> TABLE =
      List.of(
          // Idempotent laws.
          new Rule("idempotent and", and(X, X), X, BITS),
          new Rule("idempotent or", or(X, X), X, BITS),
          new Rule("idempotent min", op(MIN, X, X), X, ALL),
          new Rule("idempotent max", op(MAX, X, X), X, ALL),
          new Rule("repeated and", and(X, and(X, Y)), and(X, Y), BITS),
          new Rule("repeated or", or(X, or(X, Y)), or(X, Y), BITS),
          new Rule("absorbing and", and(X, or(X, Y)), X, BITS),
          new Rule("absorbing or", or(X, and(X, Y)), X, BITS),
          // Nilpotent laws, and operands that cancel.
          new Rule("nilpotent xor", xor(X, X), ZERO, BITS),
          new Rule("nilpotent minus", minus(X, X), ZERO, CANCELLING),
          new Rule("xor undone", xor(xor(X, Y), X), Y, BITS),
          new Rule("sum undone", minus(plus(X, Y), X), Y, UNDOING),
          new Rule("difference undone", plus(minus(X, Y), Y), X, UNDOING),
          new Rule("minus own sum", minus(X, plus(X, Y)), neg(Y), UNDOING),
          new Rule("minus own difference", minus(X, minus(X, Y)), Y, UNDOING),
          new Rule("minuend removed", minus(minus(X, Y), X), neg(Y), UNDOING),
          new Rule("common summand", minus(plus(X, Y), plus(X, Z)), minus(Y, Z), UNDOING),
          new Rule("contradiction", and(X, not(X)), ZERO, BITS),
          new Rule("excluded middle", or(X, not(X)), ALL_ONES, BITS),
          new Rule("xor with complement", xor(X, not(X)), ALL_ONES, BITS),
          // Identity elements. In floating point, 0.0 is one only for minus: -0.0 + 0.0 is 0.0.
          new Rule("plus zero", plus(X, ZERO), X, CANCELLING),
          new Rule("minus zero", minus(X, ZERO), X, CANCELLING),
          new Rule("from zero", minus(ZERO, X), neg(X), CANCELLING),
          new Rule("plus -0.0", plus(X, NEGATIVE_ZERO), X, FLOATING),
          new Rule("minus 0.0", minus(X, POSITIVE_ZERO), X, FLOATING),
          new Rule("times one", times(X, ONE), X, NUMBERS),
          new Rule("one times", times(ONE, X), X, NUMBERS),
          new Rule("over one", op(DIV, X, ONE), X, WHOLE.or(FLOATING)),
          new Rule("scaled by one", op(SCALE, X, ONE), X, MATRICES),
          new Rule("first power", op(POW, X, ONE), X, NUMBERS.and(FLOATING.negate())),
          new Rule("and all", and(X, ALL_ONES), X, BITS),
          new Rule("or none", or(X, ZERO), X, BITS),
          new Rule("xor none", xor(X, ZERO), X, BITS),
          new Rule("xor all", xor(X, ALL_ONES), not(X), BITS),
          new Rule("no left shift", op(SHL, X, ZERO), X, WHOLE),
          new Rule("no right shift", op(SHR, X, ZERO), X, WHOLE),
          new Rule("no unsigned shift", op(USHR, X, ZERO), X, WHOLE),
          // Annihilators.
          new Rule("times zero", times(X, ZERO), ZERO, CANCELLING),
          new Rule("zero times", times(ZERO, X), ZERO, CANCELLING),
          new Rule("remainder by one", op(REM, X, ONE), ZERO, WHOLE),
          new Rule("zeroth power", op(POW, X, ZERO), ONE, WHOLE),
          new Rule("and none", and(X, ZERO), ZERO, BITS),
          new Rule("or all", or(X, ALL_ONES), ALL_ONES, BITS),
          // Involutions.
          new Rule("double negation", neg(neg(X)), X, SIGNED.or(FLOATING).or(MATRICES)),
          new Rule("double complement", not(not(X)), X, BITS),
          new Rule("double transpose", op(TRANSPOSE, op(TRANSPOSE, X)), X, MATRICES),
          // Signs. None of these changes the sign of a zero, as -(x - y) = y - x would.
          new Rule("plus negative", plus(X, neg(Y)), minus(X, Y), SIGNED),
          new Rule("minus negative", minus(X, neg(Y)), plus(X, Y), SIGNED),
          new Rule("two negative factors", times(neg(X), neg(Y)), times(X, Y), SIGNED),
          new Rule("times minus one", times(X, MINUS_ONE), neg(X), SIGNED),
          new Rule("over minus one", op(DIV, X, MINUS_ONE), neg(X), SIGNED.and(WHOLE.or(FLOATING))),
          // Comparisons of a value with itself, where it cannot be NaN.
          new Rule("equal to itself", op(EQ, X, X), TRUE, WHOLE),
          new Rule("at most itself", op(LE, X, X), TRUE, WHOLE),
          new Rule("at least itself", op(GE, X, X), TRUE, WHOLE),
          new Rule("unequal to itself", op(NE, X, X), FALSE, WHOLE),
          new Rule("below itself", op(LT, X, X), FALSE, WHOLE),
          new Rule("above itself", op(GT, X, X), FALSE, WHOLE));

  private Rules() {}

  private static Predicate<Domain> obeying(Law law) {
    return domain -> domain.obeys(law);
  }

  private static Predicate<Domain> carrying(Predicate<Carrier> kind) {
    return domain -> kind.test(domain.carrier());
  }

  private static Operation plus(Pattern left, Pattern right) {
    return op(ADD, left, right);
  }

  private static Operation minus(Pattern left, Pattern right) {
    return op(SUB, left, right);
  }

  private static Operation times(Pattern left, Pattern right) {
    return op(MUL, left, right);
  }

  private static Operation and(Pattern left, Pattern right) {
    return op(AND, left, right);
  }

  private static Operation or(Pattern left, Pattern right) {
    return op(OR, left, right);
  }

  private static Operation xor(Pattern left, Pattern right) {
    return op(XOR, left, right);
  }

  private static Operation neg(Pattern operand) {
    return op(NEG, operand);
  }

  private static Operation not(Pattern operand) {
    return op(NOT, operand);
  }

  private static Operation op(Op op, Pattern... operands) {
    return new Operation(op, List.of(operands));
  }
}
