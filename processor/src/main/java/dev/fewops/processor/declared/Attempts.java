package dev.fewops.processor.declared;

import dev.fewops.processor.check.Equivalence;
import dev.fewops.processor.graph.Effort;
import dev.fewops.processor.graph.Formula;
import dev.fewops.processor.ir.Block;
import dev.fewops.processor.ir.Routine;
import dev.fewops.processor.ir.Step;
import dev.fewops.processor.ir.Uses;
import dev.fewops.processor.optimize.Finding;
import dev.fewops.processor.optimize.Optimizer;
import dev.fewops.processor.optimize.Problem;
import dev.fewops.processor.optimize.Solution;
import java.util.ArrayList;
import java.util.List;

/** The pass: finds each {@link Stretch} of a body, and puts an {@link Attempt} where one gains. */
public final class Attempts {
  private final Routine routine;
  private final Effort effort;
  private final Uses uses;
  private final List<Finding> findings = new ArrayList<>();

  private Attempts(Routine routine, Effort effort) {
    this.routine = routine;
    this.effort = effort;
    this.uses = new Uses(routine.body().steps());
  }

  /** Changes the routine in place. No pass that moves or shares steps may follow. */
  public static List<Finding> run(Routine routine, Effort effort) {
    if (routine.algebras().isEmpty()) {
      return List.of();
    }
    Attempts pass = new Attempts(routine, effort);
    pass.rewrite(routine.body(), false);
    return pass.findings;
  }

  private void rewrite(Block block, boolean underHandler) {
    List<Step> steps = block.steps();
    List<Step> rewritten = new ArrayList<>();
    int at = 0;
    while (at < steps.size()) {
      Step step = steps.get(at);
      if (Stretch.operation(step) != null) {
        Stretch stretch = Stretch.of(steps.subList(at, steps.size()), underHandler);
        rewritten.addAll(best(stretch, steps.subList(at, at + stretch.length())));
        at += stretch.length();
      } else {
        step.blocks()
            .forEach(nested -> rewrite(nested, underHandler || nested.kind() == Block.Kind.TRY));
        rewritten.add(step);
        at++;
      }
    }
    block.setSteps(rewritten);
  }

  private List<Step> best(Stretch stretch, List<Step> asWritten) {
    Attempt attempt = new Attempt(stretch, uses);
    Formula shared = attempt.formula();
    Solution solution = solve(shared);
    if (!attempt.gainsBy(solution.formula())) {
      solution = Repertoire.declined(solution, shared);
    }
    findings.addAll(solution.findings());
    return attempt.gainsBy(solution.formula())
        ? attempt.steps(solution.formula(), routine)
        : asWritten;
  }

  private Solution solve(Formula shared) {

    Solution solution =
        new Repertoire(routine.algebras())
            .fit(Optimizer.solve(Problem.of(shared, List.of(), effort)), shared);
    Dimensions dimensions = new Dimensions(shared);
    if (solution.formula().equals(shared) || dimensions.isSafe(solution.formula())) {
      return solution;
    }
    Formula regrouped = Dimensions.fromTheRight(solution.formula());
    return dimensions.isSafe(regrouped) && Equivalence.LAWFUL.holds(shared, regrouped)
        ? new Solution(regrouped, solution.findings())
        : Repertoire.declined(solution, shared);
  }
}
