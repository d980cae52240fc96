package dev.fewops.processor.report;

import dev.fewops.processor.graph.Constant;
import dev.fewops.processor.graph.Domain;
import dev.fewops.processor.graph.Domains;
import dev.fewops.processor.graph.Formula;
import dev.fewops.processor.graph.Function;
import dev.fewops.processor.graph.Op;
import dev.fewops.processor.graph.Rational;
import dev.fewops.processor.graph.Term;
import dev.fewops.processor.ir.Block;
import dev.fewops.processor.ir.Effect;
import dev.fewops.processor.ir.Step;
import dev.fewops.processor.ir.Value;
import dev.fewops.processor.ir.Workload;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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

  private static final MathContext DIGITS = new MathContext(3);

  /** An operation, or a leaf if it has no operands. They are given by their indexes. */
  record Node(String label, boolean costly, List<Integer> operands) {}

  /** Null if the body has no operations, or too many to draw. */
  public static @Nullable Dataflow of(Block body) {
    List<Step> operations = new ArrayList<>();
    body.forEachUsualStep(
        step -> {
          if (step.result() != null && step.effect().cost() > 0) {
            operations.add(step);
          }
        });
    if (operations.isEmpty() || operations.size() > MOST_OPERATIONS) {
      return null;
    }
    Builder<Value> graph = new Builder<>(Dataflow::label);
    operations.forEach(
        step ->
            graph.add(
                Objects.requireNonNull(step.result()),
                label(step),
                isCostly(step),
                step.operands()));
    return new Dataflow(graph.nodes);
  }

  /** The same for a formula. */
  public static @Nullable Dataflow of(Formula formula) {
    List<Term> operations = formula.terms().stream().filter(term -> !term.isLeaf()).toList();
    if (operations.isEmpty() || operations.size() > MOST_OPERATIONS) {
      return null;
    }
    Builder<Term> graph =
        new Builder<>(leaf -> label(leaf.constant(), leaf.domain(), leaf.toString()));
    for (Term term : operations) {
      boolean costly = isCostly(term.domain().cost(term.op()), term.domain());
      graph.add(term, label(term.op(), term.domain(), term.function()), costly, term.operands());
    }
    return new Dataflow(graph.nodes);
  }

  private static final class Builder<T> {
    final List<Node> nodes = new ArrayList<>();
    private final Map<T, Integer> indexes = new HashMap<>();
    private final java.util.function.Function<T, String> leafLabels;

    Builder(java.util.function.Function<T, String> leafLabels) {
      this.leafLabels = leafLabels;
    }

    void add(T result, String label, boolean costly, List<T> operands) {
      List<Integer> edges = new ArrayList<>();
      for (T operand : operands) {
        if (!indexes.containsKey(operand)) {
          nodes.add(new Node(leafLabels.apply(operand), false, List.of()));
        }
        edges.add(indexes.getOrDefault(operand, nodes.size() - 1));
      }
      indexes.put(result, nodes.size());
      nodes.add(new Node(label, costly, edges));
    }
  }

  private static boolean isCostly(Step step) {
    double cost = step.effect().cost();
    if (step instanceof Step.Compute compute) {
      return isCostly(cost, compute.domain());
    } else if (step.effect() instanceof Effect.Combines combines) {
      return combines.op() == Op.MUL;
    }
    return !(step.effect() instanceof Effect.Operates) || isCostly(cost, Domains.MATRIX);
  }

  private static boolean isCostly(double cost, Domain domain) {
    return cost > 1.25 * domain.cost(Op.ADD);
  }

  private static String label(Value leaf) {
    String name = leaf.spelling() != null ? "this" : leaf.hint();
    return label(leaf.constant(), leaf.domain(), Objects.requireNonNullElse(leaf.name(), name));
  }

  private static String label(@Nullable Constant constant, @Nullable Domain domain, String name) {
    if (constant == null || domain == null) {
      return name;
    } else if (constant instanceof Rational number && domain.carrier().isFloating()) {
      BigDecimal rounded =
          new BigDecimal(number.numerator())
              .divide(new BigDecimal(number.denominator()), DIGITS)
              .stripTrailingZeros();
      return Math.abs(rounded.scale()) <= 6 ? rounded.toPlainString() : rounded.toString();
    }
    return constant.toString();
  }

  private static String label(Step step) {
    if (step instanceof Step.Compute compute) {
      return label(compute.op(), compute.domain(), compute.function());
    } else if (step.effect() instanceof Effect.Combines combines) {
      return symbol(combines.op());
    }
    Op op = step.effect() instanceof Effect.Operates operates ? operates.call().op() : null;
    return op != null ? symbol(op) : Objects.requireNonNull(step.result()).hint();
  }

  private static String label(Op op, Domain domain, @Nullable Function function) {
    return function != null ? function.name() : op == Op.CONVERT ? "(" + domain + ")" : symbol(op);
  }

  private static String symbol(Op op) {
    return switch (op) {
      case SUB, NEG -> "−";
      case MUL, SCALE -> "×";
      case TRANSPOSE -> "T";
      case AND, OR, XOR -> Workload.kind(op);
      default -> Objects.requireNonNullElse(op.symbol(), Workload.kind(op));
    };
  }
}
