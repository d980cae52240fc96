package dev.fewops.processor.lower;

import com.github.javaparser.ast.expr.SimpleName;
import com.github.javaparser.ast.stmt.BlockStmt;
import dev.fewops.processor.ir.Block;
import dev.fewops.processor.ir.Code;
import dev.fewops.processor.ir.CompanionMethod;
import dev.fewops.processor.ir.Header;
import dev.fewops.processor.ir.Local;
import dev.fewops.processor.ir.Routine;
import dev.fewops.processor.ir.Step;
import dev.fewops.processor.ir.Value;
import dev.fewops.processor.source.MethodBody;
import dev.fewops.processor.source.Model;
import dev.fewops.processor.source.Nesting;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;

/** Lowers a method to a static routine that does exactly what the source says, step for step. */
public final class Lowering {
  private Lowering() {}

  /**
   * The companion method, before any optimization.
   *
   * @throws dev.fewops.processor.source.UnsupportedException if the body is not understood
   */
  public static CompanionMethod lower(
      Model model, MethodBody body, Callees callees, boolean strict) {
    return lower(model, body, callees, strict, Frame.Role.MARKED);
  }

  static CompanionMethod lower(
      Model model, MethodBody body, Callees callees, boolean strict, Frame.Role role) {
    ExecutableElement method = body.element();
    TypeElement owner = Nesting.owner(method);
    BlockStmt statements = body.statements();
    TypeCodes types = new TypeCodes(model, body.visibility(), owner, method);
    types.requireVisible(method.getReturnType());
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
    Steps steps = new Steps(types, strict);
    Frame frame = new Frame(model, body, steps, callees, role);
    frame.at(body.declaration().getName());
    List<Local> parameters = new ArrayList<>();
    if (!Nesting.isStatic(method)) {
      Local self =
          new Local(header.parameterNames().get(0), types.of(owner.asType()), Local.Origin.SOURCE);
      frame.receivers.bind(self, Value.receiver(self));
      parameters.add(self);
    }
    body.declaration().getParameters().forEach(parameter -> parameters.add(frame.local(parameter)));
    Block block = steps.nested(Block.Kind.PLAIN, () -> frame.statements.lowerBody(statements));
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
