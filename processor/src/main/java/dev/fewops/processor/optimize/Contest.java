package dev.fewops.processor.optimize;

import dev.fewops.processor.check.Accuracy;
import dev.fewops.processor.check.Equivalence;
import dev.fewops.processor.cost.Costs;
import dev.fewops.processor.cost.Estimate;
import dev.fewops.processor.graph.Formula;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * Picks the cheapest of some candidates that passes the checks. They are tried from the cheapest
 * up, and one is checked only if it would win. Results are judged one by one: a result that is
 * turned down keeps its best form so far, and the others keep their gain.
 *
 * @param inContext gives a formula the real operands for which its inputs stand, since accuracy
 *     depends on what they are
 * @param findings where to record what the checks found
 */
record Contest(
    Formula original,
    Horizons horizons,
    Equivalence sense,
    UnaryOperator<Formula> inContext,
    List<Finding> findings) {

  /** The winner, which is the original if nothing beats it. It needs no further check. */
  Proposal winner(List<Proposal> proposals) {
    Proposal best = Proposal.original(original);
    if (proposals.isEmpty()) {
      return best;
    }
    Estimate toBeat = Estimate.of(original);
    for (Proposal proposal : cheapestFirst(proposals)) {
      Formula formula = proposal.formula();
      Formula mixed = Mixture.of(formula, best.formula(), horizons.exceededBy(formula));
      if (!Estimate.of(mixed).beats(toBeat)) {
        continue;
      }
      BitSet rejected = rejected(proposal, mixed);
      mixed = rejected.isEmpty() ? mixed : Mixture.of(mixed, best.formula(), rejected);
      Estimate estimate = Estimate.of(mixed);
      if (estimate.beats(toBeat)) {
        best = new Proposal(mixed, best.then(proposal).strategies(), false);
        toBeat = estimate;
      }
    }
    return best;
  }

  private static List<Proposal> cheapestFirst(List<Proposal> proposals) {
    return proposals.stream()
        .map(proposal -> Map.entry(proposal, Costs.of(proposal.formula())))
        .sorted(Comparator.comparingDouble(Map.Entry::getValue))
        .map(Map.Entry::getKey)
        .toList();
  }

  private BitSet rejected(Proposal proposal, Formula formula) {
    BitSet rejected = sense.wrongResults(original, formula);
    if (!rejected.isEmpty()) {
      findings.add(new Finding.FailedCheck(proposal.name()));
    }
    if (proposal.unmeasured()) {
      Formula equal = rejected.isEmpty() ? formula : Mixture.of(formula, original, rejected);
      for (int i = 0; i < equal.results().size(); i++) {
        rejected.set(i, !equal.results().get(i).equals(formula.results().get(i)));
      }
      Accuracy.compare(inContext.apply(original), inContext.apply(equal))
          .ifPresent(
              accuracy -> {
                boolean accepted = accuracy.rejected().isEmpty();
                findings.add(
                    new Finding.Compared(
                        proposal.name(), accuracy.before(), accuracy.after(), accepted));
                rejected.or(accuracy.rejected());
              });
    }
    return rejected;
  }
}
