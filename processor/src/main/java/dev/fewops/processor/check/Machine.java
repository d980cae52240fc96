package dev.fewops.processor.check;

import dev.fewops.processor.graph.Carrier;
import dev.fewops.processor.graph.Constant;
import dev.fewops.processor.graph.Op;

/**
 * Java's primitive operations on words. A word holds a boolean as 0 or 1, an integer as its value,
 * and a {@code float} or {@code double} as the bits of the equal {@code double}, with one NaN.
 */
final class Machine {
  private Machine() {}

  static long word(Constant constant, Carrier carrier) {
    Object value = constant.in(carrier);
    if (value instanceof Boolean truth) {
      return word(truth);
    } else if (value instanceof Character character) {
      return character;
    }
    Number number = (Number) value;
    return carrier.isFloating() ? word(number.doubleValue(), carrier) : number.longValue();
  }

  /** The word for a cast of the value to the carrier. */
  static long word(long value, Carrier carrier) {
    return switch (carrier) {
      case BOOLEAN -> value & 1;
      case INT8 -> (byte) value;
      case INT16 -> (short) value;
      case UINT16 -> (char) value;
      case INT32 -> (int) value;
      case FLOAT32 -> Double.doubleToLongBits((float) value);
      case FLOAT64 -> Double.doubleToLongBits((double) value);
      default -> value;
    };
  }

  /** The word for a cast of the value to the carrier. */
  static long word(double value, Carrier carrier) {
    return switch (carrier) {
      case FLOAT32 -> Double.doubleToLongBits((float) value);
      case FLOAT64 -> Double.doubleToLongBits(value);
      case INT64 -> (long) value;
      default -> word((long) (int) value, carrier);
    };
  }

  private static long word(boolean truth) {
    return truth ? 1 : 0;
  }

  /** Whether {@link #apply} knows the operation on operands of the carrier. */
  static boolean defines(Op op, Carrier operands) {
    return switch (op) {
      case ADD, SUB, MUL, DIV, REM, NEG, MIN, MAX, CONVERT -> true;
      case AND, OR, XOR, NOT, SHL, SHR, USHR -> !operands.isFloating();
      default -> op.isComparison();
    };
  }

  /** The result of an operation. A division by zero, which no region performs, gives zero. */
  static long apply(Op op, Carrier from, Carrier to, long a, long b) {
    if (!from.isFloating()) {
      return op.isComparison()
          ? word(compare(op, Long.compare(a, b), 0))
          : word(whole(op, a, b, from == Carrier.INT64), to);
    }
    double x = Double.longBitsToDouble(a);
    double y = Double.longBitsToDouble(b);
    return op.isComparison() ? word(compare(op, x, y)) : word(floating(op, x, y), to);
  }

  private static boolean compare(Op op, double a, double b) {
    return switch (op) {
      case LT -> a < b;
      case LE -> a <= b;
      case GT -> a > b;
      case GE -> a >= b;
      case EQ -> a == b;
      default -> a != b;
    };
  }

  /** The operation on doubles. Rounding that once more gives what {@code float} would have. */
  static double floating(Op op, double a, double b) {
    return switch (op) {
      case ADD -> a + b;
      case SUB -> a - b;
      case MUL -> a * b;
      case DIV -> a / b;
      case REM -> a % b;
      case NEG -> -a;
      case MIN -> Math.min(a, b);
      case MAX -> Math.max(a, b);
      default -> a;
    };
  }

  private static long whole(Op op, long a, long b, boolean wide) {
    return switch (op) {
      case ADD -> a + b;
      case SUB -> a - b;
      case MUL -> a * b;
      case DIV -> b == 0 ? 0 : a / b;
      case REM -> b == 0 ? 0 : a % b;
      case NEG -> -a;
      case MIN -> Math.min(a, b);
      case MAX -> Math.max(a, b);
      case AND -> a & b;
      case OR -> a | b;
      case XOR -> a ^ b;
      case NOT -> ~a;
      case SHL -> wide ? a << b : (int) a << (int) b;
      case SHR -> wide ? a >> b : (int) a >> (int) b;
      case USHR -> wide ? a >>> b : (int) a >>> (int) b;
      default -> a;
    };
  }
}
