package dev.fewops.processor.matrix;

import java.util.List;

/** One way to compute a form from others: an AND node of the {@link SearchSpace}. */
record Way(Form form, Kind kind, List<View> operands) {
  enum Kind {
    /** An input, or an identity. */
    GIVEN,
    SUM,
    MULTIPLY,
    /** The product of a unit vector and a matrix, in either order. */
    PICK,
    /** The inverse of the first operand, times the second. */
    SOLVE_LEFT,
    /** The second operand, times the inverse of the first. */
    SOLVE_RIGHT,
    INVERT,
    /** The trace of one operand, or of the product of two. */
    TRACE,
    /** The form's entry of one operand, or of the product of two. */
    ENTRY
  }

  /** Factorizations are left out, since every plan makes the same ones. */
  Work work() {
    Shape shape = form.shape;
    if (kind == Kind.GIVEN) {
      return Work.NONE;
    }
    Shape first = operands.get(0).shape();
    boolean single = operands.size() == 1;
    return switch (kind) {
      case SUM -> {
        // Products, sums and identities are added in place, at next to no cost. Of two ways to add
        // the same terms, the one with the source's parentheses is the cheaper by a trifle.
        long additions = operands.size() - 1L;
        long stored = operands.stream().filter(view -> view.is(Form.Kind.INPUT)).count();
        yield Tariff.perEntry(4 * stored + 2 * additions, shape)
            .plus((Tariff.CALL + additions) * additions + 1L);
      }
      case MULTIPLY -> Tariff.product(first, operands.get(1).shape(), form.symmetric);
      case SOLVE_LEFT -> Tariff.solve(shape.rows(), shape.columns());
      case SOLVE_RIGHT -> Tariff.solve(shape.columns(), shape.rows());
      case INVERT -> Tariff.inverse(shape.rows());
      case TRACE -> single ? Tariff.line(first.rows()) : Tariff.pass(first);
      case ENTRY -> single ? Work.of(1) : Tariff.line(first.columns());
      default -> Tariff.perEntry(10, shape).plus(Tariff.CALL);
    };
  }
}
