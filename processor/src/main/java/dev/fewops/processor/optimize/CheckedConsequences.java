package dev.fewops.processor.optimize;

import dev.fewops.processor.assumption.Consequences;
import dev.fewops.processor.check.Accuracy;
import dev.fewops.processor.check.Derivation;
import dev.fewops.processor.graph.Formula;
import dev.fewops.processor.graph.Lemma;
import dev.fewops.processor.graph.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Applies a problem's assumptions under the eye of the checks. */
final class CheckedConsequences {
  private final Derivation derivation;
  private final List<Finding> findings;

  private CheckedConsequences(Problem problem, List<Finding> findings) {
    derivation = new Derivation(problem.formula().graph(), problem.assumptions());
    this.findings = findings;
  }

  /** Another form of the problem's formula that holds under its assumptions, if there is one. */
  static Optional<Formula> apply(Problem problem, Formula formula, List<Finding> findings) {
    if (problem.assumptions().isEmpty()) {
      return Optional.empty();
    }
    CheckedConsequences checks = new CheckedConsequences(problem, findings);
    Formula found =
        Consequences.apply(formula, problem.assumptions(), problem.effort(), checks::accept);
    if (found.equals(formula) || !checks.passed(checks.derivation.shows(formula, found))) {
      return Optional.empty();
    }
    // A result that is no cheaper yet stays rewritten, since it may gain from the other strategies.
    List<Term> results = new ArrayList<>(found.results());
    new Horizons(problem.horizons())
        .exceededBy(found).stream().forEach(i -> results.set(i, formula.results().get(i)));
    return Optional.of(formula.with(results));
  }

  private boolean accept(Lemma lemma) {
    if (!passed(derivation.admit(lemma))) {
      return false;
    }
    Accuracy accuracy = derivation.accuracy(lemma).orElse(null);
    if (accuracy != null && !accuracy.rejected().isEmpty()) {
      findings.add(
          new Finding.Compared(Consequences.NAME, accuracy.before(), accuracy.after(), false));
      return false;
    }
    return true;
  }

  private boolean passed(boolean check) {
    if (!check) {
      findings.add(new Finding.FailedCheck(Consequences.NAME));
    }
    return check;
  }
}
