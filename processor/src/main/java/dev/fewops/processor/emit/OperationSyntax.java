package dev.fewops.processor.emit;

import dev.fewops.processor.graph.Carrier;
import dev.fewops.processor.graph.Domain;
import dev.fewops.processor.graph.Function;
import dev.fewops.processor.graph.Op;
import dev.fewops.processor.ir.Algebra;
import dev.fewops.processor.ir.Code;
import dev.fewops.processor.ir.Precedence;
import dev.fewops.processor.ir.Step;
import dev.fewops.processor.ir.Value;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** The Java syntax of an operation, and how tightly it binds. */
record OperationSyntax(Code code, Precedence precedence) {
  static OperationSyntax of(Step.Compute step, Map<Domain, Algebra> algebras) {
    List<Value> operands = step.operands();
    Function function = step.function();
    Algebra algebra = algebras.getOrDefault(step.domain(), algebras.get(operands.get(0).domain()));
    boolean logical = step.domain().carrier() == Carrier.BOOLEAN;
    if (function != null) {
      return call(function.owner(), function.name(), operands);
    } else if (algebra != null) {
      return new OperationSyntax(algebra.call(step.op(), operands), Precedence.PRIMARY);
    }
    return switch (step.op()) {
      case MIN, MAX -> call("java.lang.Math", step.op().name().toLowerCase(Locale.ROOT), operands);
      case NEG -> prefix("-", operands.get(0));
      case NOT -> prefix(logical ? "!" : "~", operands.get(0));
      case CONVERT -> prefix("(" + step.domain().name() + ") ", operands.get(0));
      default -> binary(operands.get(0), symbol(step.op(), logical), operands.get(1));
    };
  }

  private static OperationSyntax call(String owner, String name, List<Value> arguments) {
    return new OperationSyntax(
        Code.of(Code.TypeName.of(owner), "." + name + "(", Code.join(", ", arguments), ")"),
        Precedence.PRIMARY);
  }

  private static OperationSyntax prefix(String operator, Value operand) {
    return new OperationSyntax(
        Code.of(operator, new Code.Hole(operand, Precedence.PRIMARY)), Precedence.UNARY);
  }

  private static OperationSyntax binary(Value left, String symbol, Value right) {
    Precedence precedence = Precedence.of(symbol);
    // Few readers know how bitwise operators and shifts rank, so their operands get parentheses.
    boolean obscure =
        precedence == Precedence.SHIFT
            || (precedence.compareTo(Precedence.BIT_OR) >= 0
                && precedence.compareTo(Precedence.BIT_AND) <= 0);
    return new OperationSyntax(
        Code.of(
            new Code.Hole(left, obscure ? Precedence.UNARY : precedence),
            " " + symbol + " ",
            new Code.Hole(right, obscure ? Precedence.UNARY : precedence.tighter())),
        precedence);
  }

  private static String symbol(Op op, boolean logical) {
    String symbol = Objects.requireNonNull(op.symbol(), op::name);
    return logical && (op == Op.AND || op == Op.OR) ? symbol.repeat(2) : symbol;
  }

  /** A {@code ?:} whose arms are single expressions, as {@code &&} or {@code ||} if it is one. */
  static OperationSyntax of(Step.Branch choice) {
    Code then = last(choice.then().steps());
    Code otherwise = last(choice.otherwise().steps());
    if (choice.isShortCircuit()) {
      boolean and = choice.isAnd();
      Precedence precedence = and ? Precedence.AND : Precedence.OR;
      return new OperationSyntax(
          Code.of(
              within(choice.code(), precedence),
              and ? " && " : " || ",
              within(and ? then : otherwise, precedence)),
          precedence);
    }
    return new OperationSyntax(
        Code.of(
            within(choice.code(), Precedence.OR),
            " ? ",
            within(then, Precedence.OR),
            " : ",
            within(otherwise, Precedence.CONDITIONAL)),
        Precedence.CONDITIONAL);
  }

  private static Code last(List<Step> steps) {
    return steps.get(steps.size() - 1).code();
  }

  private static Code within(Code code, Precedence precedence) {
    Value value = code.asValue();
    return value != null ? Code.of(new Code.Hole(value, precedence)) : Code.of("(", code, ")");
  }
}
