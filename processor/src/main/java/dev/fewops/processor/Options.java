package dev.fewops.processor;

import java.util.Map;
import java.util.Set;

/** The options of a whole build, given as {@code -Afewops.name=value}. */
record Options(boolean strict, boolean replace) {
  private static final String STRICT = "fewops.strict";
  private static final String REPLACE = "fewops.replace";

  static final Set<String> NAMES = Set.of(STRICT, REPLACE);

  static Options read(Map<String, String> given, Messages messages) {
    return new Options(flag(given, STRICT, messages), flag(given, REPLACE, messages));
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
