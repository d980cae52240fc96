package dev.fewops.processor.source;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.Parameter;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.AssignExpr;
import com.github.javaparser.ast.expr.CastExpr;
import com.github.javaparser.ast.expr.EnclosedExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.LambdaExpr;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.ObjectCreationExpr;
import com.github.javaparser.ast.expr.TypePatternExpr;
import com.github.javaparser.ast.expr.VariableDeclarationExpr;
import com.github.javaparser.ast.nodeTypes.NodeWithType;
import com.github.javaparser.ast.stmt.ForEachStmt;
import com.github.javaparser.ast.stmt.ReturnStmt;
import com.github.javaparser.ast.type.Type;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Gives variables their types, also where the source leaves that to the compiler. */
public final class Variables {

  private final Model model;
  private final MethodBody body;
  private final IdentityHashMap<Node, @Nullable TypeMirror> known = new IdentityHashMap<>();

  Variables(Model model, MethodBody body) {
    this.model = model;
    this.body = body;
  }

  /** Whether a local variable is declared {@code final}. */
  public static boolean isFinal(Node declaration) {
    return parent(declaration) instanceof VariableDeclarationExpr group && group.isFinal();
  }

  /** Whether anything but its declaration assigns a variable. */
  public boolean isReassigned(Node declaration) {
    return body.bindings().isReassigned(declaration);
  }

  /** The type of a parameter, declarator or pattern, or null if it is not known. */
  public @Nullable TypeMirror type(Node declaration) {
    TypeMirror type = known.get(declaration);
    if (type == null) {
      type = resolve(declaration);
      known.put(declaration, type);
    }
    return type;
  }

  private @Nullable TypeMirror resolve(Node declaration) {
    Type written = ((NodeWithType<?, ?>) declaration).getType();
    if (written.isUnionType()) {
      return null;
    } else if (!Syntax.isInferred(written)) {
      TypeMirror type = body.scope().resolve(written);
      return declaration instanceof Parameter parameter && parameter.isVarArgs()
          ? model.types().getArrayType(type)
          : type;
    } else if (declaration instanceof TypePatternExpr) {
      return null;
    } else if (parent(declaration) instanceof LambdaExpr lambda) {
      ExecutableType function = function(lambda);
      int index = position(lambda.getParameters(), declaration);
      return function == null ? null : settled(function.getParameterTypes().get(index), lambda);
    } else if (parent(parent(declaration)) instanceof ForEachStmt loop) {
      return elementType(body.typer().type(loop.getIterable()));
    }
    return ((VariableDeclarator) declaration).getInitializer().map(body.typer()::type).orElse(null);
  }

  /** The signature that a lambda implements, if it is known. Inference may still be open in it. */
  public @Nullable ExecutableType function(LambdaExpr lambda) {
    return function(lambda, lambda.getParameters().size());
  }

  /** Whether the place of a lambda or a method reference alone gives its parameters their types. */
  public boolean settlesParameters(Expression e, int count) {
    ExecutableType function = function(e, count);
    return function != null
        && function.getParameterTypes().stream().allMatch(type -> settled(type, e) != null);
  }

  private @Nullable ExecutableType function(Expression e, int parameters) {
    TypeMirror expected = expectedType(e);
    if (expected == null || expected.getKind() != TypeKind.DECLARED) {
      return null;
    }
    List<ExecutableElement> methods = new ArrayList<>();
    for (TypeElement ancestor : model.members().lineage(Members.element(expected))) {
      ElementFilter.methodsIn(ancestor.getEnclosedElements()).stream()
          .filter(method -> method.getModifiers().contains(Modifier.ABSTRACT))
          .filter(method -> !isOfObject(method))
          .forEach(methods::add);
    }
    if (methods.size() != 1 || methods.get(0).getParameters().size() != parameters) {
      return null;
    }
    DeclaredType ground = withoutWildcards((DeclaredType) expected);
    return ground == null
        ? null
        : (ExecutableType) model.types().asMemberOf(ground, methods.get(0));
  }

  private static boolean isOfObject(ExecutableElement method) {
    List<String> parameters =
        method.getParameters().stream().map(p -> Primitives.className(p.asType())).toList();
    return switch (method.getSimpleName().toString()) {
      case "equals" -> parameters.equals(List.of("java.lang.Object"));
      case "hashCode", "toString" -> parameters.isEmpty();
      default -> false;
    };
  }

  private @Nullable DeclaredType withoutWildcards(DeclaredType type) {
    List<TypeMirror> arguments = new ArrayList<>();
    for (TypeMirror argument : type.getTypeArguments()) {
      TypeMirror bound = argument;
      if (argument.getKind() == TypeKind.WILDCARD) {
        WildcardType wildcard = (WildcardType) argument;
        bound =
            wildcard.getSuperBound() != null
                ? wildcard.getSuperBound()
                : wildcard.getExtendsBound();
      }
      if (bound == null) {
        return null;
      }
      arguments.add(bound);
    }
    return model
        .types()
        .getDeclaredType(Members.element(type), arguments.toArray(TypeMirror[]::new));
  }

  private @Nullable TypeMirror expectedType(Expression e) {
    Node parent = parent(e);
    Call.Target target = targetTaking(e);
    if (target != null) {
      return target.parameter(position(arguments(parent), e));
    } else if (parent instanceof EnclosedExpr enclosed) {
      return expectedType(enclosed);
    } else if (parent instanceof VariableDeclarator variable) {
      return type(variable);
    } else if (parent instanceof AssignExpr || parent instanceof CastExpr) {
      return body.typer().type((Expression) parent);
    }
    boolean returned =
        parent instanceof ReturnStmt
            && parent.stream(Node.TreeTraversal.PARENTS).noneMatch(LambdaExpr.class::isInstance);
    return returned ? body.element().getReturnType() : null;
  }

  private @Nullable TypeMirror settled(TypeMirror type, Expression function) {
    Expression argument = function;
    while (parent(argument) instanceof EnclosedExpr enclosed) {
      argument = enclosed;
    }
    Call.Target target = targetTaking(argument);
    return target != null && Overloads.needsInference(type, target.element()) ? null : type;
  }

  private Call.@Nullable Target targetTaking(Expression argument) {
    Node parent = parent(argument);
    if (position(arguments(parent), argument) < 0) {
      return null;
    }
    return parent instanceof MethodCallExpr call
        ? body.resolver().call(call).target()
        : body.resolver().call((ObjectCreationExpr) parent).target();
  }

  private static List<Expression> arguments(Node node) {
    if (node instanceof MethodCallExpr call) {
      return call.getArguments();
    }
    return node instanceof ObjectCreationExpr creation && creation.getScope().isEmpty()
        ? creation.getArguments()
        : List.of();
  }

  private @Nullable TypeMirror elementType(@Nullable TypeMirror iterable) {
    if (iterable != null && iterable.getKind() == TypeKind.ARRAY) {
      return ((ArrayType) iterable).getComponentType();
    }
    TypeElement ancestor = Objects.requireNonNull(model.typeNamed("java.lang.Iterable"));
    for (DeclaredType site : Supertypes.sites(model.types(), iterable)) {
      DeclaredType found = Supertypes.asSuper(model.types(), site, ancestor);
      if (found != null && !found.getTypeArguments().isEmpty()) {
        return found.getTypeArguments().get(0);
      }
    }
    return null;
  }

  // Nodes are equal when they look alike, so only identity tells two alike arguments apart.
  @SuppressWarnings("ReferenceEquality")
  private static int position(List<? extends Node> nodes, Node wanted) {
    return IntStream.range(0, nodes.size())
        .filter(i -> nodes.get(i) == wanted)
        .findAny()
        .orElse(-1);
  }

  private static Node parent(Node node) {
    return node.getParentNode().orElse(node);
  }
}
