package dev.fewops.processor.lower;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.nodeTypes.NodeWithSimpleName;
import dev.fewops.processor.ir.Code;
import dev.fewops.processor.ir.Local;
import dev.fewops.processor.source.MethodBody;
import dev.fewops.processor.source.Model;
import dev.fewops.processor.source.Obstacle;
import dev.fewops.processor.source.Primitives;
import dev.fewops.processor.source.Syntax;
import dev.fewops.processor.source.UnsupportedException;
import dev.fewops.processor.source.Variables;
import java.util.IdentityHashMap;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** The lowering of one body: the marked method's, or that of a callee that is seen through. */
final class Frame {
  final Model model;
  final MethodBody body;
  final Steps steps;
  final TypeCodes types;
  final Callees callees;
  final Accessors accessors;
  final Receivers receivers;
  final Values values = new Values(this);
  final Quoter quoter = new Quoter(this);
  final Veils veils = new Veils(this);
  final Places places = new Places(this);
  final Assignments assignments = new Assignments(this);
  final Calls calls = new Calls(this);
  final Creations creations = new Creations(this);
  final Lambdas lambdas = new Lambdas(this);
  final Switches switches = new Switches(this);
  final Statements statements = new Statements(this);

  private final Role role;
  private final IdentityHashMap<Node, Local> locals = new IdentityHashMap<>();

  /** Why a body is being lowered. */
  enum Role {
    MARKED,
    /** Its steps go into a caller's, at the caller's line. */
    INLINED,
    /** Only to learn its effects, for which its own callees need no inlining. */
    SURVEYED
  }

  Frame(Model model, MethodBody body, Steps steps, Callees callees, Role role) {
    this.model = model;
    this.body = body;
    this.steps = steps;
    this.types = steps.types();
    this.callees = callees;
    this.role = role;
    this.accessors = new Accessors(model, body.visibility());
    this.receivers = new Receivers(this);
  }

  Role role() {
    return role;
  }

  /** The type of an expression, if it is known. The companion must be allowed to use it. */
  @Nullable TypeMirror type(Expression expression) {
    TypeMirror type = body.typer().type(expression);
    if (type == null || type.getKind().isPrimitive()) {
      return type;
    } else if (types.isVeiled(type)) {
      veils.check(expression, type);
    } else {
      types.requireVisible(type);
    }
    return type;
  }

  /** Makes the steps that follow stand for a node's line. */
  void at(Node node) {
    if (role != Role.INLINED && Syntax.line(node) > 0) {
      steps.moveTo(Syntax.line(node));
    }
  }

  /** The variable of a parameter, declarator or pattern. */
  Local local(Node declaration) {
    Local local = locals.get(declaration);
    if (local == null) {
      TypeMirror type = body.variables().type(declaration);
      types.requireUsable(type);
      String name = ((NodeWithSimpleName<?>) declaration).getNameAsString();
      if (role == Role.MARKED && body.visibility().isObscuredBy(name)) {
        throw new UnsupportedException(
            Obstacle.CONSTRUCT, "a variable named like the class " + name, declaration);
      }
      Local.Origin origin =
          Variables.isFinal(declaration) && Primitives.isString(type)
              ? Local.Origin.SOURCE_FINAL
              : Local.Origin.SOURCE;
      local =
          new Local(
              name,
              type != null && types.canHold(type) ? types.holder(type) : Code.of("var"),
              role == Role.INLINED ? Local.Origin.ADDED : origin);
      locals.put(declaration, local);
    }
    return local;
  }

  /** The type and the name of a variable, as a loop header or a pattern declares it. */
  Code declaration(Node declaration) {
    types.requireVisible(body.variables().type(declaration));
    Local local = local(declaration);
    return Code.of(local.type(), " ", local.target());
  }
}
