package dev.fewops.processor.lower;

import com.github.javaparser.ast.expr.SimpleName;
import com.github.javaparser.ast.stmt.BlockStmt;
import dev.fewops.processor.ir.Block;
import dev.fewops.processor.ir.Code;
import dev.fewops.processor.ir.CompanionMethod;
import dev.fewops.processor.ir.Header;
import dev.fewops.processor.ir.Local;
import dev.fewops.processor.ir.Premise;
import dev.fewops.processor.ir.Routine;
import dev.fewops.processor.ir.Step;
import dev.fewops.processor.ir.Value;
import dev.fewops.processor.source.Equality;
import dev.fewops.processor.source.MethodBody;
import dev.fewops.processor.source.Model;
import dev.fewops.processor.source.Nesting;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;

/** Lowers a method to a static routine that does exactly what the source says, step for step. */
public final class Lowering {
  private Lowering() {}

  /** A companion method, and what is assumed of its values on entry. */
  public record Lowered(CompanionMethod method, List<Premise> premises) {}

  /**
   * The companion method before any optimization, with its assumptions.
   *
   * @throws dev.fewops.processor.source.UnsupportedException if the body is not understood
   */
  public static Lowered lower(
      Model model, MethodBody body, Callees callees, boolean strict, List<Equality> assumed) {
    List<Premise> premises = new ArrayList<>();
    Consumer<Frame> content =
        frame -> {
          assumed.forEach(equality -> premises.add(new Equalities(frame).lower(equality)));
          frame.statements.lowerBody(body.statements());
        };
    return new Lowered(lower(model, body, callees, strict, Frame.Role.MARKED, content), premises);
  }

  /** The assumptions in a method with no statements, so that its body need not be understood. */
  public static Lowered premises(
      Model model, MethodBody body, Callees callees, List<Equality> assumed) {
    List<Premise> premises = new ArrayList<>();
    Consumer<Frame> content =
        frame -> assumed.forEach(equality -> premises.add(new Equalities(frame).lower(equality)));
    return new Lowered(lower(model, body, callees, false, Frame.Role.MARKED, content), premises);
  }

  /** The body with its own helpers as calls, to learn what it does. */
  static CompanionMethod survey(Model model, MethodBody body, Callees callees) {
    return lower(
        model,
        body,
        callees,
        false,
        Frame.Role.SURVEYED,
        frame -> frame.statements.lowerBody(body.statements()));
  }

  /** A method with the header of the marked one, and the steps that {@code content} adds. */
  static CompanionMethod lower(
      Model model,
      MethodBody body,
      Callees callees,
      boolean strict,
      Frame.Role role,
      Consumer<Frame> content) {
    ExecutableElement method = body.element();
    TypeElement owner = Nesting.owner(method);
    BlockStmt statements = body.statements();
    TypeCodes types = TypeCodes.of(model, method);
    types.requireUsable(method.getReturnType());
    method.getThrownTypes().forEach(types::requireVisible);
    method.getTypeParameters().forEach(p -> p.getBounds().forEach(types::requireVisible));
    Header header =
        Headers.of(
            model,
            types,
            owner,
            method,
            name ->
                body.text().contains(name)
                    && statements
                        .findFirst(SimpleName.class, used -> used.asString().equals(name))
                        .isPresent());
    Steps steps = new Steps(types, new DeclaredAlgebras(model, body), strict);
    Frame frame = new Frame(model, body, steps, callees, role);
    frame.at(body.declaration().getName());
    List<Local> parameters = new ArrayList<>();
    if (!Nesting.isStatic(method)) {
      Local self =
          new Local(
              header.parameterNames().get(0), types.holder(owner.asType()), Local.Origin.SOURCE);
      frame.receivers.bind(self, Value.receiver(self, steps.newValue(owner.asType()).domain()));
      parameters.add(self);
    }
    body.declaration().getParameters().forEach(parameter -> parameters.add(frame.local(parameter)));
    Block block = steps.nested(Block.Kind.PLAIN, () -> content.accept(frame));
    if (method.getModifiers().contains(Modifier.SYNCHRONIZED)) {
      Code lock =
          Nesting.isStatic(method)
              ? Code.of(types.of(owner), ".class")
              : parameters.get(0).mention();
      Step locked = new Step.Control(Statements.locked(lock, block), steps.line());
      block = steps.nested(Block.Kind.PLAIN, () -> steps.add(locked));
    }
    return new CompanionMethod(header, new Routine(parameters, block, steps.algebras()));
  }
}
