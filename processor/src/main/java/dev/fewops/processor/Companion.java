package dev.fewops.processor;

import dev.fewops.processor.emit.CompanionFile;
import dev.fewops.processor.ir.Code;
import dev.fewops.processor.lower.Headers;
import dev.fewops.processor.source.CompanionNames;
import dev.fewops.processor.source.Model;
import dev.fewops.processor.source.Nesting;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** How the companion of a type, and its methods, are named and declared. */
record Companion(TypeElement type) {

  String packageName() {
    return Nesting.packageName(type);
  }

  String simpleName() {
    return CompanionNames.of(type);
  }

  String qualifiedName() {
    return inPackage(simpleName());
  }

  String inPackage(String simpleName) {
    return packageName().isEmpty() ? simpleName : packageName() + "." + simpleName;
  }

  /** The qualified name of the class that a companion was made for, or null for another class. */
  static @Nullable String originalName(TypeElement companion) {
    if (CompanionNames.originals(companion.getSimpleName().toString()).isEmpty()) {
      return null;
    }
    for (VariableElement field : ElementFilter.fieldsIn(companion.getEnclosedElements())) {
      if (field.getSimpleName().contentEquals(CompanionFile.ORIGINAL)
          && field.getConstantValue() instanceof String name) {
        return name;
      }
    }
    return null;
  }

  boolean isPublic() {
    return Nesting.classes(type).stream()
        .allMatch(
            c ->
                c.getModifiers().contains(Modifier.PUBLIC)
                    || c.getModifiers().contains(Modifier.PROTECTED));
  }

  /** As visible as the original, with private widened to package. */
  static Code modifiers(ExecutableElement method) {
    Set<Modifier> modifiers = method.getModifiers();
    return Code.of(
        method.getAnnotation(SafeVarargs.class) == null
            ? Code.EMPTY
            : Code.of("@", Code.TypeName.of("java.lang.SafeVarargs"), "\n"),
        modifiers.contains(Modifier.PUBLIC)
            ? "public "
            : modifiers.contains(Modifier.PROTECTED) ? "protected " : "");
  }

  /**
   * Each method keeps its name unless another has that name and the same parameters, the receiver
   * counted. Static methods choose first, then the others in order. A loser gets {@code _2}, or the
   * next number that is free.
   */
  static Map<ExecutableElement, String> methodNames(Model model, List<ExecutableElement> methods) {
    Set<List<String>> taken = new HashSet<>();
    taken.add(List.of("equals", "(Ljava/lang/Object;)"));
    Set<String> written = new HashSet<>();
    methods.forEach(method -> written.add(method.getSimpleName().toString()));
    Map<ExecutableElement, String> names = new HashMap<>();
    for (ExecutableElement method :
        methods.stream().sorted(Comparator.comparing(m -> !Nesting.isStatic(m))).toList()) {
      String descriptor = Headers.descriptor(model, method);
      String parameters = descriptor.substring(0, descriptor.indexOf(')') + 1);
      String name = method.getSimpleName().toString();
      for (int number = 2;
          (number > 2 && written.contains(name)) || !taken.add(List.of(name, parameters));
          number++) {
        name = method.getSimpleName() + "_" + number;
      }
      names.put(method, name);
    }
    return names;
  }
}
