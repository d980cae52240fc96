package dev.fewops.processor.lower;

import dev.fewops.processor.ir.Code;
import dev.fewops.processor.source.Members;
import dev.fewops.processor.source.Model;
import dev.fewops.processor.source.Nesting;
import dev.fewops.processor.source.Obstacle;
import dev.fewops.processor.source.Primitives;
import dev.fewops.processor.source.Supertypes;
import dev.fewops.processor.source.UnsupportedException;
import dev.fewops.processor.source.Visibility;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;
import org.jspecify.annotations.Nullable;

/**
 * Spells types inside one static method of a companion. That method declares, as its own, the type
 * variables of the member that it stands for and of the classes around that member.
 */
final class TypeCodes {
  static final Code OBJECT = Code.of(Code.TypeName.of("java.lang.Object"));

  private final Model model;
  private final Visibility visibility;
  private final Map<Element, String> variables = new LinkedHashMap<>();

  /** For a member as seen from {@code site}, which declares or inherits it. */
  TypeCodes(Model model, Visibility visibility, TypeElement site, Element member) {
    this.model = model;
    this.visibility = visibility;
    if (!Nesting.isStatic(member)) {
      declareVariablesOf(site);
    }
    if (member instanceof ExecutableElement method) {
      method.getTypeParameters().forEach(this::declare);
    }
  }

  /** For the companion method of a marked one. */
  static TypeCodes of(Model model, ExecutableElement method) {
    TypeElement owner = Nesting.owner(method);
    return new TypeCodes(model, model.visibility(owner), owner, method);
  }

  private void declareVariablesOf(TypeElement type) {
    if (Nesting.isInner(type)) {
      declareVariablesOf(Nesting.owner(type));
    }
    type.getTypeParameters().forEach(this::declare);
  }

  private void declare(TypeParameterElement variable) {
    String name = variable.getSimpleName().toString();
    while (variables.containsValue(name)) {
      name += "_";
    }
    variables.put(variable, name);
  }

  /** The declarations of the type variables, without bounds that cannot be named. */
  List<Code> typeParameters() {
    List<Code> declared = new ArrayList<>();
    variables.forEach(
        (variable, name) -> {
          List<Code> bounds =
              ((TypeParameterElement) variable)
                  .getBounds().stream()
                      .filter(this::canSpell)
                      .map(this::of)
                      .filter(bound -> !bound.equals(OBJECT))
                      .toList();
          declared.add(
              Code.of(name, bounds.isEmpty() ? "" : " extends ", Code.join(" & ", bounds)));
        });
    return declared;
  }

  /** Whether a variable can be declared with exactly this type. */
  boolean canSpell(@Nullable TypeMirror type) {
    return type != null && !Supertypes.mentions(type, this::isUnspellable);
  }

  private boolean isUnspellable(TypeMirror part) {
    return switch (part.getKind()) {
      case DECLARED -> isHidden(part);
      case TYPEVAR -> !variables.containsKey(((TypeVariable) part).asElement());
      case ARRAY, WILDCARD, NONE -> false;
      default -> !part.getKind().isPrimitive();
    };
  }

  private boolean isHidden(TypeMirror part) {
    return part.getKind() == TypeKind.DECLARED && !visibility.canName(Members.element(part));
  }

  /** Whether a type is a private class that is held under another name: see {@link Veils}. */
  boolean isVeiled(@Nullable TypeMirror type) {
    return type != null && isHidden(type) && visibility.isPrivateAndPlain(Members.element(type));
  }

  /** Whether a variable can hold values of this type, exactly or veiled. */
  boolean canHold(@Nullable TypeMirror type) {
    return canSpell(type) || isVeiled(type);
  }

  /** The type of such a variable. */
  Code holder(TypeMirror type) {
    return isVeiled(type) ? nearest(type) : of(type);
  }

  /** Gives up on the method if a type involves a hidden class, unless it is a veiled one itself. */
  void requireUsable(@Nullable TypeMirror type) {
    if (!isVeiled(type)) {
      requireVisible(type);
    }
  }

  /** Gives up on the method if a type involves a class that the companion may not use. */
  void requireVisible(@Nullable TypeMirror type) {
    Supertypes.mentions(
        type,
        part -> {
          if (isHidden(part)) {
            throw visibility.refusal(Members.element(part));
          }
          return false;
        });
  }

  Code of(TypeElement type) {
    if (!visibility.canName(type)) {
      throw visibility.refusal(type);
    }
    return Code.of(new Code.TypeName(Nesting.packageName(type), Nesting.path(type)));
  }

  Code of(TypeMirror type) {
    if (type.getKind().isPrimitive() || type.getKind() == TypeKind.VOID) {
      return Code.of(Primitives.name(type.getKind()));
    } else if (type.getKind() == TypeKind.ARRAY) {
      return Code.of(of(((ArrayType) type).getComponentType()), "[]");
    } else if (type.getKind() == TypeKind.DECLARED) {
      return declared((DeclaredType) type);
    } else if (type.getKind() == TypeKind.WILDCARD) {
      TypeMirror upper = ((WildcardType) type).getExtendsBound();
      TypeMirror lower = ((WildcardType) type).getSuperBound();
      return upper != null
          ? Code.of("? extends ", of(upper))
          : lower != null ? Code.of("? super ", of(lower)) : Code.of("?");
    }
    String name =
        type.getKind() == TypeKind.TYPEVAR
            ? variables.get(((TypeVariable) type).asElement())
            : null;
    if (name == null) {
      throw new UnsupportedException(Obstacle.CONSTRUCT, "the type " + type, 0);
    }
    return Code.of(name);
  }

  /** Type arguments between angle brackets, or nothing if there are none. */
  Code arguments(List<? extends TypeMirror> arguments) {
    return arguments.isEmpty()
        ? Code.EMPTY
        : Code.of("<", Code.join(", ", arguments.stream().map(this::of).toList()), ">");
  }

  private Code declared(DeclaredType type) {
    TypeElement element = Members.element(type);
    Code name = of(element);
    boolean genericOuter =
        Nesting.isInner(element)
            && Supertypes.mentions(
                type.getEnclosingType(),
                part -> part instanceof DeclaredType outer && !outer.getTypeArguments().isEmpty());
    if (genericOuter) {
      name = Code.of(of(type.getEnclosingType()), "." + element.getSimpleName());
    }
    return Code.of(name, arguments(type.getTypeArguments()));
  }

  /** A type, or if that cannot be spelled the nearest superclass that can. */
  Code nearest(TypeMirror type) {
    TypeMirror nearest = nearestType(type);
    // By its element, since ECJ's erasure of an inner class leaves the outer one generic.
    return nearest.getKind() == TypeKind.DECLARED && !canSpell(type)
        ? of(Members.element(nearest))
        : of(nearest);
  }

  TypeMirror nearestType(TypeMirror type) {
    if (canSpell(type) || type.getKind() == TypeKind.VOID) {
      return type;
    }
    TypeMirror above = type;
    while (isHidden(above)) {
      above = Members.element(above).getSuperclass();
    }
    return above.getKind() == TypeKind.DECLARED
        ? above
        : Objects.requireNonNull(model.typeNamed("java.lang.Object")).asType();
  }
}
