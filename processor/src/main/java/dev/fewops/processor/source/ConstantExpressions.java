package dev.fewops.processor.source;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.CastExpr;
import com.github.javaparser.ast.expr.ConditionalExpr;
import com.github.javaparser.ast.expr.EnclosedExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.LiteralExpr;
import com.github.javaparser.ast.expr.UnaryExpr;
import dev.fewops.processor.graph.Folding;
import dev.fewops.processor.graph.Op;
import java.util.IdentityHashMap;
import java.util.List;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Evaluates the constant expressions of primitive type (section 15.29 of the specification). */
public final class ConstantExpressions {
  private final MethodBody body;
  private final IdentityHashMap<Node, @Nullable Object> known = new IdentityHashMap<>();

  ConstantExpressions(MethodBody body) {
    this.body = body;
  }

  /** The boxed value of an expression, or null if it is no such constant. */
  public @Nullable Object value(Expression expression) {
    if (!known.containsKey(expression)) {
      // A constant whose initializer mentions itself is none.
      known.put(expression, null);
      TypeMirror type = body.typer().type(expression);
      if (type != null && type.getKind().isPrimitive()) {
        known.put(expression, compute(expression, type.getKind()));
      }
    }
    return known.get(expression);
  }

  /** Whether an expression is an {@code int} constant that a narrower type can hold. */
  boolean narrowsTo(Expression expression, TypeKind kind) {
    return Primitives.widens(kind, TypeKind.INT)
        && value(expression) instanceof Integer number
        && number.equals(convert(convert(number, kind), TypeKind.INT));
  }

  private @Nullable Object compute(Expression e, TypeKind kind) {
    if (e instanceof LiteralExpr literal) {
      return Literals.value(literal);
    } else if (e instanceof EnclosedExpr enclosed) {
      return value(enclosed.getInner());
    } else if (e instanceof CastExpr cast) {
      return convert(value(cast.getExpression()), kind);
    } else if (e instanceof UnaryExpr unary && Syntax.assigned(unary) == null) {
      Object operand = convert(value(unary.getExpression()), kind);
      return operand == null ? null : fold(Operators.of(unary.getOperator()), kind, operand);
    } else if (e instanceof BinaryExpr binary) {
      return binary(binary, kind);
    } else if (e instanceof ConditionalExpr choice) {
      Object first = convert(value(choice.getThenExpr()), kind);
      Object second = convert(value(choice.getElseExpr()), kind);
      return first != null && second != null && value(choice.getCondition()) instanceof Boolean test
          ? (test ? first : second)
          : null;
    }
    Meaning meaning = body.resolver().meaning(e);
    if (meaning instanceof Meaning.Field field && field.receiver() == null) {
      return field.element().getConstantValue();
    }
    return meaning instanceof Meaning.Variable variable
            && variable.declaration() instanceof VariableDeclarator declarator
            && Variables.isFinal(declarator)
        ? convert(declarator.getInitializer().map(this::value).orElse(null), kind)
        : null;
  }

  private @Nullable Object binary(BinaryExpr binary, TypeKind result) {
    Object left = value(binary.getLeft());
    Object right = left == null ? null : value(binary.getRight());
    Op op = Operators.of(binary.getOperator());
    TypeKind kind =
        right == null ? null : body.typer().operandKind(op, binary.getLeft(), binary.getRight());
    if (kind == null) {
      return null;
    }
    Object first = convert(left, kind);
    Object second = convert(right, Operators.isShift(op) ? TypeKind.INT : kind);
    return first == null || second == null ? null : fold(op, result, first, second);
  }

  private static @Nullable Object convert(@Nullable Object value, TypeKind kind) {
    return value == null || value instanceof Boolean ? value : fold(Op.CONVERT, kind, value);
  }

  private static @Nullable Object fold(Op op, TypeKind result, Object... operands) {
    return Folding.fold(op, Primitives.domain(result).carrier(), List.of(operands));
  }
}
