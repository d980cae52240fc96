package dev.fewops.processor.replace;

import com.sun.source.util.JavacTask;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import dev.fewops.processor.source.Compilers;
import dev.fewops.processor.source.Nesting;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import javax.annotation.processing.Filer;
import javax.lang.model.element.TypeElement;
import javax.tools.StandardLocation;

/**
 * Waits until javac has written both a class and its companion, and then rewrites the class. Until
 * the rewritten file is moved into place, in one step, the class works as it was written.
 */
public final class Replacer {
  private final Filer filer;
  private final Compilers compilers;
  private final BiConsumer<String, String> warnings;
  private final Map<String, Replacement> awaited = new HashMap<>();
  private final Map<String, Path> outputs = new HashMap<>();
  private final Map<String, Path> written = new HashMap<>();
  private boolean listening;

  /** {@code warnings} is told what is not replaced, and why. */
  public Replacer(Filer filer, Compilers compilers, BiConsumer<String, String> warnings) {
    this.filer = filer;
    this.compilers = compilers;
    this.warnings = warnings;
  }

  public void schedule(TypeElement type, Replacement replacement) {
    if (replacement.methods().isEmpty()) {
      return;
    }
    JavacTask javac = compilers.javacTask();
    if (javac == null) {
      warnings.accept(replacement.original(), "only javac says when it has written a class");
      return;
    }
    try {
      for (String name : List.of(replacement.original(), replacement.companion())) {
        URI uri =
            filer
                .getResource(
                    StandardLocation.CLASS_OUTPUT, Nesting.packageName(type), fileName(name))
                .toUri();
        if (!"file".equals(uri.getScheme())) {
          warnings.accept(
              replacement.original(),
              "this build keeps its classes in " + uri + " and not in files");
          return;
        }
        outputs.put(name, Path.of(uri));
      }
    } catch (IOException | IllegalArgumentException | UnsupportedOperationException e) {
      warnings.accept(replacement.original(), "its class file cannot be located (" + e + ")");
      return;
    }
    awaited.put(replacement.original(), replacement);
    awaited.put(replacement.companion(), replacement);
    if (!listening) {
      listening = true;
      javac.addTaskListener(new Listener(javac));
    }
  }

  private static String fileName(String binaryName) {
    return binaryName.substring(binaryName.lastIndexOf('.') + 1) + ".class";
  }

  private void replace(Replacement replacement, Path original, Path companion) {
    Path draft = original.resolveSibling(original.getFileName() + ".fewops");
    try {
      byte[] rewritten =
          Transplant.perform(
              replacement, Files.readAllBytes(original), Files.readAllBytes(companion), warnings);
      try {
        Files.write(draft, rewritten);
        Files.move(draft, original, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException | RuntimeException e) {
      warnings.accept(replacement.original(), "its class file cannot be rewritten (" + e + ")");
    }
  }

  /** A class of its own, so that the processor loads under compilers that lack javac's API. */
  private final class Listener implements TaskListener {
    private final JavacTask javac;

    Listener(JavacTask javac) {
      this.javac = javac;
    }

    @Override
    public void finished(TaskEvent event) {
      if (event.getKind() != TaskEvent.Kind.GENERATE || event.getTypeElement() == null) {
        return;
      }
      String name = javac.getElements().getBinaryName(event.getTypeElement()).toString();
      Replacement replacement = awaited.remove(name);
      Path output = outputs.remove(name);
      if (replacement == null || output == null) {
        return;
      }
      // Without -d, javac writes each class beside its source.
      URI source = event.getSourceFile().toUri();
      boolean beside = !Files.exists(output) && "file".equals(source.getScheme());
      written.put(name, beside ? Path.of(source).resolveSibling(fileName(name)) : output);
      Path original = written.get(replacement.original());
      Path companion = written.get(replacement.companion());
      if (original != null && companion != null) {
        replace(replacement, original, companion);
      }
    }
  }
}
