package dev.fewops.processor.dispatch;

import dev.fewops.processor.graph.Carrier;
import dev.fewops.processor.graph.Formula;
import dev.fewops.processor.graph.Op;
import dev.fewops.processor.graph.Term;
import dev.fewops.processor.ir.Code;
import dev.fewops.processor.ir.Value;
import dev.fewops.processor.matrix.Shape;
import dev.fewops.processor.matrix.Shapes;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** Writes the tests of plain operands after which no operation of a formula can throw. */
final class Guard {
  private final Body body;
  private final Storage storage;
  private final Formula formula;
  private final Shapes shapes;
  private final Function<Term, Value> values;
  private final Sizes sizes = new Sizes();

  Guard(Body body, Storage storage, Formula formula, Shapes shapes, Function<Term, Value> values) {
    this.body = body;
    this.storage = storage;
    this.formula = formula;
    this.shapes = shapes;
    this.values = values;
  }

  /** Names the dimensions, and gives up unless shapes and indices fit and nothing is empty. */
  Sizes testShapes() {
    List<Code> misfits = new ArrayList<>();
    shapes
        .inputs()
        .forEach(
            (input, shape) -> {
              Value matrix = values.apply(input);
              measure(shape.rows(), storage.rows(matrix), misfits);
              if (storage.kind(matrix) == Storage.Kind.MATRIX) {
                measure(shape.columns(), storage.columns(matrix), misfits);
              }
            });
    shapes.sizes().forEach((size, dimension) -> measure(dimension, operand(size), misfits));
    Set<Code> outside = new LinkedHashSet<>();
    for (Term term : formula.terms()) {
      if (term.op() == Op.ENTRY) {
        Shape shape = shapes.of(term.operand(0));
        outside.add(isOutside(term.operand(1), shape.rows()));
        outside.add(isOutside(term.operand(2), shape.columns()));
      }
    }
    misfits.addAll(outside);
    body.returnsIf(misfits, "null");
    return sizes;
  }

  private void measure(int dimension, Code size, List<Code> misfits) {
    if (sizes.has(dimension)) {
      misfits.add(Code.of(size, " != ", sizes.of(dimension)));
    } else {
      sizes.put(dimension, body.declare(Body.INT, Sizes.name(dimension), size));
      misfits.add(Code.of(sizes.of(dimension), " < 1"));
    }
  }

  private Code isOutside(Term index, int dimension) {
    Code beyond = Code.of(operand(index), " >= ", sizes.of(dimension));
    boolean natural = index.number() != null && index.number().signum() >= 0;
    return natural ? beyond : Code.of(operand(index), " < 0 || ", beyond);
  }

  private Code operand(Term leaf) {
    return Storage.receiver(values.apply(leaf));
  }

  /**
   * Gives up on a NaN or an infinity that a plan could overlook: in a right-hand side for which the
   * library throws, or where the zeros of an identity would spread it: from a scalar, or into a
   * trace or an entry.
   */
  void testEntries(Function<Term, Code> leaves) {
    List<Term> terms = formula.terms();
    boolean hasIdentity = terms.stream().anyMatch(term -> term.op() == Op.IDENTITY);
    List<Term> roots = new ArrayList<>();
    for (Term term : terms) {
      if (term.op() == Op.SOLVE && storage.habits().rejectsNaN()) {
        roots.add(term.operand(1));
      } else if (hasIdentity && (term.op() == Op.TRACE || term.op() == Op.ENTRY)) {
        roots.add(term.operand(0));
      } else if (hasIdentity && term.op() == Op.SCALE) {
        roots.add(term.operand(1));
      }
    }
    List<Code> doubts = new ArrayList<>();
    for (Term input : formula.with(roots).inputs()) {
      if (Shapes.isMatrix(input)) {
        Shape shape = shapes.of(input);
        List<Code> arguments =
            List.of(sizes.of(shape.rows()), sizes.of(shape.columns()), leaves.apply(input));
        doubts.add(Code.of("!", Body.kernel("isFinite", arguments)));
      } else if (input.domain().carrier() == Carrier.FLOAT64) {
        Code.TypeName boxed = Code.TypeName.of("java.lang.Double");
        doubts.add(Code.of("!", boxed, ".isFinite(", leaves.apply(input), ")"));
      }
    }
    body.returnsIf(doubts, "null");
  }
}
