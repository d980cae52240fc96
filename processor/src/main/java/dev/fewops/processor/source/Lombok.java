package dev.fewops.processor.source;

import java.util.Set;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/** What it takes to run beside Lombok, whichever of the two comes first. */
public final class Lombok {
  private Lombok() {}

  /** If it is, classes have their final members and modifiers only after the first round. */
  public static boolean isPresent(Compilers compilers, Element user) {
    return compilers.seenFrom(user, "lombok.Getter") != null;
  }

  /**
   * Whether Lombok would miss its turn if these annotations were claimed. The compiler calls no
   * more processors once all annotations are, and {@code val} needs Lombok without being one.
   */
  public static boolean needsUnclaimedAnnotation(
      Compilers compilers, RoundEnvironment round, Set<? extends TypeElement> claimed) {
    Set<TypeElement> types = ElementFilter.typesIn(round.getRootElements());
    return !types.isEmpty()
        && isPresent(compilers, types.iterator().next())
        && types.stream().allMatch(type -> hasOnly(claimed, type))
        && types.stream()
            .anyMatch(type -> String.valueOf(compilers.textOf(type)).contains("lombok."));
  }

  private static boolean hasOnly(Set<? extends TypeElement> annotations, Element element) {
    return element.getAnnotationMirrors().stream()
            .allMatch(mirror -> annotations.contains(Members.element(mirror.getAnnotationType())))
        && element.getEnclosedElements().stream().allMatch(member -> hasOnly(annotations, member))
        && (!(element instanceof ExecutableElement method)
            || method.getParameters().stream().allMatch(p -> hasOnly(annotations, p)));
  }
}
