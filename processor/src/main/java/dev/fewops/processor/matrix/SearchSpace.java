package dev.fewops.processor.matrix;

import dev.fewops.processor.graph.Term;
import dev.fewops.processor.matrix.Form.Kind;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The ways to compute some forms, as an AND-OR graph that does not depend on sizes.
 *
 * <p>Every order of every product is in it, since a product can be split anywhere. Multiplying out
 * and factoring then go on breadth first until the budget is spent. Forms that they show to be
 * equal, up to sign and transposition, are merged into one class.
 */
final class SearchSpace {
  private final Forms forms;
  private final Distributivity distributivity;
  private final Map<Form, List<Way>> ways = new LinkedHashMap<>();
  private final Map<Form, View> equals = new HashMap<>();
  private final Deque<Form> unopened = new ArrayDeque<>();
  private final Deque<Form> unrewritten = new ArrayDeque<>();
  private int size;

  /** Explores from the roots until there are {@code budget} ways, or no new ones. */
  SearchSpace(Forms forms, List<View> roots, int budget) {
    this.forms = forms;
    this.distributivity = new Distributivity(forms);
    roots.forEach(this::discover);
    while (!unopened.isEmpty() || (!unrewritten.isEmpty() && size < budget)) {
      if (unopened.isEmpty()) {
        rewrite(unrewritten.remove());
      } else {
        open(unopened.remove());
      }
    }
  }

  /** The same value as a view of its class's representative. */
  View resolve(View view) {
    View resolved = view;
    for (View equal = equals.get(view.form()); equal != null; equal = equals.get(resolved.form())) {
      resolved = resolved.through(equal);
    }
    return resolved;
  }

  /** The ways of each class, oldest first, by its representative. */
  Map<Form, List<Way>> classes() {
    Map<Form, List<Way>> classes = new LinkedHashMap<>();
    ways.forEach(
        (form, own) ->
            classes
                .computeIfAbsent(resolve(form.view()).form(), key -> new ArrayList<>())
                .addAll(own));
    return classes;
  }

  private void discover(View view) {
    if (ways.putIfAbsent(view.form(), new ArrayList<>()) == null) {
      unopened.add(view.form());
      unrewritten.add(view.form());
    }
  }

  private void add(Form form, Way.Kind kind, List<View> operands) {
    operands.forEach(this::discover);
    ways.computeIfAbsent(form, key -> new ArrayList<>()).add(new Way(form, kind, operands));
    size++;
  }

  private void open(Form form) {
    switch (form.kind) {
      case INPUT, IDENTITY -> add(form, Way.Kind.GIVEN, List.of());
      case INVERSE -> add(form, Way.Kind.INVERT, form.parts);
      case SUM -> add(form, Way.Kind.SUM, form.parts);
      case TRACE -> add(form, Way.Kind.TRACE, form.parts);
      case ENTRY -> add(form, Way.Kind.ENTRY, form.parts);
      case PRODUCT -> splits(form.parts).forEach(split -> multiply(form, split));
    }
  }

  /** The product as a product of two, in every way, with the order from left to right first. */
  private List<List<View>> splits(List<View> factors) {
    List<List<View>> splits = new ArrayList<>();
    for (int at = factors.size() - 1; at > 0; at--) {
      splits.add(
          List.of(
              forms.product(factors.subList(0, at)),
              forms.product(factors.subList(at, factors.size()))));
    }
    return splits;
  }

  private void multiply(Form form, List<View> split) {
    View left = split.get(0);
    View right = split.get(1);
    if (left.is(Kind.INVERSE)) {
      add(form, Way.Kind.SOLVE_LEFT, List.of(left.inverted(), right));
    }
    if (right.is(Kind.INVERSE)) {
      add(form, Way.Kind.SOLVE_RIGHT, List.of(right.inverted(), left));
    }
    if (split.stream().allMatch(v -> !v.is(Kind.INVERSE) || forms.isInvertedInSource(v.form()))) {
      boolean picks =
          (forms.isUnit(left) && left.transposed()) || (forms.isUnit(right) && !right.transposed());
      add(form, picks ? Way.Kind.PICK : Way.Kind.MULTIPLY, split);
    }
  }

  private void rewrite(Form form) {
    switch (form.kind) {
      case PRODUCT ->
          distributivity.expansions(form.parts).forEach(terms -> merge(form, forms.sum(terms)));
      case SUM -> distributivity.regroupings(form.view()).forEach(equal -> merge(form, equal));
      case TRACE -> rewriteTrace(form, form.parts.get(0));
      case ENTRY -> rewriteEntry(form, form.parts.get(0));
      default -> {}
    }
  }

  /** A trace is linear, and the same for every rotation of a product. */
  private void rewriteTrace(Form trace, View operand) {
    List<View> factors = new ArrayList<>(operand.factors());
    for (List<View> terms : distributivity.expansions(factors)) {
      add(trace, Way.Kind.SUM, terms.stream().map(forms::trace).toList());
    }
    splits(factors).forEach(split -> add(trace, Way.Kind.TRACE, split));
    // A product that picks an entry stays as it is: rotated, it would multiply by zeros.
    if (factors.size() > 1 && factors.stream().noneMatch(forms::isUnit)) {
      Collections.rotate(factors, 1);
      merge(trace, forms.trace(forms.product(factors)));
    }
  }

  /** An entry is linear, and is the product of a unit row, the matrix and a unit column. */
  private void rewriteEntry(Form entry, View operand) {
    Term row = entry.leaves.get(0);
    Term column = entry.leaves.get(1);
    for (List<View> terms : distributivity.expansions(operand.factors())) {
      add(entry, Way.Kind.SUM, terms.stream().map(t -> forms.entry(t, row, column)).toList());
    }
    splits(operand.factors()).forEach(split -> add(entry, Way.Kind.ENTRY, split));
    if (operand.is(Kind.INVERSE) || operand.is(Kind.PRODUCT)) {
      List<View> factors = new ArrayList<>(operand.factors());
      factors.add(0, forms.unit(row, operand.shape().rows()).transposedIf(true));
      factors.add(forms.unit(column, operand.shape().columns()));
      add(entry, Way.Kind.TRACE, List.of(forms.product(factors)));
    }
  }

  private void merge(Form form, View equal) {
    discover(equal);
    View a = resolve(form.view());
    View b = resolve(equal);
    View older = a.form().id < b.form().id ? a : b;
    View newer = a.form().id < b.form().id ? b : a;
    Coefficient sign = a.coefficient().times(b.coefficient());
    if (!a.form().equals(b.form()) && sign.isSign()) {
      equals.put(newer.form(), older.transposedIf(newer.transposed()).with(sign));
    }
  }
}
