package dev.fewops.processor.source;

import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.UnaryExpr;
import dev.fewops.processor.graph.Op;

/** The operation behind each operator of the language. */
public final class Operators {
  private Operators() {}

  public static Op of(BinaryExpr.Operator operator) {
    return switch (operator) {
      case PLUS -> Op.ADD;
      case MINUS -> Op.SUB;
      case MULTIPLY -> Op.MUL;
      case DIVIDE -> Op.DIV;
      case REMAINDER -> Op.REM;
      case AND, BINARY_AND -> Op.AND;
      case OR, BINARY_OR -> Op.OR;
      case XOR -> Op.XOR;
      case LEFT_SHIFT -> Op.SHL;
      case SIGNED_RIGHT_SHIFT -> Op.SHR;
      case UNSIGNED_RIGHT_SHIFT -> Op.USHR;
      case LESS -> Op.LT;
      case LESS_EQUALS -> Op.LE;
      case GREATER -> Op.GT;
      case GREATER_EQUALS -> Op.GE;
      case EQUALS -> Op.EQ;
      case NOT_EQUALS -> Op.NE;
    };
  }

  /** For a unary plus that is a conversion, and for an increment the operation before the store. */
  public static Op of(UnaryExpr.Operator operator) {
    return switch (operator) {
      case PLUS -> Op.CONVERT;
      case MINUS -> Op.NEG;
      case LOGICAL_COMPLEMENT, BITWISE_COMPLEMENT -> Op.NOT;
      case PREFIX_INCREMENT, POSTFIX_INCREMENT -> Op.ADD;
      case PREFIX_DECREMENT, POSTFIX_DECREMENT -> Op.SUB;
    };
  }

  public static boolean isShift(Op op) {
    return op == Op.SHL || op == Op.SHR || op == Op.USHR;
  }

  public static boolean shortCircuits(BinaryExpr binary) {
    return binary.getOperator() == BinaryExpr.Operator.AND
        || binary.getOperator() == BinaryExpr.Operator.OR;
  }
}
