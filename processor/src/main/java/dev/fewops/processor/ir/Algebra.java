package dev.fewops.processor.ir;

import dev.fewops.processor.graph.Domain;
import dev.fewops.processor.graph.Op;
import java.util.List;

/**
 * A class whose methods are arithmetic: the table by which its calls are read and written.
 *
 * @param total whether its operations cannot fail on operands that are not null
 * @param valueType the type with its type arguments
 */
public record Algebra(
    Domain domain, Code.TypeName type, boolean total, List<Operation> operations, Code valueType) {

  /** The algebra of a class that is not generic. */
  public Algebra(Domain domain, Code.TypeName type, boolean total, List<Operation> operations) {
    this(domain, type, total, operations, Code.of(type));
  }

  /**
   * One method. Its operands are the receiver, unless it is static, and then the arguments.
   *
   * @param parameters the erased parameter types, fully qualified. A declared algebra has no need
   *     of them, since its calls are read by the compiler's own methods.
   */
  public record Operation(Op op, String method, boolean isStatic, List<String> parameters) {
    /** An instance method. */
    public static Operation of(Op op, String method, String... parameters) {
      return new Operation(op, method, false, List.of(parameters));
    }
  }

  /** Whether some method performs the operation. */
  public boolean offers(Op op) {
    return operations.stream().anyMatch(operation -> operation.op == op);
  }

  /** The call that performs an operation. */
  public Code call(Op op, List<Value> operands) {
    Operation operation =
        operations.stream()
            .filter(candidate -> candidate.op == op)
            .findFirst()
            .orElseThrow(() -> new IllegalArgumentException(domain + " has no method for " + op));
    int first = operation.isStatic ? 0 : 1;
    return Code.of(
        operation.isStatic ? type : new Code.Hole(operands.get(0), Precedence.PRIMARY),
        "." + operation.method + "(",
        Code.join(", ", operands.subList(first, operands.size())),
        ")");
  }
}
