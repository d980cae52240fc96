package dev.fewops.processor.lower;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.AssignExpr;
import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.EnclosedExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.FieldAccessExpr;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.ObjectCreationExpr;
import com.github.javaparser.ast.stmt.ExpressionStmt;
import com.github.javaparser.ast.stmt.ReturnStmt;
import dev.fewops.processor.ir.Code;
import dev.fewops.processor.ir.Precedence;
import dev.fewops.processor.source.Call;
import dev.fewops.processor.source.Members;
import dev.fewops.processor.source.UnsupportedException;
import java.util.Objects;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * Lets a companion work with instances of a private class, which it cannot name. It holds them
 * <em>veiled</em>, as the nearest superclass that it can name, and reaches all their members
 * through accessors. That works wherever their exact type is not needed.
 */
final class Veils {
  private final Frame frame;

  Veils(Frame frame) {
    this.frame = frame;
  }

  /**
   * Gives up on the method unless a veiled expression is only selected from, passed or compared.
   */
  void check(Expression e, TypeMirror type) {
    Node parent = e.getParentNode().orElse(null);
    boolean compared =
        parent instanceof BinaryExpr binary
            && (binary.getOperator() == BinaryExpr.Operator.EQUALS
                || binary.getOperator() == BinaryExpr.Operator.NOT_EQUALS);
    boolean passed =
        parent instanceof MethodCallExpr
            || parent instanceof ObjectCreationExpr
            || parent instanceof VariableDeclarator
            || (parent instanceof AssignExpr assignment
                && assignment.getOperator() == AssignExpr.Operator.ASSIGN)
            || (!frame.lambdas.isInside()
                && (parent instanceof ReturnStmt || parent instanceof ExpressionStmt));
    if (parent instanceof EnclosedExpr enclosed) {
      check(enclosed, type);
    } else if (!(compared || passed || parent instanceof FieldAccessExpr)) {
      throw refusal(type);
    }
  }

  /** Whether a call has to go through an accessor because of a veiled class. */
  boolean isInvolved(Call.Target target) {
    return frame.types.isVeiled(target.site().asType())
        || frame.types.isVeiled(target.type().getReturnType())
        || target.type().getParameterTypes().stream().anyMatch(frame.types::isVeiled);
  }

  /**
   * An expression that is passed or assigned, with the cast that it needs if it is veiled.
   *
   * @param target the type that it is converted to, if that is known
   */
  Code passed(Expression e, @Nullable TypeMirror target) {
    TypeMirror type = frame.type(e);
    boolean veiled = frame.types.isVeiled(type);
    if (target != null && frame.types.isVeiled(target)) {
      if (!veiled && (type == null || type.getKind() != TypeKind.NULL)) {
        throw refusal(target);
      }
    } else if (veiled) {
      if (target == null || !frame.types.canSpell(target)) {
        throw refusal(Objects.requireNonNull(type));
      }
      return Code.of(
          "(", frame.types.of(target), ") ", frame.quoter.operand(e, Precedence.PRIMARY));
    }
    return frame.quoter.operand(e, Precedence.ANY);
  }

  UnsupportedException refusal(TypeMirror type) {
    return frame.body.visibility().refusal(Members.element(type));
  }
}
