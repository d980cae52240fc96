package dev.fewops.processor.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;

/** Where an element stands: in which classes and which package. */
public final class Nesting {
  private Nesting() {}

  /** The class that declares a member. */
  public static TypeElement owner(Element member) {
    return (TypeElement) Objects.requireNonNull(member.getEnclosingElement());
  }

  /** The classes around an element, innermost first, starting with itself if it is one. */
  public static List<TypeElement> classes(Element element) {
    List<TypeElement> classes = new ArrayList<>();
    for (Element e = element; e != null; e = e.getEnclosingElement()) {
      if (e instanceof TypeElement type) {
        classes.add(type);
      }
    }
    return classes;
  }

  public static TypeElement outermost(Element element) {
    List<TypeElement> classes = classes(element);
    return classes.get(classes.size() - 1);
  }

  /** The name of an element's package, which is empty for the unnamed one. */
  public static String packageName(Element element) {
    Element e = element;
    while (e != null && e.getKind() != ElementKind.PACKAGE) {
      e = e.getEnclosingElement();
    }
    return e == null ? "" : ((PackageElement) e).getQualifiedName().toString();
  }

  /** A class's name within its package, such as {@code Map.Entry}. */
  public static String path(TypeElement type) {
    return type.getEnclosingElement() instanceof TypeElement outer
        ? path(outer) + "." + type.getSimpleName()
        : type.getSimpleName().toString();
  }

  public static boolean isStatic(Element element) {
    return element.getModifiers().contains(Modifier.STATIC);
  }

  /** Whether instances of a class have an enclosing instance. */
  public static boolean isInner(TypeElement type) {
    return type.getKind() == ElementKind.CLASS
        && type.getEnclosingElement() instanceof TypeElement outer
        && !outer.getKind().isInterface()
        && !isStatic(type);
  }
}
