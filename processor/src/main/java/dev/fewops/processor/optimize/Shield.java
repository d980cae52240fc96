package dev.fewops.processor.optimize;

import dev.fewops.processor.cost.Costs;
import dev.fewops.processor.graph.Formula;
import dev.fewops.processor.graph.Function;
import dev.fewops.processor.graph.Op;
import dev.fewops.processor.graph.Term;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/**
 * Keeps operations as they are written by disguising them as calls. No strategy looks into a call,
 * and the check rejects a candidate that loses one.
 */
final class Shield {
  private final Map<Function, Term> disguised = new HashMap<>();

  /** The formula with calls in place of the given operations. */
  Formula cover(Formula formula, Set<Term> operations) {
    if (operations.isEmpty()) {
      return formula;
    }
    return formula.rewrite(
        (term, operands) -> {
          if (!operations.contains(term)) {
            return formula.graph().rebuild(term, operands);
          }
          Function power = term.function();
          Function disguise =
              new Function(
                  term.domain().name(),
                  power == null ? term.op().name() : power.owner() + "." + power.name(),
                  Costs.of(term.op(), term.domain(), power));
          disguised.put(disguise, term);
          return formula.graph().apply(Op.CALL, term.domain(), disguise, operands);
        });
  }

  /**
   * Whether a rewrite computes no covered operation twice. It would if it mixed results from two
   * forms of an operand, and a correction would then belong to another rounding than its sum.
   */
  boolean isIntact(Formula covered, Formula rewritten) {
    return disguised.isEmpty() || count(rewritten) <= count(covered);
  }

  private long count(Formula formula) {
    return formula.terms().stream().filter(term -> disguised.containsKey(term.function())).count();
  }

  /** The formula with the operations back. */
  Formula uncover(Formula formula) {
    if (disguised.isEmpty()) {
      return formula;
    }
    return formula.rewrite(
        (term, operands) ->
            formula.graph().rebuild(disguised.getOrDefault(term.function(), term), operands));
  }
}
