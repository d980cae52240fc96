package dev.fewops.processor.lower;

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
import java.util.Optional;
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
    if (body == null || steps.isStuck(target.element()) || !fits(resolved.receiver(), target)) {
      return null;
    }
    List<Value> result = new ArrayList<>();
    Block block =
        steps.nested(
            Block.Kind.PLAIN,
            () -> inline(call, resolved, target, body, type).ifPresent(result::add));
    if (result.isEmpty()) {
      steps.markStuck(target.element());
      return null;
    }
    block.steps().forEach(steps::keep);
    return result.get(0);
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

  /**
   * Gives nothing if the helper uses what this caller cannot, such as a type variable of its own.
   * What goes wrong in the call's operands would go wrong again without inlining, and is thrown.
   */
  private Optional<Value> inline(
      MethodCallExpr call, Call resolved, Call.Target target, MethodBody body, TypeMirror type) {
    Expression written = resolved.receiver();
    Value receiver = null;
    if (!Nesting.isStatic(target.element())) {
      receiver =
          written != null ? caller.values.value(written) : caller.receivers.value(target.site());
    }
    List<Local> arguments = new ArrayList<>();
    Frame callee = new Frame(caller.model, body, steps, caller.callees, Frame.Role.INLINED);
    try {
      body.declaration().getParameters().forEach(p -> arguments.add(callee.local(p)));
    } catch (UnsupportedException e) {
      return Optional.empty();
    }
    for (int i = 0; i < arguments.size(); i++) {
      Expression argument = call.getArgument(i);
      TypeMirror wanted = target.parameter(i);
      bind(
          arguments.get(i),
          caller.quoter.complete(() -> caller.quoter.assignable(argument, wanted)));
    }
    caller.at(call.getName());
    try {
      return Optional.of(result(callee, receiver, type).hinted(call.getNameAsString()));
    } catch (UnsupportedException e) {
      return Optional.empty();
    }
  }

  private Value result(Frame callee, @Nullable Value receiver, TypeMirror type) {
    if (receiver != null) {
      steps.add(new Step.NullCheck(receiver, steps.line()));
      Value self = as(Nesting.owner(callee.body.element()).asType(), Code.of(receiver));
      Local local = new Local("receiver", self.type(), Local.Origin.ADDED);
      bind(local, Code.of(self));
      callee.receivers.bind(local, self);
    }
    List<Statement> statements = callee.body.statements().getStatements();
    statements.subList(0, statements.size() - 1).forEach(callee.statements::lower);
    Expression returned =
        statements.get(statements.size() - 1).asReturnStmt().getExpression().orElseThrow();
    return as(type, callee.quoter.complete(() -> callee.quoter.assignable(returned, type)));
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
