package dev.fewops.processor.lower;

import com.github.javaparser.ast.expr.ArrayAccessExpr;
import com.github.javaparser.ast.expr.ArrayCreationExpr;
import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.CastExpr;
import com.github.javaparser.ast.expr.ClassExpr;
import com.github.javaparser.ast.expr.ConditionalExpr;
import com.github.javaparser.ast.expr.EnclosedExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.InstanceOfExpr;
import com.github.javaparser.ast.expr.LambdaExpr;
import com.github.javaparser.ast.expr.LiteralExpr;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.MethodReferenceExpr;
import com.github.javaparser.ast.expr.ObjectCreationExpr;
import com.github.javaparser.ast.expr.SwitchExpr;
import com.github.javaparser.ast.expr.UnaryExpr;
import com.github.javaparser.ast.type.Type;
import dev.fewops.processor.graph.Op;
import dev.fewops.processor.ir.Block;
import dev.fewops.processor.ir.Code;
import dev.fewops.processor.ir.Code.Impact;
import dev.fewops.processor.ir.Precedence;
import dev.fewops.processor.ir.Value;
import dev.fewops.processor.source.Call;
import dev.fewops.processor.source.Literals;
import dev.fewops.processor.source.Obstacle;
import dev.fewops.processor.source.Operators;
import dev.fewops.processor.source.Primitives;
import dev.fewops.processor.source.Syntax;
import dev.fewops.processor.source.UnsupportedException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * Copies expressions as syntax that means the same inside the companion.
 *
 * <p>An operand becomes a value, in a hole, wherever it can. One that cannot stays syntax, and runs
 * only when the whole expression does. If it has any impact, the operands after it must wait too:
 * from then on the quoter is <em>deferring</em>, and adds no step until the expression is complete.
 */
final class Quoter {
  private final Frame frame;
  private boolean deferring;

  Quoter(Frame frame) {
    this.frame = frame;
  }

  boolean isDeferring() {
    return deferring;
  }

  /** Quotes an expression that a step is about to take, after which nothing is left waiting. */
  Code complete(Supplier<Code> quoting) {
    Code code = quoting.get();
    deferring = false;
    return code;
  }

  /** Quotes syntax that does not run exactly once and now, and so can have no steps before it. */
  Code deferred(Supplier<Code> quoting) {
    boolean before = deferring;
    deferring = true;
    Code code = quoting.get();
    deferring = before || code.impact() != Impact.NONE;
    return code;
  }

  /** Lowers statements that stand inside an expression. */
  Block nested(Block.Kind kind, Runnable lowering) {
    boolean before = deferring;
    deferring = false;
    Block block = frame.steps.nested(kind, lowering);
    deferring = before;
    return block;
  }

  /** The complete condition of a branch. */
  Code condition(Expression e) {
    return complete(() -> assignable(e, frame.model.primitive(TypeKind.BOOLEAN)));
  }

  /** An expression as it is assigned to a variable of the given type. */
  Code assignable(Expression e, @Nullable TypeMirror target) {
    TypeKind kind = Primitives.unboxed(target);
    Value constant = frame.values.constant(Syntax.bare(e));
    if (kind != null && constant != null) {
      return Code.of(frame.steps.convert(constant, kind));
    } else if (kind != null
        && Primitives.isPrimitive(target)
        && !deferring
        && frame.values.canYieldPrimitive(e)) {
      return Code.of(frame.values.value(e, kind));
    }
    Code code = frame.veils.passed(e, target);
    boolean unboxes = Primitives.isPrimitive(target) && !Primitives.isPrimitive(frame.type(e));
    return unboxes ? waiting(code.raisedTo(Impact.READS)) : code;
  }

  /** A part of a larger expression, in a place that needs the given precedence. */
  Code operand(Expression e, Precedence precedence) {
    Value value = frame.values.constant(Syntax.bare(e));
    if (value == null && !deferring && frame.values.canYield(e)) {
      value = frame.values.value(e);
      // If the expression unboxes this operand, it does so before it evaluates the next.
      deferring = !Primitives.isPrimitive(frame.type(e)) && frame.body.typer().unboxed(e) != null;
    }
    return value != null ? Code.of(new Code.Hole(value, precedence)) : waiting(quote(e));
  }

  /** Arguments between parentheses, after a first one unless that is empty. */
  Code arguments(Code first, List<Expression> arguments, Call.@Nullable Target target) {
    List<Code> codes = new ArrayList<>(first.parts().isEmpty() ? List.of() : List.of(first));
    for (int i = 0; i < arguments.size(); i++) {
      codes.add(frame.veils.passed(arguments.get(i), target == null ? null : target.parameter(i)));
    }
    return Code.of("(", Code.join(", ", codes), ")");
  }

  private Code waiting(Code code) {
    deferring |= code.impact() != Impact.NONE;
    return code;
  }

  /** The expression's own operator as syntax, around its operands. */
  Code quote(Expression e) {
    if (e instanceof EnclosedExpr enclosed) {
      return Code.of("(", quote(enclosed.getInner()), ")");
    } else if (Syntax.assigned(e) != null) {
      return frame.assignments.quote(e);
    } else if (e instanceof LiteralExpr literal) {
      return Code.of(
          e.isNullLiteralExpr() ? "null" : stringLiteral((String) Literals.value(literal)));
    } else if (e instanceof BinaryExpr binary) {
      return binary(binary);
    } else if (e instanceof UnaryExpr unary) {
      // The space keeps "- -x" from becoming a decrement.
      String operator =
          unary.getOperator().asString() + (unary.getExpression().isUnaryExpr() ? " " : "");
      return Code.of(operator, operand(unary.getExpression(), Precedence.PRIMARY))
          .raisedTo(Impact.READS);
    } else if (e instanceof CastExpr cast) {
      Code operand = operand(cast.getExpression(), Precedence.PRIMARY);
      return Code.of("(", type(cast.getType()), ") ", operand).raisedTo(Impact.READS);
    } else if (e instanceof ConditionalExpr conditional) {
      return conditional(conditional);
    } else if (e instanceof InstanceOfExpr test) {
      Code subject = operand(test.getExpression(), Precedence.SHIFT);
      Code tested =
          test.getPattern().map(frame.switches::pattern).orElseGet(() -> type(test.getType()));
      return Code.of(subject, " instanceof ", tested);
    } else if (e instanceof ClassExpr literal) {
      return Code.of(type(literal.getType()), ".class");
    } else if (e instanceof ArrayAccessExpr access) {
      Code array = operand(access.getName(), Precedence.PRIMARY);
      return Code.of(array, "[", operand(access.getIndex(), Precedence.ANY), "]")
          .raisedTo(Impact.READS);
    }
    return quoteElsewhere(e);
  }

  private Code quoteElsewhere(Expression e) {
    if (e instanceof MethodCallExpr call) {
      return frame.calls.quote(call);
    } else if (e instanceof ObjectCreationExpr creation) {
      return frame.creations.quote(creation);
    } else if (e instanceof ArrayCreationExpr creation) {
      return frame.creations.quote(creation);
    } else if (e instanceof LambdaExpr lambda) {
      return frame.lambdas.quote(lambda);
    } else if (e instanceof MethodReferenceExpr reference) {
      return frame.lambdas.quote(reference);
    } else if (e instanceof SwitchExpr choice) {
      return frame.switches.quote(choice);
    }
    return e.isThisExpr()
        ? frame.receivers.mention(frame.receivers.site(e))
        : frame.places.quote(e);
  }

  Code type(Type type) {
    return frame.types.of(frame.body.scope().resolve(type));
  }

  private Code binary(BinaryExpr binary) {
    String symbol = binary.getOperator().asString();
    Precedence precedence = Precedence.of(symbol);
    // The outcome depends on which strings are constants, and may itself be one.
    if (precedence == Precedence.EQUALITY
        && Primitives.isString(frame.type(binary.getLeft()))
        && Primitives.isString(frame.type(binary.getRight()))) {
      throw new UnsupportedException(
          Obstacle.CONSTRUCT, "comparing strings with " + symbol, binary);
    }
    Code left = operand(binary.getLeft(), precedence);
    Supplier<Code> right = () -> operand(binary.getRight(), precedence.tighter());
    Op op = Operators.of(binary.getOperator());
    Impact impact = impact(op, binary.getLeft(), binary.getRight());
    // When an object is turned into a string depends on the compiler, so the rest has to stay put.
    boolean lazy = Operators.shortCircuits(binary) || impact == Impact.ANY;
    return Code.of(left, " " + symbol + " ", lazy ? deferred(right) : right.get()).raisedTo(impact);
  }

  /** An operator may unbox, divide by zero, or call {@code toString()}. */
  Impact impact(Op op, Expression left, Expression right) {
    TypeMirror one = frame.type(left);
    TypeMirror other = frame.type(right);
    if (op == Op.ADD && !(isPrintable(one) && isPrintable(other))) {
      return Impact.ANY;
    }
    boolean joins = Primitives.isString(one) || Primitives.isString(other);
    boolean plain = Primitives.isPrimitive(one) && Primitives.isPrimitive(other);
    return joins || (plain && op != Op.DIV && op != Op.REM) ? Impact.NONE : Impact.READS;
  }

  private static boolean isPrintable(@Nullable TypeMirror type) {
    return Primitives.unboxed(type) != null || Primitives.isString(type);
  }

  private Code conditional(ConditionalExpr conditional) {
    Code test = operand(conditional.getCondition(), Precedence.OR);
    Code then = deferred(() -> operand(conditional.getThenExpr(), Precedence.ANY));
    Code otherwise = deferred(() -> operand(conditional.getElseExpr(), Precedence.CONDITIONAL));
    return Code.of(test, " ? ", then, " : ", otherwise).raisedTo(Impact.READS);
  }

  /** A string as a literal on one line. */
  static String stringLiteral(String value) {
    StringBuilder literal = new StringBuilder("\"");
    for (int i = 0; i < value.length(); i++) {
      char c = value.charAt(i);
      int known = "\"\\\n\t\r".indexOf(c);
      if (known >= 0) {
        literal.append('\\').append("\"\\ntr".charAt(known));
      } else if (c < ' ') {
        literal.append("\\0").append(c / 8).append(c % 8);
      } else {
        literal.append(c);
      }
    }
    return literal.append('"').toString();
  }
}
