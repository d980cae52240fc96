package dev.fewops.processor.matrix;

import dev.fewops.processor.graph.Formula;
import dev.fewops.processor.graph.Op;
import dev.fewops.processor.graph.Term;
import dev.fewops.processor.matrix.KernelCall.Operand;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Turns a formula into calls of kernels, without changing the order of any sum or product.
 *
 * <p>Transposes, signs and scalars become arguments of the call that reads them. A product with a
 * single use waits for it, so that it can be added in place, or be reduced to a trace or an entry
 * without being formed. All solves with one matrix, or with its transpose, share a factorization.
 */
final class Fusion {
  private final Shapes shapes;
  private final Set<Term> symmetric;
  private final Buffers workspace = new Buffers();
  private final Accumulation accumulation = new Accumulation(workspace);

  /** The uses of each term that is more than a multiple or a transpose of another. */
  private final Map<Term, List<Use>> uses = new HashMap<>();

  /** Whether a term is best stored transposed, where a result or a sum cares. */
  private final Map<Term, Boolean> orientations = new HashMap<>();

  private final Map<Term, Pending> matrices = new HashMap<>();
  private final Map<Term, KernelCall.Multiple> scalars = new HashMap<>();
  private final Map<Use, Factors> factorizations = new HashMap<>();

  /** The matrix that was last computed, unless it has been delivered as a result. */
  private @Nullable Term latest;

  private int readings;

  /** A multiple of a term or of its transpose. */
  private record Use(Term core, boolean transposed, Coefficient coefficient) {
    static Use of(Term term) {
      Term core = term;
      boolean transposed = false;
      Coefficient coefficient = Coefficient.ONE;
      for (; isFree(core); core = core.operand(0)) {
        transposed ^= core.op() == Op.TRANSPOSE;
        coefficient = coefficient.negatedIf(core.op() == Op.NEG);
        if (core.operands().size() == 2) {
          coefficient = coefficient.times(Coefficient.of(core.operand(1)));
        }
      }
      return new Use(core, transposed, coefficient);
    }

    Use upright() {
      return new Use(core, false, coefficient);
    }
  }

  private record Factors(int number, boolean transposed) {}

  private Fusion(Shapes shapes, Set<Term> symmetric) {
    this.shapes = shapes;
    this.symmetric = symmetric;
  }

  /**
   * The plan for a formula.
   *
   * @param order the formula's operations, in the order in which to do them
   * @param symmetric the products that are known to be their own transposes
   */
  static Plan of(Formula formula, List<Term> order, Shapes shapes, Set<Term> symmetric) {
    Fusion fusion = new Fusion(shapes, symmetric);
    List<Term> operations = order.stream().filter(term -> !isFree(term)).toList();
    fusion.countUses(formula.results(), operations);
    Map<Term, Integer> early = new HashMap<>();
    for (Term term : operations) {
      fusion.perform(term);
      // A result that nothing else needs is finished at once, which frees its operands.
      for (Term result : formula.results()) {
        if (Use.of(result).core.equals(term) && fusion.usesOf(term).size() == 1) {
          early.put(result, fusion.finish(result));
          fusion.latest = null;
        }
      }
    }
    List<Integer> results = new ArrayList<>();
    for (Term result : formula.results()) {
      results.add(early.containsKey(result) ? early.get(result) : fusion.finish(result));
    }
    return new Plan(formula, fusion.workspace.calls(), results, fusion.workspace.work());
  }

  static boolean isFree(Term term) {
    return switch (term.op()) {
      case TRANSPOSE, NEG, SCALE -> true;
      case MUL -> !Shapes.isMatrix(term);
      default -> false;
    };
  }

  private void countUses(List<Term> results, List<Term> operations) {
    List<Use> all = new ArrayList<>(results.stream().map(Use::of).toList());
    all.forEach(use -> orientations.putIfAbsent(use.core, use.transposed));
    Set<Use> factored = new HashSet<>();
    for (Term term : operations) {
      for (int i = 0; i < term.operands().size(); i++) {
        Use use = Use.of(term.operand(i));
        if (term.op() == Op.ADD || term.op() == Op.SUB) {
          orientations.putIfAbsent(use.core, use.transposed);
        }
        boolean isFactored = i == 0 && (term.op() == Op.SOLVE || term.op() == Op.INVERSE);
        if (!isFactored || factored.add(use.upright())) {
          all.add(use);
        }
      }
    }
    all.forEach(use -> uses.computeIfAbsent(use.core, key -> new ArrayList<>()).add(use));
  }

  private List<Use> usesOf(Term core) {
    return Objects.requireNonNull(uses.get(core));
  }

  /** A product that would hold two buffers while it waits for its use is formed at once. */
  private void relieve(Term product, Term next) {
    Pending value = Objects.requireNonNull(matrices.get(product));
    if (value.factors().size() == 2
        && value.factors().stream().allMatch(workspace::isLastRead)
        && next.operands().stream().noneMatch(operand -> Use.of(operand).core.equals(product))) {
      matrices.put(product, accumulation.stored(value));
    }
  }

  private void perform(Term term) {
    if (latest != null) {
      relieve(latest, term);
    }
    latest = Shapes.isMatrix(term) ? term : null;
    if (!Shapes.isMatrix(term)) {
      scalars.put(term, reading(term));
      return;
    }
    boolean flip = orientations.getOrDefault(term, false);
    Pending value =
        switch (term.op()) {
          case IDENTITY -> new Pending(Coefficient.ONE, List.of(), shapes.of(term), false);
          case ADD, SUB -> sum(term, flip);
          case MUL -> product(term);
          case SOLVE -> solve(term, flip);
          case INVERSE -> inverse(term);
          default -> throw new IllegalArgumentException("not a matrix operation: " + term.op());
        };
    keep(term, value, flip);
  }

  private void keep(Term term, Pending value, boolean flip) {
    int count = usesOf(term).size();
    Pending kept = value;
    if (count > 1 && !value.factors().isEmpty()) {
      // Scalars are applied here, since repeated squaring would raise them to powers.
      Pending upright = value.transposedIf(flip);
      boolean done = value.isStored() && value.coefficient().isSign();
      kept = done ? value : Pending.of(accumulation.owned(upright)).transposedIf(flip);
      workspace.share(kept.first(), count);
    }
    matrices.put(term, kept);
  }

  private Pending read(Term term) {
    Use use = Use.of(term);
    Shape shape = shapes.of(use.core);
    Term index = shapes.indexOf(use.core);
    Pending core = matrices.get(use.core);
    if (index != null) {
      Operand unit = workspace.zeros(shape);
      workspace.call(new KernelCall.Unit(index, shape.rows(), unit.buffer()), Work.NONE);
      core = Pending.of(unit);
    } else if (core == null) {
      core = Pending.of(workspace.input(use.core, shape));
      matrices.put(use.core, core);
    }
    return core.transposedIf(use.transposed).times(use.coefficient);
  }

  private Pending sum(Term term, boolean flip) {
    Pending a = read(term.operand(0));
    Pending b = read(term.operand(1)).times(Coefficient.ONE.negatedIf(term.op() == Op.SUB));
    return Pending.of(accumulation.sum(a.transposedIf(flip), b.transposedIf(flip)))
        .transposedIf(flip);
  }

  private Pending product(Term term) {
    for (int side = 0; side < 2; side++) {
      Use unit = Use.of(term.operand(side));
      Term index = shapes.indexOf(unit.core);
      if (index != null && unit.transposed == (side == 0)) {
        Pending matrix = read(term.operand(1 - side)).times(unit.coefficient);
        return row(matrix.transposedIf(side == 1), index).transposedIf(side == 1);
      }
    }
    Pending a = accumulation.stored(read(term.operand(0)));
    Pending b = accumulation.stored(read(term.operand(1)));
    return new Pending(
        a.coefficient().times(b.coefficient()),
        List.of(a.first(), b.first()),
        shapes.of(term),
        symmetric.contains(term));
  }

  private Pending row(Pending matrix, Term index) {
    Pending source = accumulation.stored(matrix);
    int length = source.shape().columns();
    Operand row = workspace.take(new Shape(Shape.UNIT, length));
    workspace.call(new KernelCall.Row(source.first(), index, row.buffer()), Tariff.line(length));
    workspace.release(source.first());
    return Pending.of(row).times(source.coefficient());
  }

  private Factors factors(Term matrix) {
    Use use = Use.of(matrix);
    Factors factors = factorizations.get(use.upright());
    if (factors == null) {
      Pending value = read(matrix);
      boolean flip = value.isStored() && value.first().transposed();
      Pending upright = value.transposedIf(flip);
      boolean asItIs = value.isStored() && value.coefficient().equals(Coefficient.ONE);
      Operand a = asItIs ? upright.first() : accumulation.owned(upright);
      boolean overwrite = workspace.isLastRead(a);
      Work work = Tariff.factorization(a.shape().rows());
      factors = new Factors(factorizations.size(), flip != use.transposed);
      workspace.call(
          new KernelCall.Factor(factors.number, a, overwrite),
          overwrite ? work : work.plus(Tariff.allocation(a.shape())));
      if (!overwrite) {
        workspace.release(a);
      }
      factorizations.put(use.upright(), factors);
    }
    return new Factors(factors.number, factors.transposed != use.transposed);
  }

  private Pending solve(Term term, boolean flip) {
    Factors factors = factors(term.operand(0));
    Pending side = read(term.operand(1));
    boolean asItLies = side.isStored() && workspace.isLastRead(side.first());
    boolean fromRight = asItLies ? side.first().transposed() : flip;
    Operand b = accumulation.owned(side.transposedIf(fromRight));
    workspace.call(
        new KernelCall.Solve(factors.number, factors.transposed != fromRight, fromRight, b),
        Tariff.solve(side.shape().rows(), side.shape().columns()));
    return Pending.of(b).transposedIf(fromRight);
  }

  private Pending inverse(Term term) {
    Factors factors = factors(term.operand(0));
    Operand inverse = workspace.take(shapes.of(term));
    int size = inverse.shape().rows();
    workspace.call(
        new KernelCall.Invert(factors.number, size, inverse.buffer()), Tariff.inverse(size));
    return Pending.of(inverse).transposedIf(factors.transposed);
  }

  private KernelCall.Multiple reading(Term term) {
    if (term.op() == Op.ADD || term.op() == Op.SUB) {
      return combine(scalar(term.operand(0), false), scalar(term.operand(1), term.op() == Op.SUB));
    }
    Pending value = read(term.operand(0));
    if (term.op() == Op.TRACE) {
      int size = value.shape().rows();
      workspace.call(
          new KernelCall.Trace(readings, value.factors(), size),
          value.factors().size() == 2 ? Tariff.pass(value.first().shape()) : Tariff.line(size));
    } else {
      workspace.call(
          new KernelCall.Entry(
              readings, value.factors(), value.shape().rows(), term.operand(1), term.operand(2)),
          value.factors().size() == 2 ? Tariff.line(value.first().shape().columns()) : Work.NONE);
    }
    value.factors().forEach(workspace::release);
    return new KernelCall.Multiple(value.coefficient(), readings++);
  }

  private KernelCall.Multiple scalar(Term term, boolean negated) {
    Use use = Use.of(term);
    KernelCall.Multiple core = Objects.requireNonNull(scalars.get(use.core));
    return new KernelCall.Multiple(
        core.coefficient().times(use.coefficient).negatedIf(negated), core.scalar());
  }

  private KernelCall.Multiple combine(KernelCall.Multiple... terms) {
    workspace.call(new KernelCall.Combine(readings, List.of(terms)), Work.NONE);
    return new KernelCall.Multiple(Coefficient.ONE, readings++);
  }

  private int finish(Term result) {
    if (Shapes.isMatrix(result)) {
      return accumulation.owned(read(result)).buffer().number();
    }
    KernelCall.Multiple value = scalar(result, false);
    return (value.coefficient().equals(Coefficient.ONE) ? value : combine(value)).scalar();
  }
}
