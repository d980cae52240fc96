package dev.fewops.processor.source;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/** Looks up the members of a class by name, inherited ones included. */
public final class Members {
  private final Elements elements;
  private final Map<TypeElement, Map<String, List<Element>>> declared = new HashMap<>();
  private final Map<TypeElement, List<TypeElement>> lineages = new HashMap<>();

  Members(Elements elements) {
    this.elements = elements;
  }

  /** Whether a class is the one that a compact source file stands for. No code can name it. */
  public boolean isImplicit(TypeElement type) {
    return type.getQualifiedName().equals(type.getSimpleName())
        && type.asType().getKind() == TypeKind.DECLARED
        && elements.getTypeElement(type.getQualifiedName()) == null;
  }

  /** A class and all its supertypes, with superclasses before interfaces. */
  public List<TypeElement> lineage(TypeElement type) {
    return lineages.computeIfAbsent(type, Members::findLineage);
  }

  public boolean isSubclass(TypeElement type, TypeElement ancestor) {
    return lineage(type).contains(ancestor);
  }

  List<Element> declared(TypeElement type, String name) {
    return declared.computeIfAbsent(type, Members::index).getOrDefault(name, List.of());
  }

  @Nullable VariableElement field(TypeElement type, String name) {
    return (VariableElement) nearest(type, name, true);
  }

  @Nullable TypeElement memberType(TypeElement type, String name) {
    return (TypeElement) nearest(type, name, false);
  }

  /** The methods of one name, overriding ones before those that they override. */
  public List<ExecutableElement> methods(TypeElement type, String name) {
    List<ExecutableElement> methods = new ArrayList<>();
    for (TypeElement ancestor : lineage(type)) {
      for (Element member : declared(ancestor, name)) {
        if (member.getKind() == ElementKind.METHOD
            && (ancestor.equals(type) || isInheritedBy(type, member))) {
          methods.add((ExecutableElement) member);
        }
      }
    }
    return methods;
  }

  /** A field or a member class. A declaration hides those above it, even if it is not inherited. */
  private @Nullable Element nearest(TypeElement type, String name, boolean field) {
    for (Element member : declared(type, name)) {
      if (field ? member.getKind().isField() : member instanceof TypeElement) {
        return member;
      }
    }
    for (TypeElement parent : parents(type)) {
      Element member = nearest(parent, name, field);
      if (member != null && isInheritedBy(type, member)) {
        return member;
      }
    }
    return null;
  }

  private static boolean isInheritedBy(TypeElement heir, Element member) {
    Set<Modifier> modifiers = member.getModifiers();
    if (member.getKind() == ElementKind.METHOD
        && modifiers.contains(Modifier.STATIC)
        && Nesting.owner(member).getKind().isInterface()) {
      return false;
    }
    return modifiers.contains(Modifier.PUBLIC)
        || modifiers.contains(Modifier.PROTECTED)
        || (!modifiers.contains(Modifier.PRIVATE)
            && Nesting.packageName(member).equals(Nesting.packageName(heir)));
  }

  private static Map<String, List<Element>> index(TypeElement type) {
    Map<String, List<Element>> byName = new HashMap<>();
    for (Element member : type.getEnclosedElements()) {
      byName.computeIfAbsent(member.getSimpleName().toString(), n -> new ArrayList<>()).add(member);
    }
    return byName;
  }

  private static List<TypeElement> findLineage(TypeElement type) {
    List<TypeElement> lineage = new ArrayList<>(List.of(type));
    for (TypeMirror above = type.getSuperclass();
        above.getKind() == TypeKind.DECLARED;
        above = element(above).getSuperclass()) {
      lineage.add(element(above));
    }
    Set<TypeElement> seen = new LinkedHashSet<>(lineage);
    for (int i = 0; i < lineage.size(); i++) {
      parents(lineage.get(i)).stream().filter(seen::add).forEach(lineage::add);
    }
    return lineage;
  }

  private static List<TypeElement> parents(TypeElement type) {
    List<TypeMirror> parents = new ArrayList<>(type.getInterfaces());
    parents.add(0, type.getSuperclass());
    return parents.stream()
        .filter(parent -> parent.getKind() == TypeKind.DECLARED)
        .map(Members::element)
        .toList();
  }

  /** The class of a class type. */
  public static TypeElement element(TypeMirror type) {
    return (TypeElement) ((DeclaredType) type).asElement();
  }
}
