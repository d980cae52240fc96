package dev.fewops.processor.replace;

import dev.fewops.processor.ir.Accessor;
import java.util.List;
import java.util.Map;

/**
 * The methods of one class that are to run their companion's code.
 *
 * @param original the class's binary name
 * @param companion the companion's
 * @param origins for each line of the companion's source, the line of the original's, or 0
 * @param accessors the companion's accessors, by their class's simple name, a dot, and their own
 */
public record Replacement(
    String original,
    String companion,
    List<Method> methods,
    List<Integer> origins,
    Map<String, Accessor> accessors) {

  /** A method of the original, and what the companion calls it. */
  public record Method(
      String name, String descriptor, String companionName, String companionDescriptor) {}
}
