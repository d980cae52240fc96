package dev.fewops.processor;

import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The options of a whole build, given as {@code -Afewops.name=value}.
 *
 * @param quiet whether to print no notes
 * @param report the folder for the report, or null for no report
 */
record Options(boolean strict, boolean replace, boolean quiet, @Nullable String report) {
  private static final String STRICT = "fewops.strict";
  private static final String REPLACE = "fewops.replace";
  private static final String QUIET = "fewops.quiet";
  private static final String REPORT = "fewops.report";

  static final Set<String> NAMES = Set.of(STRICT, REPLACE, QUIET, REPORT);

  static Options read(Map<String, String> given, Messages messages) {
    return new Options(
        flag(given, STRICT, messages),
        flag(given, REPLACE, messages),
        flag(given, QUIET, messages),
        folder(given, messages));
  }

  private static @Nullable String folder(Map<String, String> given, Messages messages) {
    String folder = given.get(REPORT);
    if (given.containsKey(REPORT) && (folder == null || folder.isBlank())) {
      messages.noFolder(REPORT);
      return null;
    }
    return folder;
  }

  /** A flag without a value is on. */
  private static boolean flag(Map<String, String> given, String name, Messages messages) {
    String value = given.get(name);
    if (value != null && !value.equalsIgnoreCase("true") && !value.equalsIgnoreCase("false")) {
      messages.badFlag(name, value);
    }
    return value == null ? given.containsKey(name) : value.equalsIgnoreCase("true");
  }
}
