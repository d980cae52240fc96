package dev.fewops.processor.lower;

import com.github.javaparser.ast.body.Parameter;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.SimpleName;
import com.github.javaparser.ast.expr.VariableDeclarationExpr;
import com.github.javaparser.ast.stmt.AssertStmt;
import com.github.javaparser.ast.stmt.BlockStmt;
import com.github.javaparser.ast.stmt.BreakStmt;
import com.github.javaparser.ast.stmt.CatchClause;
import com.github.javaparser.ast.stmt.ContinueStmt;
import com.github.javaparser.ast.stmt.ExpressionStmt;
import com.github.javaparser.ast.stmt.IfStmt;
import com.github.javaparser.ast.stmt.LabeledStmt;
import com.github.javaparser.ast.stmt.ReturnStmt;
import com.github.javaparser.ast.stmt.Statement;
import com.github.javaparser.ast.stmt.SwitchStmt;
import com.github.javaparser.ast.stmt.SynchronizedStmt;
import com.github.javaparser.ast.stmt.ThrowStmt;
import com.github.javaparser.ast.stmt.TryStmt;
import com.github.javaparser.ast.stmt.YieldStmt;
import com.github.javaparser.ast.type.Type;
import dev.fewops.processor.ir.Block;
import dev.fewops.processor.ir.Code;
import dev.fewops.processor.ir.Code.Impact;
import dev.fewops.processor.ir.Effect;
import dev.fewops.processor.ir.Precedence;
import dev.fewops.processor.ir.Step;
import dev.fewops.processor.source.Obstacle;
import dev.fewops.processor.source.Syntax;
import dev.fewops.processor.source.UnsupportedException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.lang.model.type.TypeMirror;

/** Lowers statements. The structure of the control flow stays as the source has it. */
final class Statements {
  private final Frame frame;

  Statements(Frame frame) {
    this.frame = frame;
  }

  void lower(List<Statement> statements) {
    statements.forEach(this::lower);
  }

  void lower(Statement s) {
    frame.at(s);
    int line = frame.steps.line();
    if (s instanceof ExpressionStmt statement) {
      execute(statement.getExpression());
    } else if (s instanceof IfStmt branch) {
      Code test = frame.quoter.condition(branch.getCondition());
      Block then = block(Block.Kind.BRANCH, branch.getThenStmt());
      Block otherwise = block(Block.Kind.BRANCH, branch.getElseStmt().orElseGet(BlockStmt::new));
      frame.steps.add(new Step.Branch(null, test, then, otherwise, line));
    } else if (s.isReturnStmt()
        || s.isThrowStmt()
        || s.isYieldStmt()
        || s.isBreakStmt()
        || s.isContinueStmt()) {
      Code jump = frame.quoter.complete(() -> Code.of(jump(s), ";"));
      frame.steps.add(new Step.Jump(jump, s.isReturnStmt() || s.isThrowStmt(), frame.steps.line()));
    } else if (!s.isEmptyStmt()) {
      frame.steps.add(new Step.Control(frame.quoter.complete(() -> control(s)), line));
    }
  }

  /** Lowers the body of a compound statement, which is in a block of its own already. */
  void lowerBody(Statement body) {
    lower(body instanceof BlockStmt block ? block.getStatements() : List.of(body));
  }

  Block block(Block.Kind kind, Statement body) {
    return frame.quoter.nested(kind, () -> lowerBody(body));
  }

  /** Lowers an expression that stands as a statement. */
  void execute(Expression e) {
    if (e instanceof VariableDeclarationExpr group) {
      group.getVariables().forEach(frame.assignments::declare);
    } else if (Syntax.assigned(e) != null) {
      frame.assignments.execute(e);
    } else if (e instanceof MethodCallExpr call) {
      frame.calls.execute(call);
    } else {
      Code code = frame.quoter.complete(() -> frame.quoter.quote(e));
      frame.steps.execute(code, Effect.of(code));
    }
  }

  private Code jump(Statement s) {
    if (s instanceof ReturnStmt exit) {
      TypeMirror type = frame.lambdas.isInside() ? null : frame.body.element().getReturnType();
      return exit.getExpression()
          .map(e -> Code.of("return ", frame.quoter.assignable(e, type)))
          .orElse(Code.of("return"));
    } else if (s instanceof ThrowStmt exit) {
      return Code.of("throw ", operand(exit.getExpression()));
    } else if (s instanceof YieldStmt exit) {
      return Code.of("yield ", frame.switches.yielded(exit.getExpression()));
    }
    Optional<SimpleName> label =
        s instanceof BreakStmt exit ? exit.getLabel() : ((ContinueStmt) s).getLabel();
    return Code.of(
        (s.isBreakStmt() ? "break" : "continue")
            + label.map(name -> " " + name.asString()).orElse(""));
  }

  private Code control(Statement s) {
    if (s instanceof LabeledStmt labeled) {
      Statement inner = labeled.getStatement();
      boolean direct = Loops.isLoop(inner) || inner.isLabeledStmt();
      if (inner instanceof IfStmt branch && Syntax.binds(branch.getCondition())) {
        // Braces around it would end the scope of its patterns.
        throw new UnsupportedException(Obstacle.CONSTRUCT, "a label on this if", s);
      }
      return Code.of(
          labeled.getLabel().asString() + ":\n",
          direct ? control(inner) : block(Block.Kind.PLAIN, inner));
    } else if (Loops.isLoop(s)) {
      return new Loops(frame).quote(s);
    } else if (s instanceof BlockStmt) {
      return Code.of(block(Block.Kind.PLAIN, s));
    } else if (s instanceof SwitchStmt choice) {
      return frame.switches.quote(choice);
    } else if (s instanceof TryStmt attempt) {
      return attempt(attempt);
    } else if (s instanceof SynchronizedStmt locked) {
      return locked(operand(locked.getExpression()), block(Block.Kind.PLAIN, locked.getBody()));
    } else if (s instanceof AssertStmt check) {
      return frame.quoter.deferred(
          () -> {
            Code test = operand(check.getCheck());
            Code message =
                check.getMessage().map(e -> Code.of(" : ", operand(e))).orElse(Code.EMPTY);
            return Code.of("assert ", test, message, ";").raisedTo(Impact.READS);
          });
    }
    throw new UnsupportedException(Obstacle.CONSTRUCT, "this kind of statement", s);
  }

  /** A block under a lock, which lets in what other threads wrote. */
  static Code locked(Code lock, Block body) {
    return Code.of("synchronized (", lock, ") ", body).raisedTo(Impact.ANY);
  }

  private Code attempt(TryStmt attempt) {
    List<Code> resources = new ArrayList<>();
    for (Expression resource : attempt.getResources()) {
      resources.add(frame.quoter.deferred(() -> resource(resource)).raisedTo(Impact.ANY));
    }
    Code code =
        resources.isEmpty() ? Code.of("try ") : Code.of("try (", Code.join("; ", resources), ") ");
    code = Code.of(code, block(Block.Kind.TRY, attempt.getTryBlock()));
    for (CatchClause clause : attempt.getCatchClauses()) {
      Parameter caught = clause.getParameter();
      List<? extends Type> types =
          caught.getType().isUnionType()
              ? caught.getType().asUnionType().getElements()
              : List.of(caught.getType());
      code =
          Code.of(
              code,
              " catch (",
              Code.join(" | ", types.stream().map(frame.quoter::type).toList()),
              " ",
              frame.local(caught).target(),
              ") ",
              block(Block.Kind.TRY, clause.getBody()));
    }
    return Code.of(
        code,
        attempt
            .getFinallyBlock()
            .map(last -> Code.of(" finally ", block(Block.Kind.PLAIN, last)))
            .orElse(Code.EMPTY));
  }

  private Code resource(Expression resource) {
    if (resource instanceof VariableDeclarationExpr group) {
      return Code.of(
          frame.declaration(group.getVariable(0)),
          " = ",
          frame.assignments.initializer(group.getVariable(0)));
    } else if (!frame.places.isSimple(resource)) {
      throw new UnsupportedException(Obstacle.CONSTRUCT, "a field as a resource", resource);
    }
    return operand(resource);
  }

  private Code operand(Expression e) {
    return frame.quoter.operand(e, Precedence.ANY);
  }
}
