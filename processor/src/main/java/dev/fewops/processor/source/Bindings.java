package dev.fewops.processor.source;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.body.Parameter;
import com.github.javaparser.ast.body.TypeDeclaration;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.AnnotationExpr;
import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.ConditionalExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.LambdaExpr;
import com.github.javaparser.ast.expr.MethodReferenceExpr;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.expr.ObjectCreationExpr;
import com.github.javaparser.ast.expr.SwitchExpr;
import com.github.javaparser.ast.expr.TypeExpr;
import com.github.javaparser.ast.expr.TypePatternExpr;
import com.github.javaparser.ast.stmt.BlockStmt;
import com.github.javaparser.ast.stmt.CatchClause;
import com.github.javaparser.ast.stmt.ForEachStmt;
import com.github.javaparser.ast.stmt.ForStmt;
import com.github.javaparser.ast.stmt.IfStmt;
import com.github.javaparser.ast.stmt.SwitchStmt;
import com.github.javaparser.ast.stmt.TryStmt;
import com.github.javaparser.ast.stmt.WhileStmt;
import com.github.javaparser.ast.type.ClassOrInterfaceType;
import com.github.javaparser.ast.type.Type;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Links each use of a parameter or local variable to its declaration.
 *
 * <p>A pattern's variable is taken to be in scope for the rest of its block, or of its arm of a
 * branch or a loop. That is too much only if a field has the same name, and such a method is
 * refused.
 */
final class Bindings {
  private final Scope scope;
  private final Deque<Map<String, Node>> frames = new ArrayDeque<>();
  private final IdentityHashMap<Node, Node> declarations = new IdentityHashMap<>();
  private final Set<Node> reassigned = Collections.newSetFromMap(new IdentityHashMap<>());

  Bindings(MethodDeclaration method, Scope scope) {
    this.scope = scope;
    frames.push(new HashMap<>());
    method.getParameters().forEach(this::visit);
    method.getBody().ifPresent(this::visit);
  }

  /** Links the names in an expression from outside the body to the method's parameters. */
  void include(Expression expression) {
    visit(expression);
  }

  /** The parameter, declarator or pattern that a name refers to, if it is local. */
  @Nullable Node declarationOf(NameExpr name) {
    return declarations.get(name);
  }

  boolean isReassigned(Node declaration) {
    return reassigned.contains(declaration);
  }

  private void visit(Node node) {
    if (node instanceof Type || node instanceof AnnotationExpr) {
      return;
    }
    refuseClasses(node);
    if (node instanceof NameExpr name) {
      Node declaration = lookUp(name.getNameAsString());
      if (declaration != null) {
        declarations.put(name, declaration);
      }
      return;
    } else if (node instanceof Parameter parameter) {
      frames.element().put(parameter.getNameAsString(), parameter);
    } else if (node instanceof VariableDeclarator variable) {
      frames.element().put(variable.getNameAsString(), variable);
    } else if (node instanceof TypePatternExpr pattern) {
      declarePattern(pattern);
    } else if (node instanceof MethodReferenceExpr reference) {
      reinterpretQualifier(reference);
    }
    visitChildren(node);
    if (Syntax.assigned(node) instanceof NameExpr name && declarations.containsKey(name)) {
      reassigned.add(declarations.get(name));
    }
  }

  private void visitChildren(Node node) {
    if (node instanceof ForEachStmt loop) {
      visit(loop.getIterable());
      visitInFrame(List.of(loop.getVariable(), loop.getBody()));
    } else if (node instanceof BinaryExpr binary) {
      visit(binary.getLeft());
      visit(binary.getRight());
    } else if (node instanceof IfStmt branch) {
      visit(branch.getCondition());
      visitInFrame(List.of(branch.getThenStmt()));
      branch.getElseStmt().ifPresent(arm -> visitInFrame(List.of(arm)));
    } else if (node instanceof ConditionalExpr choice) {
      visit(choice.getCondition());
      visitInFrame(List.of(choice.getThenExpr()));
      visitInFrame(List.of(choice.getElseExpr()));
    } else if (node instanceof WhileStmt loop) {
      visit(loop.getCondition());
      visitInFrame(List.of(loop.getBody()));
    } else if (node instanceof TryStmt attempt) {
      List<Node> guarded = new ArrayList<>(attempt.getResources());
      guarded.add(attempt.getTryBlock());
      visitInFrame(guarded);
      attempt.getCatchClauses().forEach(this::visit);
      attempt.getFinallyBlock().ifPresent(this::visit);
    } else {
      List<Node> children = new ArrayList<>(node.getChildNodes());
      children.sort(Node.NODE_BY_BEGIN_POSITION);
      if (opensScope(node)) {
        visitInFrame(children);
      } else {
        children.forEach(this::visit);
      }
    }
  }

  private void visitInFrame(List<Node> nodes) {
    frames.push(new HashMap<>());
    nodes.forEach(this::visit);
    frames.pop();
  }

  private static boolean opensScope(Node node) {
    return node instanceof BlockStmt
        || node instanceof ForStmt
        || node instanceof SwitchStmt
        || node instanceof SwitchExpr
        || node instanceof CatchClause
        || node instanceof LambdaExpr;
  }

  private @Nullable Node lookUp(String name) {
    for (Map<String, Node> frame : frames) {
      if (frame.containsKey(name)) {
        return frame.get(name);
      }
    }
    return null;
  }

  private void declarePattern(TypePatternExpr pattern) {
    String name = pattern.getNameAsString();
    if (scope.field(name) != null) {
      throw new UnsupportedException(
          Obstacle.CONSTRUCT, "a pattern variable named like the field " + name, pattern);
    }
    frames.element().put(name, pattern);
  }

  /** The parser reads the {@code a.b} of {@code a.b::c} as a type, though it may be a variable. */
  private void reinterpretQualifier(MethodReferenceExpr reference) {
    if (reference.getScope() instanceof TypeExpr qualifier
        && qualifier.getType() instanceof ClassOrInterfaceType named
        && !reference.getIdentifier().equals("new")) {
      String dotted = named.getNameWithScope();
      String first = dotted.replaceAll("\\..*", "");
      boolean plain = dotted.equals(named.asString());
      if (plain && (lookUp(first) != null || scope.field(first) != null || dotted.contains("."))) {
        SourceFile.newParser().parseExpression(dotted).ifSuccessful(reference::setScope);
      }
    }
  }

  private static void refuseClasses(Node node) {
    if (node instanceof TypeDeclaration<?> local) {
      throw new UnsupportedException(Obstacle.LOCAL_CLASS, "the class " + local.getName(), node);
    }
    if (node instanceof ObjectCreationExpr creation
        && creation.getAnonymousClassBody().isPresent()) {
      throw new UnsupportedException(Obstacle.LOCAL_CLASS, "an anonymous class", node);
    }
  }
}
