package dev.fewops.processor.matrix;

import dev.fewops.processor.graph.Equation;
import dev.fewops.processor.graph.Formula;
import dev.fewops.processor.graph.Graph;
import dev.fewops.processor.graph.Op;
import dev.fewops.processor.graph.Term;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What is known about the inputs: which are symmetric, and which products of two are the identity.
 * No input takes part in two facts, so that {@link #generic} can satisfy them all at once.
 */
record Facts(List<Term> symmetric, List<Inverses> inverses) {
  /** Two inputs, or one twice, whose product is the identity. Neither need be square. */
  record Inverses(Term left, boolean leftTransposed, Term right, boolean rightTransposed) {}

  /** The facts among the equations. Those of any other form are of no use to the planner. */
  static Facts of(List<Equation> equations, Formula formula) {
    Set<Term> free = new HashSet<>(formula.inputs());
    Facts facts = new Facts(new ArrayList<>(), new ArrayList<>());
    for (Equation equation : equations) {
      facts.learn(equation.left(), equation.right(), free);
      facts.learn(equation.right(), equation.left(), free);
    }
    return facts;
  }

  private void learn(Term left, Term right, Set<Term> free) {
    if (left.op() == Op.TRANSPOSE && left.operand(0).equals(right) && free.remove(right)) {
      symmetric.add(right);
    }
    Inverses pair = null;
    if (left.op() == Op.MUL && right.op() == Op.IDENTITY) {
      pair = pair(left.operand(0), left.operand(1), free);
    } else if (left.op() == Op.INVERSE) {
      pair = pair(right, left.operand(0), free);
    }
    if (pair != null) {
      inverses.add(pair);
      free.remove(pair.left);
      free.remove(pair.right);
    }
  }

  private static @Nullable Inverses pair(Term left, Term right, Set<Term> free) {
    boolean leftTransposed = left.op() == Op.TRANSPOSE;
    boolean rightTransposed = right.op() == Op.TRANSPOSE;
    Term a = leftTransposed ? left.operand(0) : left;
    Term b = rightTransposed ? right.operand(0) : right;
    return free.contains(a) && free.contains(b) && !left.equals(right)
        ? new Inverses(a, leftTransposed, b, rightTransposed)
        : null;
  }

  boolean mentions(Term input) {
    return symmetric.contains(input)
        || inverses.stream().anyMatch(pair -> pair.left.equals(input) || pair.right.equals(input));
  }

  Facts withSymmetric(Collection<Term> more) {
    List<Term> all = new ArrayList<>(symmetric);
    all.addAll(more);
    return new Facts(all, inverses);
  }

  /**
   * What to put for an input so that the facts hold whatever the inputs are: A + A' is symmetric,
   * and Cayley's transform of A - A' is orthogonal.
   */
  Term generic(Term input, Term identity, Graph graph) {
    Term transpose = graph.apply(Op.TRANSPOSE, input);
    if (symmetric.contains(input)) {
      return graph.apply(Op.ADD, input, transpose);
    }
    for (Inverses pair : inverses) {
      if (pair.right.equals(input) && pair.left.equals(input)) {
        Term skew = graph.apply(Op.SUB, input, transpose);
        return graph.apply(
            Op.SOLVE, graph.apply(Op.ADD, identity, skew), graph.apply(Op.SUB, identity, skew));
      } else if (pair.right.equals(input)) {
        Term inverse = graph.apply(Op.INVERSE, pair.left);
        return pair.leftTransposed == pair.rightTransposed
            ? inverse
            : graph.apply(Op.TRANSPOSE, inverse);
      }
    }
    return input;
  }
}
