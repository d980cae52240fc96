package dev.fewops.processor.lower;

import dev.fewops.processor.graph.Carrier;
import dev.fewops.processor.graph.Domain;
import dev.fewops.processor.graph.Law;
import dev.fewops.processor.graph.Op;
import dev.fewops.processor.ir.Algebra;
import dev.fewops.processor.ir.Block;
import dev.fewops.processor.ir.Code;
import dev.fewops.processor.ir.CompanionMethod;
import dev.fewops.processor.ir.Local;
import dev.fewops.processor.ir.Precedence;
import dev.fewops.processor.ir.Premise;
import dev.fewops.processor.ir.Routine;
import dev.fewops.processor.ir.Step;
import dev.fewops.processor.ir.Subroutine;
import dev.fewops.processor.ir.Value;
import dev.fewops.processor.source.Equality;
import dev.fewops.processor.source.MethodBody;
import dev.fewops.processor.source.Model;
import dev.fewops.processor.source.Nesting;
import dev.fewops.processor.source.Syntax;
import java.util.ArrayList;
import java.util.HashMap;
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
  private static final String DOUBLE_TOLERANCE = "1e-9";
  private static final String FLOAT_TOLERANCE = "1e-4";
  private static final Code BOOLEAN = Code.of("boolean");
  private static final Code ABS = Code.of(Code.TypeName.of("java.lang.Math"), ".abs(");
  private static final Code MAX = Code.of(Code.TypeName.of("java.lang.Math"), ".max(");

  private final int line;
  private final Routine routine;
  private @Nullable Subroutine matricesAgree;

  /** Lowers the checks. */
  public Assertions(Model model, MethodBody body, Callees callees, List<Equality> equalities) {
    line = Syntax.line(body.declaration().getName());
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
  public CompanionMethod guard(CompanionMethod method) {
    Routine guarded = method.routine();
    Subroutine check = new Subroutine("Assumes", BOOLEAN, routine.parameters(), routine.body());
    Code arguments = Code.join(", ", guarded.parameters().stream().map(Local::mention).toList());
    guarded.body().steps().add(0, statement("assert ", check, "(", arguments, ");"));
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
    block.steps().add(statement("assert ", test(premise), " : " + message + ";"));
    if (!mayThrow[0] && carrier(premise).isPrimitive()) {
      block.steps().forEach(steps::add);
      return;
    }
    // A null, a short array or a wrong shape breaks the assumption too.
    Local cause = new Local("cause", Code.EMPTY, Local.Origin.ADDED);
    Code error = Code.of(Code.TypeName.of("java.lang.AssertionError"), "(" + message + ", ");
    Block handler = block(statement("throw new ", error, cause.mention(), ");"));
    Code caught = Code.of(Code.TypeName.of("java.lang.RuntimeException"), " ", cause.target());
    steps.add(statement("try ", block, " catch (", caught, ") ", handler));
  }

  private Code test(Premise premise) {
    Carrier carrier = carrier(premise);
    Value left = premise.left();
    Value right = premise.right();
    if (carrier == Carrier.MATRIX) {
      return Code.of(matricesAgree(left.type()), "(", left, ", ", right, ")");
    } else if (!carrier.isPrimitive()) {
      return Code.of(new Code.Hole(left, Precedence.PRIMARY), ".equals(", right, ")");
    } else if (!carrier.isFloating()) {
      return Code.of(
          new Code.Hole(left, Precedence.SHIFT), " == ", new Code.Hole(right, Precedence.SHIFT));
    }
    // Rounding errors are in proportion to the terms that are added up, and not to their sum.
    Code size = Code.of("1");
    for (Value summand : summands(premise)) {
      size = summand.constant() != null ? size : Code.of(size, " + ", ABS, summand, ")");
    }
    return Code.of(
        ABS,
        new Code.Hole(left, Precedence.SUM),
        " - ",
        new Code.Hole(right, Precedence.PRODUCT),
        ") < " + (hasFloat(premise) ? FLOAT_TOLERANCE : DOUBLE_TOLERANCE) + " * (",
        size,
        ")");
  }

  private static List<Value> summands(Premise premise) {
    Map<Value, Step.Compute> sums = new HashMap<>();
    for (Step step : premise.block().steps()) {
      if (step instanceof Step.Compute sum && (sum.op() == Op.ADD || sum.op() == Op.SUB)) {
        sums.put(sum.result(), sum);
      }
    }
    List<Value> values = new ArrayList<>(List.of(premise.left(), premise.right()));
    for (int i = 0; i < values.size(); ) {
      Step.Compute sum = sums.get(values.get(i));
      if (sum == null) {
        i++;
      } else {
        values.remove(i);
        values.addAll(i, sum.operands());
      }
    }
    return values;
  }

  private static boolean hasFloat(Premise premise) {
    return premise.block().steps().stream()
        .map(Step::result)
        .anyMatch(v -> v != null && v.domain() != null && v.domain().carrier() == Carrier.FLOAT32);
  }

  /** The method that compares two matrices, relative to their largest entry. */
  private Subroutine matricesAgree(Code type) {
    if (matricesAgree == null) {
      List<Local> parameters =
          List.of(
              new Local("a", type, Local.Origin.SOURCE), new Local("b", type, Local.Origin.SOURCE));
      Block entry =
          block(
              statement("gap = ", MAX, "gap, ", ABS, "a.get(i, j) - b.get(i, j)));"),
              statement("size = ", MAX, "size, ", ABS, "a.get(i, j)));"));
      Block row = block(statement("for (int j = 0; j < a.columns(); j++) ", entry));
      Block body =
          block(
              statement(
                  "if (a.rows() != b.rows() || a.columns() != b.columns()) ",
                  block(statement("return false;"))),
              statement("double gap = 0;"),
              statement("double size = 1;"),
              statement("for (int i = 0; i < a.rows(); i++) ", row),
              statement("return gap < " + DOUBLE_TOLERANCE + " * size;"));
      matricesAgree = new Subroutine("Agree", BOOLEAN, parameters, body);
    }
    return matricesAgree;
  }

  private static Carrier carrier(Premise premise) {
    return Objects.requireNonNull(premise.left().domain()).carrier();
  }

  private Step statement(Object... pieces) {
    return new Step.Control(Code.of(pieces).raisedTo(Code.Impact.READS), line);
  }

  private static Block block(Step... steps) {
    Block block = new Block(Block.Kind.PLAIN);
    block.setSteps(List.of(steps));
    return block;
  }
}
