package dev.fewops.processor.lower;

import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.MethodCallExpr;
import dev.fewops.processor.ir.Code;
import dev.fewops.processor.ir.Code.Impact;
import dev.fewops.processor.ir.Effect;
import dev.fewops.processor.ir.Precedence;
import dev.fewops.processor.ir.Value;
import dev.fewops.processor.source.Call;
import dev.fewops.processor.source.Meaning;
import dev.fewops.processor.source.Nesting;
import dev.fewops.processor.source.Obstacle;
import dev.fewops.processor.source.UnsupportedException;
import java.util.List;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Lowers method calls: as arithmetic, as the callee's body, or as a call with an effect. */
final class Calls {
  private final Frame frame;

  Calls(Frame frame) {
    this.frame = frame;
  }

  Value value(MethodCallExpr call, TypeMirror type) {
    Call resolved = frame.body.resolver().call(call);
    Call.Target target = resolved.target();
    Value value = null;
    if (target != null && !target.spreads() && hasValuesOnly(call, resolved)) {
      value = new ArithmeticCalls(frame).value(call, resolved, target, type);
      value = value != null ? value : new DeclaredCalls(frame).value(call, resolved, target, type);
      value = value != null ? value : new Inlining(frame).value(call, resolved, target, type);
    }
    if (value != null) {
      return value;
    }
    Code code = frame.quoter.complete(() -> invocation(call));
    frame.at(call.getName());
    Effect effect = effect(target, code);
    if (target != null && code.impact() == Impact.NONE && code.values().size() == 1) {
      VariableElement field = frame.callees.fieldReturnedBy(target, frame.body);
      if (field != null) {
        effect =
            new Effect.Read(Places.place(field, code.values().get(0)), Places.isFixed(field), true);
      }
    }
    String name = call.getNameAsString();
    boolean getter =
        name.length() > 3 && name.startsWith("get") && Character.isUpperCase(name.charAt(3));
    String hint = getter ? name.substring(3) : name;
    return frame.steps.evaluate(
        frame.steps.newValue(type).hinted(hint), code, Precedence.PRIMARY, effect);
  }

  /** Lowers a call that stands as a statement. */
  void execute(MethodCallExpr call) {
    Code code = frame.quoter.complete(() -> invocation(call));
    frame.at(call.getName());
    frame.steps.execute(code, effect(frame.body.resolver().call(call).target(), code));
  }

  Code quote(MethodCallExpr call) {
    Code code = invocation(call);
    boolean writes = effect(frame.body.resolver().call(call).target(), code).writes();
    return code.raisedTo(writes ? Impact.ANY : Impact.READS);
  }

  private boolean hasValuesOnly(MethodCallExpr call, Call resolved) {
    Expression receiver = resolved.receiver();
    return (receiver == null || frame.values.canYield(receiver))
        && call.getArguments().stream().allMatch(frame.values::canYield);
  }

  /** The effect of a call or a {@code new}, given code whose impact is that of its operands. */
  Effect effect(Call.@Nullable Target target, Code code) {
    if (target == null || code.impact() == Impact.ANY) {
      return Effect.Plain.ANY;
    }
    Effect arithmetic = MatrixCalls.effect(target, code);
    if (arithmetic != null && frame.model.typeNamed(MatrixCalls.KERNELS) != null) {
      return arithmetic;
    }
    Effect effect = frame.callees.effect(target, frame.body, frame.steps.declared());
    return code.impact() == Impact.NONE || effect.writes() ? effect : Effect.Plain.INSPECTS;
  }

  private Code invocation(MethodCallExpr call) {
    Call resolved = frame.body.resolver().call(call);
    Expression receiver = resolved.receiver();
    boolean special = receiver != null && receiver.isSuperExpr();
    requireUsable(resolved.targets(), call);
    if (special || isHidden(resolved.targets())) {
      return throughAccessor(call, resolved);
    }
    boolean unsure =
        frame.body.visibility().mayBeHidden(call.getNameAsString())
            || (receiver != null && frame.types.isVeiled(frame.type(receiver)));
    if (resolved.targets().isEmpty() && unsure && !isArray(receiver)) {
      throw new UnsupportedException(Obstacle.HIDDEN_MEMBER, call.getName() + "()", call);
    }
    Code qualifier = qualifier(call, resolved);
    List<TypeMirror> typeArguments =
        call.getTypeArguments().stream()
            .flatMap(List::stream)
            .map(frame.body.scope()::resolve)
            .toList();
    return Code.of(
        qualifier,
        ".",
        frame.types.arguments(typeArguments),
        call.getNameAsString(),
        frame.quoter.arguments(Code.EMPTY, call.getArguments(), resolved.target()));
  }

  private boolean isArray(@Nullable Expression e) {
    TypeMirror type = e == null ? null : frame.type(e);
    return type != null && type.getKind() == TypeKind.ARRAY;
  }

  boolean isHidden(List<Call.Target> targets) {
    return targets.stream()
        .anyMatch(
            target ->
                !frame.body.visibility().isOpen(target.element())
                    || frame.veils.isInvolved(target));
  }

  /** Gives up on the method if a call would not mean the same in the companion. */
  void requireUsable(List<Call.Target> targets, Expression call) {
    for (Call.Target target : targets) {
      target.type().getParameterTypes().forEach(frame.types::requireUsable);
      frame.types.requireUsable(target.type().getReturnType());
      if (Libraries.isCallerSensitive(target.element())) {
        throw new UnsupportedException(
            Obstacle.CALLER_SENSITIVE, target.element().getSimpleName() + "()", call);
      }
    }
  }

  private Code qualifier(MethodCallExpr call, Call resolved) {
    Expression receiver = resolved.receiver();
    if (receiver != null) {
      return frame.quoter.operand(receiver, Precedence.PRIMARY);
    } else if (call.getScope().map(frame.body.resolver()::meaning).orElse(null)
        instanceof Meaning.Companion companion) {
      return Code.of(Code.TypeName.of(companion.qualifiedName()));
    }
    TypeElement site = resolved.targets().get(0).site();
    if (resolved.targets().stream().anyMatch(target -> !target.site().equals(site))) {
      throw new UnsupportedException(
          Obstacle.CONSTRUCT, "overloads imported from several classes", call);
    }
    boolean isStatic =
        call.getScope().isPresent()
            || (Nesting.isStatic(frame.body.element())
                && site.equals(Nesting.owner(frame.body.element())))
            || resolved.targets().stream().allMatch(target -> Nesting.isStatic(target.element()));
    return isStatic ? frame.types.of(site) : frame.receivers.operand(site);
  }

  private Code throughAccessor(MethodCallExpr call, Call resolved) {
    Call.Target target = resolved.target();
    Expression receiver = resolved.receiver();
    if (target == null || call.getTypeArguments().isPresent()) {
      throw new UnsupportedException(Obstacle.HIDDEN_MEMBER, call.getName() + "()", call);
    }
    ExecutableElement method = target.element();
    Code first = Code.EMPTY;
    Code.Part accessor = null;
    if (Nesting.isStatic(method)) {
      if (receiver != null && (receiver.isSuperExpr() || !frame.places.isSimple(receiver))) {
        throw new UnsupportedException(
            Obstacle.CONSTRUCT, "a static method of a computed object", call);
      }
    } else if (receiver == null) {
      first = frame.receivers.operand(target.site());
    } else if (receiver.isSuperExpr()) {
      TypeElement caller = frame.receivers.site(receiver);
      first = frame.receivers.operand(caller);
      accessor = frame.accessors.special(method, caller, target.site());
    } else {
      first = frame.quoter.operand(receiver, Precedence.ANY);
    }
    return Code.of(
        accessor != null ? accessor : frame.accessors.call(method, target.site()),
        frame.quoter.arguments(first, call.getArguments(), target));
  }
}
