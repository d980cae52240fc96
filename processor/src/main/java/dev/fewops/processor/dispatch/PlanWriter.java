package dev.fewops.processor.dispatch;

import dev.fewops.processor.graph.Term;
import dev.fewops.processor.ir.Block;
import dev.fewops.processor.ir.Code;
import dev.fewops.processor.ir.Local;
import dev.fewops.processor.ir.MatrixLibrary;
import dev.fewops.processor.ir.Step;
import dev.fewops.processor.matrix.Coefficient;
import dev.fewops.processor.matrix.KernelCall;
import dev.fewops.processor.matrix.KernelCall.Buffer;
import dev.fewops.processor.matrix.KernelCall.Operand;
import dev.fewops.processor.matrix.Plan;
import dev.fewops.processor.matrix.Shapes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/** Writes a plan as statements, each call of a kernel under a comment that gives its formula. */
final class PlanWriter {
  private static final Code FACTORIZATION = Code.of(MatrixLibrary.FEWOPS.type("Factorization"));

  private final Body body;
  private final Sizes sizes;
  private final Function<Term, Code> leaves;
  private final double leastPivot;
  private final Map<Integer, Code> buffers = new HashMap<>();
  private final Map<Integer, Code> factorizations = new HashMap<>();
  private final Map<Integer, Code> scalars = new HashMap<>();

  /** {@code leaves} gives the entries of a matrix input, and the value of any other leaf. */
  PlanWriter(Body body, Sizes sizes, Function<Term, Code> leaves, double leastPivot) {
    this.body = body;
    this.sizes = sizes;
    this.leaves = leaves;
    this.leastPivot = leastPivot;
  }

  /** Writes statements that return null if they give up, and returns the results' variables. */
  List<Code> write(Plan plan) {
    List<KernelCall> calls = plan.calls();
    for (int i = 0; i < calls.size(); i++) {
      if (i + 1 < calls.size()
          && calls.get(i) instanceof KernelCall.Allocate room
          && calls.get(i + 1) instanceof KernelCall.Scale fill
          && isCopy(room, fill)) {
        allocate(room, Body.kernel("copy", List.of(shape(fill.a()), array(fill.a().buffer()))));
        i++;
      } else {
        write(calls.get(i));
      }
    }
    List<Code> results = new ArrayList<>();
    for (int i = 0; i < plan.results().size(); i++) {
      boolean matrix = Shapes.isMatrix(plan.formula().results().get(i));
      results.add(Objects.requireNonNull((matrix ? buffers : scalars).get(plan.results().get(i))));
    }
    return results;
  }

  /** A new buffer that is filled with a plain copy need not be cleared first. */
  private static boolean isCopy(KernelCall.Allocate room, KernelCall.Scale fill) {
    return fill.c().equals(room.c())
        && !fill.a().buffer().equals(room.c())
        && fill.a().shape().equals(room.shape())
        && !fill.a().transposed()
        && !fill.alpha().negative()
        && fill.alpha().scalars().isEmpty();
  }

  private void allocate(KernelCall.Allocate call, Code array) {
    buffers.put(call.c().number(), body.declare(Storage.ARRAY, "t" + (buffers.size() + 1), array));
  }

  private void write(KernelCall call) {
    if (call instanceof KernelCall.Allocate c) {
      allocate(
          c, Body.kernel("allocate", List.of(size(c.shape().rows()), size(c.shape().columns()))));
    } else if (call instanceof KernelCall.Multiply c) {
      multiply(c);
    } else if (call instanceof KernelCall.Scale c) {
      body.comment(array(c.c()), " = ", shown(c.alpha(), shown(c.a())));
      call("scale", shape(c.a()), value(c.alpha()), read(c.a()), array(c.c()));
    } else if (call instanceof KernelCall.Add c) {
      Code second = added(c.beta(), shown(c.b()));
      body.comment(array(c.c()), " = ", shown(c.alpha(), shown(c.a())), second);
      Code a = Code.of(value(c.alpha()), ", ", read(c.a()));
      call("add", shape(c.a()), a, value(c.beta()), read(c.b()), array(c.c()));
    } else if (call instanceof KernelCall.AddToDiagonal c) {
      call("addToDiagonal", size(c.size()), value(c.alpha()), array(c.c()));
    } else if (call instanceof KernelCall.Unit c) {
      body.execute(Code.of(array(c.c()), "[", leaves.apply(c.index()), "] = 1"));
    } else if (call instanceof KernelCall.Row c) {
      row(c);
    } else if (call instanceof KernelCall.Factor c) {
      factor(c);
    } else if (call instanceof KernelCall.Solve c) {
      solve(c);
    } else if (call instanceof KernelCall.Invert c) {
      body.execute(Code.of(factors(c.factors()), ".invert(", array(c.c()), ")"));
    } else if (call instanceof KernelCall.Reading reading) {
      String name = "s" + (reading.scalar() + 1);
      scalars.put(reading.scalar(), body.declare(Body.DOUBLE, name, value(reading)));
    }
  }

  private void multiply(KernelCall.Multiply c) {
    Code product = Code.of(shown(c.a()), " * ", shown(c.b()));
    Code sum =
        c.beta() == 0
            ? shown(c.alpha(), product)
            : Code.of(c.beta() < 0 ? "-" : "", array(c.c()), added(c.alpha(), product));
    body.comment(array(c.c()), " = ", sum);
    Code rows = size(c.a().shape().rows());
    call(
        c.symmetric() ? "multiplySymmetric" : "multiply",
        c.symmetric() ? rows : Code.of(rows, ", ", size(c.b().shape().columns())),
        size(c.a().shape().columns()),
        value(c.alpha()),
        read(c.a()),
        read(c.b()),
        Code.of(Integer.toString(c.beta())),
        array(c.c()));
  }

  private void row(KernelCall.Row c) {
    Code index = leaves.apply(c.index());
    Code length = size(c.a().shape().columns());
    Code source = array(c.a().buffer());
    Local counter = new Local("at", Body.INT, Local.Origin.ADDED);
    Code at = counter.mention();
    Code offset =
        c.a().transposed()
            ? Code.of(at, " * ", size(c.a().shape().rows()), " + ", index)
            : Code.of(index, " * ", length, " + ", at);
    Code copy = Code.of(array(c.c()), "[", at, "] = ", source, "[", offset, "]");
    Block loop = body.nested(Block.Kind.LOOP, () -> body.execute(copy));
    Code head =
        Code.of("for (int ", counter.target(), " = 0; ", at, " < ", length, "; ", at, "++) ");
    body.add(new Step.Control(Code.of(head, loop).raisedTo(Code.Impact.ANY), body.line()));
  }

  private void factor(KernelCall.Factor c) {
    List<Object> arguments =
        List.of(size(c.a().shape().rows()), array(c.a().buffer()), String.valueOf(c.overwrite()));
    Code factors =
        body.declare(
            FACTORIZATION, "factors" + (c.factors() + 1), Body.kernel("factor", arguments));
    factorizations.put(c.factors(), factors);
    List<Code> doubts = new ArrayList<>(List.of(Code.of("!", factors, ".isWellConditioned()")));
    if (leastPivot > 0) {
      doubts.add(Code.of(factors, ".smallestPivot() < " + leastPivot));
    }
    body.returnsIf(doubts, "null");
  }

  private void solve(KernelCall.Solve c) {
    String method = c.fromRight() ? ".solveRight(" : ".solveLeft(";
    Code count = size(c.fromRight() ? c.b().shape().rows() : c.b().shape().columns());
    Code b = array(c.b().buffer());
    body.execute(
        Code.of(factors(c.factors()), method, count, ", " + c.transposed() + ", ", b, ")"));
  }

  private Code value(KernelCall.Reading reading) {
    if (reading instanceof KernelCall.Trace c) {
      List<Operand> factors = c.factors();
      return switch (factors.size()) {
        case 0 -> size(c.size());
        case 1 -> Body.kernel("trace", List.of(size(c.size()), array(factors.get(0).buffer())));
        default ->
            Body.kernel(
                "traceOfProduct",
                List.of(shape(factors.get(0)), read(factors.get(0)), read(factors.get(1))));
      };
    } else if (reading instanceof KernelCall.Entry c) {
      return entry(c.factors(), leaves.apply(c.row()), leaves.apply(c.column()));
    }
    List<Code> terms = new ArrayList<>();
    for (KernelCall.Multiple term : ((KernelCall.Combine) reading).terms()) {
      Code scalar = Objects.requireNonNull(scalars.get(term.scalar()));
      Coefficient factor = term.coefficient();
      terms.add(terms.isEmpty() ? shown(factor, scalar) : added(factor, scalar));
    }
    return Code.of(terms.toArray());
  }

  private Code entry(List<Operand> factors, Code i, Code j) {
    if (factors.isEmpty()) {
      return Code.of(i, " == ", j, " ? 1 : 0");
    }
    Operand a = factors.get(0);
    Code rows = size(a.shape().rows());
    Code columns = size(a.shape().columns());
    if (factors.size() == 1) {
      Code offset =
          a.transposed() ? Code.of(j, " * ", rows, " + ", i) : Code.of(i, " * ", columns, " + ", j);
      return Code.of(array(a.buffer()), "[", offset, "]");
    }
    Operand b = factors.get(1);
    return Body.kernel(
        "entryOfProduct",
        List.of(rows, size(b.shape().columns()), columns, read(a), read(b), i, j));
  }

  private void call(String kernel, Code... arguments) {
    body.execute(Body.kernel(kernel, List.of(arguments)));
  }

  private Code size(int dimension) {
    return sizes.of(dimension);
  }

  private Code shape(Operand operand) {
    return Code.of(size(operand.shape().rows()), ", ", size(operand.shape().columns()));
  }

  private Code factors(int number) {
    return Objects.requireNonNull(factorizations.get(number));
  }

  private Code array(Buffer buffer) {
    Term input = buffer.input();
    return input != null
        ? leaves.apply(input)
        : Objects.requireNonNull(buffers.get(buffer.number()));
  }

  private Code read(Operand operand) {
    return Code.of(array(operand.buffer()), ", " + operand.transposed());
  }

  private Code value(Coefficient coefficient) {
    Code size = coefficient.scalars().isEmpty() ? Code.of("1") : product(coefficient);
    return Code.of(coefficient.negative() ? "-" : "", size);
  }

  private Code product(Coefficient coefficient) {
    return Code.join(" * ", coefficient.scalars().stream().map(leaves).toList());
  }

  private Code shown(Operand operand) {
    return Code.of(array(operand.buffer()), operand.transposed() ? "'" : "");
  }

  private Code shown(Coefficient coefficient, Code factor) {
    return Code.of(coefficient.negative() ? "-" : "", multiple(coefficient, factor));
  }

  private Code added(Coefficient coefficient, Code factor) {
    return Code.of(coefficient.negative() ? " - " : " + ", multiple(coefficient, factor));
  }

  private Code multiple(Coefficient coefficient, Code factor) {
    return coefficient.scalars().isEmpty() ? factor : Code.of(product(coefficient), " * ", factor);
  }
}
