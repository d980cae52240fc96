package dev.fewops.processor.matrix;

import dev.fewops.processor.graph.Domains;
import dev.fewops.processor.graph.Graph;
import dev.fewops.processor.graph.Op;
import dev.fewops.processor.graph.Term;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Writes the ways that a {@link WayChoice} chose as terms of the graph. Each class is written once,
 * the way round and with the sign that suits a result, or else the kernels, the source or its first
 * user.
 */
final class WayTerms {
  private final Graph graph;
  private final Shapes shapes;
  private final SearchSpace space;
  private final Map<Form, Way> ways;
  private final Map<Form, View> wishes = new HashMap<>();
  private final Map<Form, Multiple> written = new HashMap<>();
  private final Set<Term> symmetric = new HashSet<>();

  private record Multiple(Term term, Coefficient coefficient) {
    Multiple times(Coefficient factor) {
      return new Multiple(term, coefficient.times(factor));
    }
  }

  WayTerms(Graph graph, Shapes shapes, SearchSpace space, Map<Form, Way> ways) {
    this.graph = graph;
    this.shapes = shapes;
    this.space = space;
    this.ways = ways;
  }

  /** The results' terms, given also the views that the source computes on its way. */
  List<Term> terms(List<View> results, List<View> source) {
    List<View> natural = ways.values().stream().flatMap(way -> natural(way.form())).toList();
    for (List<View> views : List.of(results, natural, source)) {
      views.stream().map(space::resolve).forEach(view -> wishes.putIfAbsent(view.form(), view));
    }
    return results.stream().map(view -> whole(write(view))).toList();
  }

  /** The products among the terms that are their own transposes. */
  Set<Term> symmetric() {
    return symmetric;
  }

  /** The way round in which a product has fewer transposed factors, if there is one. */
  private static Stream<View> natural(Form form) {
    List<View> factors = form.kind == Form.Kind.PRODUCT ? form.parts : List.of();
    int balance = 0;
    for (View factor : factors) {
      balance += factor.form().symmetric ? 0 : factor.transposed() ? 1 : -1;
    }
    return balance == 0 ? Stream.empty() : Stream.of(form.view().transposedIf(balance > 0));
  }

  private Multiple write(View view) {
    View resolved = space.resolve(view);
    Form form = resolved.form();
    View wish = wishes.computeIfAbsent(form, key -> resolved);
    Multiple multiple = written.get(form);
    if (multiple == null) {
      Way way = Objects.requireNonNull(ways.get(form));
      View member = space.resolve(way.form().view());
      boolean negated = wish.coefficient().negative() != member.coefficient().negative();
      multiple =
          write(way, wish.transposed() != member.transposed(), negated).times(member.coefficient());
      written.put(form, multiple);
    }
    Term term = multiple.term;
    return new Multiple(
        wish.transposed() == resolved.transposed() ? term : transpose(term),
        multiple.coefficient.times(resolved.coefficient()));
  }

  /** The way's form or its transpose. If {@code negated}, a coefficient of -1 is preferred. */
  private Multiple write(Way way, boolean wantTransposed, boolean negated) {
    boolean transposed = wantTransposed && !way.form().symmetric;
    List<View> operands = way.operands().stream().map(v -> v.transposedIf(transposed)).toList();
    return switch (way.kind()) {
      case GIVEN -> new Multiple(given(way.form(), transposed), Coefficient.ONE);
      case SUM -> sum(operands, Coefficient.ONE.negatedIf(negated));
      case MULTIPLY, PICK -> {
        Multiple product = product(transposed ? View.mirrored(way.operands()) : operands);
        if (way.form().symmetric) {
          symmetric.add(product.term);
        }
        yield product;
      }
      case SOLVE_LEFT -> solve(operands.get(0), operands.get(1), transposed);
      case SOLVE_RIGHT -> solve(operands.get(0), operands.get(1), !transposed);
      case INVERT ->
          new Multiple(graph.apply(Op.INVERSE, whole(write(operands.get(0)))), Coefficient.ONE);
      case TRACE -> scalar(Op.TRACE, product(operands), List.of());
      case ENTRY -> scalar(Op.ENTRY, product(operands), way.form().leaves);
    };
  }

  private Term given(Form form, boolean transposed) {
    if (form.kind == Form.Kind.IDENTITY) {
      return shapes.identity(form.shape.rows());
    }
    return transposed ? transpose(form.leaves.get(0)) : form.leaves.get(0);
  }

  private Multiple sum(List<View> operands, Coefficient sign) {
    List<Multiple> terms = new ArrayList<>();
    operands.forEach(operand -> terms.add(write(operand.times(sign))));
    terms.sort(Comparator.comparing(term -> term.coefficient.negative()));
    Term sum = whole(terms.get(0));
    for (Multiple term : terms.subList(1, terms.size())) {
      boolean negative = term.coefficient.negative();
      Term size = term.coefficient.negatedIf(negative).applyTo(term.term, graph);
      sum = graph.apply(negative ? Op.SUB : Op.ADD, sum, size);
    }
    return new Multiple(sum, sign);
  }

  private Multiple product(List<View> operands) {
    Multiple left = write(operands.get(0));
    if (operands.size() == 1) {
      return left;
    }
    Multiple right = write(operands.get(1));
    return new Multiple(graph.apply(Op.MUL, left.term, right.term), left.coefficient)
        .times(right.coefficient);
  }

  /** B A⁻¹ is written as the transpose of a solve with A' and B'. */
  private Multiple solve(View matrix, View side, boolean fromRight) {
    Term a = whole(write(matrix));
    Multiple b = write(side);
    Term solution =
        fromRight
            ? transpose(graph.apply(Op.SOLVE, transpose(a), transpose(b.term)))
            : graph.apply(Op.SOLVE, a, b.term);
    return new Multiple(solution, b.coefficient);
  }

  private Multiple scalar(Op op, Multiple matrix, List<Term> indices) {
    List<Term> operands = new ArrayList<>(indices);
    operands.add(0, matrix.term);
    return new Multiple(graph.apply(op, Domains.DOUBLE, null, operands), matrix.coefficient);
  }

  private Term transpose(Term term) {
    return term.op() == Op.TRANSPOSE ? term.operand(0) : graph.apply(Op.TRANSPOSE, term);
  }

  private Term whole(Multiple multiple) {
    return multiple.coefficient.applyTo(multiple.term, graph);
  }
}
