package dev.fewops.processor.matrix;

import dev.fewops.processor.graph.Domains;
import dev.fewops.processor.graph.Formula;
import dev.fewops.processor.graph.Graph;
import dev.fewops.processor.graph.Op;
import dev.fewops.processor.graph.Term;
import dev.fewops.processor.matrix.KernelCall.Buffer;
import dev.fewops.processor.matrix.KernelCall.Operand;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiPredicate;

/**
 * Reads a plan's calls back as a formula, and has the independent check compare it with the source.
 * So the check covers not only the algebra but also each flag, each reuse of a buffer, and each
 * claim that a product is symmetric. Shapes are verified on the way, since the check knows none.
 */
final class Audit {
  private final Graph graph;
  private final Shapes shapes;
  private final Map<Integer, Term> buffers = new HashMap<>();
  private final Map<Integer, Term> factored = new HashMap<>();
  private final Map<Integer, Term> scalars = new HashMap<>();
  private final List<Term> symmetric = new ArrayList<>();

  private Audit(Graph graph, Shapes shapes) {
    this.graph = graph;
    this.shapes = shapes;
  }

  /** Whether the plan computes the source's results wherever the facts hold. */
  static boolean passes(
      Plan plan, Formula source, Shapes shapes, Facts facts, BiPredicate<Formula, Formula> check) {
    Audit audit = new Audit(source.graph(), shapes);
    plan.calls().forEach(audit::perform);
    List<Term> expected = new ArrayList<>(source.results());
    List<Term> actual = new ArrayList<>();
    for (int i = 0; i < expected.size(); i++) {
      Map<Integer, Term> store = Shapes.isMatrix(expected.get(i)) ? audit.buffers : audit.scalars;
      actual.add(Objects.requireNonNull(store.get(plan.results().get(i))));
    }
    for (Term product : audit.symmetric) {
      expected.add(audit.transposedIf(true, product));
      actual.add(product);
    }
    // An input may vanish by a fact, since a NaN in it would make that fact false. To allow for
    // that, a = b is put as a - b = b - a.
    for (int i = 0; i < expected.size() && !facts.inverses().isEmpty(); i++) {
      Term difference = audit.graph.apply(Op.SUB, expected.get(i), actual.get(i));
      actual.set(i, audit.graph.apply(Op.SUB, actual.get(i), expected.get(i)));
      expected.set(i, difference);
    }
    return check.test(
        audit.generic(source.with(expected), facts), audit.generic(source.with(actual), facts));
  }

  /** The formula on inputs that satisfy the facts, with entries as products, and one identity. */
  private Formula generic(Formula formula, Facts facts) {
    Term identity = shapes.identity(Shape.UNIT);
    return formula.rewrite(
        (term, operands) ->
            switch (term.op()) {
              case IDENTITY -> identity;
              case INPUT -> Shapes.isMatrix(term) ? facts.generic(term, identity, graph) : term;
              case ENTRY -> {
                Shape shape = shapes.of(term.operand(0));
                Term row = transposedIf(true, shapes.unit(term.operand(1), shape.rows()));
                Term column = shapes.unit(term.operand(2), shape.columns());
                yield trace(graph.apply(Op.MUL, graph.apply(Op.MUL, row, operands.get(0)), column));
              }
              default -> graph.rebuild(term, operands);
            });
  }

  private void perform(KernelCall call) {
    if (call instanceof KernelCall.Multiply c) {
      Term product = product(List.of(c.a(), c.b()));
      if (c.symmetric()) {
        symmetric.add(product);
      }
      Term term = c.alpha().applyTo(product, graph);
      write(
          c.c(),
          c.beta() == 0 ? term : graph.apply(c.beta() > 0 ? Op.ADD : Op.SUB, term, in(c.c())));
    } else if (call instanceof KernelCall.Scale c) {
      write(c.c(), c.alpha().applyTo(read(c.a()), graph));
    } else if (call instanceof KernelCall.Add c) {
      Term a = c.alpha().applyTo(read(c.a()), graph);
      write(c.c(), graph.apply(Op.ADD, a, c.beta().applyTo(read(c.b()), graph)));
    } else if (call instanceof KernelCall.AddToDiagonal c) {
      Term term = c.alpha().applyTo(shapes.identity(c.size()), graph);
      boolean zeros = !buffers.containsKey(c.c().number());
      write(c.c(), zeros ? term : graph.apply(Op.ADD, term, in(c.c())));
    } else if (call instanceof KernelCall.Unit c) {
      write(c.c(), shapes.unit(c.index(), c.size()));
    } else if (call instanceof KernelCall.Row c) {
      Term unit = transposedIf(true, shapes.unit(c.index(), c.a().shape().rows()));
      write(c.c(), graph.apply(Op.MUL, unit, read(c.a())));
    } else if (call instanceof KernelCall.Factor c) {
      factored.put(c.factors(), read(c.a()));
      if (c.overwrite()) {
        write(c.a().buffer(), graph.apply(Op.MUL, read(c.a()), read(c.a())));
      }
    } else if (call instanceof KernelCall.Solve c) {
      Term inverse = transposedIf(c.transposed(), inverse(c.factors()));
      Term b = read(c.b());
      write(
          c.b().buffer(),
          graph.apply(Op.MUL, c.fromRight() ? b : inverse, c.fromRight() ? inverse : b));
    } else if (call instanceof KernelCall.Invert c) {
      write(c.c(), inverse(c.factors()));
    } else if (call instanceof KernelCall.Reading reading) {
      scalars.put(reading.scalar(), value(reading));
    }
  }

  private Term value(KernelCall.Reading reading) {
    if (reading instanceof KernelCall.Trace c) {
      return trace(c.factors().isEmpty() ? shapes.identity(c.size()) : product(c.factors()));
    } else if (reading instanceof KernelCall.Entry c) {
      Term matrix = c.factors().isEmpty() ? shapes.identity(c.rows()) : product(c.factors());
      return graph.apply(Op.ENTRY, Domains.DOUBLE, null, List.of(matrix, c.row(), c.column()));
    }
    return ((KernelCall.Combine) reading)
        .terms().stream()
            .map(
                t ->
                    t.coefficient().applyTo(Objects.requireNonNull(scalars.get(t.scalar())), graph))
            .reduce((a, b) -> graph.apply(Op.ADD, a, b))
            .orElseThrow();
  }

  private Term product(List<Operand> factors) {
    return factors.stream()
        .map(this::read)
        .reduce((a, b) -> graph.apply(Op.MUL, a, b))
        .orElseThrow();
  }

  private Term read(Operand operand) {
    Term term = transposedIf(operand.transposed(), in(operand.buffer()));
    if (!shapes.of(term).equals(operand.shape())) {
      throw new IllegalStateException("a plan reads " + term + " as " + operand.shape());
    }
    return term;
  }

  private Term in(Buffer buffer) {
    Term input = buffer.input();
    return input != null ? input : Objects.requireNonNull(buffers.get(buffer.number()));
  }

  private void write(Buffer buffer, Term term) {
    if (buffer.input() != null) {
      throw new IllegalStateException("a plan overwrites its operand " + buffer.input());
    }
    shapes.of(term);
    buffers.put(buffer.number(), term);
  }

  private Term inverse(int factors) {
    return graph.apply(Op.INVERSE, Objects.requireNonNull(factored.get(factors)));
  }

  private Term trace(Term matrix) {
    return graph.apply(Op.TRACE, Domains.DOUBLE, null, List.of(matrix));
  }

  private Term transposedIf(boolean transpose, Term term) {
    return transpose ? graph.apply(Op.TRANSPOSE, term) : term;
  }
}
