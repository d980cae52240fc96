package dev.fewops.processor;

import dev.fewops.processor.graph.Effort;
import dev.fewops.processor.source.Nesting;
import dev.fewops.processor.source.Primitives;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/** What is asked for one method, by its annotation, its type's, and the build's options. */
record Settings(boolean strict, boolean replace, Effort effort, List<String> assumptions) {
  static final String ANNOTATION = "dev.fewops.Optimize";

  /** The {@code @Optimize} on an element, if it has one. */
  static @Nullable AnnotationMirror markOn(Element element) {
    return element.getAnnotationMirrors().stream()
        .filter(mirror -> Primitives.className(mirror.getAnnotationType()).equals(ANNOTATION))
        .findFirst()
        .orElse(null);
  }

  /** A method's own annotation overrides its type's whole. {@code strictfp} asks for strict. */
  static Settings of(ExecutableElement method, Options options) {
    AnnotationMirror own = markOn(method);
    AnnotationMirror mark = own != null ? own : markOn(Nesting.owner(method));
    Map<String, Object> values = new HashMap<>();
    if (mark != null) {
      mark.getElementValues()
          .forEach((key, value) -> values.put(key.getSimpleName().toString(), value.getValue()));
    }
    boolean keyword =
        method.getModifiers().contains(Modifier.STRICTFP)
            || Nesting.classes(method).stream()
                .anyMatch(type -> type.getModifiers().contains(Modifier.STRICTFP));
    boolean max =
        values.get("effort") instanceof VariableElement effort
            && effort.getSimpleName().contentEquals("MAX");
    return new Settings(
        options.strict() || keyword || values.getOrDefault("strict", false).equals(true),
        options.replace() || values.getOrDefault("replace", false).equals(true),
        max ? Effort.MAX : Effort.NORMAL,
        values.get("assume") instanceof List<?> strings
            ? strings.stream()
                .map(string -> ((AnnotationValue) string).getValue().toString())
                .toList()
            : List.of());
  }
}
