package dev.fewops.processor;

import com.google.auto.service.AutoService;
import dev.fewops.processor.source.Compilers;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/**
 * Empties the companion of a type that has lost its last mark, so that its callers fail to compile,
 * as they would in a clean build, and do not run old code.
 *
 * <p>That takes a processor which runs without any annotation. It cannot be {@link
 * FewopsProcessor}, which would then claim the annotations of all others, and has to come before
 * it. AutoService lists processors by name, so this one's name has to sort first.
 */
@AutoService(Processor.class)
public final class CleanupProcessor extends AbstractProcessor {
  /** For the compiler to call. */
  public CleanupProcessor() {}

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return Set.of("*");
  }

  @Override
  public Set<String> getSupportedOptions() {
    return Options.NAMES;
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    Compilers compilers = new Compilers(processingEnv);
    Messages messages = new Messages(processingEnv.getMessager());
    CompanionWriter writer = new CompanionWriter(processingEnv.getFiler(), compilers, messages);
    writer.startRound(round);
    ElementFilter.typesIn(round.getRootElements()).forEach(type -> visit(type, writer));
    return false;
  }

  private static void visit(TypeElement type, CompanionWriter writer) {
    if (!MarkedMethods.hasAny(type)) {
      writer.empty(new Companion(type));
    }
    ElementFilter.typesIn(type.getEnclosedElements()).forEach(nested -> visit(nested, writer));
  }
}
