package dev.fewops.processor.lower;

import dev.fewops.processor.graph.Carrier;
import dev.fewops.processor.graph.Op;
import dev.fewops.processor.ir.Block;
import dev.fewops.processor.ir.Code;
import dev.fewops.processor.ir.Local;
import dev.fewops.processor.ir.Precedence;
import dev.fewops.processor.ir.Premise;
import dev.fewops.processor.ir.Step;
import dev.fewops.processor.ir.Subroutine;
import dev.fewops.processor.ir.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Writes the comparison of an assumption's two sides, which allows for rounding. */
final class Tolerances {
  private static final String DOUBLE_TOLERANCE = "1e-9";
  private static final String FLOAT_TOLERANCE = "1e-4";
  private static final Code ABS = Code.of(Code.TypeName.of("java.lang.Math"), ".abs(");
  private static final Code MAX = Code.of(Code.TypeName.of("java.lang.Math"), ".max(");

  private final int line;
  private @Nullable Subroutine matricesAgree;

  Tolerances(int line) {
    this.line = line;
  }

  /** The condition under which a premise holds. */
  Code test(Premise premise) {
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
          Block.of(
              statement("gap = ", MAX, "gap, ", ABS, "a.get(i, j) - b.get(i, j)));"),
              statement("size = ", MAX, "size, ", ABS, "a.get(i, j)));"));
      Block row = Block.of(statement("for (int j = 0; j < a.columns(); j++) ", entry));
      Block body =
          Block.of(
              statement(
                  "if (a.rows() != b.rows() || a.columns() != b.columns()) ",
                  Block.of(statement("return false;"))),
              statement("double gap = 0;"),
              statement("double size = 1;"),
              statement("for (int i = 0; i < a.rows(); i++) ", row),
              statement("return gap < " + DOUBLE_TOLERANCE + " * size;"));
      matricesAgree = new Subroutine("Agree", Code.of("boolean"), parameters, body);
    }
    return matricesAgree;
  }

  static Carrier carrier(Premise premise) {
    return Objects.requireNonNull(premise.left().domain()).carrier();
  }

  /** A statement of a check. */
  Step statement(Object... pieces) {
    return new Step.Control(Code.of(pieces).raisedTo(Code.Impact.READS), line);
  }
}
