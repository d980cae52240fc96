package dev.fewops.processor.lower;

import dev.fewops.processor.ir.Accessor;
import dev.fewops.processor.ir.Block;
import dev.fewops.processor.ir.Code;
import dev.fewops.processor.ir.CompanionMethod;
import dev.fewops.processor.ir.Header;
import dev.fewops.processor.ir.Local;
import dev.fewops.processor.ir.Routine;
import dev.fewops.processor.ir.Step;
import dev.fewops.processor.source.Model;
import dev.fewops.processor.source.Nesting;
import dev.fewops.processor.source.Visibility;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;

/** The companion method of a method that is left as written: it calls the original. */
public final class Delegation {
  private Delegation() {}

  /** Like an optimized one, it runs that very body even if the receiver overrides it. */
  public static CompanionMethod of(Model model, ExecutableElement method) {
    TypeElement owner = Nesting.owner(method);
    Visibility visibility = model.visibility(owner);
    TypeCodes types = TypeCodes.of(model, method);
    Header header = Headers.of(model, method);
    List<Local> parameters = new ArrayList<>();
    for (int i = 0; i < header.parameterNames().size(); i++) {
      parameters.add(
          new Local(
              header.parameterNames().get(i), header.parameterTypes().get(i), Local.Origin.SOURCE));
    }
    List<Code> arguments = new ArrayList<>(parameters.stream().map(Local::mention).toList());
    Code statements;
    if (isCallable(method, visibility, types)) {
      statements =
          Code.of(
              header.isVoid() ? "" : "return ",
              Nesting.isStatic(method) ? types.of(owner) : arguments.remove(0),
              ".",
              types.arguments(method.getTypeParameters().stream().map(Element::asType).toList()),
              method.getSimpleName() + "(",
              Code.join(", ", arguments),
              ");");
    } else {
      Accessor.Kind kind =
          Nesting.isStatic(method) ? Accessor.Kind.CALL_STATIC : Accessor.Kind.CALL_SPECIAL;
      statements =
          Code.of(
              new Accessor.Body(new Accessors(model, visibility).of(kind, method, owner, owner)));
    }
    Block body = Block.of(new Step.Control(statements, 0));
    return new CompanionMethod(header, new Routine(parameters, body, Map.of()));
  }

  private static boolean isCallable(
      ExecutableElement method, Visibility visibility, TypeCodes types) {
    return visibility.isOpen(method)
        && visibility.canName(Nesting.owner(method))
        && method.getParameters().stream()
            .noneMatch(p -> visibility.isObscuredBy(p.getSimpleName().toString()))
        && !Callees.isOverridable(method, Nesting.owner(method))
        && (Nesting.isStatic(method) || types.canSpell(Nesting.owner(method).asType()))
        && Stream.of(
                method.getParameters().stream().map(Element::asType),
                method.getTypeParameters().stream().flatMap(p -> p.getBounds().stream()),
                Stream.of(method.getReturnType()))
            .flatMap(stream -> stream)
            .allMatch(type -> type.getKind() == TypeKind.VOID || types.canSpell(type));
  }
}
