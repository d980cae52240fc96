package dev.fewops.processor.cost;

import dev.fewops.processor.graph.Carrier;
import dev.fewops.processor.graph.Domain;
import dev.fewops.processor.graph.Op;
import dev.fewops.processor.graph.Rational;
import dev.fewops.processor.graph.Term;
import java.util.List;

/**
 * What each operation costs in its place in a formula.
 *
 * <p>A {@code BigInteger} or {@code BigDecimal} grows with its degree in the inputs, and its
 * operations grow with it: a sum as its larger operand, and a product as the product of both. So a
 * form with fewer operations loses if its numbers are much larger. A domain's own costs are for
 * operands of the size of an input.
 */
public final class Weights {
  /** The size that is assumed of an input. */
  private static final double INPUT_BITS = 256;

  /** Keeps sums of costs exact enough to compare. */
  private static final double MAX_SIZE = 1e4;

  /** The shares of the time, for operands of the size of an input, that grow with them. */
  private static final double GROWING_IN_SUM = 0.2;

  private static final double GROWING_IN_PRODUCT = 0.5;

  private final double[] sizes;
  private final int[] chains;

  /** Weighs terms that are in order of their ids, and include their operands. */
  public Weights(List<Term> terms) {
    int count = terms.isEmpty() ? 0 : terms.get(terms.size() - 1).id() + 1;
    sizes = new double[count];
    chains = new int[count];
    for (Term term : terms) {
      int chain = 0;
      for (Term operand : term.operands()) {
        chain = Math.max(chain, chains[operand.id()]);
      }
      chains[term.id()] = chain + (isLink(term) ? 1 : 0);
      sizes[term.id()] = grows(term.domain()) ? Math.min(MAX_SIZE, size(term)) : 1;
    }
  }

  /** The time of the term's own operation. */
  public double work(Term term) {
    if (term.isLeaf()) {
      return 0;
    }
    double cost = Costs.of(term.op(), term.domain(), term.function());
    if (!grows(term.domain())) {
      return cost;
    }
    return switch (term.op()) {
      case ADD, SUB -> cost * (1 + GROWING_IN_SUM * (sizes[term.id()] - 1));
      case MUL -> product(term.domain(), size(term, 0), size(term, 1));
      case POW ->
          cost - term.domain().cost(Op.MUL) + power(term.domain(), size(term, 0), exponent(term));
      default -> cost;
    };
  }

  /** The most floating-point sums and products on any path to the term. */
  public int chain(Term term) {
    return chains[term.id()];
  }

  static boolean isLink(Term term) {
    return term.op().isRing() && term.op() != Op.NEG && term.domain().carrier().isFloating();
  }

  private static boolean grows(Domain domain) {
    return domain.carrier() == Carrier.INTEGER || domain.carrier() == Carrier.DECIMAL;
  }

  private double size(Term term, int operand) {
    return sizes[term.operand(operand).id()];
  }

  private double size(Term term) {
    Rational number = term.number();
    if (number != null) {
      return number.numerator().bitLength() / INPUT_BITS;
    }
    return switch (term.op()) {
      case ADD, SUB -> Math.max(size(term, 0), size(term, 1));
      case NEG -> size(term, 0);
      case MUL -> size(term, 0) + size(term, 1);
      case POW -> size(term, 0) * exponent(term);
      default -> 1;
    };
  }

  private static int exponent(Term power) {
    Rational number = power.operand(1).number();
    return number == null ? 1 : number.numerator().intValue();
  }

  private static double product(Domain domain, double left, double right) {
    return domain.cost(Op.MUL) * (1 + GROWING_IN_PRODUCT * (left * right - 1));
  }

  /** The products of square-and-multiply. */
  private static double power(Domain domain, double base, int exponent) {
    double cost = 0;
    for (int rest = exponent; rest > 1; rest /= 2) {
      int halved = rest / 2;
      double half = Math.min(MAX_SIZE, base * halved);
      cost += product(domain, half, half) + (rest % 2 == 0 ? 0 : product(domain, 2 * half, base));
    }
    return cost;
  }
}
