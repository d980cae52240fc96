package dev.fewops.processor;

import dev.fewops.processor.source.Annotation;
import dev.fewops.processor.source.Model;
import dev.fewops.processor.source.Nesting;
import dev.fewops.processor.source.Supertypes;
import dev.fewops.processor.source.UnsupportedException;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.Parameterizable;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Finds the methods of a type that get a companion method. */
final class MarkedMethods {
  private MarkedMethods() {}

  /** In the order of the source. A marked method that has no body is reported and left out. */
  static List<ExecutableElement> of(Model model, TypeElement type, Messages messages) {
    boolean whole = Settings.markOn(type) != null;
    List<ExecutableElement> methods = new ArrayList<>();
    for (ExecutableElement method : ElementFilter.methodsIn(type.getEnclosedElements())) {
      boolean isAbstract = method.getModifiers().contains(Modifier.ABSTRACT);
      boolean bodiless = isAbstract || method.getModifiers().contains(Modifier.NATIVE);
      boolean marked = Settings.markOn(method) != null;
      if (marked && bodiless) {
        messages.noBody(method, isAbstract ? "abstract" : "native");
      } else if (marked || (whole && !bodiless && isWritten(model, method))) {
        methods.add(method);
      }
    }
    return methods;
  }

  /** Whether there is a type, in source or compiled, with a mark on it or on one of its methods. */
  static boolean hasAny(@Nullable TypeElement type) {
    return type != null
        && (Settings.markOn(type) != null
            || ElementFilter.methodsIn(type.getEnclosedElements()).stream()
                .anyMatch(method -> Settings.markOn(method) != null));
  }

  /** Whether a method stands in the source, unlike the {@code values()} of an enum. */
  private static boolean isWritten(Model model, ExecutableElement method) {
    try {
      return model.fileOf(method).declares(method);
    } catch (UnsupportedException e) {
      return true;
    }
  }

  /** Whether a type or its methods' signatures mention a class that does not exist yet. */
  static boolean lackClasses(Model model, TypeElement type) {
    List<TypeMirror> mentioned = new ArrayList<>();
    List<Parameterizable> generics = new ArrayList<>(Nesting.classes(type));
    for (TypeElement around : Nesting.classes(type)) {
      for (TypeElement ancestor : model.members().lineage(around)) {
        mentioned.add(ancestor.getSuperclass());
        mentioned.addAll(ancestor.getInterfaces());
      }
    }
    for (ExecutableElement method : ElementFilter.methodsIn(type.getEnclosedElements())) {
      if (Settings.markOn(type) != null || Settings.markOn(method) != null) {
        mentioned.add(method.getReturnType());
        method.getParameters().forEach(parameter -> mentioned.add(parameter.asType()));
        mentioned.addAll(method.getThrownTypes());
        generics.add(method);
      }
    }
    generics.forEach(
        generic -> generic.getTypeParameters().forEach(p -> mentioned.addAll(p.getBounds())));
    return generics.stream().anyMatch(MarkedMethods::lacksConstant)
        || mentioned.stream()
            .anyMatch(t -> Supertypes.mentions(t, part -> part.getKind() == TypeKind.ERROR));
  }

  /** Whether a mark says {@code strict = Flags.STRICT}, or the like, of a class yet to come. */
  private static boolean lacksConstant(Element element) {
    Annotation mark = Settings.markOn(element);
    return mark != null && mark.mirror().getElementValues().values().toString().contains("<error>");
  }
}
