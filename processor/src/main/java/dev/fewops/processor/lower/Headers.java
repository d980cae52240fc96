package dev.fewops.processor.lower;

import dev.fewops.processor.ir.Code;
import dev.fewops.processor.ir.Header;
import dev.fewops.processor.source.Descriptors;
import dev.fewops.processor.source.Model;
import dev.fewops.processor.source.Nesting;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Declares static methods that stand for other methods, with the receiver as first parameter. */
public final class Headers {
  private Headers() {}

  /** The header of a marked method's companion method. */
  public static Header of(Model model, ExecutableElement method) {
    TypeElement owner = Nesting.owner(method);
    TypeCodes types = TypeCodes.of(model, method);
    return of(model, types, owner, method, name -> false);
  }

  /**
   * The header for a method or constructor of {@code site}. A type that the companion cannot name
   * gives way to its nearest superclass that it can.
   *
   * @param taken names that the receiver must avoid, besides those of the parameters
   */
  static Header of(
      Model model,
      TypeCodes types,
      TypeElement site,
      ExecutableElement method,
      Predicate<String> taken) {
    boolean constructs = method.getKind() == ElementKind.CONSTRUCTOR;
    ExecutableType signature =
        (ExecutableType)
            (Nesting.owner(method).equals(site) || Nesting.isStatic(method)
                ? method.asType()
                : model.types().asMemberOf((DeclaredType) site.asType(), method));
    List<Code> parameterTypes = new ArrayList<>();
    List<String> names = new ArrayList<>();
    for (int i = 0; i < method.getParameters().size(); i++) {
      TypeMirror type = signature.getParameterTypes().get(i);
      boolean spread = method.isVarArgs() && i == method.getParameters().size() - 1;
      parameterTypes.add(
          spread && types.canSpell(type)
              ? Code.of(types.of(((ArrayType) type).getComponentType()), "...")
              : types.nearest(type));
      names.add(method.getParameters().get(i).getSimpleName().toString());
    }
    if (!constructs && !Nesting.isStatic(method)) {
      String receiver = "self";
      while (names.contains(receiver) || taken.test(receiver)) {
        receiver += "_";
      }
      parameterTypes.add(0, types.nearest(site.asType()));
      names.add(0, receiver);
    }
    return new Header(
        types.typeParameters(),
        types.nearest(constructs ? site.asType() : signature.getReturnType()),
        parameterTypes,
        names,
        signature.getThrownTypes().stream().map(types::nearest).toList());
  }

  /** The descriptor of a marked method's companion method. */
  public static String descriptor(Model model, ExecutableElement method) {
    TypeElement owner = Nesting.owner(method);
    TypeCodes types = TypeCodes.of(model, method);
    UnaryOperator<TypeMirror> erased =
        type -> {
          TypeMirror nearest = types.nearestType(type);
          // A type variable loses the bounds that cannot be named.
          return nearest.getKind() == TypeKind.TYPEVAR
              ? types.nearestType(model.types().erasure(nearest))
              : nearest;
        };
    StringBuilder descriptor = new StringBuilder("(");
    if (!Nesting.isStatic(method)) {
      descriptor.append(Descriptors.of(model, erased.apply(owner.asType())));
    }
    method
        .getParameters()
        .forEach(p -> descriptor.append(Descriptors.of(model, erased.apply(p.asType()))));
    return descriptor + ")" + Descriptors.of(model, erased.apply(method.getReturnType()));
  }
}
