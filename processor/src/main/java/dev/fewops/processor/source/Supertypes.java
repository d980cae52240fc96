package dev.fewops.processor.source;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.IntersectionType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** Walks up from a type, and into it. */
public final class Supertypes {
  private Supertypes() {}

  /** The supertype of {@code type} whose class is {@code ancestor}, with its type arguments. */
  public static @Nullable DeclaredType asSuper(Types types, TypeMirror type, TypeElement ancestor) {
    if (type.getKind() == TypeKind.DECLARED && Members.element(type).equals(ancestor)) {
      return (DeclaredType) type;
    }
    for (TypeMirror parent : types.directSupertypes(type)) {
      DeclaredType found = asSuper(types, parent, ancestor);
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  /** The class types in which the members of a receiver are looked up. */
  static List<DeclaredType> sites(Types types, @Nullable TypeMirror receiver) {
    List<DeclaredType> sites = new ArrayList<>();
    if (receiver == null) {
      return sites;
    }
    switch (receiver.getKind()) {
      case DECLARED -> {
        boolean wild =
            ((DeclaredType) receiver)
                .getTypeArguments().stream().anyMatch(a -> a.getKind() == TypeKind.WILDCARD);
        try {
          sites.add((DeclaredType) (wild ? types.capture(receiver) : receiver));
        } catch (UnsupportedOperationException e) {
          // ECJ cannot capture wildcards, so there the receiver's type counts as not known.
          return sites;
        }
      }
      case TYPEVAR -> sites.addAll(sites(types, ((TypeVariable) receiver).getUpperBound()));
      case INTERSECTION ->
          ((IntersectionType) receiver).getBounds().forEach(b -> sites.addAll(sites(types, b)));
      default -> {}
    }
    return sites;
  }

  /** Whether a type, or one that is written inside it, passes a test. */
  public static boolean mentions(@Nullable TypeMirror type, Predicate<TypeMirror> test) {
    if (type == null) {
      return false;
    }
    return test.test(type)
        || switch (type.getKind()) {
          case ARRAY -> mentions(((ArrayType) type).getComponentType(), test);
          case DECLARED ->
              // ECJ gives a static class an enclosing type too.
              (Nesting.isInner(Members.element(type))
                      && mentions(((DeclaredType) type).getEnclosingType(), test))
                  || ((DeclaredType) type)
                      .getTypeArguments().stream().anyMatch(argument -> mentions(argument, test));
          case WILDCARD ->
              mentions(((WildcardType) type).getExtendsBound(), test)
                  || mentions(((WildcardType) type).getSuperBound(), test);
          case INTERSECTION ->
              ((IntersectionType) type).getBounds().stream().anyMatch(b -> mentions(b, test));
          default -> false;
        };
  }
}
