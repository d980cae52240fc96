package dev.fewops.processor.lower;

import com.github.javaparser.ast.ArrayCreationLevel;
import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.expr.ArrayCreationExpr;
import com.github.javaparser.ast.expr.ArrayInitializerExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.FieldAccessExpr;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.expr.ObjectCreationExpr;
import dev.fewops.processor.ir.Code;
import dev.fewops.processor.ir.Code.Impact;
import dev.fewops.processor.ir.Effect;
import dev.fewops.processor.ir.Precedence;
import dev.fewops.processor.ir.Value;
import dev.fewops.processor.source.Call;
import dev.fewops.processor.source.Meaning;
import dev.fewops.processor.source.Nesting;
import dev.fewops.processor.source.Obstacle;
import dev.fewops.processor.source.UnsupportedException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeMirror;

/** Lowers the making of objects and arrays. */
final class Creations {
  private final Frame frame;

  Creations(Frame frame) {
    this.frame = frame;
  }

  Value value(ObjectCreationExpr creation, TypeMirror type) {
    Code code = frame.quoter.complete(() -> construction(creation));
    frame.at(creation);
    Effect effect = frame.calls.effect(frame.body.resolver().call(creation).target(), code);
    return frame.steps.evaluate(frame.steps.newValue(type), code, Precedence.PRIMARY, effect);
  }

  Code quote(ObjectCreationExpr creation) {
    return construction(creation).raisedTo(Impact.ANY);
  }

  private Code construction(ObjectCreationExpr creation) {
    if (creation.getScope().isPresent() || creation.getTypeArguments().isPresent()) {
      throw new UnsupportedException(Obstacle.CONSTRUCT, "a qualified new", creation);
    }
    TypeElement type = frame.body.scope().classOf(creation.getType());
    Code name;
    Call call = frame.body.resolver().call(creation);
    frame.calls.requireUsable(call.targets(), creation);
    boolean diamond = creation.getType().isUsingDiamondOperator();
    if (frame.calls.isHidden(call.targets())) {
      Call.Target target = call.target();
      if (target == null
          || Nesting.isInner(type)
          || (!diamond && !type.getTypeParameters().isEmpty())) {
        throw new UnsupportedException(
            Obstacle.CONSTRUCT, "this use of a private constructor", creation);
      }
      name = Code.of(frame.accessors.call(target.element(), type));
    } else {
      frame.types.requireVisible(type.asType());
      TypeElement outer =
          Nesting.isInner(type) ? frame.body.scope().enclosingSubclass(Nesting.owner(type)) : null;
      List<TypeMirror> arguments =
          creation.getType().getTypeArguments().stream()
              .flatMap(List::stream)
              .map(frame.body.scope()::resolve)
              .toList();
      name =
          Code.of(
              outer == null
                  ? Code.of("new ", frame.types.of(type))
                  : Code.of(frame.receivers.operand(outer), ".new " + type.getSimpleName()),
              diamond ? "<>" : frame.types.arguments(arguments));
    }
    Supplier<Code> arguments =
        () -> frame.quoter.arguments(Code.EMPTY, creation.getArguments(), call.target());
    // A new initializes its class before it evaluates its arguments.
    boolean waits =
        creation.getArguments().stream().flatMap(Node::stream).anyMatch(this::isStaticVariable)
            && frame.body.mayInitialize(type);
    return Code.of(name, waits ? frame.quoter.deferred(arguments) : arguments.get());
  }

  private boolean isStaticVariable(Node node) {
    return (node instanceof NameExpr || node instanceof FieldAccessExpr)
        && frame.body.resolver().meaning((Expression) node) instanceof Meaning.Field field
        && Nesting.isStatic(field.element())
        && !Places.isFixed(field.element());
  }

  Value value(ArrayCreationExpr creation, TypeMirror type) {
    Code code = frame.quoter.complete(() -> construction(creation));
    frame.at(creation);
    return allocation(code, type);
  }

  Code quote(ArrayCreationExpr creation) {
    return construction(creation).raisedTo(Impact.READS);
  }

  private Code construction(ArrayCreationExpr creation) {
    TypeMirror type = Objects.requireNonNull(frame.type(creation));
    if (creation.getInitializer().isPresent()) {
      return initialized(creation.getInitializer().orElseThrow(), type);
    }
    Code code = Code.of("new ", frame.quoter.type(creation.getElementType()));
    for (ArrayCreationLevel level : creation.getLevels()) {
      Code size =
          level.getDimension().map(e -> frame.quoter.operand(e, Precedence.ANY)).orElse(Code.EMPTY);
      code = Code.of(code, "[", size, "]");
    }
    return code;
  }

  /** The array that the braces of a declaration make, as an operand. */
  Code array(ArrayInitializerExpr elements, TypeMirror type) {
    if (frame.quoter.isDeferring()) {
      return initialized(elements, type).raisedTo(Impact.READS);
    }
    Code code = frame.quoter.complete(() -> initialized(elements, type));
    return Code.of(allocation(code, type));
  }

  /** Evaluates code that makes an array, and whose impact is that of its operands. */
  private Value allocation(Code code, TypeMirror type) {
    Effect effect = code.impact() == Impact.NONE ? Effect.Plain.ALLOCATES : Effect.of(code);
    return frame.steps.evaluate(
        frame.steps.newValue(type).hinted("array"),
        code.raisedTo(Impact.READS),
        Precedence.UNARY,
        effect);
  }

  private Code initialized(ArrayInitializerExpr elements, TypeMirror type) {
    return Code.of("new ", frame.types.of(type), " ", braces(elements, type));
  }

  private Code braces(ArrayInitializerExpr elements, TypeMirror type) {
    TypeMirror component = ((ArrayType) type).getComponentType();
    List<Code> codes = new ArrayList<>();
    for (Expression element : elements.getValues()) {
      codes.add(
          element instanceof ArrayInitializerExpr row
              ? braces(row, component)
              : frame.quoter.assignable(element, component));
    }
    return Code.of("{", Code.join(", ", codes), "}");
  }
}
