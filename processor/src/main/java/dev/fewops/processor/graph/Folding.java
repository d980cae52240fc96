package dev.fewops.processor.graph;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Evaluates operations on primitive constants exactly as the Java language does. */
public final class Folding {
  private Folding() {}

  /**
   * The value of an operation, or null if it throws or is not one of the language's own.
   *
   * @param result the carrier of the operation's domain
   * @param operands boxed primitives, as {@link Constant#in} gives them
   */
  public static @Nullable Object fold(Op op, Carrier result, List<Object> operands) {
    if (!result.isPrimitive() || operands.isEmpty()) {
      return null;
    }
    Object first = operands.get(0);
    Object last = operands.get(operands.size() - 1);
    if (first instanceof Boolean a && last instanceof Boolean b) {
      return logic(op, a, b);
    }
    Number a = first instanceof Character c ? Integer.valueOf(c) : number(first);
    Number b = last instanceof Character c ? Integer.valueOf(c) : number(last);
    if (a == null || b == null) {
      return null;
    }
    // A double has over twice a float's digits, so rounding twice gives the float's result.
    Object value =
        a instanceof Double || a instanceof Float
            ? floating(op, a.doubleValue(), b.doubleValue())
            : whole(op, a.longValue(), b.longValue(), a instanceof Long);
    return value instanceof Number number ? convert(number, result) : value;
  }

  private static @Nullable Number number(Object value) {
    boolean primitive =
        value instanceof Number && value.getClass().getPackageName().equals("java.lang");
    return primitive ? (Number) value : null;
  }

  private static @Nullable Object logic(Op op, boolean a, boolean b) {
    return switch (op) {
      case AND -> a && b;
      case OR -> a || b;
      case XOR, NE -> a != b;
      case EQ -> a == b;
      case NOT -> !a;
      default -> null;
    };
  }

  private static @Nullable Object floating(Op op, double a, double b) {
    return switch (op) {
      case CONVERT -> a;
      case ADD -> a + b;
      case SUB -> a - b;
      case MUL -> a * b;
      case DIV -> a / b;
      case REM -> a % b;
      case NEG -> -a;
      case MIN -> Math.min(a, b);
      case MAX -> Math.max(a, b);
      case LT -> a < b;
      case LE -> a <= b;
      case GT -> a > b;
      case GE -> a >= b;
      case EQ -> a == b;
      case NE -> a != b;
      default -> null;
    };
  }

  private static @Nullable Object whole(Op op, long a, long b, boolean wide) {
    if (b == 0 && (op == Op.DIV || op == Op.REM)) {
      return null;
    }
    int distance = (int) b & (wide ? 63 : 31);
    return switch (op) {
      case CONVERT -> a;
      case ADD -> a + b;
      case SUB -> a - b;
      case MUL -> a * b;
      case DIV -> a / b;
      case REM -> a % b;
      case NEG -> -a;
      case AND -> a & b;
      case OR -> a | b;
      case XOR -> a ^ b;
      case NOT -> ~a;
      case SHL -> a << distance;
      case SHR -> a >> distance;
      case USHR -> (wide ? a : a & 0xffffffffL) >>> distance;
      case MIN -> Math.min(a, b);
      case MAX -> Math.max(a, b);
      case LT -> a < b;
      case LE -> a <= b;
      case GT -> a > b;
      case GE -> a >= b;
      case EQ -> a == b;
      case NE -> a != b;
      default -> null;
    };
  }

  private static @Nullable Object convert(Number value, Carrier carrier) {
    return switch (carrier) {
      case INT8 -> (Object) value.byteValue();
      case INT16 -> (Object) value.shortValue();
      case UINT16 -> (Object) (char) value.intValue();
      case INT32 -> (Object) value.intValue();
      case INT64 -> (Object) value.longValue();
      case FLOAT32 -> (Object) value.floatValue();
      case FLOAT64 -> (Object) value.doubleValue();
      default -> null;
    };
  }
}
