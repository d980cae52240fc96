package dev.fewops.processor.lower;

import dev.fewops.processor.graph.Domain;
import dev.fewops.processor.graph.Domains;
import dev.fewops.processor.graph.Op;
import dev.fewops.processor.ir.Algebra;
import dev.fewops.processor.ir.Algebra.Operation;
import dev.fewops.processor.ir.Code;
import dev.fewops.processor.source.Nesting;
import dev.fewops.processor.source.Primitives;
import java.util.List;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** The classes whose methods are arithmetic. */
final class Algebras {
  private static final String MATRIX = Domains.MATRIX.name();

  private static final List<Algebra> BUILT_IN =
      List.of(
          bigNumber(Domains.BIG_INTEGER),
          bigNumber(Domains.BIG_DECIMAL),
          new Algebra(
              Domains.MATRIX,
              Code.TypeName.of(MATRIX),
              false,
              List.of(
                  Operation.of(Op.ADD, "plus", MATRIX),
                  Operation.of(Op.SUB, "minus", MATRIX),
                  Operation.of(Op.MUL, "times", MATRIX),
                  Operation.of(Op.SCALE, "times", "double"),
                  Operation.of(Op.NEG, "negate"),
                  Operation.of(Op.TRANSPOSE, "transpose"),
                  Operation.of(Op.INVERSE, "inverse"),
                  Operation.of(Op.SOLVE, "solve", MATRIX),
                  Operation.of(Op.TRACE, "trace"),
                  Operation.of(Op.ENTRY, "get", "int", "int"),
                  new Operation(Op.IDENTITY, "identity", true, List.of("int")))));

  private Algebras() {}

  private static Algebra bigNumber(Domain domain) {
    return new Algebra(
        domain,
        Code.TypeName.of(domain.name()),
        true,
        List.of(
            Operation.of(Op.ADD, "add", domain.name()),
            Operation.of(Op.SUB, "subtract", domain.name()),
            Operation.of(Op.MUL, "multiply", domain.name()),
            Operation.of(Op.NEG, "negate"),
            Operation.of(Op.POW, "pow", "int")));
  }

  /** The algebra of a type, if it has one. */
  static @Nullable Algebra of(@Nullable TypeMirror type) {
    String name = Primitives.className(type);
    for (Algebra algebra : BUILT_IN) {
      if (algebra.domain().name().equals(name)) {
        return algebra;
      }
    }
    return null;
  }

  /** The operation that a method of the algebra's class performs, if any. */
  static @Nullable Op operation(Algebra algebra, ExecutableElement method) {
    List<String> parameters =
        method.getParameters().stream().map(parameter -> name(parameter.asType())).toList();
    for (Operation operation : algebra.operations()) {
      if (method.getSimpleName().contentEquals(operation.method())
          && operation.isStatic() == Nesting.isStatic(method)
          && operation.parameters().equals(parameters)) {
        return operation.op();
      }
    }
    return null;
  }

  private static String name(TypeMirror type) {
    return type.getKind().isPrimitive()
        ? Primitives.name(type.getKind())
        : Primitives.className(type);
  }
}
