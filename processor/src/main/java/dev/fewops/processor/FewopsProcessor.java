package dev.fewops.processor;

import com.google.auto.service.AutoService;
import dev.fewops.processor.replace.Replacer;
import dev.fewops.processor.report.Report;
import dev.fewops.processor.source.Compilers;
import dev.fewops.processor.source.DeepStack;
import dev.fewops.processor.source.Model;
import dev.fewops.processor.source.Nesting;
import dev.fewops.processor.source.Obstacle;
import dev.fewops.processor.source.UnsupportedException;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.FilerException;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;

/**
 * Generates a companion for each type that has methods marked {@code @Optimize}. A type that needs
 * a class which another processor has yet to generate waits for a later round.
 */
@AutoService(Processor.class)
public final class FewopsProcessor extends AbstractProcessor {
  /** Names, because elements do not outlive their round. */
  private final SortedSet<String> waiting = new TreeSet<>();

  private final Set<String> seen = new HashSet<>();
  private final Set<String> written = new HashSet<>();
  private final Report report = new Report();
  private Messages messages;
  private Options options;
  private Compilers compilers;
  private Replacer replacer;

  /** For the compiler to call, before {@link #init}. */
  @SuppressWarnings("NullAway.Init")
  public FewopsProcessor() {}

  @Override
  public synchronized void init(ProcessingEnvironment environment) {
    super.init(environment);
    messages = new Messages(environment.getMessager());
    options = Options.read(environment.getOptions(), messages);
    compilers = new Compilers(environment);
    replacer = new Replacer(environment.getFiler(), compilers, messages::notReplaced);
  }

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return Set.of(Settings.ANNOTATION, "dev.fewops.Pure");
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
  @SuppressWarnings("DoNotClaimAnnotations") // Unclaimed, they draw a warning from -Xlint.
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    for (TypeElement annotation : annotations) {
      if (annotation.getQualifiedName().contentEquals(Settings.ANNOTATION)) {
        for (Element marked : round.getElementsAnnotatedWith(annotation)) {
          waiting.add(Nesting.classes(marked).get(0).getQualifiedName().toString());
        }
      }
    }
    if (!waiting.isEmpty()) {
      Model model = new Model(processingEnv, compilers);
      DeepStack.run(() -> waiting.removeIf(name -> process(model, name, round.processingOver())));
    }
    if (round.processingOver() && options.report() != null) {
      writeReport(options.report());
    }
    return true;
  }

  private void writeReport(String folder) {
    Model model = new Model(processingEnv, compilers);
    try {
      report.write(Path.of(folder), name -> MarkedMethods.hasAny(model.typeNamed(name)));
    } catch (IOException | InvalidPathException e) {
      messages.noReport(folder, e);
    }
  }

  /** Returns false if the type has to wait. */
  private boolean process(Model model, String name, boolean lastRound) {
    TypeElement type = model.typeNamed(name);
    boolean firstSight = seen.add(name);
    if (type == null
        || MarkedMethods.lackClasses(model, type)
        || (firstSight && awaitsLombok(model, type))) {
      // If it never comes to that, the compiler reports what is missing.
      return false;
    }
    Companion companion = new Companion(type);
    List<ExecutableElement> methods = MarkedMethods.of(model, type, messages);
    if (methods.isEmpty()) {
      return true;
    }
    Generator.Result result = Generator.generate(model, options, companion, methods);
    if (!lastRound && result.outcomes().values().stream().anyMatch(FewopsProcessor::lacksName)) {
      return false;
    }
    if (write(companion, result.source().text())) {
      result.outcomes().forEach(messages::warnOfFaults);
      if (!options.quiet()) {
        messages.report(type, result.outcomes());
      }
      report.add(result.accounts());
      replacer.schedule(type, result.replacement());
    }
    return true;
  }

  /** Lombok adds members and changes their modifiers, and then always asks for another round. */
  private static boolean awaitsLombok(Model model, TypeElement type) {
    try {
      return model.fileOf(type).usesLombok();
    } catch (UnsupportedException e) {
      return false;
    }
  }

  private static boolean lacksName(Outcome outcome) {
    return outcome instanceof Outcome.Unsupported unsupported
        && unsupported.reason().obstacle() == Obstacle.UNRESOLVED;
  }

  private boolean write(Companion companion, String text) {
    String name = companion.qualifiedName();
    if (!written.add(name)) {
      messages.nameTaken(companion.type(), name);
      return false;
    }
    try (Writer out =
        processingEnv.getFiler().createSourceFile(name, companion.type()).openWriter()) {
      out.write(text);
      return true;
    } catch (FilerException e) {
      messages.nameTaken(companion.type(), name);
    } catch (IOException e) {
      messages.cannotWrite(companion.type(), name, e);
    }
    return false;
  }
}
