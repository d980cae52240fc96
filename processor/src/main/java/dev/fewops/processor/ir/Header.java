package dev.fewops.processor.ir;

import java.util.List;

/**
 * What a static method's declaration says, apart from its name and visibility.
 *
 * @param typeParameters each with its bounds
 * @param parameterTypes the last ends in {@code ...} if the method takes any number of arguments
 */
public record Header(
    List<Code> typeParameters,
    Code result,
    List<Code> parameterTypes,
    List<String> parameterNames,
    List<Code> thrown) {

  public boolean isVoid() {
    return result.equals(Code.of("void"));
  }
}
