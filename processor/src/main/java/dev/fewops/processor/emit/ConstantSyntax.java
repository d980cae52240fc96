package dev.fewops.processor.emit;

import dev.fewops.processor.graph.Carrier;
import dev.fewops.processor.graph.Constant;
import dev.fewops.processor.ir.Code;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Map;

/** Writes constants as expressions of exactly their type. */
final class ConstantSyntax {
  private static final Map<BigInteger, String> NAMED =
      Map.of(BigInteger.ZERO, ".ZERO", BigInteger.ONE, ".ONE", BigInteger.TEN, ".TEN");

  private ConstantSyntax() {}

  /** An expression that binds as tightly as a unary one. */
  static Code of(Constant constant, Carrier carrier, Code type) {
    Object value = constant.in(carrier);
    return switch (carrier) {
      case BOOLEAN, INT32 -> Code.of(value.toString());
      case INT64 -> Code.of(value + "L");
      case INT8, INT16 -> Code.of("(", type, ") " + value);
      case UINT16 -> character((Character) value);
      case FLOAT32, FLOAT64 -> floating(((Number) value).doubleValue(), carrier == Carrier.FLOAT32);
      default -> big((BigInteger) value, type);
    };
  }

  private static Code character(char c) {
    return Code.of(
        c >= ' ' && c <= '~' && c != '\'' && c != '\\' ? "'" + c + "'" : "(char) " + (int) c);
  }

  private static Code big(BigInteger value, Code type) {
    if (NAMED.containsKey(value)) {
      return Code.of(type, NAMED.get(value));
    }
    return value.bitLength() < Long.SIZE
        ? Code.of(type, ".valueOf(" + value + (value.bitLength() < Integer.SIZE ? ")" : "L)"))
        : Code.of("new ", type, "(\"" + value + "\")");
  }

  private static Code floating(double value, boolean single) {
    if (!Double.isFinite(value)) {
      String name =
          Double.isNaN(value) ? ".NaN" : value > 0 ? ".POSITIVE_INFINITY" : ".NEGATIVE_INFINITY";
      return Code.of(Code.TypeName.of(single ? "java.lang.Float" : "java.lang.Double"), name);
    }
    String sign = Double.doubleToRawLongBits(value) < 0 ? "-" : "";
    return Code.of(sign + shortest(Math.abs(value), single) + (single ? "f" : ""));
  }

  /** The fewest digits that read back as the value. {@code Double.toString} varies with the JDK. */
  private static String shortest(double value, boolean single) {
    if (value < 1e6 && value == Math.rint(value)) {
      return (int) value + ".0";
    }
    BigDecimal exact = new BigDecimal(value);
    BigDecimal rounded;
    int digits = 0;
    do {
      rounded = exact.round(new MathContext(++digits)).stripTrailingZeros();
    } while ((single
            ? Float.parseFloat(rounded.toString())
            : Double.parseDouble(rounded.toString()))
        != value);
    int exponent = rounded.precision() - rounded.scale() - 1;
    boolean plain = exponent >= -4 && exponent < 10;
    String mantissa = (plain ? rounded : rounded.scaleByPowerOfTen(-exponent)).toPlainString();
    return mantissa + (mantissa.contains(".") ? "" : ".0") + (plain ? "" : "e" + exponent);
  }
}
