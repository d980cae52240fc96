package dev.fewops.processor.dispatch;

import dev.fewops.processor.ir.Block;
import dev.fewops.processor.ir.Code;
import dev.fewops.processor.ir.Effect;
import dev.fewops.processor.ir.Local;
import dev.fewops.processor.ir.Precedence;
import dev.fewops.processor.ir.Step;
import dev.fewops.processor.ir.Subroutine;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** A private method of the companion, as it is being written statement by statement. */
final class Body {
  static final Code INT = Code.of("int");
  static final Code DOUBLE = Code.of("double");
  static final Code OBJECT = Code.of(Code.TypeName.of("java.lang.Object"));

  private final List<Local> parameters = new ArrayList<>();
  private final int line;
  private Block block = new Block(Block.Kind.PLAIN);

  Body(int line) {
    this.line = line;
  }

  /** A call of a kernel, with arguments that are whatever {@link Code#of} takes. */
  static Code kernel(String name, List<?> arguments) {
    return Code.of(Storage.KERNELS, "." + name + "(", Code.join(", ", arguments), ")");
  }

  /** Whether two types read the same, however their text is divided into parts. */
  static boolean isSame(Code type, Code other) {
    return text(type).equals(text(other));
  }

  /** The text of code, with a class's qualified name for the class and nothing for a value. */
  static String text(Code code) {
    return code.parts().stream()
        .map(
            part ->
                part instanceof Code.TypeName name
                    ? name.packageName() + "." + name.path()
                    : part instanceof Code.Text text ? text.text() : "")
        .collect(Collectors.joining());
  }

  int line() {
    return line;
  }

  Local parameter(Code type, String name) {
    Local parameter = new Local(name, type, Local.Origin.ADDED);
    parameters.add(parameter);
    return parameter;
  }

  void add(Step step) {
    block.steps().add(step);
  }

  Local declare(Code type, String name) {
    Local local = new Local(name, type, Local.Origin.ADDED);
    add(new Step.Declare(local, line));
    return local;
  }

  /** Declares a variable, and returns code that reads it. */
  Code declare(Code type, String name, Code value) {
    Local local = declare(type, name);
    assign(local, value);
    return local.mention();
  }

  void assign(Local local, Code value) {
    add(new Step.Store(local, value.raisedTo(Code.Impact.ANY), line));
  }

  void execute(Code expression) {
    add(new Step.Evaluate(null, expression, Precedence.ANY, Effect.Plain.ANY, line));
  }

  void comment(Object... pieces) {
    add(new Step.Control(Code.of("// ", Code.of(pieces)).raisedTo(Code.Impact.ANY), line));
  }

  void returns(Code value) {
    add(new Step.Jump(Code.of("return ", value, ";").raisedTo(Code.Impact.ANY), true, line));
  }

  /** Returns the value if any of the conditions holds. */
  void returnsIf(List<Code> conditions, String value) {
    if (!conditions.isEmpty()) {
      choose(Code.join(" || ", conditions), () -> returns(Code.of(value)), () -> {});
    }
  }

  void choose(Code condition, Runnable then, Runnable otherwise) {
    Block first = nested(Block.Kind.BRANCH, then);
    Block second = nested(Block.Kind.BRANCH, otherwise);
    add(new Step.Branch(null, condition.raisedTo(Code.Impact.ANY), first, second, line));
  }

  Block nested(Block.Kind kind, Runnable writing) {
    Block outer = block;
    block = new Block(kind);
    writing.run();
    Block inner = block;
    block = outer;
    return inner;
  }

  List<Step> steps() {
    return block.steps();
  }

  Subroutine subroutine(String suffix, Code result) {
    return new Subroutine(suffix, result, parameters, block);
  }
}
