package dev.fewops.processor.report;

import dev.fewops.processor.graph.Constant;
import dev.fewops.processor.graph.Domain;
import dev.fewops.processor.graph.Function;
import dev.fewops.processor.graph.Op;
import dev.fewops.processor.graph.Rational;
import dev.fewops.processor.ir.Block;
import dev.fewops.processor.ir.Step;
import dev.fewops.processor.ir.Value;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The operations of a body, as a graph to be drawn. Each use of an input or a constant is a leaf of
 * its own, so the only edges that cross the picture are those of shared work.
 *
 * @param nodes with operands before their users
 */
public record Dataflow(List<Node> nodes) {
  /** A picture of more operations tells nothing. */
  static final int MOST_OPERATIONS = 40;

  private static final MathContext DIGITS = new MathContext(4);

  /** An operation, or a leaf if it has no operands. They are given by their indexes. */
  record Node(String label, boolean costly, List<Integer> operands) {}

  /** Null if the body has no operations, or too many to draw. */
  public static @Nullable Dataflow of(Block body) {
    List<Step> operations = new ArrayList<>();
    body.forEachStep(
        step -> {
          if (step.result() != null && step.effect().cost() > 0) {
            operations.add(step);
          }
        });
    if (operations.isEmpty() || operations.size() > MOST_OPERATIONS) {
      return null;
    }
    List<Node> nodes = new ArrayList<>();
    Map<Value, Integer> indexes = new HashMap<>();
    for (Step step : operations) {
      List<Integer> operands = new ArrayList<>();
      for (Value operand : step.operands()) {
        if (!indexes.containsKey(operand)) {
          nodes.add(new Node(label(operand), false, List.of()));
        }
        operands.add(indexes.getOrDefault(operand, nodes.size() - 1));
      }
      indexes.put(step.result(), nodes.size());
      nodes.add(new Node(label(step), isCostly(step), operands));
    }
    return new Dataflow(nodes);
  }

  /** Whether a step costs much more than a sum of its kind. */
  private static boolean isCostly(Step step) {
    return !(step instanceof Step.Compute compute)
        || step.effect().cost() > 2 * compute.domain().cost(Op.ADD);
  }

  private static String label(Value leaf) {
    Constant constant = leaf.constant();
    Domain domain = leaf.domain();
    if (constant == null || domain == null) {
      String name = leaf.name();
      return name != null ? name : leaf.spelling() != null ? "this" : leaf.hint();
    } else if (constant instanceof Rational number && domain.carrier().isFloating()) {
      BigDecimal rounded =
          new BigDecimal(number.numerator())
              .divide(new BigDecimal(number.denominator()), DIGITS)
              .stripTrailingZeros();
      return Math.abs(rounded.scale()) <= 4 ? rounded.toPlainString() : rounded.toString();
    }
    return constant.toString();
  }

  private static String label(Step step) {
    if (!(step instanceof Step.Compute compute)) {
      Value result = step.result();
      return result == null ? "call" : result.hint();
    }
    Function function = compute.function();
    return function != null
        ? function.name()
        : compute.op() == Op.CONVERT ? "(" + compute.domain() + ")" : symbol(compute.op());
  }

  private static String symbol(Op op) {
    return switch (op) {
      case ADD -> "+";
      case SUB, NEG -> "−";
      case MUL, SCALE -> "×";
      case DIV -> "/";
      case REM -> "%";
      case SHL -> "<<";
      case SHR -> ">>";
      case USHR -> ">>>";
      case LT -> "<";
      case LE -> "<=";
      case GT -> ">";
      case GE -> ">=";
      case EQ -> "==";
      case NE -> "!=";
      case TRANSPOSE -> "T";
      default -> op.name().toLowerCase(Locale.ROOT);
    };
  }
}
