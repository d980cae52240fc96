package dev.fewops.processor.simplify;

import dev.fewops.processor.graph.Carrier;
import dev.fewops.processor.graph.Constant;
import dev.fewops.processor.graph.Folding;
import dev.fewops.processor.graph.Op;
import dev.fewops.processor.graph.Rational;
import dev.fewops.processor.graph.Term;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Arithmetic on constants, with the results that the program would have got. */
final class ConstantFolding {
  /** Larger numbers are left to run time: a few squarings would fill the memory. */
  private static final int MAX_BITS = 1024;

  private ConstantFolding() {}

  /** The value of an operation on constants, or null if it is not one or cannot be folded. */
  static @Nullable Constant value(Term term) {
    List<Object> operands = new ArrayList<>();
    for (Term operand : term.operands()) {
      Constant constant = operand.constant();
      if (constant == null || operand.domain().carrier() == Carrier.ABSTRACT) {
        return null;
      }
      operands.add(constant.in(operand.domain().carrier()));
    }
    Carrier carrier = term.domain().carrier();
    Object value =
        carrier == Carrier.INTEGER || carrier == Carrier.DECIMAL
            ? unbounded(term.op(), operands)
            : Folding.fold(term.op(), carrier, operands);
    return value == null ? null : Constant.of(value);
  }

  /**
   * The factor that does what a floating-point divisor does to every bit, or null if there is none.
   * Only a power of two has one. Subnormal numbers are left out, as multiplying by them is slow.
   */
  static @Nullable Rational exactReciprocal(Term divisor) {
    Rational number = divisor.number();
    Carrier carrier = divisor.domain().carrier();
    if (number == null || !carrier.isFloating()) {
      return null;
    }
    BigInteger power = number.numerator().abs().multiply(number.denominator());
    int largest = carrier == Carrier.FLOAT32 ? -Float.MIN_EXPONENT : -Double.MIN_EXPONENT;
    return power.bitCount() == 1 && power.getLowestSetBit() <= largest
        ? Rational.ONE.dividedBy(number)
        : null;
  }

  /** Decimal constants have scale 0, which these operations keep. */
  private static @Nullable BigInteger unbounded(Op op, List<Object> operands) {
    if (operands.isEmpty() || !(operands.get(0) instanceof BigInteger a)) {
      return null;
    }
    Object last = operands.get(operands.size() - 1);
    if (op == Op.POW && last instanceof Integer exponent) {
      boolean small = exponent >= 0 && (a.bitLength() + 1L) * exponent <= MAX_BITS;
      return small ? a.pow(exponent) : null;
    }
    if (!(last instanceof BigInteger b) || a.bitLength() + b.bitLength() > MAX_BITS) {
      return null;
    }
    return switch (op) {
      case ADD -> a.add(b);
      case SUB -> a.subtract(b);
      case MUL -> a.multiply(b);
      case NEG -> a.negate();
      default -> null;
    };
  }
}
