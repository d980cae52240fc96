package dev.fewops.processor.lower;

import com.github.javaparser.ast.expr.ArrayAccessExpr;
import com.github.javaparser.ast.expr.ArrayCreationExpr;
import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.CastExpr;
import com.github.javaparser.ast.expr.ConditionalExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.InstanceOfExpr;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.ObjectCreationExpr;
import com.github.javaparser.ast.expr.UnaryExpr;
import com.github.javaparser.ast.stmt.CatchClause;
import dev.fewops.processor.graph.Op;
import dev.fewops.processor.ir.Block;
import dev.fewops.processor.ir.Code;
import dev.fewops.processor.ir.Effect;
import dev.fewops.processor.ir.Precedence;
import dev.fewops.processor.ir.Step;
import dev.fewops.processor.ir.Value;
import dev.fewops.processor.source.Meaning;
import dev.fewops.processor.source.Operators;
import dev.fewops.processor.source.Primitives;
import dev.fewops.processor.source.Syntax;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** Lowers expressions to values, with steps in the order in which Java evaluates them. */
final class Values {
  private final Frame frame;

  Values(Frame frame) {
    this.frame = frame;
  }

  /** Whether an expression means the same when it is evaluated into a variable first. */
  boolean canYield(Expression expression) {
    Expression e = Syntax.bare(expression);
    TypeMirror type = frame.type(e);
    if (Primitives.isPrimitive(type)) {
      return !bindsConditionally(e);
    } else if (!frame.types.canHold(type)
        || e.isSuperExpr()
        || bindsConditionally(e)
        || isGenericArray(e, type)) {
      return false;
    }
    // A string may be a constant, and a caught exception that is thrown again has a finer type.
    return Primitives.isString(type)
        ? e.isMethodCallExpr()
        : !(frame.body.resolver().meaning(e) instanceof Meaning.Variable variable
            && variable.declaration().getParentNode().orElse(null) instanceof CatchClause);
  }

  /** Whether an expression can yield a primitive value. */
  boolean canYieldPrimitive(Expression expression) {
    return frame.body.typer().unboxed(expression) != null && canYield(expression);
  }

  /** A {@code T[]} is often an {@code Object[]} in truth, which a variable would have to cast. */
  private boolean isGenericArray(Expression e, @Nullable TypeMirror type) {
    if (type == null || type.getKind() != TypeKind.ARRAY) {
      return false;
    }
    List<TypeMirror> declared = new ArrayList<>();
    if (e instanceof MethodCallExpr call) {
      frame
          .body
          .resolver()
          .call(call)
          .targets()
          .forEach(target -> declared.add(target.element().getReturnType()));
    } else if (frame.body.resolver().meaning(e) instanceof Meaning.Field field) {
      declared.add(field.element().asType());
    } else if (e instanceof ArrayAccessExpr access) {
      return isGenericArray(Syntax.bare(access.getName()), frame.type(access.getName()));
    }
    Types types = frame.model.types();
    return declared.stream()
        .anyMatch(
            own ->
                own.getKind() == TypeKind.ARRAY
                    && !types.isSameType(types.erasure(own), types.erasure(type)));
  }

  private static boolean bindsConditionally(Expression e) {
    if (e instanceof UnaryExpr unary) {
      return bindsConditionally(Syntax.bare(unary.getExpression()));
    } else if (e instanceof InstanceOfExpr test) {
      return test.getPattern().isPresent();
    }
    return (e.isConditionalExpr() || (e instanceof BinaryExpr b && Operators.shortCircuits(b)))
        && Syntax.binds(e);
  }

  /** The value of an expression, unboxed and converted. */
  Value value(Expression expression, TypeKind kind) {
    return frame.steps.convert(value(expression), typeOf(expression), kind);
  }

  /** The value of an expression that {@link #canYield}. */
  Value value(Expression expression) {
    Expression e = Syntax.bare(expression);
    Value value = constant(e);
    if (value == null) {
      value = understood(e);
    }
    return value != null ? value : opaque(e);
  }

  /** The value of a constant expression of primitive type, and null for any other. */
  @Nullable Value constant(Expression e) {
    Object constant = frame.body.constants().value(e);
    if (constant == null) {
      return null;
    }
    Code spelling = null;
    if (frame.body.resolver().meaning(e) instanceof Meaning.Field field) {
      spelling = frame.places.constantName(field);
    } else if (e.isLiteralStringValueExpr() && !e.isCharLiteralExpr()) {
      // Only with a minus before it is 2147483648 a literal, so its text cannot stand alone.
      String digits = e.asLiteralStringValueExpr().getValue();
      boolean wrapped = ((Number) constant).doubleValue() < 0 && !digits.startsWith("0");
      spelling = wrapped ? null : Code.of(digits);
    }
    return frame.steps.constant(typeOf(e), constant, spelling);
  }

  private @Nullable Value understood(Expression e) {
    if (Syntax.assigned(e) != null) {
      return frame.assignments.value(e);
    } else if (e instanceof BinaryExpr binary) {
      return Operators.shortCircuits(binary) ? shortCircuit(binary) : binary(binary);
    } else if (e instanceof UnaryExpr unary && canYieldPrimitive(unary.getExpression())) {
      TypeKind kind = typeOf(e).getKind();
      Value operand = value(unary.getExpression(), kind);
      Op op = Operators.of(unary.getOperator());
      return op == Op.CONVERT ? operand : frame.steps.operator(op, kind, operand);
    } else if (e instanceof CastExpr cast
        && Primitives.isPrimitive(typeOf(e))
        && canYieldPrimitive(cast.getExpression())) {
      return value(cast.getExpression(), typeOf(e).getKind());
    } else if (e instanceof ConditionalExpr conditional) {
      TypeMirror type = typeOf(e);
      return choice(
          type,
          conditional.getCondition(),
          () -> frame.quoter.assignable(conditional.getThenExpr(), type),
          () -> frame.quoter.assignable(conditional.getElseExpr(), type));
    } else if (e instanceof MethodCallExpr call) {
      return frame.calls.value(call, typeOf(e));
    } else if (e instanceof ObjectCreationExpr creation) {
      return frame.creations.value(creation, typeOf(e));
    } else if (e instanceof ArrayCreationExpr creation) {
      return frame.creations.value(creation, typeOf(e));
    } else if (e.isThisExpr()) {
      return frame.receivers.value(frame.receivers.site(e));
    }
    return frame.places.read(e);
  }

  private @Nullable Value binary(BinaryExpr binary) {
    Op op = Operators.of(binary.getOperator());
    TypeKind kind = frame.body.typer().operandKind(op, binary.getLeft(), binary.getRight());
    if (kind == null || !canYield(binary.getLeft()) || !canYield(binary.getRight())) {
      return null;
    }
    Value left = value(binary.getLeft(), kind);
    Value right = rightOperand(op, kind, binary.getRight());
    frame.at(binary.getRight());
    return frame.steps.operator(op, typeOf(binary).getKind(), left, right);
  }

  /** The right operand of an operator that computes in the given type. */
  Value rightOperand(Op op, TypeKind kind, Expression operand) {
    return value(operand, Operators.isShift(op) ? TypeKind.INT : kind);
  }

  private Value shortCircuit(BinaryExpr binary) {
    TypeMirror type = typeOf(binary);
    boolean and = binary.getOperator() == BinaryExpr.Operator.AND;
    Supplier<Code> rest = () -> frame.quoter.assignable(binary.getRight(), type);
    Supplier<Code> settled = () -> Code.of(frame.steps.constant(TypeKind.BOOLEAN, !and));
    return choice(type, binary.getLeft(), and ? rest : settled, and ? settled : rest);
  }

  private Value choice(
      TypeMirror type, Expression condition, Supplier<Code> then, Supplier<Code> otherwise) {
    Code test = frame.quoter.condition(condition);
    Value result = frame.steps.newValue(type);
    frame.steps.add(new Step.Branch(result, test, arm(then), arm(otherwise), frame.steps.line()));
    return result;
  }

  private Block arm(Supplier<Code> value) {
    return frame.steps.nested(
        Block.Kind.BRANCH,
        () -> frame.steps.add(new Step.Yield(frame.quoter.complete(value), frame.steps.line())));
  }

  /** Evaluates an expression whose operator is not arithmetic, though its operands may be. */
  private Value opaque(Expression e) {
    Code code = frame.quoter.complete(() -> frame.quoter.quote(e));
    frame.at(e);

    Precedence precedence = Precedence.ANY;
    if (e instanceof BinaryExpr binary) {
      precedence = Precedence.of(binary.getOperator().asString());
    } else if (e.isCastExpr()) {
      precedence = Precedence.UNARY;
    } else if (e.isFieldAccessExpr() || e.isArrayAccessExpr()) {
      precedence = Precedence.PRIMARY;
    }
    return frame.steps.evaluate(frame.steps.newValue(typeOf(e)), code, precedence, Effect.of(code));
  }

  private TypeMirror typeOf(Expression e) {
    return Objects.requireNonNull(frame.type(e));
  }
}
