package dev.fewops.processor.source;

import com.github.javaparser.ast.expr.Expression;
import dev.fewops.processor.source.Call.Target;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/**
 * Chooses among overloads, by section 15.12.2 of the language specification. Where that needs
 * inference, or a type that is not known, every overload that might be chosen is kept.
 */
final class Overloads {
  /** An argument and its type, if that is known. */
  record Argument(Expression syntax, @Nullable TypeMirror type) {}

  private enum Phase {
    STRICT,
    BOXING,
    SPREADING
  }

  private final Types types;
  private final List<Argument> arguments;

  private Overloads(Types types, List<Argument> arguments) {
    this.types = types;
    this.arguments = arguments;
  }

  /** The possible targets among candidates that come with overriding methods first. */
  static List<Target> choose(Types types, List<Target> candidates, List<Argument> arguments) {
    return new Overloads(types, arguments).choose(candidates);
  }

  /** Whether a type mentions a variable that a call of the given method has to infer. */
  static boolean needsInference(TypeMirror type, ExecutableElement method) {
    return Supertypes.mentions(
        type,
        part -> {
          if (part.getKind() != TypeKind.TYPEVAR) {
            return false;
          }
          Element declarer = ((TypeVariable) part).asElement().getEnclosingElement();
          return method.equals(declarer)
              || (method.getKind() == ElementKind.CONSTRUCTOR
                  && Nesting.owner(method).equals(declarer));
        });
  }

  private List<Target> choose(List<Target> candidates) {
    List<Target> distinct = withoutOverridden(candidates);
    List<Target> possible = new ArrayList<>();
    for (Phase phase : Phase.values()) {
      List<Target> applicable = new ArrayList<>();
      for (Target candidate : distinct) {
        Target target =
            new Target(
                candidate.element(), candidate.type(), candidate.site(), phase == Phase.SPREADING);
        if (mayApply(target, phase)) {
          applicable.add(target);
        }
      }
      if (possible.isEmpty()
          && !applicable.isEmpty()
          && applicable.stream().allMatch(this::isCertain)) {
        return mostSpecific(applicable);
      }
      applicable.stream().filter(target -> !contains(possible, target)).forEach(possible::add);
    }
    return possible;
  }

  private static boolean contains(List<Target> targets, Target wanted) {
    return targets.stream().anyMatch(target -> target.element().equals(wanted.element()));
  }

  private List<Target> withoutOverridden(List<Target> candidates) {
    List<Target> kept = new ArrayList<>();
    for (Target candidate : candidates) {
      int twin =
          IntStream.range(0, kept.size())
              .filter(i -> haveSameParameters(kept.get(i), candidate))
              .findFirst()
              .orElse(-1);
      if (twin < 0) {
        kept.add(candidate);
      } else if (returnsNarrower(candidate, kept.get(twin))) {
        kept.set(twin, candidate);
      }
    }
    return kept;
  }

  private boolean haveSameParameters(Target one, Target other) {
    int count = one.type().getParameterTypes().size();
    return count == other.type().getParameterTypes().size()
        && IntStream.range(0, count)
            .allMatch(
                i ->
                    types.isSameType(
                        types.erasure(one.parameter(i)), types.erasure(other.parameter(i))));
  }

  private boolean returnsNarrower(Target one, Target other) {
    TypeMirror narrow = one.type().getReturnType();
    TypeMirror wide = other.type().getReturnType();
    return narrow.getKind() != TypeKind.VOID
        && !narrow.getKind().isPrimitive()
        && types.isSubtype(narrow, wide)
        && !types.isSubtype(wide, narrow);
  }

  private boolean mayApply(Target target, Phase phase) {
    int count = target.type().getParameterTypes().size();
    boolean arity =
        phase == Phase.SPREADING
            ? target.element().isVarArgs() && arguments.size() >= count - 1
            : arguments.size() == count;
    return arity && IntStream.range(0, arguments.size()).allMatch(i -> mayPass(i, target, phase));
  }

  private boolean mayPass(int index, Target target, Phase phase) {
    Expression syntax = Syntax.bare(arguments.get(index).syntax());
    TypeMirror argument = arguments.get(index).type();
    TypeMirror parameter = target.parameter(index);
    if (needsInference(parameter, target.element())) {
      parameter = types.erasure(parameter);
    }
    if (syntax.isLambdaExpr() || syntax.isMethodReferenceExpr()) {
      return parameter.getKind() == TypeKind.DECLARED;
    } else if (argument == null) {
      return true;
    } else if (Primitives.isPrimitive(parameter)) {
      TypeKind kind = Primitives.unboxed(types.erasure(argument));
      return kind != null
          && (phase != Phase.STRICT || Primitives.isPrimitive(argument))
          && Primitives.widens(kind, parameter.getKind());
    } else if (Primitives.isPrimitive(argument)) {
      return phase != Phase.STRICT
          && types.isSubtype(
              types.boxedClass(types.getPrimitiveType(argument.getKind())).asType(), parameter);
    }
    return types.isAssignable(argument, parameter);
  }

  private boolean isCertain(Target target) {
    return IntStream.range(0, arguments.size())
        .allMatch(
            i ->
                arguments.get(i).type() != null
                    && !needsInference(target.parameter(i), target.element()));
  }

  private List<Target> mostSpecific(List<Target> applicable) {
    List<Target> best =
        applicable.stream()
            .filter(one -> applicable.stream().allMatch(other -> isAsSpecific(one, other)))
            .toList();
    return best.size() == 1 ? best : applicable;
  }

  private boolean isAsSpecific(Target one, Target other) {
    int count = Math.max(arguments.size(), one.type().getParameterTypes().size());
    for (int i = 0; i < count; i++) {
      TypeMirror narrow = one.parameter(i);
      TypeMirror wide = other.parameter(i);
      boolean primitive = Primitives.isPrimitive(narrow);
      if (primitive != Primitives.isPrimitive(wide)
          || !(primitive
              ? Primitives.widens(narrow.getKind(), wide.getKind())
              : types.isSubtype(narrow, wide))) {
        return false;
      }
    }
    return true;
  }
}
