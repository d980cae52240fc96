package dev.fewops.processor;

import dev.fewops.processor.emit.CompanionFile;
import dev.fewops.processor.ir.CompanionMethod;
import dev.fewops.processor.lower.Callees;
import dev.fewops.processor.lower.Delegation;
import dev.fewops.processor.lower.Headers;
import dev.fewops.processor.lower.Lowering;
import dev.fewops.processor.replace.Replacement;
import dev.fewops.processor.report.Account;
import dev.fewops.processor.source.Descriptors;
import dev.fewops.processor.source.Equality;
import dev.fewops.processor.source.MethodBody;
import dev.fewops.processor.source.Model;
import dev.fewops.processor.source.Nesting;
import dev.fewops.processor.source.Obstacle;
import dev.fewops.processor.source.UnsupportedException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.lang.model.element.ExecutableElement;

/** Makes the companion of one type. Whatever goes wrong with a method costs only that method. */
final class Generator {
  /** A companion's source, what became of each method, and which of them are to be replaced. */
  record Result(
      CompanionFile.Source source,
      Map<ExecutableElement, Outcome> outcomes,
      Replacement replacement,
      List<Account> accounts,
      List<AssumeClauses.Misuse> misuses) {}

  private static final int OLDEST_RELEASE = 11;

  private final Model model;
  private final Options options;
  private final Callees callees;
  private final AssumeClauses assumptions;
  private final Map<ExecutableElement, String> names;
  private final CompanionFile file;
  private final Accounts accounts;
  private final Map<ExecutableElement, Settings> asked = new HashMap<>();

  private Generator(
      Model model, Options options, Companion companion, List<ExecutableElement> methods) {
    this.model = model;
    this.options = options;
    this.callees = new Callees(model, method -> settings(method).strict());
    this.assumptions = new AssumeClauses(model, callees);
    this.accounts = new Accounts(model, options);
    this.names = Companion.methodNames(model, methods);
    this.file =
        new CompanionFile(
            companion.packageName(),
            companion.simpleName(),
            names.values(),
            simple -> model.typeNamed(companion.inPackage(simple)) != null);
  }

  static Result generate(
      Model model, Options options, Companion companion, List<ExecutableElement> methods) {
    Generator generator = new Generator(model, options, companion, methods);
    Map<ExecutableElement, Outcome> outcomes = new LinkedHashMap<>();
    List<Replacement.Method> replaced = new ArrayList<>();
    for (ExecutableElement method : methods) {
      Outcome outcome = generator.add(method);
      outcomes.put(method, outcome);
      if (outcome instanceof Outcome.Optimized && generator.settings(method).replace()) {
        replaced.add(
            new Replacement.Method(
                method.getSimpleName().toString(),
                Descriptors.of(model, method),
                generator.name(method),
                Headers.descriptor(model, method)));
      }
    }
    CompanionFile.Source source =
        generator.file.finish(
            Nesting.path(companion.type()),
            companion.isPublic(),
            new CompanionFile.Platform(
                model.sees(companion.type(), CompanionFile.GENERATED), model.release() > 8));
    String original = model.elements().getBinaryName(companion.type()).toString();
    return new Result(
        source,
        outcomes,
        new Replacement(
            original, companion.qualifiedName(), replaced, source.origins(), source.accessors()),
        generator.accounts.all(),
        generator.assumptions.misuses());
  }

  private Outcome add(ExecutableElement method) {
    Outcome outcome;
    try {
      outcome = optimize(method);
    } catch (UnsupportedException e) {
      outcome = new Outcome.Unsupported(e);
    } catch (StackOverflowError e) {
      outcome =
          new Outcome.Unsupported(
              new UnsupportedException(Obstacle.TOO_LARGE, "it is nested too deeply", 0));
    } catch (RuntimeException | AssertionError e) {
      outcome = new Outcome.Failed(e);
    }
    if (!(outcome instanceof Outcome.Optimized)) {
      String comment =
          outcome instanceof Outcome.NoGain
              ? "Calls the original: there is nothing to gain."
              : "Calls the original, which is left as written.";
      String text =
          file.add(
              comment,
              Companion.modifiers(method),
              name(method),
              assumptions.withCheck(method, Delegation.of(model, method)));
      accounts.add(method, outcome, null, text);
    }
    return outcome;
  }

  private Outcome optimize(ExecutableElement method) {
    if (model.release() < OLDEST_RELEASE) {
      throw new UnsupportedException(Obstacle.OLD_RELEASE, model.release(), 0);
    }
    Settings settings = settings(method);
    MethodBody body = model.fileOf(method).bodyOf(method);
    if (body == null) {
      throw new UnsupportedException(Obstacle.NO_SOURCE, method.getSimpleName(), 0);
    }
    List<Equality> assumed = assumptions.read(body, settings.assumptions());
    Lowering.Lowered lowered = Lowering.lower(model, body, callees, settings.strict(), assumed);
    Outcome outcome = Pipeline.run(lowered.method().routine(), lowered.premises(), settings);
    if (outcome instanceof Outcome.Optimized gain) {
      String comment =
          "Operations: "
              + gain.after().operations()
              + " here, "
              + gain.before().operations()
              + " as written."
              + (gain.hoisted() ? " Work that does not change in a loop is done once." : "");
      CompanionMethod guarded = assumptions.withCheck(method, lowered.method());
      String text = file.add(comment, Companion.modifiers(method), name(method), guarded);
      accounts.add(method, outcome, guarded.routine().body(), text);
    }
    return outcome;
  }

  private Settings settings(ExecutableElement method) {
    return asked.computeIfAbsent(method, key -> Settings.of(key, options));
  }

  private String name(ExecutableElement method) {
    return Objects.requireNonNull(names.get(method));
  }
}
