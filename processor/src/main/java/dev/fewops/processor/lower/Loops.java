package dev.fewops.processor.lower;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.VariableDeclarationExpr;
import com.github.javaparser.ast.stmt.DoStmt;
import com.github.javaparser.ast.stmt.ForEachStmt;
import com.github.javaparser.ast.stmt.ForStmt;
import com.github.javaparser.ast.stmt.Statement;
import com.github.javaparser.ast.stmt.WhileStmt;
import dev.fewops.processor.graph.Op;
import dev.fewops.processor.ir.Block;
import dev.fewops.processor.ir.Code;
import dev.fewops.processor.ir.Code.Impact;
import dev.fewops.processor.ir.Precedence;
import dev.fewops.processor.ir.Step;
import dev.fewops.processor.ir.Value;
import dev.fewops.processor.source.Obstacle;
import dev.fewops.processor.source.Syntax;
import dev.fewops.processor.source.UnsupportedException;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Lowers loops. A condition with real arithmetic moves into the body, to be optimized with it. */
final class Loops {
  private final Frame frame;

  Loops(Frame frame) {
    this.frame = frame;
  }

  static boolean isLoop(Statement s) {
    return s.isForStmt() || s.isForEachStmt() || s.isWhileStmt() || s.isDoStmt();
  }

  Code quote(Statement s) {
    if (s instanceof ForEachStmt loop) {
      TypeMirror type = frame.type(loop.getIterable());
      boolean array = type != null && type.getKind() == TypeKind.ARRAY;
      Code iterable = frame.quoter.operand(loop.getIterable(), Precedence.ANY);
      return Code.of(
              "for (",
              frame.declaration(loop.getVariableDeclarator()),
              " : ",
              iterable,
              ") ",
              body(null, loop.getBody()))
          .raisedTo(array ? Impact.READS : Impact.ANY);
    } else if (s instanceof DoStmt loop) {
      return Code.of(
          "do ", body(null, loop.getBody()), " while (", repeated(loop.getCondition()), ");");
    } else if (s instanceof WhileStmt loop) {
      Expression test = loop.getCondition();
      return movesInside(test)
          ? Code.of("while (true) ", body(test, loop.getBody()))
          : Code.of("while (", repeated(test), ") ", body(null, loop.getBody()));
    }
    ForStmt loop = (ForStmt) s;
    Expression test = loop.getCompare().orElse(null);
    boolean inside = test != null && movesInside(test);
    Code start = start(loop.getInitialization());
    Code condition = test == null || inside ? Code.EMPTY : Code.of(" ", repeated(test));
    Code update = Code.join(", ", loop.getUpdate().stream().map(this::repeated).toList());
    return Code.of(
        "for (",
        start,
        ";",
        condition,
        "; ",
        update,
        ") ",
        body(inside ? test : null, loop.getBody()));
  }

  private Code start(List<Expression> initialization) {
    if (initialization.isEmpty()
        || !(initialization.get(0) instanceof VariableDeclarationExpr group)) {
      initialization.forEach(frame.statements::execute);
      return Code.EMPTY;
    }
    frame.types.requireVisible(frame.body.variables().type(group.getVariable(0)));
    Code type = frame.local(group.getVariable(0)).type();
    List<Code> variables = new ArrayList<>();
    for (VariableDeclarator variable : group.getVariables()) {
      if (!frame.local(variable).type().equals(type)) {
        throw new UnsupportedException(
            Obstacle.CONSTRUCT, "loop variables of mixed rank", variable);
      }
      Code code = frame.local(variable).target();
      if (variable.getInitializer().isPresent()) {
        // Only the first initializer runs before any of these variables exists, unless it assigns
        // one.
        Code value =
            variables.isEmpty() && !Syntax.binds(variable.getInitializer().orElseThrow())
                ? frame.assignments.initializer(variable)
                : frame.quoter.deferred(() -> frame.assignments.initializer(variable));
        code = Code.of(code, " = ", value);
      }
      variables.add(code);
    }
    return Code.of(type, " ", Code.join(", ", variables));
  }

  private Code repeated(Expression e) {
    return frame.quoter.deferred(() -> frame.quoter.operand(e, Precedence.ANY));
  }

  private boolean movesInside(Expression test) {
    return test.stream().anyMatch(Loops::isWork)
        && !Syntax.binds(test)
        && frame.values.canYieldPrimitive(test)
        && frame.body.constants().value(test) == null;
  }

  private static boolean isWork(Node node) {
    return node instanceof BinaryExpr binary
        ? binary.getOperator() == BinaryExpr.Operator.MULTIPLY
        : node instanceof MethodCallExpr call && call.getArguments().isNonEmpty();
  }

  private Block body(@Nullable Expression test, Statement body) {
    return frame.quoter.nested(
        Block.Kind.LOOP,
        () -> {
          if (test != null) {
            leaveUnless(test);
          }
          frame.statements.lowerBody(body);
        });
  }

  private void leaveUnless(Expression test) {
    Steps steps = frame.steps;
    Value done =
        steps.operator(Op.NOT, TypeKind.BOOLEAN, frame.values.value(test, TypeKind.BOOLEAN));
    Block leave =
        steps.nested(
            Block.Kind.BRANCH,
            () -> steps.add(new Step.Jump(Code.of("break;"), false, steps.line())));
    steps.add(
        new Step.Branch(null, Code.of(done), leave, new Block(Block.Kind.BRANCH), steps.line()));
  }
}
