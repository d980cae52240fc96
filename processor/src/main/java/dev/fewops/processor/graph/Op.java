package dev.fewops.processor.graph;

import org.jspecify.annotations.Nullable;

/** What a term computes. Operands share the term's domain unless stated otherwise. */
public enum Op {
  /** A value from outside the formula. */
  INPUT,
  /** A {@link Constant}. */
  CONSTANT,
  ADD,
  SUB,
  MUL,
  DIV,
  REM,
  NEG,
  /**
   * The first operand to the power of the second. In floating point the detail is the {@link
   * Function} that the source called. Elsewhere the exponent is an {@code int} constant, at least
   * 0.
   */
  POW,
  AND,
  OR,
  XOR,
  /** Logical or bitwise complement. */
  NOT,
  /** A shift. Like the two that follow, it takes an {@code int} or {@code long} distance. */
  SHL,
  SHR,
  USHR,
  MIN,
  MAX,
  /** A comparison. Like the five that follow, it is boolean and its operands share a domain. */
  LT,
  LE,
  GT,
  GE,
  EQ,
  NE,
  /** A widening or a cast of the operand to the term's domain. No law reaches across it. */
  CONVERT,
  /** A call of the {@link Function} in the detail, with operands of any domains. */
  CALL,
  /** The first operand times the second, which is a scalar. */
  SCALE,
  TRANSPOSE,
  INVERSE,
  /** The X for which the first operand times X is the second. */
  SOLVE,
  /** The scalar sum of a matrix's diagonal. */
  TRACE,
  /** The scalar entry of a matrix at an {@code int} row and column. */
  ENTRY,
  /** The identity matrix of an {@code int} size. */
  IDENTITY;

  /** Whether this is one of the four operations of a ring. */
  public boolean isRing() {
    return this == ADD || this == SUB || this == MUL || this == NEG;
  }

  /** Whether this is one of the four operations of a boolean algebra. */
  public boolean isLogic() {
    return this == AND || this == OR || this == XOR || this == NOT;
  }

  /** Whether this is one of the six comparisons. */
  public boolean isComparison() {
    return compareTo(LT) >= 0 && compareTo(NE) <= 0;
  }

  /** Whether the two operands may change places when they belong to the given domain. */
  public boolean commutesIn(Domain domain) {
    return switch (this) {
      case ADD -> domain.obeys(Law.SUMS_COMMUTE);
      case MUL -> domain.obeys(Law.PRODUCTS_COMMUTE);
      case AND, OR, XOR, MIN, MAX, EQ, NE -> true;
      default -> false;
    };
  }

  /** Java's binary operator for this on integers, if there is one. */
  public @Nullable String symbol() {
    return switch (this) {
      case ADD -> "+";
      case SUB -> "-";
      case MUL -> "*";
      case DIV -> "/";
      case REM -> "%";
      case AND -> "&";
      case OR -> "|";
      case XOR -> "^";
      case SHL -> "<<";
      case SHR -> ">>";
      case USHR -> ">>>";
      case LT -> "<";
      case LE -> "<=";
      case GT -> ">";
      case GE -> ">=";
      case EQ -> "==";
      case NE -> "!=";
      default -> null;
    };
  }
}
