package dev.fewops.processor.simplify;

import dev.fewops.processor.graph.Carrier;
import dev.fewops.processor.graph.Constant;
import dev.fewops.processor.graph.Domain;
import dev.fewops.processor.graph.Op;
import dev.fewops.processor.graph.Rational;
import dev.fewops.processor.graph.Term;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** One side of a {@link Rule}: the top of a term, with variables for what lies below. */
sealed interface Pattern {
  /** What the variables stand for if the term has this shape, or else null. */
  default @Nullable Map<Variable, Term> match(Term term) {
    Map<Variable, Term> bound = new EnumMap<>(Variable.class);
    return matches(term, bound, () -> true) ? bound : null;
  }

  /** Whether the term has the operations of this pattern. It is a quick test that binds nothing. */
  boolean mayMatch(Term term);

  /** Whether some way of matching lets the rest match too. Failure leaves the bindings alone. */
  boolean matches(Term term, Map<Variable, Term> bound, BooleanSupplier rest);

  /** Any term, but the same one throughout a rule. */
  enum Variable implements Pattern {
    X,
    Y,
    Z;

    @Override
    public boolean mayMatch(Term term) {
      return true;
    }

    @Override
    public boolean matches(Term term, Map<Variable, Term> bound, BooleanSupplier rest) {
      Term earlier = bound.putIfAbsent(this, term);
      if (earlier != null) {
        return earlier.equals(term) && rest.getAsBoolean();
      }
      boolean matched = rest.getAsBoolean();
      if (!matched) {
        bound.remove(this);
      }
      return matched;
    }
  }

  /** A constant. Among booleans, zero is false and any other number is true. */
  record Literal(Constant value) implements Pattern {
    Constant in(Domain domain) {
      return domain.carrier() == Carrier.BOOLEAN
          ? new Constant.Truth(!value.equals(Rational.ZERO))
          : value;
    }

    @Override
    public boolean mayMatch(Term term) {
      return term.op() == Op.CONSTANT;
    }

    @Override
    public boolean matches(Term term, Map<Variable, Term> bound, BooleanSupplier rest) {
      return term.op() == Op.CONSTANT
          && in(term.domain()).equals(term.constant())
          && rest.getAsBoolean();
    }
  }

  /** An operation on one or two operands, which match in either order where they commute. */
  record Operation(Op op, List<Pattern> operands) implements Pattern {
    @Override
    public boolean mayMatch(Term term) {
      if (term.op() != op) {
        return false;
      }
      Pattern left = operands.get(0);
      Pattern right = operands.get(operands.size() - 1);
      Term first = term.operand(0);
      Term last = term.operand(operands.size() - 1);
      return (left.mayMatch(first) && right.mayMatch(last))
          || (left.mayMatch(last) && right.mayMatch(first));
    }

    @Override
    public boolean matches(Term term, Map<Variable, Term> bound, BooleanSupplier rest) {
      if (term.op() != op) {
        return false;
      }
      Term first = term.operand(0);
      if (operands.size() == 1) {
        return operands.get(0).matches(first, bound, rest);
      }
      Term second = term.operand(1);
      return matchesInOrder(first, second, bound, rest)
          || (op.commutesIn(first.domain()) && matchesInOrder(second, first, bound, rest));
    }

    private boolean matchesInOrder(
        Term first, Term second, Map<Variable, Term> bound, BooleanSupplier rest) {
      return operands
          .get(0)
          .matches(first, bound, () -> operands.get(1).matches(second, bound, rest));
    }
  }
}
