package dev.fewops.processor.lower;

import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.MethodCallExpr;
import dev.fewops.processor.graph.Op;
import dev.fewops.processor.ir.Algebra;
import dev.fewops.processor.ir.Effect;
import dev.fewops.processor.ir.Precedence;
import dev.fewops.processor.ir.Step;
import dev.fewops.processor.ir.Value;
import dev.fewops.processor.source.Call;
import dev.fewops.processor.source.Nesting;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Lowers the calls that are operations of a type with an {@code @Algebra}. */
final class DeclaredCalls {
  private final Frame frame;

  DeclaredCalls(Frame frame) {
    this.frame = frame;
  }

  /** The value of a call whose operands can all yield one, or null, with no step added. */
  @Nullable Value value(MethodCallExpr call, Call resolved, Call.Target target, TypeMirror type) {
    Steps steps = frame.steps;
    AlgebraDeclaration declaration = steps.declared().of(type);
    if (declaration == null || !hasOperandsOf(type, call, resolved, target)) {
      return null;
    }
    Value result = steps.newValue(type);
    Algebra algebra = Objects.requireNonNull(steps.algebras().get(result.domain()));
    Op op =
        declaration.methods().entrySet().stream()
            .filter(entry -> entry.getValue().equals(target.element()))
            .map(Map.Entry::getKey)
            .filter(algebra::offers)
            .findFirst()
            .orElse(null);
    if (op == null) {
      return null;
    }
    List<Value> operands = operands(call, resolved, target);
    frame.at(call.getName());
    if (!declaration.isImmutable()) {
      Effect effect = new Effect.Combines(op, algebra.domain().cost(op));
      return steps.evaluate(result, algebra.call(op, operands), Precedence.PRIMARY, effect);
    } else if (algebra.total()) {
      operands.forEach(operand -> steps.add(new Step.NullCheck(operand, steps.line())));
    }
    return steps.compute(result, op, null, operands, !algebra.total());
  }

  /**
   * With an operand of any other type, even a subclass, a rewritten call could mean an overload.
   */
  private boolean hasOperandsOf(
      TypeMirror type, MethodCallExpr call, Call resolved, Call.Target target) {
    Expression receiver = resolved.receiver();
    List<@Nullable TypeMirror> types = new ArrayList<>();
    if (!Nesting.isStatic(target.element())) {
      types.add(receiver == null ? target.site().asType() : frame.type(receiver));
    } else if (receiver != null) {
      return false;
    }
    call.getArguments().forEach(argument -> types.add(frame.type(argument)));
    return types.stream().allMatch(t -> t != null && frame.model.types().isSameType(t, type));
  }

  private List<Value> operands(MethodCallExpr call, Call resolved, Call.Target target) {
    Expression receiver = resolved.receiver();
    List<Value> operands = new ArrayList<>();
    if (!Nesting.isStatic(target.element())) {
      operands.add(
          receiver == null ? frame.receivers.value(target.site()) : frame.values.value(receiver));
    }
    call.getArguments().forEach(argument -> operands.add(frame.values.value(argument)));
    return operands;
  }
}
