package dev.fewops.processor.source;

import com.github.javaparser.ast.expr.ArrayAccessExpr;
import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.CastExpr;
import com.github.javaparser.ast.expr.ConditionalExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.FieldAccessExpr;
import com.github.javaparser.ast.expr.IntegerLiteralExpr;
import com.github.javaparser.ast.expr.LongLiteralExpr;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.UnaryExpr;
import dev.fewops.processor.graph.Op;
import dev.fewops.processor.source.AssumptionException.Fault;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * Checks an expression that no compiler has seen, from the inside out, so that the smallest faulty
 * part is the one that is quoted. The {@link Typer} alone takes its input to be valid.
 */
final class TypeCheck {
  private final Model model;
  private final MethodBody body;

  TypeCheck(Model model, MethodBody body) {
    this.model = model;
    this.body = body;
  }

  /** Checks an expression that has to have a value. */
  void value(Expression expression) {
    Expression e = Syntax.bare(expression);
    try {
      List<Expression> operands = operands(e);
      operands.forEach(this::value);
      checkName(e);
      // Reading a literal as a number throws if it is too long for its type.
      e.ifIntegerLiteralExpr(IntegerLiteralExpr::asNumber);
      e.ifLongLiteralExpr(LongLiteralExpr::asNumber);
      TypeMirror type = body.typer().type(e);
      if (type == null || type.getKind() == TypeKind.VOID || !fits(e)) {
        throw wrongTypes(e, operands);
      }
    } catch (UnsupportedException unknown) {
      throw new AssumptionException(Fault.UNKNOWN_NAME, e);
    } catch (NumberFormatException tooLong) {
      throw new AssumptionException(Fault.UNPARSED, "\"" + e + "\" is out of range");
    }
  }

  private AssumptionException wrongTypes(Expression e, List<Expression> operands) {
    String types =
        operands.stream()
            .map(operand -> String.valueOf(body.typer().type(operand)))
            .collect(Collectors.joining(", ", " (", ")"));
    return new AssumptionException(
        Fault.WRONG_TYPES, "\"" + Equality.textOf(e) + "\"" + (operands.isEmpty() ? "" : types));
  }

  private List<Expression> operands(Expression e) {
    if (Syntax.assigned(e) != null) {
      throw new AssumptionException(Fault.UNSUPPORTED, "\"" + Equality.textOf(e) + "\" assigns");
    } else if (e instanceof BinaryExpr binary) {
      return List.of(binary.getLeft(), binary.getRight());
    } else if (e instanceof UnaryExpr unary) {
      return List.of(unary.getExpression());
    } else if (e instanceof CastExpr cast) {
      return List.of(cast.getExpression());
    } else if (e instanceof ConditionalExpr choice) {
      return List.of(choice.getCondition(), choice.getThenExpr(), choice.getElseExpr());
    } else if (e instanceof ArrayAccessExpr access) {
      return List.of(access.getName(), access.getIndex());
    } else if (e instanceof FieldAccessExpr access) {
      return receiver(access.getScope()).toList();
    } else if (e instanceof MethodCallExpr call) {
      Stream<Expression> receiver = call.getScope().stream().flatMap(this::receiver);
      return Stream.concat(receiver, call.getArguments().stream()).toList();
    } else if (e.isNameExpr() || e.isThisExpr() || e.isLiteralExpr()) {
      return List.of();
    }
    throw new AssumptionException(
        Fault.UNSUPPORTED, "\"" + Equality.textOf(e) + "\" is not a name, an operation or a call");
  }

  /** What stands before a dot, unless it names a class or a package. */
  private Stream<Expression> receiver(Expression scope) {
    boolean named = scope.isNameExpr() || scope.isFieldAccessExpr();
    if (scope instanceof FieldAccessExpr access) {
      receiver(access.getScope()).forEach(this::value);
    }
    return named && body.resolver().isQualifier(scope) ? Stream.empty() : Stream.of(scope);
  }

  private void checkName(Expression e) {
    Meaning meaning = body.resolver().meaning(e);
    if (meaning instanceof Meaning.UnknownField || body.resolver().isQualifier(e)) {
      throw new AssumptionException(Fault.UNKNOWN_NAME, e);
    } else if (e.isThisExpr() && Nesting.isStatic(body.element())) {
      throw new AssumptionException(Fault.NO_INSTANCE, e);
    } else if (meaning instanceof Meaning.Field field && field.receiver() == null) {
      checkInstance(field.element(), e, !e.isNameExpr());
    } else if (e instanceof MethodCallExpr call) {
      if (!isDeclared(call)) {
        throw new AssumptionException(Fault.UNKNOWN_NAME, call.getName());
      }
      Call resolved = resolve(call);
      Call.Target target = resolved.target();
      if (target != null && resolved.receiver() == null) {
        checkInstance(target.element(), e, call.hasScope());
      }
    }
  }

  private Call resolve(MethodCallExpr call) {
    try {
      return body.resolver().call(call);
    } catch (UnsupportedException noneApplies) {
      throw call.hasScope()
          ? wrongTypes(call, call.getArguments())
          : new AssumptionException(Fault.UNKNOWN_NAME, call);
    }
  }

  /** Whether what stands before the dot has a method of that name, if anything does. */
  private boolean isDeclared(MethodCallExpr call) {
    Expression scope = call.getScope().orElse(null);
    if (scope == null) {
      return true;
    }
    Meaning meaning = body.resolver().meaning(scope);
    if (meaning instanceof Meaning.Namespace) {
      throw new AssumptionException(Fault.UNKNOWN_NAME, scope);
    }
    Stream<TypeElement> sites =
        meaning instanceof Meaning.Type type
            ? Stream.of(type.element())
            : Supertypes.sites(model.types(), body.typer().type(scope)).stream()
                .map(Members::element);
    return sites.anyMatch(site -> !model.members().methods(site, call.getNameAsString()).isEmpty());
  }

  private void checkInstance(Element member, Expression use, boolean afterClassName) {
    if (!Nesting.isStatic(member) && (afterClassName || Nesting.isStatic(body.element()))) {
      throw new AssumptionException(Fault.NO_INSTANCE, use);
    }
  }

  /** The rules that an expression can break and still get a type. */
  private boolean fits(Expression e) {
    if (e instanceof BinaryExpr binary) {
      Op op = Operators.of(binary.getOperator());
      TypeKind kind = body.typer().operandKind(op, binary.getLeft(), binary.getRight());
      if (Operators.shortCircuits(binary)) {
        return kind == TypeKind.BOOLEAN;
      }
      return Operators.isShift(op)
          ? isWhole(kind) && isWhole(kind(binary.getRight()))
          : kind != null && (op == Op.EQ || op == Op.NE || takes(op, kind));
    } else if (e instanceof UnaryExpr unary) {
      boolean logical = unary.getOperator() == UnaryExpr.Operator.LOGICAL_COMPLEMENT;
      return logical == (kind(e) == TypeKind.BOOLEAN)
          && takes(Operators.of(unary.getOperator()), kind(e));
    } else if (e instanceof CastExpr cast) {
      return cast.getType().isPrimitiveType()
          && Primitives.promoted(kind(e), kind(cast.getExpression())) != null;
    } else if (e instanceof ConditionalExpr choice) {
      return kind(choice.getCondition()) == TypeKind.BOOLEAN;
    }
    return !(e instanceof ArrayAccessExpr access)
        || Primitives.promoted(kind(access.getIndex()), TypeKind.INT) == TypeKind.INT;
  }

  private static boolean takes(Op op, @Nullable TypeKind kind) {
    return op.isLogic() ? kind == TypeKind.BOOLEAN || isWhole(kind) : kind != TypeKind.BOOLEAN;
  }

  private static boolean isWhole(@Nullable TypeKind kind) {
    return Primitives.promoted(kind, TypeKind.LONG) == TypeKind.LONG;
  }

  private @Nullable TypeKind kind(Expression e) {
    return body.typer().unboxed(e);
  }
}
