package dev.fewops.processor;

import dev.fewops.processor.source.Compilers;
import java.io.IOException;
import java.io.Writer;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.annotation.processing.Filer;
import javax.annotation.processing.RoundEnvironment;
import javax.tools.FileObject;

/**
 * Lets a type wait for what other processors generate, without slipping into the last round.
 *
 * <p>The last round comes as soon as one passes without a new file, and a companion written then
 * draws a warning and cannot be imported. So waiting takes an empty source file, which is deleted
 * again.
 */
final class Rounds {
  /** A processor that itself waits for Lombok lets one round pass without a new class. */
  private static final int MOST_IDLE = 2;

  private final Filer filer;
  private final Compilers compilers;
  private final List<URI> placeholders = new ArrayList<>();
  private int number;
  private int idle;
  private boolean over;
  private boolean extended;

  Rounds(Filer filer, Compilers compilers) {
    this.filer = filer;
    this.compilers = compilers;
  }

  void start(RoundEnvironment round) {
    number++;
    idle = round.getRootElements().isEmpty() ? idle + 1 : 0;
    over = round.processingOver();
    extended = false;
    if (over) {
      placeholders.stream()
          .filter(uri -> "file".equals(uri.getScheme()))
          .forEach(uri -> Path.of(uri).toFile().delete());
    }
  }

  boolean isFirst() {
    return number == 1;
  }

  /** Makes sure of another round in which to write a companion, unless there is no point. */
  boolean postpone(Companion companion) {
    if (!extended && !over && idle < MOST_IDLE) {
      try {
        FileObject file =
            filer.createSourceFile(companion.qualifiedName() + "_Round" + number, companion.type());
        try (Writer out = compilers.openWriter(file)) {
          out.write("// Fewops is waiting for another round of annotation processing.\n");
        }
        placeholders.add(file.toUri());
        extended = true;
      } catch (IOException e) {
        return false;
      }
    }
    return extended;
  }
}
