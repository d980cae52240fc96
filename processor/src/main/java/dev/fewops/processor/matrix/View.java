package dev.fewops.processor.matrix;

import dev.fewops.processor.graph.Term;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** A multiple of a form or of its transpose: what a kernel can read without further work. */
record View(Form form, boolean transposed, Coefficient coefficient) {
  static final Comparator<View> ORDER =
      Comparator.<View>comparingInt(view -> view.form.id)
          .thenComparing(View::transposed)
          .thenComparing(
              view -> view.coefficient.scalars(), lexicographic(Comparator.comparingInt(Term::id)))
          .thenComparing(view -> view.coefficient.negative());

  View {
    transposed &= !form.symmetric;
  }

  static <T> Comparator<List<T>> lexicographic(Comparator<T> order) {
    return (a, b) -> {
      for (int i = 0; i < Math.min(a.size(), b.size()); i++) {
        int sign = order.compare(a.get(i), b.get(i));
        if (sign != 0) {
          return sign;
        }
      }
      return a.size() - b.size();
    };
  }

  /** The factors of the transpose of a product. */
  static List<View> mirrored(List<View> factors) {
    List<View> mirrored = new ArrayList<>(factors.size());
    factors.forEach(factor -> mirrored.add(factor.transposedIf(true)));
    Collections.reverse(mirrored);
    return mirrored;
  }

  boolean is(Form.Kind kind) {
    return form.kind == kind;
  }

  Shape shape() {
    return form.shape.transposedIf(transposed);
  }

  View transposedIf(boolean transpose) {
    return transpose ? new View(form, !transposed, coefficient) : this;
  }

  View times(Coefficient factor) {
    return new View(form, transposed, coefficient.times(factor));
  }

  View with(Coefficient other) {
    return new View(form, transposed, other);
  }

  /** This view, with something equal in place of its form. */
  View through(View equal) {
    return equal.transposedIf(transposed).times(coefficient);
  }

  /** The factors, in order and without the coefficient. An identity has none. */
  List<View> factors() {
    return switch (form.kind) {
      case PRODUCT -> transposed ? mirrored(form.parts) : form.parts;
      case IDENTITY -> List.of();
      default -> List.of(with(Coefficient.ONE));
    };
  }

  /** The terms that add up to this view. */
  List<View> terms() {
    return is(Form.Kind.SUM) ? form.parts.stream().map(this::through).toList() : List.of(this);
  }

  /** What this view of an inverse is the inverse of, apart from the coefficient. */
  View inverted() {
    return form.parts.get(0).transposedIf(transposed);
  }
}
