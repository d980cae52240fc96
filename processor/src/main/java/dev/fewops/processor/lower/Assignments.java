package dev.fewops.processor.lower;

import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.AssignExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.IntegerLiteralExpr;
import com.github.javaparser.ast.expr.UnaryExpr;
import com.github.javaparser.ast.stmt.ForStmt;
import dev.fewops.processor.graph.Op;
import dev.fewops.processor.ir.Code;
import dev.fewops.processor.ir.Code.Impact;
import dev.fewops.processor.ir.Effect;
import dev.fewops.processor.ir.Local;
import dev.fewops.processor.ir.Precedence;
import dev.fewops.processor.ir.Step;
import dev.fewops.processor.ir.Value;
import dev.fewops.processor.source.Meaning;
import dev.fewops.processor.source.Obstacle;
import dev.fewops.processor.source.Operators;
import dev.fewops.processor.source.Primitives;
import dev.fewops.processor.source.Syntax;
import dev.fewops.processor.source.UnsupportedException;
import java.util.Objects;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Lowers declarations, assignments, compound assignments and increments. */
final class Assignments {
  private final Frame frame;

  /**
   * Any of them as {@code target op= operand}.
   *
   * @param op null for a plain assignment
   */
  private record Update(
      Expression target, @Nullable Op op, String symbol, Expression operand, boolean yieldsOld) {
    static Update of(Expression e) {
      Expression target = Objects.requireNonNull(Syntax.assigned(e));
      if (e instanceof AssignExpr assignment) {
        Op op = assignment.getOperator().toBinaryOperator().map(Operators::of).orElse(null);
        String symbol = assignment.getOperator().asString().replace("=", "");
        return new Update(target, op, symbol, assignment.getValue(), false);
      }
      UnaryExpr.Operator operator = ((UnaryExpr) e).getOperator();
      String symbol = operator.asString().substring(1);
      return new Update(
          target,
          Operators.of(operator),
          symbol,
          new IntegerLiteralExpr("1"),
          operator.isPostfix());
    }
  }

  Assignments(Frame frame) {
    this.frame = frame;
  }

  void declare(VariableDeclarator variable) {
    frame.at(variable);
    Local local = frame.local(variable);
    frame.steps.add(new Step.Declare(local, frame.steps.line()));
    if (variable.getInitializer().isPresent()) {
      Code value = frame.quoter.complete(() -> initializer(variable));
      frame.steps.add(new Step.Store(local, value, frame.steps.line()));
    }
  }

  Code initializer(VariableDeclarator variable) {
    Expression initializer = variable.getInitializer().orElseThrow();
    TypeMirror type = frame.body.variables().type(variable);
    return initializer.isArrayInitializerExpr()
        ? frame.creations.array(initializer.asArrayInitializerExpr(), Objects.requireNonNull(type))
        : frame.quoter.assignable(initializer, type);
  }

  /** Lowers an assignment that stands as a statement. */
  void execute(Expression e) {
    Update update = Update.of(e);
    Places.Location location = update.op == null ? frame.places.locate(update.target) : null;
    if (location != null) {
      TypeMirror type = frame.type(update.target);
      location.write().accept(frame.quoter.complete(() -> stored(update.operand, type)));
    } else if (value(e) == null) {
      Code code = frame.quoter.complete(() -> quote(e, true));
      frame.steps.execute(code, Effect.of(code));
    }
  }

  /** Lowers an assignment of a primitive. Gives null, and adds no step, for any other. */
  @Nullable Value value(Expression e) {
    Update update = Update.of(e);
    TypeMirror type = frame.type(update.target);
    Places.Location location =
        Primitives.isPrimitive(type) && frame.values.canYieldPrimitive(update.operand)
            ? frame.places.locate(update.target)
            : null;
    if (location == null || type == null) {
      return null;
    }
    Op op = update.op;
    if (op == null) {
      Value value = frame.values.value(update.operand, type.getKind());
      location.write().accept(Code.of(value));
      return value;
    }
    TypeKind kind =
        Objects.requireNonNull(frame.body.typer().operandKind(op, update.target, update.operand));
    Value old = location.read().get();
    Value left = frame.steps.convert(old, kind);
    Value result =
        frame.steps.operator(op, kind, left, frame.values.rightOperand(op, kind, update.operand));
    Value value = frame.steps.convert(result, type.getKind());
    location.write().accept(Code.of(value));
    return update.yieldsOld ? old : value;
  }

  /** An assignment as syntax. */
  Code quote(Expression e) {
    return quote(e, e.getParentNode().orElse(null) instanceof ForStmt);
  }

  private Code quote(Expression e, boolean discarded) {
    Update update = Update.of(e);
    Meaning meaning = frame.body.resolver().meaning(update.target);
    if (meaning instanceof Meaning.Field field && !frame.places.isOpen(field)) {
      return hidden(e, update, field, discarded).raisedTo(Impact.ANY);
    }
    Code target =
        meaning instanceof Meaning.Variable variable
            ? frame.local(variable.declaration()).target().raisedTo(Impact.READS)
            : frame.quoter.quote(update.target).raisedTo(Impact.ANY);
    if (e instanceof UnaryExpr unary) {
      String operator = unary.getOperator().asString();
      return unary.isPostfix() ? Code.of(target, operator) : Code.of(operator, target);
    } else if (update.op == null) {
      return Code.of(
          target, " = ", frame.quoter.assignable(update.operand, frame.type(update.target)));
    }
    // A compound assignment reads its target before it evaluates its right side.
    Code operand =
        frame.quoter.deferred(() -> frame.quoter.operand(update.operand, Precedence.ANY));
    return Code.of(target, " " + update.symbol + "= ", operand)
        .raisedTo(frame.quoter.impact(update.op, update.target, update.operand));
  }

  /** An accessor takes its value as an argument, which narrows no constant as assignment does. */
  private Code stored(Expression value, @Nullable TypeMirror type) {
    Code code = frame.quoter.assignable(value, type);
    TypeKind kind = Primitives.unboxed(type);
    boolean narrow = kind == TypeKind.BYTE || kind == TypeKind.SHORT || kind == TypeKind.CHAR;
    return narrow && kind != null && Primitives.isPrimitive(type) && code.asValue() == null
        ? Code.of("(" + Primitives.name(kind) + ") (", code, ")")
        : code;
  }

  private Code hidden(Expression e, Update update, Meaning.Field field, boolean discarded) {
    if (update.op == null) {
      return frame.places.set(
          field, frame.places.receiver(field), stored(update.operand, field.type()));
    }
    Expression receiver = field.receiver();

    TypeKind kind = Primitives.unboxed(field.type());
    // The old value is worked out from the new one, and that is no longer a statement.
    boolean recoverable =
        (field.type().getKind() == TypeKind.INT || field.type().getKind() == TypeKind.LONG)
            && !frame.lambdas.mayBeStatement(e);
    if ((receiver != null && !frame.places.isSimple(receiver))
        || (update.yieldsOld && !discarded && !recoverable)) {
      throw new UnsupportedException(Obstacle.CONSTRUCT, "this update of a private field", e);
    }
    return frame.quoter.deferred(
        () -> {
          Code object = frame.places.receiver(field);
          Code operand = frame.quoter.operand(update.operand, Precedence.ANY);
          Code result =
              Code.of(frame.places.get(field, object), " " + update.symbol + " (", operand, ")");
          Code write =
              frame.places.set(
                  field,
                  object,
                  kind == null
                      ? result
                      : Code.of("(" + Primitives.name(kind) + ") (", result, ")"));
          return update.yieldsOld && !discarded
              ? Code.of("(", write, update.op == Op.ADD ? " - 1)" : " + 1)")
              : write;
        });
  }
}
