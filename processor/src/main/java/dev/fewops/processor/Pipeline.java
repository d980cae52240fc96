package dev.fewops.processor;

import dev.fewops.processor.check.DeliberateRounding;
import dev.fewops.processor.declared.Attempts;
import dev.fewops.processor.declared.Repertoire;
import dev.fewops.processor.dispatch.Dispatch;
import dev.fewops.processor.flow.CommonWork;
import dev.fewops.processor.flow.DeadCode;
import dev.fewops.processor.flow.LocalForwarding;
import dev.fewops.processor.flow.LoopInvariants;
import dev.fewops.processor.flow.Overview;
import dev.fewops.processor.flow.Placement;
import dev.fewops.processor.flow.Premises;
import dev.fewops.processor.flow.Region;
import dev.fewops.processor.flow.Regions;
import dev.fewops.processor.flow.Sharing;
import dev.fewops.processor.flow.ShortCircuits;
import dev.fewops.processor.graph.Formula;
import dev.fewops.processor.ir.Block;
import dev.fewops.processor.ir.Premise;
import dev.fewops.processor.ir.Routine;
import dev.fewops.processor.ir.Step;
import dev.fewops.processor.ir.Value;
import dev.fewops.processor.ir.Workload;
import dev.fewops.processor.optimize.Finding;
import dev.fewops.processor.optimize.Optimizer;
import dev.fewops.processor.optimize.Problem;
import dev.fewops.processor.optimize.Solution;
import dev.fewops.processor.schedule.CodeSize;
import dev.fewops.processor.schedule.Lineup;
import dev.fewops.processor.schedule.NullChecks;
import dev.fewops.processor.schedule.Splitting;
import dev.fewops.processor.source.Obstacle;
import dev.fewops.processor.source.UnsupportedException;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Set;

/** Takes one lowered method through the passes, changing it in place. */
final class Pipeline {
  private final Routine routine;
  private final Block body;
  private final Premises premises;
  private final Settings settings;
  private final List<Finding> findings = new ArrayList<>();

  private Pipeline(Routine routine, List<Premise> premises, Settings settings) {
    this.routine = routine;
    this.body = routine.body();
    this.premises = new Premises(routine, premises);
    this.settings = settings;
  }

  /** The routine is ready to print if the outcome is that it was optimized. */
  static Outcome run(Routine routine, List<Premise> premises, Settings settings) {
    return new Pipeline(routine, premises, settings).run();
  }

  private Outcome run() {
    Workload before = Workload.of(body);
    if (before.cost() == 0) {
      return new Outcome.NoGain(before, findings);
    }
    premises.enter(body);
    share();
    premises.vouch(body);
    boolean flattened = ShortCircuits.run(body);
    if (CodeSize.branches(body) > CodeSize.MOST_BRANCHES) {
      throw new UnsupportedException(
          Obstacle.TOO_LARGE, "over " + CodeSize.MOST_BRANCHES + " branches and jumps", 0);
    }
    // What sharing finds in a body of one block is final. Elsewhere it can uncover more.
    if (flattened || !premises.isEmpty() || !body.isStraight()) {
      share();
    }
    boolean hoisted = LoopInvariants.run(body);
    Set<Value> deliberate = Overview.find(body, DeliberateRounding::in);
    Regions.rewrite(routine, premises, region -> optimize(region, deliberate));
    if (CommonWork.run(body)) {
      // The copies are unused until they are shared, so nothing may drop dead code before that.
      LocalForwarding.run(routine);
      Sharing.run(body);
      Placement.run(body);
    }
    DeadCode.run(body);
    findings.addAll(Attempts.run(routine, settings.effort()));
    Dispatch.Result planned = Dispatch.run(body, premises, settings.strict(), settings.effort());
    findings.addAll(planned.findings());
    Workload after = planned.workload().replacing(Workload.of(premises.leave(body)), Workload.NONE);
    // The optimizer also weighs latency and the size of big numbers, which a workload does not.
    boolean rewritten = findings.stream().anyMatch(Finding.Applied.class::isInstance);
    if (!hoisted && !rewritten && after.cost() >= before.cost()) {
      return new Outcome.NoGain(before, findings);
    }
    NullChecks.run(body);
    Splitting.run(body);
    if (CodeSize.of(body) > CodeSize.LIMIT) {
      throw new UnsupportedException(Obstacle.TOO_LARGE, "HotSpot would not compile the result", 0);
    }
    return new Outcome.Optimized(before, after, hoisted, findings);
  }

  private void share() {
    LocalForwarding.run(routine);
    DeadCode.run(body);
    Sharing.run(body);
    DeadCode.run(body);
    Placement.run(body);
  }

  private void locate(Finding finding, Region region) {
    IntSummaryStatistics lines = region.steps().stream().mapToInt(Step::line).summaryStatistics();
    findings.add(new Finding.Located(finding, lines.getMin(), lines.getMax()));
  }

  private List<Step> optimize(Region region, Set<Value> deliberate) {
    Formula written = region.formula();
    Solution solution =
        Optimizer.solve(
            new Problem(
                written,
                region.horizons(),
                region.assumptions(),
                region.operationsOf(deliberate),
                settings.effort()));
    solution = new Repertoire(routine.algebras()).fit(solution, written);
    findings.addAll(solution.findings());
    solution.findings().stream().filter(Finding::refuses).forEach(f -> locate(f, region));
    Formula best = solution.formula();
    return best.equals(written) ? region.steps() : region.replace(best, Lineup.of(best));
  }
}
