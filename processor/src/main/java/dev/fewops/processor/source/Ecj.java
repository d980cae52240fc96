package dev.fewops.processor.source;

import java.nio.charset.Charset;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/**
 * Reads what the Eclipse compiler knows about a source file, through public members of its own
 * classes. The standard way is missing on JDK 17, and forgets the file's encoding on later ones.
 */
final class Ecj {
  private Ecj() {}

  static boolean provides(ProcessingEnvironment environment) {
    return environment.getTypeUtils().getClass().getName().startsWith("org.eclipse.jdt.");
  }

  /** What stands for the file of a top-level type, or null if that is not a source file. */
  static @Nullable Object unitOf(TypeElement type) {
    return follow(
        type, "_binding", "scope", "referenceContext", "compilationResult", "compilationUnit");
  }

  static @Nullable String textOf(TypeElement type) {
    return follow(unitOf(type), "getContents()") instanceof char[] text ? new String(text) : null;
  }

  /** The encoding in which the batch compiler reads generated files, though it writes another. */
  static @Nullable Charset encoding(ProcessingEnvironment environment) {
    boolean batch = environment.getClass().getSimpleName().startsWith("Batch");
    return batch
            && follow(environment, "getCompiler()", "options", "defaultEncoding")
                instanceof String name
        ? Charset.forName(name)
        : null;
  }

  /** The end of a chain of fields and calls, or null if a link is null or missing. */
  private static @Nullable Object follow(@Nullable Object start, String... members) {
    Object reached = start;
    try {
      for (String member : members) {
        if (reached == null) {
          return null;
        }
        reached =
            member.endsWith("()")
                ? reached.getClass().getMethod(member.replace("()", "")).invoke(reached)
                : reached.getClass().getField(member).get(reached);
      }
      return reached;
    } catch (ReflectiveOperationException e) {
      return null;
    }
  }
}
