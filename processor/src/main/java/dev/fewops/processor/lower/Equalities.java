package dev.fewops.processor.lower;

import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.MethodCallExpr;
import dev.fewops.processor.ir.Block;
import dev.fewops.processor.ir.Effect;
import dev.fewops.processor.ir.Footprint;
import dev.fewops.processor.ir.Premise;
import dev.fewops.processor.ir.Value;
import dev.fewops.processor.source.AssumptionException;
import dev.fewops.processor.source.AssumptionException.Fault;
import dev.fewops.processor.source.Call;
import dev.fewops.processor.source.Equality;
import dev.fewops.processor.source.Meaning;
import dev.fewops.processor.source.Primitives;
import dev.fewops.processor.source.Syntax;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Lowers the equalities of {@code assume} as if they stood at the start of the body. */
final class Equalities {
  private final Frame frame;

  Equalities(Frame frame) {
    this.frame = frame;
  }

  /**
   * The premise, with no step added to the body.
   *
   * @throws AssumptionException if its sides cannot be compared, or have an effect
   */
  Premise lower(Equality equality) {
    TypeKind kind = comparedAs(equality);
    List<Value> sides = new ArrayList<>();
    Block block =
        frame.steps.nested(
            Block.Kind.PLAIN,
            () -> {
              for (Expression side : List.of(equality.left(), equality.right())) {
                requireNoEffect(side);
                sides.add(kind == null ? frame.values.value(side) : frame.values.value(side, kind));
              }
            });
    return new Premise(equality.text(), block, sides.get(0), sides.get(1));
  }

  /** The primitive type in which the sides are compared, or null if they are objects. */
  private @Nullable TypeKind comparedAs(Equality equality) {
    TypeMirror left = Objects.requireNonNull(frame.type(equality.left()));
    TypeMirror right = Objects.requireNonNull(frame.type(equality.right()));
    TypeKind kind = Primitives.promoted(Primitives.unboxed(left), Primitives.unboxed(right));
    if (kind == TypeKind.DOUBLE && isFloat(equality.left()) && isFloat(equality.right())) {
      // With floats, "c*c + s*s == 1.0" is meant of the floats.
      boolean both = left.getKind() == TypeKind.DOUBLE && right.getKind() == TypeKind.DOUBLE;
      return both ? kind : TypeKind.FLOAT;
    } else if (kind == null && !frame.model.types().isSameType(left, right)) {
      String types = "\"" + equality.text() + "\" (" + left + ", " + right + ")";
      throw new AssumptionException(Fault.WRONG_TYPES, types);
    } else if (kind == null && frame.steps.newValue(left).domain() == null) {
      throw new AssumptionException(Fault.NOT_ARITHMETIC, "values of " + left);
    }
    return kind;
  }

  private boolean isFloat(Expression e) {
    return frame.body.typer().unboxed(e) == TypeKind.FLOAT
        || (frame.body.constants().value(Syntax.bare(e)) instanceof Double number
            && number.floatValue() == number.doubleValue());
  }

  /** Tries each call and field by itself, innermost first, to name the one at fault. */
  private void requireNoEffect(Expression side) {
    List<Expression> parts = side.findAll(Expression.class, this::mayAct);
    for (int i = parts.size() - 1; i >= 0; i--) {
      Expression part = parts.get(i);
      Block trial = frame.steps.nested(Block.Kind.PLAIN, () -> frame.values.value(part));
      if (!trial.steps().stream()
          .flatMap(step -> Footprint.of(step).writes().stream())
          .allMatch(Effect.Initializes.class::isInstance)) {
        throw new AssumptionException(Fault.EFFECT, part);
      }
    }
  }

  private boolean mayAct(Expression e) {
    if (e instanceof MethodCallExpr call) {
      Call.Target target = frame.body.resolver().call(call).target();
      if (target != null && Callees.throwsChecked(frame.model, target.element())) {
        throw new AssumptionException(
            Fault.UNSUPPORTED, call.getName() + "() declares a checked exception");
      }
      return true;
    }
    return frame.body.resolver().meaning(e) instanceof Meaning.Field;
  }
}
