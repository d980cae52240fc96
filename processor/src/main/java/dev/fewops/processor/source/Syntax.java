package dev.fewops.processor.source;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.expr.AssignExpr;
import com.github.javaparser.ast.expr.EnclosedExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.PatternExpr;
import com.github.javaparser.ast.expr.SwitchExpr;
import com.github.javaparser.ast.expr.UnaryExpr;
import com.github.javaparser.ast.stmt.SwitchEntry;
import com.github.javaparser.ast.stmt.YieldStmt;
import com.github.javaparser.ast.type.ClassOrInterfaceType;
import com.github.javaparser.ast.type.Type;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Questions that the syntax tree answers by itself. */
public final class Syntax {
  private Syntax() {}

  public static int line(Node node) {
    return node.getBegin().map(position -> position.line).orElse(0);
  }

  /** The expression without the parentheses around it. */
  public static Expression bare(Expression expression) {
    Expression inner = expression;
    while (inner instanceof EnclosedExpr enclosed) {
      inner = enclosed.getInner();
    }
    return inner;
  }

  /** What an assignment, an increment or a decrement changes, or null for any other node. */
  public static @Nullable Expression assigned(Node node) {
    if (node instanceof AssignExpr assignment) {
      return bare(assignment.getTarget());
    }
    return node instanceof UnaryExpr unary && unary.getOperator().asString().length() == 2
        ? bare(unary.getExpression())
        : null;
  }

  /**
   * Whether an expression assigns a simple name or binds a pattern. Then its shape decides what is
   * in scope and definitely assigned, and has to stay.
   */
  public static boolean binds(Expression expression) {
    return expression.stream().anyMatch(Syntax::isBinding);
  }

  private static boolean isBinding(Node node) {
    Expression target = assigned(node);
    return node instanceof PatternExpr || (target != null && target.isNameExpr());
  }

  /** The switch expression that a result belongs to. */
  public static SwitchExpr switchAround(Expression result) {
    return (SwitchExpr)
        result.stream(Node.TreeTraversal.PARENTS)
            .filter(SwitchExpr.class::isInstance)
            .findFirst()
            .orElseThrow();
  }

  /** The results of a switch expression, and of those nested in it. */
  public static List<Expression> results(SwitchExpr choice) {
    List<Expression> results = new ArrayList<>();
    choice.walk(
        inner -> {
          if (inner instanceof YieldStmt exit) {
            results.add(exit.getExpression());
          } else if (inner instanceof SwitchEntry rule
              && rule.getType() == SwitchEntry.Type.EXPRESSION) {
            results.add(rule.getStatement(0).asExpressionStmt().getExpression());
          }
        });
    return results;
  }

  /** Whether the type of a variable is left to the compiler. */
  public static boolean isInferred(Type type) {
    return type.isUnknownType()
        || type.isVarType()
        || (type instanceof ClassOrInterfaceType named
            && named.getScope().isEmpty()
            && named.getNameAsString().equals("var"));
  }
}
