package dev.fewops.processor.source;

import dev.fewops.processor.graph.Domain;
import dev.fewops.processor.graph.Domains;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** The language's rules for primitive types: unboxing, widening and promotion. */
public final class Primitives {
  private static final List<TypeKind> BY_WIDTH =
      List.of(
          TypeKind.BYTE,
          TypeKind.SHORT,
          TypeKind.CHAR,
          TypeKind.INT,
          TypeKind.LONG,
          TypeKind.FLOAT,
          TypeKind.DOUBLE);

  private static final Map<String, TypeKind> BOXES =
      Map.of(
          "java.lang.Boolean", TypeKind.BOOLEAN,
          "java.lang.Byte", TypeKind.BYTE,
          "java.lang.Short", TypeKind.SHORT,
          "java.lang.Character", TypeKind.CHAR,
          "java.lang.Integer", TypeKind.INT,
          "java.lang.Long", TypeKind.LONG,
          "java.lang.Float", TypeKind.FLOAT,
          "java.lang.Double", TypeKind.DOUBLE);

  private Primitives() {}

  /** The keyword of a primitive type or of {@code void}. */
  public static String name(TypeKind kind) {
    return kind.name().toLowerCase(Locale.ROOT);
  }

  public static Domain domain(TypeKind kind) {
    return switch (kind) {
      case BOOLEAN -> Domains.BOOLEAN;
      case BYTE -> Domains.BYTE;
      case SHORT -> Domains.SHORT;
      case CHAR -> Domains.CHAR;
      case INT -> Domains.INT;
      case LONG -> Domains.LONG;
      case FLOAT -> Domains.FLOAT;
      case DOUBLE -> Domains.DOUBLE;
      default -> throw new IllegalArgumentException(kind + " is not primitive");
    };
  }

  public static boolean isPrimitive(@Nullable TypeMirror type) {
    return type != null && type.getKind().isPrimitive();
  }

  /** The qualified name of a class type, and the empty string for any other. */
  public static String className(@Nullable TypeMirror type) {
    return type != null && type.getKind() == TypeKind.DECLARED
        ? ((TypeElement) ((DeclaredType) type).asElement()).getQualifiedName().toString()
        : "";
  }

  public static boolean isString(@Nullable TypeMirror type) {
    return className(type).equals("java.lang.String");
  }

  /** The primitive type that a type is or boxes, if any. */
  public static @Nullable TypeKind unboxed(@Nullable TypeMirror type) {
    return type != null && type.getKind().isPrimitive()
        ? type.getKind()
        : BOXES.get(className(type));
  }

  /** The type in which an operator computes with two operands, or null if they do not mix. */
  public static @Nullable TypeKind promoted(@Nullable TypeKind left, @Nullable TypeKind right) {
    if (left == null || right == null) {
      return null;
    }
    if (left == TypeKind.BOOLEAN || right == TypeKind.BOOLEAN) {
      return left == right ? left : null;
    }
    int widest = Math.max(BY_WIDTH.indexOf(left), BY_WIDTH.indexOf(right));
    return BY_WIDTH.get(Math.max(widest, BY_WIDTH.indexOf(TypeKind.INT)));
  }

  /** Whether a value of one type converts to the other without a cast. */
  static boolean widens(TypeKind from, TypeKind to) {
    return from == to
        || (from != TypeKind.BOOLEAN
            && to != TypeKind.CHAR
            && BY_WIDTH.indexOf(from) < BY_WIDTH.indexOf(to));
  }
}
