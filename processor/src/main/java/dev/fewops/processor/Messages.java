package dev.fewops.processor;

import dev.fewops.processor.dispatch.Dispatch;
import dev.fewops.processor.lower.AlgebraDeclaration;
import dev.fewops.processor.optimize.Finding;
import dev.fewops.processor.source.Annotation;
import dev.fewops.processor.source.Nesting;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import javax.annotation.processing.Messager;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic.Kind;

/** Prints every note, warning and error. */
final class Messages {
  private static final String TAG = "[fewops] ";
  private static final String PLEASE_REPORT =
      " This is a fault in Fewops: please report it, with the method's source.";

  private final Messager messager;

  Messages(Messager messager) {
    this.messager = messager;
  }

  /** What was gained, or why nothing was, as a clause. */
  static String describe(Outcome outcome) {
    if (outcome instanceof Outcome.Optimized gain) {
      String counts = change(gain.before().operations(), gain.after().operations());
      if (gain.after().operations() >= gain.before().operations() && !gain.hoisted()) {
        boolean planned = gain.findings().contains(new Finding.Applied(Dispatch.STRATEGY));
        counts += planned ? ", planned for the shapes that arrive" : ", which take less time";
      }
      return counts + (gain.hoisted() ? ", with unchanging work taken out of a loop" : "");
    } else if (outcome instanceof Outcome.Unsupported unsupported) {
      int line = unsupported.reason().line();
      return "left as written: "
          + unsupported.reason().getMessage()
          + (line > 0 ? " (line " + line + ")" : "");
    } else if (outcome instanceof Outcome.NoGain same) {
      return "left as written: " + whyNoGain(same);
    }
    return "left as written: an internal failure";
  }

  private static String whyNoGain(Outcome.NoGain same) {
    if (same.findings().stream()
        .anyMatch(f -> f instanceof Finding.Compared accuracy && !accuracy.accepted())) {
      return "the cheaper forms are less accurate";
    } else if (same.findings().stream().anyMatch(Finding.DeliberateRounding.class::isInstance)) {
      return "it relies on how its sums are rounded";
    }
    return "nothing to gain on " + operations(same.workload().operations());
  }

  private static String change(int before, int after) {
    return operations(before) + " -> " + after;
  }

  private static String operations(int count) {
    return count + (count == 1 ? " operation" : " operations");
  }

  /** One note for each method that is marked itself, and one for all that their type marks. */
  void report(TypeElement type, Map<ExecutableElement, Outcome> outcomes) {
    List<Outcome> unmarked = new ArrayList<>();
    List<String> unsupported = new ArrayList<>();
    outcomes.forEach(
        (method, outcome) -> {
          if (Settings.markOn(method) != null) {
            say(Kind.NOTE, method.getSimpleName() + ": " + describe(outcome), method);
            return;
          }
          unmarked.add(outcome);
          if (outcome instanceof Outcome.Unsupported) {
            unsupported.add("\n" + method.getSimpleName() + ": " + describe(outcome));
          }
        });
    if (!unmarked.isEmpty()) {
      say(
          Kind.NOTE,
          Nesting.path(type) + ": " + summary(unmarked) + String.join("", unsupported),
          type);
    }
  }

  private static String summary(List<Outcome> outcomes) {
    int gained = 0;
    int before = 0;
    int after = 0;
    for (Outcome outcome : outcomes) {
      if (outcome instanceof Outcome.Optimized gain) {
        gained++;
        before += gain.before().operations();
        after += gain.after().operations();
      }
    }
    return gained
        + " of "
        + outcomes.size()
        + " methods optimized"
        + (gained == 0 ? "" : ", " + change(before, after));
  }

  /** These are said even in a quiet build. */
  void warnOfFaults(ExecutableElement method, Outcome outcome) {
    if (outcome instanceof Outcome.Failed failed) {
      StackTraceElement[] trace = failed.cause().getStackTrace();
      String where = trace.length == 0 ? "" : " at " + trace[0];
      say(
          Kind.WARNING,
          method.getSimpleName()
              + ": left as written after "
              + failed.cause()
              + where
              + "."
              + PLEASE_REPORT,
          method);
    }
    for (Finding finding : outcome.findings()) {
      if (finding instanceof Finding.FailedCheck failed) {
        say(
            Kind.WARNING,
            method.getSimpleName()
                + ": a rewrite by "
                + failed.strategy()
                + " failed its check and was not used."
                + PLEASE_REPORT,
            method);
      }
    }
  }

  void noBody(ExecutableElement method, String kind) {
    say(
        Kind.ERROR,
        method.getSimpleName()
            + " is "
            + kind
            + ", so it has no body to optimize. Move @Optimize to a method that has one.",
        method);
  }

  /** Points at the string in the annotation. */
  void badAssumption(AssumeClauses.Misuse misuse) {
    AnnotationMirror mark = Objects.requireNonNull(Settings.markOn(misuse.marked())).mirror();
    AnnotationValue string =
        mark.getElementValues().values().stream()
            .flatMap(
                value -> value.getValue() instanceof List<?> list ? list.stream() : Stream.of())
            .map(AnnotationValue.class::cast)
            .filter(value -> value.getValue().toString().contains(misuse.text()))
            .min(Comparator.comparingInt(value -> value.getValue().toString().length()))
            .orElse(null);
    String text = "cannot assume \"" + misuse.text() + "\": " + misuse.reason().getMessage() + ".";
    messager.printMessage(Kind.ERROR, TAG + text, misuse.marked(), mark, string);
  }

  void misused(AlgebraDeclaration.Fault fault) {
    Annotation annotation = fault.annotation();
    messager.printMessage(
        Kind.ERROR,
        TAG + fault.message(),
        annotation.element(),
        annotation.mirror(),
        annotation.member(fault.member()));
  }

  void nameTaken(TypeElement type, String companion) {
    say(
        Kind.ERROR,
        "the companion of "
            + Nesting.path(type)
            + " would be "
            + companion
            + ", and that name is taken. Rename one of the classes.",
        type);
  }

  void staleCompanion(TypeElement type, String companion, boolean rewritten) {
    say(
        Kind.ERROR,
        companion
            + " is left from an earlier build, and the compiler has already read it. "
            + (rewritten ? "It is now up to date: compile again." : "Delete it and compile again.")
            + " Keep generated files out of the compiler's input, with -d or -s.",
        type);
  }

  void cannotWrite(TypeElement type, String companion, Exception cause) {
    say(Kind.ERROR, "cannot write " + companion + ": " + cause.getMessage(), type);
  }

  void badFlag(String name, String value) {
    messager.printMessage(
        Kind.ERROR, TAG + "-A" + name + "=" + value + " is neither true nor false.");
  }

  void noFolder(String name) {
    messager.printMessage(
        Kind.WARNING, TAG + "no report is written: name a folder, as in -A" + name + "=DIR.");
  }

  void noReport(String folder, Exception cause) {
    String reason =
        cause instanceof FileAlreadyExistsException file
            ? file.getFile() + " is not a folder"
            : cause instanceof AccessDeniedException ? "permission is denied" : cause.getMessage();
    messager.printMessage(
        Kind.WARNING, TAG + "cannot write the report to " + folder + ": " + reason + ".");
  }

  /** By the time that classes are written, elements no longer lead to their lines. */
  void notReplaced(String what, String reason) {
    messager.printMessage(
        Kind.WARNING,
        TAG
            + what
            + " is not replaced and runs as written: "
            + reason
            + ". Its companion still works.");
  }

  private void say(Kind kind, String text, Element element) {
    messager.printMessage(kind, TAG + text, element);
  }
}
