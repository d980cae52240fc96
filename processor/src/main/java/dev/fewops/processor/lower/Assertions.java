package dev.fewops.processor.lower;

import dev.fewops.processor.graph.Carrier;
import dev.fewops.processor.graph.Domain;
import dev.fewops.processor.graph.Law;
import dev.fewops.processor.ir.Algebra;
import dev.fewops.processor.ir.Block;
import dev.fewops.processor.ir.Code;
import dev.fewops.processor.ir.CompanionMethod;
import dev.fewops.processor.ir.Local;
import dev.fewops.processor.ir.Premise;
import dev.fewops.processor.ir.Routine;
import dev.fewops.processor.ir.Step;
import dev.fewops.processor.ir.Subroutine;
import dev.fewops.processor.source.Equality;
import dev.fewops.processor.source.MethodBody;
import dev.fewops.processor.source.Model;
import dev.fewops.processor.source.Nesting;
import dev.fewops.processor.source.Syntax;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * The code that checks a method's assumptions when assertions are enabled. It is a method of its
 * own, so that the companion method grows by a few bytes and is inlined as readily as before.
 */
public final class Assertions {
  private static final Code BOOLEAN = Code.of("boolean");
  private final int line;
  private final Routine routine;
  private final Tolerances tolerances;

  /** Lowers the checks. */
  public Assertions(Model model, MethodBody body, Callees callees, List<Equality> equalities) {
    line = Syntax.line(body.declaration().getName());
    tolerances = new Tolerances(line);
    routine =
        Lowering.lower(
                model,
                body,
                callees,
                true,
                Frame.Role.MARKED,
                frame -> {
                  for (Equality equality : equalities) {
                    Premise premise = new Equalities(frame).lower(equality);
                    if (canCompare(premise, frame.type(equality.left()), model)) {
                      check(premise, frame.steps);
                    }
                  }
                  frame.steps.add(new Step.Jump(Code.of("return true;"), true, line));
                })
            .routine();
  }

  /** The method that throws unless every assumption holds, for passes to tidy. */
  public Routine routine() {
    return routine;
  }

  /** Makes a finished method start by asserting the assumptions. */
  public CompanionMethod withCheck(CompanionMethod method) {
    Routine guarded = method.routine();
    Subroutine check = new Subroutine("Assumes", BOOLEAN, routine.parameters(), routine.body());
    Code arguments = Code.join(", ", guarded.parameters().stream().map(Local::mention).toList());
    guarded.body().steps().add(0, tolerances.statement("assert ", check, "(", arguments, ");"));
    Map<Domain, Algebra> algebras = new LinkedHashMap<>(guarded.algebras());
    algebras.putAll(routine.algebras());
    return new CompanionMethod(
        method.header(), new Routine(guarded.parameters(), guarded.body(), algebras));
  }

  /** A user's type has no tolerance, so it must be exact and have an {@code equals} of its own. */
  private static boolean canCompare(Premise premise, @Nullable TypeMirror type, Model model) {
    Domain domain = Objects.requireNonNull(premise.left().domain());
    return domain.carrier() != Carrier.ABSTRACT
        || (domain.obeys(Law.CANCELS)
            && type instanceof DeclaredType declared
            && model.members().methods((TypeElement) declared.asElement(), "equals").stream()
                .anyMatch(method -> !Nesting.packageName(method).equals("java.lang")));
  }

  private void check(Premise premise, Steps steps) {
    String message = Quoter.stringLiteral("assumption does not hold: " + premise.text());
    Block block = new Block(Block.Kind.TRY);
    block.setSteps(premise.block().steps());
    boolean[] mayThrow = {false};
    block.forEachStep(step -> mayThrow[0] |= step.effect().mayThrow());
    block
        .steps()
        .add(tolerances.statement("assert ", tolerances.test(premise), " : " + message + ";"));
    if (!mayThrow[0] && Tolerances.carrier(premise).isPrimitive()) {
      block.steps().forEach(steps::add);
      return;
    }
    // A null, a short array or a wrong shape breaks the assumption too.
    Local cause = new Local("cause", Code.EMPTY, Local.Origin.ADDED);
    Code error = Code.of(Code.TypeName.of("java.lang.AssertionError"), "(" + message + ", ");
    Block handler = Block.of(tolerances.statement("throw new ", error, cause.mention(), ");"));
    Code caught = Code.of(Code.TypeName.of("java.lang.RuntimeException"), " ", cause.target());
    steps.add(tolerances.statement("try ", block, " catch (", caught, ") ", handler));
  }
}
