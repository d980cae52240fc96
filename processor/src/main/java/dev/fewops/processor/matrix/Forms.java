package dev.fewops.processor.matrix;

import dev.fewops.processor.graph.Formula;
import dev.fewops.processor.graph.Op;
import dev.fewops.processor.graph.Term;
import dev.fewops.processor.matrix.Form.Kind;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Makes {@link Form}s. Products are flat, transposes and scalars move outward, identities drop out
 * of products, and of an expression and its transpose the lesser stands for both. So B'A' and -2AB
 * are views of one form, whatever their parentheses.
 *
 * <p>Sums keep their parentheses, since those decide how much cancellation costs. A scalar stays
 * inside an inverse, since it decides whether some libraries call the matrix singular.
 */
final class Forms {
  /** The most factors in a product. Ordering them takes the cube of that many steps. */
  static final int LONGEST = 16;

  /** The most scalars that move outward together. Their product alone might overflow. */
  private static final int MOST_SCALARS = 3;

  private static final Comparator<List<View>> ORDER = View.lexicographic(View.ORDER);

  private final Shapes shapes;
  private final Facts facts;
  private final Map<Key, Form> known = new HashMap<>();
  private final Map<Term, View> views = new HashMap<>();
  private final Set<List<View>> cancelling = new HashSet<>();
  private final Map<View, View> knownInverses = new HashMap<>();
  private final Set<Form> invertedInSource = new HashSet<>();

  private final List<View> inverted = new ArrayList<>();

  private record Key(Kind kind, List<View> parts, List<Term> leaves, Shape shape) {}

  Forms(Shapes shapes, Facts facts) {
    this.shapes = shapes;
    this.facts = facts;
    for (Facts.Inverses pair : facts.inverses()) {
      View left = input(pair.left()).transposedIf(pair.leftTransposed());
      View right = input(pair.right()).transposedIf(pair.rightTransposed());
      learn(left, right);
      if (left.shape().isSquare()) {
        learn(right, left);
      }
    }
  }

  private void learn(View left, View right) {
    cancelling.add(List.of(left, right));
    cancelling.add(View.mirrored(List.of(left, right)));
    knownInverses.put(left, right);
    knownInverses.put(left.transposedIf(true), right.transposedIf(true));
  }

  /** The normal form of each operation and matrix in the formula, operands first. */
  List<View> read(Formula formula) {
    List<View> found = new ArrayList<>();
    for (Term term : formula.terms()) {
      if (!term.isLeaf() || Shapes.isMatrix(term)) {
        View view = normalize(term);
        views.put(term, view.coefficient().scalars().size() > MOST_SCALARS ? seal(view) : view);
        found.add(of(term));
      }
    }
    return found;
  }

  /** The normal form of a term that was {@link #read}. */
  View of(Term term) {
    return Objects.requireNonNull(views.get(term));
  }

  /** Whether the source forms this inverse. Multiplying by any other would cost it accuracy. */
  boolean isInvertedInSource(Form inverse) {
    return invertedInSource.contains(inverse);
  }

  /** The matrices whose inverses have been asked for. */
  List<View> inverted() {
    return inverted;
  }

  private View normalize(Term term) {
    if (term.op() == Op.INPUT) {
      return input(term);
    } else if (term.op() == Op.IDENTITY) {
      return identity(shapes.of(term).rows());
    }
    View first = of(term.operand(0));
    return switch (term.op()) {
      case ADD -> sum(List.of(first, of(term.operand(1))));
      case SUB -> sum(List.of(first, of(term.operand(1)).times(Coefficient.MINUS_ONE)));
      case NEG -> first.times(Coefficient.MINUS_ONE);
      case SCALE -> first.times(Coefficient.of(term.operand(1)));
      case TRANSPOSE -> first.transposedIf(true);
      case MUL -> boundedProduct(first, of(term.operand(1)));
      case SOLVE -> boundedProduct(inverse(first), of(term.operand(1)));
      case INVERSE -> {
        invertedInSource.add(inverse(first).form());
        yield inverse(first);
      }
      case TRACE -> trace(first);
      case ENTRY -> entry(first, term.operand(1), term.operand(2));
      default -> throw new IllegalArgumentException("not a matrix operation: " + term.op());
    };
  }

  private View boundedProduct(View left, View right) {
    boolean fits = left.factors().size() + right.factors().size() <= LONGEST;
    return product(fits ? List.of(left, right) : List.of(sealed(left), sealed(right)));
  }

  private View sealed(View view) {
    return view.is(Kind.PRODUCT) ? view.through(seal(view.form().view())) : view;
  }

  /** A sum of one term, which keeps its factors and its scalars to itself. */
  private View seal(View view) {
    return make(Kind.SUM, List.of(view), view.shape(), view.form().symmetric);
  }

  private View input(Term term) {
    Key key = new Key(Kind.INPUT, List.of(), List.of(term), shapes.of(term));
    return make(key, facts.symmetric().contains(term));
  }

  View unit(Term index, int dimension) {
    return input(shapes.unit(index, dimension));
  }

  boolean isUnit(View view) {
    return view.is(Kind.INPUT) && shapes.indexOf(view.form().leaves.get(0)) != null;
  }

  View identity(int dimension) {
    return make(Kind.IDENTITY, List.of(), new Shape(dimension, dimension), true);
  }

  private View inverse(View view) {
    if (view.equals(identity(view.shape().rows()))) {
      return view;
    }
    View known = knownInverses.get(view);
    if (known != null) {
      return known;
    }
    List<View> operand = List.of(view.transposedIf(view.transposed()));
    inverted.addAll(operand);
    return make(Kind.INVERSE, operand, view.shape(), view.form().symmetric)
        .transposedIf(view.transposed());
  }

  View trace(View view) {
    return make(Kind.TRACE, List.of(view.form().view()), Shape.SCALAR, true)
        .times(view.coefficient());
  }

  View entry(View view, Term row, Term column) {
    List<Term> at = view.transposed() ? List.of(column, row) : List.of(row, column);
    return make(new Key(Kind.ENTRY, List.of(view.form().view()), at, Shape.SCALAR), true)
        .times(view.coefficient());
  }

  /** The product of one or more operands. */
  View product(List<View> operands) {
    Coefficient coefficient = Coefficient.ONE;
    List<View> factors = new ArrayList<>();
    for (View operand : operands) {
      coefficient = coefficient.times(operand.coefficient());
      for (View factor : operand.factors()) {
        int last = factors.size() - 1;
        if (last >= 0
            && !cancelling.isEmpty()
            && cancelling.contains(List.of(factors.get(last), factor))) {
          factors.remove(last);
        } else {
          factors.add(factor);
        }
      }
    }
    int rows = operands.get(0).shape().rows();
    if (factors.size() < 2) {
      return (factors.isEmpty() ? identity(rows) : factors.get(0)).times(coefficient);
    }
    List<View> mirrored = View.mirrored(factors);
    int order = ORDER.compare(factors, mirrored);
    Shape shape = new Shape(rows, factors.get(factors.size() - 1).shape().columns());
    return make(
            Kind.PRODUCT, order > 0 ? mirrored : factors, shape.transposedIf(order > 0), order == 0)
        .transposedIf(order > 0)
        .times(coefficient);
  }

  /** The sum of one or more terms. */
  View sum(List<View> terms) {
    if (terms.size() == 1) {
      return terms.get(0);
    }
    Primitive plain = Primitive.of(terms, false);
    Primitive transposed = Primitive.of(terms, true);
    int order = ORDER.compare(plain.terms, transposed.terms);
    Primitive least = order > 0 ? transposed : plain;
    return make(Kind.SUM, least.terms, least.terms.get(0).shape(), plain.equals(transposed))
        .transposedIf(order > 0)
        .times(least.content);
  }

  /** Sorted terms of which the first is positive and which share no scalar, and what was taken. */
  private record Primitive(List<View> terms, Coefficient content) {
    static Primitive of(List<View> terms, boolean transposed) {
      List<View> sorted =
          terms.stream().map(term -> term.transposedIf(transposed)).sorted(View.ORDER).toList();
      Coefficient content =
          sorted.stream().map(View::coefficient).reduce(Coefficient::common).orElseThrow();
      return new Primitive(
          sorted.stream().map(term -> term.with(term.coefficient().over(content))).toList(),
          content);
    }
  }

  private View make(Kind kind, List<View> parts, Shape shape, boolean symmetric) {
    return make(new Key(kind, parts, List.of(), shape), symmetric);
  }

  private View make(Key key, boolean symmetric) {
    int id = known.size();
    return known
        .computeIfAbsent(key, k -> new Form(id, k.kind, k.parts, k.leaves, k.shape, symmetric))
        .view();
  }
}
