package dev.fewops.processor.source;

import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeMirror;

/** Types as class files write them. */
public final class Descriptors {
  private Descriptors() {}

  public static String of(Model model, ExecutableElement method) {
    StringBuilder descriptor = new StringBuilder("(");
    method.getParameters().forEach(parameter -> descriptor.append(of(model, parameter.asType())));
    return descriptor + ")" + of(model, method.getReturnType());
  }

  public static String of(Model model, TypeMirror type) {
    return switch (type.getKind()) {
      case VOID -> "V";
      case BOOLEAN -> "Z";
      case LONG -> "J";
      case BYTE, SHORT, CHAR, INT, FLOAT, DOUBLE -> type.getKind().name().substring(0, 1);
      case ARRAY -> "[" + of(model, ((ArrayType) type).getComponentType());
      default -> {
        TypeElement element = Members.element(model.types().erasure(type));
        yield "L" + model.elements().getBinaryName(element).toString().replace('.', '/') + ";";
      }
    };
  }
}
