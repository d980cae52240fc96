package dev.fewops.processor.emit;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import javax.lang.model.SourceVersion;

/** Hands out identifiers that differ from each other and from those reserved. */
final class Names {
  /** A variable of such a name would hide a package from a qualified name, or read oddly. */
  private static final Set<String> AVOIDED =
      Set.of("java", "javax", "com", "org", "dev", "var", "yield", "t");

  private final Set<String> taken = new HashSet<>();
  private final Map<String, Integer> counters = new HashMap<>();

  void reserve(String name) {
    taken.add(name);
  }

  boolean isTaken(String name) {
    return taken.contains(name);
  }

  /** The name itself if it is free, and otherwise with a number. Any text gives some name. */
  String claim(String wanted) {
    String name = wanted;
    String stem = Character.isDigit(wanted.charAt(wanted.length() - 1)) ? wanted + "_" : wanted;
    stem = SourceVersion.isIdentifier(stem) ? stem : "t";
    while (!SourceVersion.isName(name) || AVOIDED.contains(name) || !taken.add(name)) {
      name = stem + counters.merge(stem, 1, Integer::sum);
    }
    return name;
  }

  /** A word as a variable's name: {@code Mass} and {@code MASS} both become {@code mass}. */
  static String variable(String word) {
    boolean capitals = word.equals(word.toUpperCase(Locale.ROOT));
    return capitals
        ? word.toLowerCase(Locale.ROOT)
        : Character.toLowerCase(word.charAt(0)) + word.substring(1);
  }

  static String capitalized(String word) {
    return Character.toUpperCase(word.charAt(0)) + word.substring(1);
  }
}
