package dev.fewops.processor;

import com.google.auto.service.AutoService;
import dev.fewops.processor.emit.CompanionFile;
import dev.fewops.processor.lower.AlgebraDeclaration;
import dev.fewops.processor.lower.DeclaredAlgebras;
import dev.fewops.processor.replace.Replacer;
import dev.fewops.processor.report.Report;
import dev.fewops.processor.source.Compilers;
import dev.fewops.processor.source.DeepStack;
import dev.fewops.processor.source.Lombok;
import dev.fewops.processor.source.Model;
import dev.fewops.processor.source.Nesting;
import dev.fewops.processor.source.Obstacle;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/**
 * Generates a companion for each type that has methods marked {@code @Optimize}. A type that needs
 * a class which another processor has yet to generate waits for a later round.
 */
@AutoService(Processor.class)
public final class FewopsProcessor extends AbstractProcessor {
  private final SortedMap<String, TypeElement> waiting = new TreeMap<>();

  /** The classes that declare or use an algebra. They are checked once all classes exist. */
  private final SortedSet<String> declaring = new TreeSet<>();

  private final Report report = new Report();
  private Messages messages;
  private Options options;
  private Compilers compilers;
  private Rounds rounds;
  private CompanionWriter writer;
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
    rounds = new Rounds(environment.getFiler(), compilers);
    writer = new CompanionWriter(environment.getFiler(), compilers, messages);
    replacer = new Replacer(environment.getFiler(), compilers, messages::notReplaced);
  }

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return Set.of("dev.fewops.*", CompanionFile.GENERATED);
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
    rounds.start(round);
    writer.startRound(round);
    for (TypeElement annotation : annotations) {
      if (annotation.getQualifiedName().contentEquals(Settings.ANNOTATION)) {
        for (Element marked : round.getElementsAnnotatedWith(annotation)) {
          TypeElement type = Nesting.classes(marked).get(0);
          waiting.put(type.getQualifiedName().toString(), type);
        }
      } else if (annotation
          .getQualifiedName()
          .toString()
          .startsWith(AlgebraDeclaration.ANNOTATION)) {
        ElementFilter.typesIn(round.getElementsAnnotatedWith(annotation))
            .forEach(type -> declaring.add(type.getQualifiedName().toString()));
      }
    }
    if (!waiting.isEmpty()) {
      Model model = new Model(processingEnv, compilers, writer::isStale);
      DeepStack.run(() -> waiting.values().removeIf(type -> process(model, type)));
    }
    if (round.processingOver()) {
      checkAlgebras();
    }
    if (round.processingOver() && options.report() != null) {
      writeReport(options.report());
    }
    return !Lombok.needsUnclaimedAnnotation(compilers, round, annotations);
  }

  private void checkAlgebras() {
    Model model = new Model(processingEnv, compilers, writer::isStale);
    for (String name : declaring) {
      TypeElement type = model.turnTo(name);
      if (type != null) {
        DeclaredAlgebras.faults(model, type).forEach(messages::misused);
      }
    }
  }

  private void writeReport(String folder) {
    Model model = new Model(processingEnv, compilers, writer::isStale);
    try {
      report.write(Path.of(folder), name -> MarkedMethods.hasAny(model.typeNamed(name)));
    } catch (IOException | InvalidPathException e) {
      messages.noReport(folder, e);
    }
  }

  /** Returns false if the type has to wait. */
  private boolean process(Model model, TypeElement marked) {
    // Elements need not outlive their round, but a compact source file's cannot be found by name.
    TypeElement named = model.turnTo(marked.getQualifiedName().toString());
    TypeElement type = named != null ? named : marked;
    if (MarkedMethods.lackClasses(model, type)) {
      // If it never comes to that, the compiler reports what is missing.
      return false;
    }
    Companion companion = new Companion(type);
    if (!compilers.hasSource(type)
        && compilers.javacTask() != null
        && writer.earlier(companion) != null) {
      // Gradle hands in unchanged class files for the sake of other processors.
      return true;
    }
    if (rounds.isFirst() && Lombok.isPresent(compilers, type) && rounds.postpone(companion)) {
      return false;
    }
    List<ExecutableElement> methods = MarkedMethods.of(model, type, messages);
    if (methods.isEmpty()) {
      writer.empty(companion);
      return true;
    }
    Generator.Result result = Generator.generate(model, options, companion, methods);
    boolean incomplete =
        result.outcomes().values().stream().anyMatch(FewopsProcessor::lacksName)
            || result.misuses().stream().anyMatch(AssumeClauses.Misuse::mayAwaitClass);
    if (incomplete && rounds.postpone(companion)) {
      return false;
    }
    result.misuses().forEach(messages::badAssumption);
    if (writer.write(companion, result.source().text())) {
      result.outcomes().forEach(messages::warnOfFaults);
      if (!options.quiet()) {
        messages.report(type, result.outcomes());
      }
      report.add(result.accounts());
      replacer.schedule(type, result.replacement());
    }
    return true;
  }

  private static boolean lacksName(Outcome outcome) {
    return outcome instanceof Outcome.Unsupported unsupported
        && unsupported.reason().obstacle() == Obstacle.UNRESOLVED;
  }
}
