package dev.fewops.processor.source;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.expr.ArrayAccessExpr;
import com.github.javaparser.ast.expr.ArrayCreationExpr;
import com.github.javaparser.ast.expr.AssignExpr;
import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.CastExpr;
import com.github.javaparser.ast.expr.ConditionalExpr;
import com.github.javaparser.ast.expr.EnclosedExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.LiteralExpr;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.ObjectCreationExpr;
import com.github.javaparser.ast.expr.SuperExpr;
import com.github.javaparser.ast.expr.ThisExpr;
import com.github.javaparser.ast.expr.UnaryExpr;
import dev.fewops.processor.graph.Op;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/**
 * Gives expressions their types. A type is exact or it is null: whatever needs inference, or takes
 * its type from its context, is not known.
 */
public final class Typer {
  private final Model model;
  private final Types types;
  private final MethodBody body;
  private final IdentityHashMap<Node, @Nullable TypeMirror> known = new IdentityHashMap<>();

  Typer(Model model, MethodBody body) {
    this.model = model;
    this.types = model.types();
    this.body = body;
  }

  public @Nullable TypeMirror type(Expression expression) {
    TypeMirror type = known.get(expression);
    if (type == null && !known.containsKey(expression)) {
      type = compute(expression);
      if (Supertypes.mentions(type, part -> part.getKind() == TypeKind.ERROR)) {
        throw new UnsupportedException(Obstacle.UNRESOLVED, String.valueOf(type), expression);
      }
      known.put(expression, type);
    }
    return type;
  }

  /** The primitive type that an expression has or unboxes to, if it is known to. */
  public @Nullable TypeKind unboxed(Expression expression) {
    return Primitives.unboxed(type(expression));
  }

  /** The primitive type in which an operator computes, or null if it is not known to. */
  public @Nullable TypeKind operandKind(Op op, Expression left, Expression right) {
    if (Operators.isShift(op)) {
      return unboxed(right) == null ? null : Primitives.promoted(unboxed(left), unboxed(left));
    }
    boolean references =
        !Primitives.isPrimitive(type(left)) && !Primitives.isPrimitive(type(right));
    return references && (op == Op.EQ || op == Op.NE)
        ? null
        : Primitives.promoted(unboxed(left), unboxed(right));
  }

  private @Nullable TypeMirror compute(Expression e) {
    if (e instanceof EnclosedExpr enclosed) {
      return type(enclosed.getInner());
    } else if (e instanceof BinaryExpr binary) {
      return binary(binary);
    } else if (e instanceof LiteralExpr literal) {
      return literal(literal);
    } else if (e instanceof UnaryExpr unary) {
      TypeKind kind = unboxed(unary.getExpression());
      return Syntax.assigned(unary) != null
          ? type(unary.getExpression())
          : primitive(Primitives.promoted(kind, kind));
    } else if (e instanceof AssignExpr assignment) {
      return type(assignment.getTarget());
    } else if (e instanceof CastExpr cast) {
      return body.scope().resolve(cast.getType());
    } else if (e instanceof ConditionalExpr conditional) {
      return conditional(conditional.getThenExpr(), conditional.getElseExpr());
    } else if (e instanceof ArrayAccessExpr access) {
      TypeMirror array = type(access.getName());
      return array != null && array.getKind() == TypeKind.ARRAY
          ? ((ArrayType) array).getComponentType()
          : null;
    } else if (e instanceof ArrayCreationExpr creation) {
      TypeMirror type = body.scope().resolve(creation.getElementType());
      for (int i = 0; i < creation.getLevels().size(); i++) {
        type = types.getArrayType(type);
      }
      return type;
    } else if (e instanceof MethodCallExpr call) {
      List<Call.Target> targets = body.resolver().call(call).targets();
      TypeMirror type = result(targets);
      return type != null && targets.stream().anyMatch(target -> isUnchecked(call, target))
          ? unlessGeneric(type)
          : type;
    } else if (e instanceof ObjectCreationExpr creation) {
      return creation.getType().isUsingDiamondOperator() || creation.getScope().isPresent()
          ? null
          : body.scope().resolve(creation.getType());
    } else if (e instanceof ThisExpr self) {
      return self.getTypeName().map(body.resolver()::classNamed).orElseGet(this::owner).asType();
    } else if (e instanceof SuperExpr above) {
      return supertype(above);
    }
    return e.isInstanceOfExpr() ? primitive(TypeKind.BOOLEAN) : named(e);
  }

  private @Nullable TypeMirror named(Expression e) {
    Meaning meaning = body.resolver().meaning(e);
    if (meaning instanceof Meaning.Variable variable) {
      return body.variables().type(variable.declaration());
    } else if (meaning instanceof Meaning.Field field) {
      return field.type();
    } else if (meaning instanceof Meaning.Namespace unknown) {
      throw new UnsupportedException(Obstacle.UNRESOLVED, unknown.name(), e);
    }
    return meaning instanceof Meaning.Length ? primitive(TypeKind.INT) : null;
  }

  private @Nullable TypeMirror literal(LiteralExpr literal) {
    if (literal.isNullLiteralExpr()) {
      return types.getNullType();
    }
    Object value = Literals.value(literal);
    TypeElement box = Objects.requireNonNull(model.typeNamed(value.getClass().getName()));
    return value instanceof String ? box.asType() : primitive(Primitives.unboxed(box.asType()));
  }

  private @Nullable TypeMirror binary(BinaryExpr binary) {
    Op op = Operators.of(binary.getOperator());
    if (op.isComparison() || Operators.shortCircuits(binary)) {
      return primitive(TypeKind.BOOLEAN);
    }
    TypeMirror left = type(binary.getLeft());
    TypeMirror right = type(binary.getRight());
    if (Primitives.isString(left) || Primitives.isString(right)) {
      return Primitives.isString(left) ? left : right;
    }
    return primitive(operandKind(op, binary.getLeft(), binary.getRight()));
  }

  /** Section 15.25 of the language specification, for the cases that stand alone. */
  private @Nullable TypeMirror conditional(Expression first, Expression second) {
    TypeMirror one = type(first);
    TypeMirror other = type(second);
    if (one != null && other != null && types.isSameType(one, other)) {
      return one;
    }
    TypeKind a = Primitives.unboxed(one);
    TypeKind b = Primitives.unboxed(other);
    if (a == null || b == null) {
      return null;
    } else if (a == b || body.constants().narrowsTo(second, a)) {
      return primitive(a);
    } else if (body.constants().narrowsTo(first, b)) {
      return primitive(b);
    }
    boolean small = List.of(TypeKind.BYTE, TypeKind.SHORT).containsAll(List.of(a, b));
    return primitive(small ? TypeKind.SHORT : Primitives.promoted(a, b));
  }

  private @Nullable TypeMirror result(List<Call.Target> targets) {
    TypeMirror result = null;
    for (Call.Target target : targets) {
      TypeMirror type = target.type().getReturnType();
      if (hasSpecialType(target.element())
          || Overloads.needsInference(type, target.element())
          || (result != null && !types.isSameType(result, type))) {
        return null;
      }
      result = type;
    }
    return result;
  }

  /** Whether a raw argument meets a generic parameter, which erases the result (15.12.2.6). */
  private boolean isUnchecked(MethodCallExpr call, Call.Target target) {
    for (int i = 0; i < call.getArguments().size(); i++) {
      TypeMirror given = type(call.getArgument(i));
      TypeMirror wanted = target.parameter(i);
      if (given != null
          && !Primitives.isPrimitive(given)
          && !Primitives.isPrimitive(wanted)
          && !types.isSubtype(given, wanted)
          && types.isAssignable(given, wanted)) {
        return true;
      }
    }
    return false;
  }

  /** A type that erasure would leave as it is, and otherwise none. */
  private @Nullable TypeMirror unlessGeneric(TypeMirror type) {
    return type.getKind() == TypeKind.VOID || types.isSameType(type, types.erasure(type))
        ? type
        : null;
  }

  /** The compiler makes up the types of {@code getClass()} and of calls on handles. */
  private static boolean hasSpecialType(ExecutableElement method) {
    return method.getModifiers().contains(Modifier.NATIVE)
        && (method.getSimpleName().contentEquals("getClass")
            || Nesting.packageName(method).equals("java.lang.invoke"));
  }

  private @Nullable TypeMirror supertype(SuperExpr above) {
    TypeElement named = above.getTypeName().map(body.resolver()::classNamed).orElseGet(this::owner);
    return named.getKind().isInterface()
        ? Supertypes.asSuper(types, owner().asType(), named)
        : named.getSuperclass();
  }

  private TypeElement owner() {
    return Nesting.owner(body.element());
  }

  private @Nullable TypeMirror primitive(@Nullable TypeKind kind) {
    return kind == null ? null : model.primitive(kind);
  }
}
