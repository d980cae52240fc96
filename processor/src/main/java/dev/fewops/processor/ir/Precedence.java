package dev.fewops.processor.ir;

/** How tightly a Java expression binds, loosest first. */
public enum Precedence {
  ANY,
  CONDITIONAL,
  OR,
  AND,
  BIT_OR,
  BIT_XOR,
  BIT_AND,
  EQUALITY,
  RELATION,
  SHIFT,
  SUM,
  PRODUCT,
  UNARY,
  PRIMARY;

  /** The level of a binary operator. */
  public static Precedence of(String operator) {
    return switch (operator) {
      case "||" -> OR;
      case "&&" -> AND;
      case "|" -> BIT_OR;
      case "^" -> BIT_XOR;
      case "&" -> BIT_AND;
      case "==", "!=" -> EQUALITY;
      case "<", "<=", ">", ">=" -> RELATION;
      case "<<", ">>", ">>>" -> SHIFT;
      case "+", "-" -> SUM;
      case "*", "/", "%" -> PRODUCT;
      default -> throw new IllegalArgumentException("not a binary operator: " + operator);
    };
  }

  /** What the right operand of a left-associative operator at this level needs. */
  @SuppressWarnings("EnumOrdinal") // The order of the constants is what this type is for.
  public Precedence tighter() {
    return values()[ordinal() + 1];
  }
}
