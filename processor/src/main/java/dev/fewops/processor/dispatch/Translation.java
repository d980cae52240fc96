package dev.fewops.processor.dispatch;

import dev.fewops.processor.flow.Premises;
import dev.fewops.processor.graph.Carrier;
import dev.fewops.processor.graph.Constant;
import dev.fewops.processor.graph.Domain;
import dev.fewops.processor.graph.Domains;
import dev.fewops.processor.graph.Equation;
import dev.fewops.processor.graph.Formula;
import dev.fewops.processor.graph.Graph;
import dev.fewops.processor.graph.Op;
import dev.fewops.processor.graph.Term;
import dev.fewops.processor.ir.Code;
import dev.fewops.processor.ir.MatrixCall;
import dev.fewops.processor.ir.MatrixLibrary;
import dev.fewops.processor.ir.Value;
import dev.fewops.processor.matrix.Shapes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The operations of a {@link Run} as terms of a graph, and the way back from leaves to values. */
final class Translation {
  private final Storage storage;
  private final Graph graph = new Graph();
  private final Map<Value, Term> terms = new HashMap<>();
  private final Map<Value, Term> integers = new HashMap<>();
  private final Map<Term, Value> leaves = new HashMap<>();
  private final Map<Value, Pedigree> pedigrees = new HashMap<>();
  private final Set<Term> vectors = new HashSet<>();

  /** For each term, the leaves that have its numbers of rows and of columns. */
  private final Map<Term, List<Extent>> extents = new HashMap<>();

  /** The rows or the columns of a matrix, or else an integer. */
  record Extent(Value of, boolean columns) {
    Code code(Storage storage) {
      if (storage.kind(of) == null) {
        return Storage.receiver(of);
      }
      return columns ? storage.columns(of) : storage.rows(of);
    }
  }

  Translation(Storage storage) {
    this.storage = storage;
  }

  Graph graph() {
    return graph;
  }

  Set<Term> vectors() {
    return vectors;
  }

  Value value(Term leaf) {
    return Objects.requireNonNull(leaves.get(leaf));
  }

  Pedigree pedigree(Value value) {
    return pedigrees.getOrDefault(value, new Pedigree.Operand(value));
  }

  /** One size of a matrix, in terms that need no operation to be done. */
  Extent extent(Value matrix, boolean columns) {
    return extents(term(matrix)).get(columns ? 1 : 0);
  }

  /** The term of a result, or the input for any other matrix or scalar. */
  Term term(Value value) {
    Term term = terms.get(value);
    if (term == null) {
      Storage.Kind kind = storage.kind(value);
      term = leaf(value, kind == null ? Domains.DOUBLE : Domains.MATRIX);
      terms.put(value, term);
      extents.put(term, List.of(new Extent(value, false), new Extent(value, true)));
      if (kind == Storage.Kind.VECTOR) {
        vectors.add(term);
      }
    }
    return term;
  }

  /** The assumptions about a formula's operands that consist of operations on matrices alone. */
  List<Equation> assumptions(Premises premises, Formula formula) {
    Set<Value> operands = new HashSet<>(formula.inputs().stream().map(this::value).toList());
    if (storage.library() != MatrixLibrary.FEWOPS || premises.valuesBeside(operands).isEmpty()) {
      return List.of();
    }
    List<Equation> equations =
        premises.in(graph, value -> isInteger(value.domain()) ? integer(value) : term(value));
    return equations.stream().filter(e -> isPlannable(e.left()) && isPlannable(e.right())).toList();
  }

  private boolean isPlannable(Term side) {
    for (Term term : new Formula(graph, List.of(side)).terms()) {
      Constant constant = term.constant();
      if (constant != null && isInteger(term.domain())) {
        integer(Value.constant(Body.INT, term.domain(), constant, null));
      } else if (term.op() != Op.INPUT && !Shapes.isMatrix(term)) {
        return false;
      }
    }
    return Shapes.isMatrix(side);
  }

  private static boolean isInteger(@Nullable Domain domain) {
    return Domains.INT.equals(domain);
  }

  private Term leaf(Value value, Domain domain) {
    Term leaf = graph.input(domain, Objects.requireNonNullElse(value.name(), value.hint()));
    leaves.put(leaf, value);
    return leaf;
  }

  private Term integer(Value value) {
    Constant constant = value.constant();
    if (constant != null && Objects.requireNonNull(value.domain()).carrier() == Carrier.INT32) {
      Term term = graph.constant(Domains.INT, constant);
      leaves.putIfAbsent(term, value);
      return term;
    }
    return integers.computeIfAbsent(value, key -> leaf(value, Domains.INT));
  }

  /** Gives the result of an operation its term. */
  void add(MatrixCall call, List<Value> operands, Value result) {
    Value first = operands.get(0);
    Value last = operands.get(operands.size() - 1);
    terms.put(result, call == MatrixCall.IDENTITY ? identity(first) : apply(call, operands));
    Storage.Kind kind = storage.kind(first);
    Pedigree pedigree = pedigree(call == MatrixCall.PREMULTIPLY ? last : first);
    if (kind == Storage.Kind.DECOMPOSITION) {
      pedigree = Pedigree.Made.BY_DECOMPOSITION;
    } else if (kind != Storage.Kind.MATRIX) {
      pedigree = new Pedigree.Factory(term(result));
    } else if (call == MatrixCall.INVERT) {
      pedigree = Pedigree.Made.BY_INVERSE;
    } else if (call == MatrixCall.TRANSPOSE_MULTIPLY || call == MatrixCall.MULTIPLY_TRANSPOSED) {
      pedigree = new Pedigree.Either(pedigree, new Pedigree.Factory(term(result)));
    }
    pedigrees.put(result, pedigree);
  }

  private Term identity(Value size) {
    Term identity = graph.apply(Op.IDENTITY, Domains.MATRIX, null, List.of(integer(size)));
    extents.put(identity, List.of(new Extent(size, false), new Extent(size, false)));
    return identity;
  }

  private Term apply(MatrixCall call, List<Value> operands) {
    Term a = term(operands.get(0));
    if (call == MatrixCall.ENTRY) {
      List<Term> all = List.of(a, integer(operands.get(1)), integer(operands.get(2)));
      return graph.apply(Op.ENTRY, Domains.DOUBLE, null, all);
    }
    List<Term> all = new ArrayList<>();
    operands.forEach(operand -> all.add(term(operand)));
    Term b = all.get(all.size() - 1);
    boolean onVector = storage.kind(operands.get(operands.size() - 1)) == Storage.Kind.VECTOR;
    return switch (call) {
      case ADD -> apply(Op.ADD, a, b);
      case SUBTRACT -> apply(Op.SUB, a, b);
      case ADD_MULTIPLE -> apply(Op.ADD, a, apply(Op.SCALE, b, all.get(1)));
      case COMBINE -> apply(Op.ADD, apply(Op.SCALE, a, all.get(1)), apply(Op.SCALE, b, all.get(2)));
      case SCALE -> apply(Op.SCALE, a, b);
      case NEGATE -> apply(Op.NEG, a);
      case TRANSPOSE -> apply(Op.TRANSPOSE, a);
      case MULTIPLY -> apply(Op.MUL, a, b);
      case PREMULTIPLY -> onVector ? apply(Op.MUL, apply(Op.TRANSPOSE, a), b) : apply(Op.MUL, b, a);
      case TRANSPOSE_MULTIPLY -> apply(Op.MUL, apply(Op.TRANSPOSE, a), b);
      case MULTIPLY_TRANSPOSED -> apply(Op.MUL, a, apply(Op.TRANSPOSE, b));
      case DOT -> trace(apply(Op.MUL, apply(Op.TRANSPOSE, a), b));
      case INVERT -> apply(Op.INVERSE, a);
      case SOLVE -> apply(Op.SOLVE, a, b);
      case TRACE -> trace(a);
      case COPY, DECOMPOSE -> a;
      case ENTRY, IDENTITY, ROWS, COLUMNS -> throw new IllegalArgumentException(call.name());
    };
  }

  private Term apply(Op op, Term... operands) {
    Term term = graph.apply(op, operands);
    List<Extent> first = extents(operands[0]);
    List<Extent> shape =
        switch (op) {
          case TRANSPOSE -> List.of(first.get(1), first.get(0));
          case MUL, SOLVE -> List.of(first.get(0), extents(operands[1]).get(1));
          default -> first;
        };
    extents.putIfAbsent(term, shape);
    return term;
  }

  private Term trace(Term matrix) {
    return graph.apply(Op.TRACE, Domains.DOUBLE, null, List.of(matrix));
  }

  private List<Extent> extents(Term term) {
    return Objects.requireNonNull(extents.get(term));
  }
}
