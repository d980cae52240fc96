package dev.fewops.processor.lower;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.Parameter;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.LambdaExpr;
import com.github.javaparser.ast.expr.MethodReferenceExpr;
import com.github.javaparser.ast.expr.TypeExpr;
import com.github.javaparser.ast.stmt.ExpressionStmt;
import dev.fewops.processor.ir.Accessor;
import dev.fewops.processor.ir.Block;
import dev.fewops.processor.ir.Code;
import dev.fewops.processor.ir.Code.Impact;
import dev.fewops.processor.ir.Local;
import dev.fewops.processor.ir.Precedence;
import dev.fewops.processor.ir.Step;
import dev.fewops.processor.source.Meaning;
import dev.fewops.processor.source.Members;
import dev.fewops.processor.source.Nesting;
import dev.fewops.processor.source.Obstacle;
import dev.fewops.processor.source.Syntax;
import dev.fewops.processor.source.UnsupportedException;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Lowers lambdas and method references. */
final class Lambdas {
  private final Frame frame;
  private int depth;

  Lambdas(Frame frame) {
    this.frame = frame;
  }

  /** Whether the statement being lowered stands in a lambda, and so returns from that. */
  boolean isInside() {
    return depth > 0;
  }

  Code quote(LambdaExpr lambda) {
    List<Code> parameters = new ArrayList<>();
    for (Parameter parameter : lambda.getParameters()) {
      frame.types.requireVisible(frame.body.variables().type(parameter));
      boolean inferred = Syntax.isInferred(parameter.getType());
      parameters.add(inferred ? frame.local(parameter).target() : frame.declaration(parameter));
    }
    depth++;
    Block body = frame.quoter.nested(Block.Kind.LAMBDA, () -> lowerBody(lambda));
    depth--;
    return Code.of("(", Code.join(", ", parameters), ") -> ", body);
  }

  private void lowerBody(LambdaExpr lambda) {
    Expression e = lambda.getExpressionBody().orElse(null);
    if (e == null) {
      frame.statements.lower(lambda.getBody().asBlockStmt().getStatements());
      return;
    }
    frame.at(e);
    ExecutableType function = frame.body.variables().function(lambda);
    if (function != null && function.getReturnType().getKind() == TypeKind.VOID) {
      frame.statements.execute(e);
      return;
    }
    // Where a lambda may return a value or not, only its form as one expression leaves that open.
    boolean open = mayBeStatement(e);
    Code value =
        frame.quoter.complete(
            () ->
                open
                    ? frame.quoter.deferred(() -> frame.quoter.quote(e))
                    : frame.quoter.operand(e, Precedence.ANY));
    frame.steps.add(new Step.Yield(value, frame.steps.line()));
  }

  /** Whether an expression is the body of a lambda that may or may not return its value. */
  boolean mayBeStatement(Expression e) {
    return (e.isMethodCallExpr() || e.isObjectCreationExpr() || Syntax.assigned(e) != null)
        && e.getParentNode()
                .filter(ExpressionStmt.class::isInstance)
                .flatMap(Node::getParentNode)
                .orElse(null)
            instanceof LambdaExpr lambda
        && frame.body.variables().function(lambda) == null;
  }

  Code quote(MethodReferenceExpr reference) {
    Expression scope = reference.getScope();
    String name = reference.getIdentifier();
    if (scope.isSuperExpr() || reference.getTypeArguments().isPresent()) {
      throw unsupported(reference);
    }
    TypeMirror named = namedType(scope);
    TypeMirror type = named != null ? named : frame.type(scope);
    if (type != null && type.getKind() == TypeKind.DECLARED) {
      TypeElement site = Members.element(type);
      List<ExecutableElement> methods =
          name.equals("new")
              ? ElementFilter.constructorsIn(site.getEnclosedElements())
              : withoutOverridden(frame.model.members().methods(site, name), site);
      methods.forEach(this::requireVisible);
      if (name.equals("new") && Nesting.isInner(site)) {
        throw unsupported(reference);
      } else if (methods.stream().anyMatch(method -> isHidden(method, site))) {
        return hidden(reference, methods, site, named != null);
      }
    } else if (frame.body.visibility().mayBeHidden(name)) {
      throw new UnsupportedException(Obstacle.HIDDEN_MEMBER, "::" + name, reference);
    }
    return named != null
        ? Code.of(frame.types.of(named), "::" + name)
        : Code.of(frame.quoter.operand(scope, Precedence.PRIMARY), "::" + name)
            .raisedTo(Impact.READS);
  }

  private List<ExecutableElement> withoutOverridden(
      List<ExecutableElement> methods, TypeElement site) {
    return methods.stream()
        .filter(
            method ->
                methods.stream()
                    .noneMatch(other -> frame.model.elements().overrides(other, method, site)))
        .toList();
  }

  private void requireVisible(ExecutableElement method) {
    method.getParameters().forEach(parameter -> frame.types.requireVisible(parameter.asType()));
    frame.types.requireVisible(method.getReturnType());
  }

  private boolean isHidden(ExecutableElement method, TypeElement site) {
    return !frame.body.visibility().isOpen(method)
        && frame.body.visibility().entitled(method, site) != null;
  }

  private @Nullable TypeMirror namedType(Expression scope) {
    if (scope instanceof TypeExpr type) {
      return frame.body.scope().resolve(type.getType());
    }
    return frame.body.resolver().meaning(scope) instanceof Meaning.Type type
        ? frame.model.types().erasure(type.element().asType())
        : null;
  }

  /**
   * A reference to a private method becomes one to its accessor, or else a lambda that calls that.
   * A lambda tells inference nothing of its parameters, so their types must be known without it.
   */
  private Code hidden(
      MethodReferenceExpr reference,
      List<ExecutableElement> methods,
      TypeElement site,
      boolean unbound) {
    ExecutableElement method = methods.get(0);
    if (methods.size() > 1
        || method.isVarArgs()
        || !(unbound || reference.getScope().isThisExpr())) {
      throw unsupported(reference);
    }
    Accessor accessor = frame.accessors.call(method, site);
    if (unbound && accessor.header().typeParameters().isEmpty()) {
      return Code.of(new Accessor.Reference(accessor));
    }
    int count = accessor.header().parameterTypes().size() - (unbound ? 0 : 1);
    if (count > 0 && !frame.body.variables().settlesParameters(reference, count)) {
      throw unsupported(reference);
    }
    List<Code> parameters = new ArrayList<>();
    List<Code> arguments = new ArrayList<>();
    if (!unbound) {
      arguments.add(frame.receivers.mention(frame.receivers.site(reference.getScope())));
    }
    for (int i = 0; i < count; i++) {
      Local parameter = new Local("argument", Code.of("var"), Local.Origin.ADDED);
      parameters.add(parameter.target());
      arguments.add(parameter.mention());
    }
    return Code.of(
        "(", Code.join(", ", parameters), ") -> ", accessor, "(", Code.join(", ", arguments), ")");
  }

  private static UnsupportedException unsupported(MethodReferenceExpr reference) {
    return new UnsupportedException(
        Obstacle.CONSTRUCT, "the method reference " + reference, reference);
  }
}
