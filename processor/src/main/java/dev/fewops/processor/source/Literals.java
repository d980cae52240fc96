package dev.fewops.processor.source;

import com.github.javaparser.ast.expr.BooleanLiteralExpr;
import com.github.javaparser.ast.expr.LiteralExpr;
import java.math.BigInteger;
import java.util.Locale;

/** Reads the values of literals. */
public final class Literals {
  private Literals() {}

  /** The string or boxed primitive that a literal other than {@code null} stands for. */
  public static Object value(LiteralExpr literal) {
    if (literal instanceof BooleanLiteralExpr truth) {
      return truth.getValue();
    }
    String text = literal.asLiteralStringValueExpr().getValue();
    if (literal.isStringLiteralExpr()) {
      return text.translateEscapes();
    } else if (literal.isTextBlockLiteralExpr()) {
      String token = literal.getTokenRange().orElseThrow().toString();
      return token
          .substring(token.indexOf('\n') + 1, token.length() - 3)
          .stripIndent()
          .translateEscapes();
    } else if (literal.isCharLiteralExpr()) {
      return text.translateEscapes().charAt(0);
    }
    String digits = text.replace("_", "").toLowerCase(Locale.ROOT);
    if (literal.isDoubleLiteralExpr()) {
      return digits.endsWith("f")
          ? (Object) Float.valueOf(digits)
          : (Object) Double.valueOf(digits);
    }
    return literal.isLongLiteralExpr()
        ? (Object) whole(digits.substring(0, digits.length() - 1)).longValue()
        : (Object) whole(digits).intValue();
  }

  private static BigInteger whole(String digits) {
    if (digits.startsWith("0x") || digits.startsWith("0b")) {
      return new BigInteger(digits.substring(2), digits.startsWith("0x") ? 16 : 2);
    }
    return new BigInteger(digits, digits.startsWith("0") ? 8 : 10);
  }
}
