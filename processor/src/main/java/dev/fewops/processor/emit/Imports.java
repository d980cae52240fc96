package dev.fewops.processor.emit;

import dev.fewops.processor.ir.Code.TypeName;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Gives classes their simple names where that is safe, and lists the imports that this takes. */
final class Imports {
  private final String packageName;
  private final Predicate<String> isInPackage;
  private final Map<String, String> packages = new HashMap<>();

  /** {@code isInPackage} says whether the file's own package has a class of some simple name. */
  Imports(String packageName, Predicate<String> isInPackage) {
    this.packageName = packageName;
    this.isInPackage = isInPackage;
  }

  /** How to write a class's name where the given names mean something else. */
  String name(TypeName type, Predicate<String> shadowed) {
    int dot = type.path().indexOf('.');
    String top = dot < 0 ? type.path() : type.path().substring(0, dot);
    boolean own = type.packageName().equals(packageName);
    boolean simple =
        type.packageName().isEmpty()
            || (!shadowed.test(top)
                && (own || !isInPackage.test(top))
                && packages
                    .computeIfAbsent(top, key -> type.packageName())
                    .equals(type.packageName()));
    return simple ? type.path() : type.packageName() + "." + type.path();
  }

  List<String> declarations() {
    return packages.entrySet().stream()
        .filter(entry -> !List.of(packageName, "java.lang").contains(entry.getValue()))
        .map(entry -> entry.getValue() + "." + entry.getKey())
        .sorted()
        .map(name -> "import " + name + ";")
        .toList();
  }
}
