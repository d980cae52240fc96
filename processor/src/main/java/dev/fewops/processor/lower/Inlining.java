package dev.fewops.processor.lower;

import com.github.javaparser.ast.body.Parameter;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.stmt.Statement;
import dev.fewops.processor.ir.Block;
import dev.fewops.processor.ir.Code;
import dev.fewops.processor.ir.Local;
import dev.fewops.processor.ir.Step;
import dev.fewops.processor.ir.Value;
import dev.fewops.processor.source.Call;
import dev.fewops.processor.source.MethodBody;
import dev.fewops.processor.source.Nesting;
import dev.fewops.processor.source.UnsupportedException;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Sees through a call of a pure helper, by lowering the helper's body in its place. */
final class Inlining {
  /** Once a method has this many steps, helpers stay calls. */
  private static final int MOST_STEPS = 150_000;

  private final Frame caller;
  private final Steps steps;

  Inlining(Frame caller) {
    this.caller = caller;
    this.steps = caller.steps;
  }

  /** The value of a call whose operands can all yield one, or null, with no step added. */
  @Nullable Value value(MethodCallExpr call, Call resolved, Call.Target target, TypeMirror type) {
    MethodBody body =
        caller.role() == Frame.Role.SURVEYED || steps.count() > MOST_STEPS
            ? null
            : caller.callees.bodyToInline(target, caller.body, steps.isStrict());
    if (body == null || !fits(resolved.receiver(), target)) {
      return null;
    }
    List<Value> result = new ArrayList<>();
    try {
      Block block =
          steps.nested(
              Block.Kind.PLAIN, () -> result.add(inline(call, resolved, target, body, type)));
      block.steps().forEach(steps::keep);
      return result.get(0);
    } catch (UnsupportedException e) {
      // The helper uses something that this caller cannot, such as a type variable of its own.
      caller.quoter.complete(() -> Code.EMPTY);
      return null;
    }
  }

  /** Whether the helper's type variables, if it has any, mean what they mean to the caller. */
  private boolean fits(@Nullable Expression receiver, Call.Target target) {
    if (Nesting.isStatic(target.element())) {
      return receiver == null;
    }
    TypeMirror type = receiver == null ? target.site().asType() : caller.type(receiver);
    return type != null
        && caller.model.types().isSubtype(type, Nesting.owner(target.element()).asType());
  }

  private Value inline(
      MethodCallExpr call, Call resolved, Call.Target target, MethodBody body, TypeMirror type) {
    Frame callee = new Frame(caller.model, body, steps, caller.callees, Frame.Role.INLINED);
    Expression written = resolved.receiver();
    Value receiver = null;
    if (!Nesting.isStatic(target.element())) {
      receiver =
          written != null ? caller.values.value(written) : caller.receivers.value(target.site());
    }
    List<Parameter> parameters = body.declaration().getParameters();
    for (int i = 0; i < parameters.size(); i++) {
      Expression argument = call.getArgument(i);
      TypeMirror wanted = target.parameter(i);
      bind(
          callee.local(parameters.get(i)),
          caller.quoter.complete(() -> caller.quoter.assignable(argument, wanted)));
    }
    caller.at(call.getName());
    if (receiver != null) {
      steps.add(new Step.NullCheck(receiver, steps.line()));
      TypeElement owner = Nesting.owner(target.element());
      Value self = as(owner.asType(), Code.of(receiver));
      Local local = new Local("receiver", self.type(), Local.Origin.ADDED);
      bind(local, Code.of(self));
      callee.receivers.bind(local, self);
    }
    List<Statement> statements = body.statements().getStatements();
    statements.subList(0, statements.size() - 1).forEach(callee.statements::lower);
    Expression returned =
        statements.get(statements.size() - 1).asReturnStmt().getExpression().orElseThrow();
    Value result = as(type, callee.quoter.complete(() -> callee.quoter.assignable(returned, type)));
    return result.hinted(call.getNameAsString());
  }

  private void bind(Local local, Code value) {
    steps.add(new Step.Declare(local, steps.line()));
    steps.add(new Step.Store(local, value, steps.line()));
  }

  /** Code as a value of exactly the given type, so that names and overloads resolve as they did. */
  private Value as(TypeMirror type, Code code) {
    Local local = new Local("result", steps.types().holder(type), Local.Origin.ADDED);
    bind(local, code);
    Value value = steps.newValue(type);
    steps.add(new Step.Load(value, local, steps.line()));
    return value;
  }
}
