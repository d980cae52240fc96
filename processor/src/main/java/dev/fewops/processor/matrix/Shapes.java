package dev.fewops.processor.matrix;

import dev.fewops.processor.graph.Carrier;
import dev.fewops.processor.graph.Domain;
import dev.fewops.processor.graph.Domains;
import dev.fewops.processor.graph.Formula;
import dev.fewops.processor.graph.Graph;
import dev.fewops.processor.graph.Op;
import dev.fewops.processor.graph.Term;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The most general shapes under which a formula is defined, found by unification.
 *
 * <p>Each input starts with two dimensions of its own, and each operation merges those that it
 * needs to be equal. So operands fit these shapes exactly when no operation rejects them.
 */
public final class Shapes {
  private final Graph graph;
  private final Domain domain;
  private final List<Integer> parents = new ArrayList<>(List.of(Shape.UNIT));
  private final Map<Term, Shape> shapes = new HashMap<>();
  private final Map<Term, Shape> inputs = new LinkedHashMap<>();
  private final Map<Term, Integer> sizes = new LinkedHashMap<>();
  private final Map<Pick, Term> units = new HashMap<>();
  private final Map<Term, Term> indices = new HashMap<>();
  private final Map<Integer, Term> identities = new HashMap<>();
  private final int dimensions;

  private record Pick(Term index, int dimension) {}

  /** The shapes under which both forms of a formula are defined, and have results alike. */
  Shapes(Formula planned, Formula written, Set<Term> vectors, Facts facts) {
    List<Term> results = new ArrayList<>(written.results());
    results.addAll(planned.results());
    Formula formula = written.with(results);
    graph = formula.graph();
    domain = formula.terms().stream().filter(Shapes::isMatrix).findFirst().orElseThrow().domain();
    for (Term term : formula.terms()) {
      if (term.op() == Op.INPUT && isMatrix(term)) {
        inputs.put(term, new Shape(fresh(), vectors.contains(term) ? Shape.UNIT : fresh()));
        shapes.put(term, inputs.get(term));
      } else if (term.op() == Op.IDENTITY) {
        int size = sizes.computeIfAbsent(term.operand(0), operand -> fresh());
        shapes.put(term, new Shape(size, size));
      } else {
        shapes.put(term, infer(term, this::unify));
      }
    }
    for (int i = 0; i < written.results().size(); i++) {
      unify(of(results.get(i)).rows(), of(planned.results().get(i)).rows());
      unify(of(results.get(i)).columns(), of(planned.results().get(i)).columns());
    }
    facts.symmetric().forEach(input -> unify(of(input).rows(), of(input).columns()));
    for (Facts.Inverses pair : facts.inverses()) {
      Shape left = of(pair.left()).transposedIf(pair.leftTransposed());
      Shape right = of(pair.right()).transposedIf(pair.rightTransposed());
      unify(left.columns(), right.rows());
      unify(left.rows(), right.columns());
    }
    dimensions = renumber();
  }

  /** Whether the term's value is a matrix, and not a scalar or an index. */
  public static boolean isMatrix(Term term) {
    return term.domain().carrier() == Carrier.MATRIX;
  }

  /** The number of dimensions, {@link Shape#UNIT} included. */
  public int dimensions() {
    return dimensions;
  }

  /** The matrices that the formula takes, oldest first. */
  public Map<Term, Shape> inputs() {
    return inputs;
  }

  /** The integers that give an identity its size, each with the dimension that it must equal. */
  public Map<Term, Integer> sizes() {
    return sizes;
  }

  /** The shape of a term of the formula, or of one that was derived from it. */
  public Shape of(Term term) {
    Shape shape = shapes.get(term);
    if (shape == null) {
      shape = infer(term, Shapes::requireEqual);
      shapes.put(term, shape);
    }
    return shape;
  }

  Term identity(int dimension) {
    Term identity = identities.get(dimension);
    if (identity == null) {
      Term size = graph.input(Domains.INT, "size" + dimension);
      identity = graph.apply(Op.IDENTITY, domain, null, List.of(size));
      identities.put(dimension, identity);
      shapes.put(identity, new Shape(dimension, dimension));
    }
    return identity;
  }

  /** An input that stands for a column of the identity. A product with it picks a column. */
  Term unit(Term index, int dimension) {
    Term unit =
        units.computeIfAbsent(new Pick(index, dimension), key -> graph.input(domain, "e" + index));
    shapes.put(unit, new Shape(dimension, Shape.UNIT));
    indices.put(unit, index);
    return unit;
  }

  /** Where the 1 is, if the term is a {@link #unit}. */
  @Nullable Term indexOf(Term term) {
    return indices.get(term);
  }

  private interface Constraint {
    void equal(int a, int b);
  }

  private Shape infer(Term term, Constraint constraint) {
    if (term.isLeaf()) {
      return Shape.SCALAR;
    }
    Shape first = of(term.operand(0));
    Shape last = of(term.operand(term.operands().size() - 1));
    Op op = term.op();
    if (op == Op.INVERSE || op == Op.SOLVE || op == Op.TRACE) {
      constraint.equal(first.rows(), first.columns());
    }
    if (op == Op.MUL || op == Op.SOLVE) {
      constraint.equal(first.columns(), last.rows());
      return new Shape(first.rows(), last.columns());
    }
    if (op == Op.ADD || op == Op.SUB) {
      constraint.equal(first.rows(), last.rows());
      constraint.equal(first.columns(), last.columns());
    }
    return isMatrix(term) ? first.transposedIf(op == Op.TRANSPOSE) : Shape.SCALAR;
  }

  private static void requireEqual(int a, int b) {
    if (a != b) {
      throw new IllegalStateException("a rewrite joins dimensions " + a + " and " + b);
    }
  }

  private int fresh() {
    parents.add(parents.size());
    return parents.size() - 1;
  }

  private void unify(int a, int b) {
    parents.set(Math.max(find(a), find(b)), Math.min(find(a), find(b)));
  }

  private int find(int dimension) {
    int at = dimension;
    while (parents.get(at) != at) {
      parents.set(at, parents.get(parents.get(at)));
      at = parents.get(at);
    }
    return at;
  }

  /** Numbers the classes densely, in the order of their first members, and returns their count. */
  private int renumber() {
    int[] numbers = new int[parents.size()];
    int count = 0;
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = find(i) == i ? count++ : numbers[find(i)];
    }
    shapes.replaceAll((term, shape) -> new Shape(numbers[shape.rows()], numbers[shape.columns()]));
    inputs.replaceAll((term, shape) -> of(term));
    sizes.replaceAll((term, dimension) -> numbers[dimension]);
    return count;
  }
}
