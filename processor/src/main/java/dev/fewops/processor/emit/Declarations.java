package dev.fewops.processor.emit;

import dev.fewops.processor.ir.Code;
import dev.fewops.processor.ir.Header;
import java.util.List;
import java.util.stream.IntStream;

/** The syntax of a static method's declaration. */
final class Declarations {
  private Declarations() {}

  /** Everything from {@code static} up to the body. */
  static Code method(Header header, String name, List<Code> parameterNames) {
    List<Code> parameters =
        IntStream.range(0, parameterNames.size())
            .mapToObj(i -> Code.of(header.parameterTypes().get(i), " ", parameterNames.get(i)))
            .toList();
    return Code.of(
        "static ",
        header.typeParameters().isEmpty()
            ? Code.EMPTY
            : Code.of("<", Code.join(", ", header.typeParameters()), "> "),
        header.result(),
        " " + name + "(",
        Code.join(", ", parameters),
        header.thrown().isEmpty() ? ")" : ") throws ",
        Code.join(", ", header.thrown()),
        " ");
  }

  /** The names of a header's type variables. */
  static List<String> typeVariables(Header header) {
    return header.typeParameters().stream()
        .map(code -> ((Code.Text) code.parts().get(0)).text())
        .toList();
  }
}
