package dev.fewops.processor.source;

import java.util.List;
import java.util.Map;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import org.jspecify.annotations.Nullable;

/** An annotation on an element, and the values that it spells out. */
public record Annotation(Element element, AnnotationMirror mirror) {
  /** The annotation of the given qualified name, if the element has it. */
  public static @Nullable Annotation on(Element element, String name) {
    for (AnnotationMirror mirror : element.getAnnotationMirrors()) {
      if (Primitives.className(mirror.getAnnotationType()).equals(name)) {
        return new Annotation(element, mirror);
      }
    }
    return null;
  }

  /** Null if the member is left at its default. */
  public @Nullable AnnotationValue member(String name) {
    for (Map.Entry<? extends Element, ? extends AnnotationValue> entry :
        mirror.getElementValues().entrySet()) {
      if (entry.getKey().getSimpleName().contentEquals(name)) {
        return entry.getValue();
      }
    }
    return null;
  }

  /** The items of an array member, or the one value of any other, or nothing for a default. */
  public List<Object> values(String name) {
    AnnotationValue member = member(name);
    if (member == null) {
      return List.of();
    }
    return member.getValue() instanceof List<?> items
        ? items.stream().map(item -> ((AnnotationValue) item).getValue()).toList()
        : List.of(member.getValue());
  }

  /** The same as text, with an enum constant as its simple name. */
  public List<String> texts(String name) {
    return values(name).stream()
        .map(
            value ->
                (value instanceof Element constant ? constant.getSimpleName() : value).toString())
        .toList();
  }
}
