package dev.fewops.processor.lower;

import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.MethodCallExpr;
import dev.fewops.processor.graph.Function;
import dev.fewops.processor.graph.Op;
import dev.fewops.processor.ir.Algebra;
import dev.fewops.processor.ir.Step;
import dev.fewops.processor.ir.Value;
import dev.fewops.processor.source.Call;
import dev.fewops.processor.source.Nesting;
import dev.fewops.processor.source.Primitives;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Lowers the calls that are operations: functions of {@code Math}, and methods of an algebra. */
final class ArithmeticCalls {
  /** A larger power may exhaust the range of a big number, which has to fail where it did. */
  private static final int LARGEST_EXPONENT = 1024;

  private final Frame frame;

  ArithmeticCalls(Frame frame) {
    this.frame = frame;
  }

  /** The value of a call whose operands can all yield one, or null, with no step added. */
  @Nullable Value value(MethodCallExpr call, Call resolved, Call.Target target, TypeMirror type) {
    boolean isStatic = Nesting.isStatic(target.element());
    Expression receiver = resolved.receiver();
    if (isStatic != (receiver == null) || !matchesParameters(call, target)) {
      return null;
    }
    Function function = Libraries.function(target.element());
    if (function != null) {
      return function(call, target, function, type);
    }
    Algebra algebra = Algebras.of(target.site().asType());
    if (algebra == null) {
      return null;
    }
    Object constant =
        call.getArguments().size() == 1 ? frame.body.constants().value(call.getArgument(0)) : null;
    if (call.getNameAsString().equals("valueOf")
        && (constant instanceof Integer || constant instanceof Long)) {
      return frame.steps.constant(type, BigInteger.valueOf(((Number) constant).longValue()), null);
    }
    Op op = Algebras.operation(algebra, target.element());
    boolean safe =
        op != Op.POW || (constant instanceof Integer n && n >= 0 && n <= LARGEST_EXPONENT);
    return op != null && safe ? operation(call, receiver, target, algebra, op, type) : null;
  }

  /** Whether every argument is a primitive, or has exactly the class that its parameter has. */
  private boolean matchesParameters(MethodCallExpr call, Call.Target target) {
    for (int i = 0; i < call.getArguments().size(); i++) {
      TypeMirror argument = frame.type(call.getArgument(i));
      boolean matches =
          Primitives.isPrimitive(target.parameter(i))
              ? Primitives.unboxed(argument) != null
              : Primitives.className(argument).equals(Primitives.className(target.parameter(i)));
      if (!matches) {
        return false;
      }
    }
    return true;
  }

  private Value function(
      MethodCallExpr call, Call.Target target, Function function, TypeMirror type) {
    List<Value> operands = arguments(call, target);
    Op op = Libraries.operation(function);
    if (op == Op.POW && target.parameter(1).getKind() != TypeKind.DOUBLE) {
      // FastMath has overloads for whole exponents, which round in their own way.
      if (frame.steps.isStrict() || operands.get(1).constant() == null) {
        op = Op.CALL;
      } else {
        operands.set(1, frame.steps.convert(operands.get(1), TypeKind.DOUBLE));
      }
    }
    Value result = frame.steps.newValue(type).hinted(function.name());
    return frame.steps.compute(
        result, op, op == Op.MIN || op == Op.MAX ? null : function, operands, false);
  }

  private Value operation(
      MethodCallExpr call,
      @Nullable Expression receiver,
      Call.Target target,
      Algebra algebra,
      Op op,
      TypeMirror type) {
    List<Value> operands = new ArrayList<>();
    if (receiver != null) {
      operands.add(frame.values.value(receiver));
    }
    operands.addAll(arguments(call, target));
    frame.at(call.getName());
    for (Value operand : operands) {
      if (algebra.total()
          && operand.domain() != null
          && !operand.domain().carrier().isPrimitive()) {
        frame.steps.add(new Step.NullCheck(operand, frame.steps.line()));
      }
    }
    return frame.steps.compute(frame.steps.newValue(type), op, null, operands, !algebra.total());
  }

  private List<Value> arguments(MethodCallExpr call, Call.Target target) {
    List<Value> values = new ArrayList<>();
    for (int i = 0; i < call.getArguments().size(); i++) {
      TypeMirror parameter = target.parameter(i);
      values.add(
          Primitives.isPrimitive(parameter)
              ? frame.values.value(call.getArgument(i), parameter.getKind())
              : frame.values.value(call.getArgument(i)));
    }
    return values;
  }
}
