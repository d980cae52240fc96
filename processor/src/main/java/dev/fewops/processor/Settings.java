package dev.fewops.processor;

import dev.fewops.processor.graph.Effort;
import dev.fewops.processor.source.Annotation;
import dev.fewops.processor.source.Nesting;
import java.util.List;
import java.util.function.Function;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** What is asked for one method, by its annotation, its type's, and the build's options. */
record Settings(boolean strict, boolean replace, Effort effort, List<String> assumptions) {
  static final String ANNOTATION = "dev.fewops.Optimize";

  /** The {@code @Optimize} on an element, if it has one. */
  static @Nullable Annotation markOn(Element element) {
    return Annotation.on(element, ANNOTATION);
  }

  /** A method's own annotation overrides its type's whole. {@code strictfp} asks for strict. */
  static Settings of(ExecutableElement method, Options options) {
    Annotation own = markOn(method);
    Annotation mark = own != null ? own : markOn(Nesting.owner(method));
    Function<String, List<Object>> values = name -> mark == null ? List.of() : mark.values(name);
    boolean keyword =
        method.getModifiers().contains(Modifier.STRICTFP)
            || Nesting.classes(method).stream()
                .anyMatch(type -> type.getModifiers().contains(Modifier.STRICTFP));
    boolean max = mark != null && mark.texts("effort").contains("MAX");
    return new Settings(
        options.strict() || keyword || values.apply("strict").contains(true),
        options.replace() || values.apply("replace").contains(true),
        max ? Effort.MAX : Effort.NORMAL,
        values.apply("assume").stream().map(Object::toString).toList());
  }
}
