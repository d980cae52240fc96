package dev.fewops.processor.source;

import java.util.List;
import javax.lang.model.element.TypeElement;

/** The rule that names a companion, read in both directions. */
public final class CompanionNames {
  private static final String SUFFIX = "Optimized";

  private CompanionNames() {}

  /** The simple name of a type's companion. */
  public static String of(TypeElement type) {
    return Nesting.path(type).replace('.', '_') + SUFFIX;
  }

  /** The paths of the classes whose companion may have this simple name. */
  public static List<String> originals(String name) {
    if (!name.endsWith(SUFFIX)) {
      return List.of();
    }
    String stem = name.substring(0, name.length() - SUFFIX.length());
    return List.of(stem, stem.replace('_', '.'));
  }
}
