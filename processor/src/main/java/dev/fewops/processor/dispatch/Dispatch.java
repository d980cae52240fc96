package dev.fewops.processor.dispatch;

import dev.fewops.processor.check.Equivalence;
import dev.fewops.processor.cost.Costs;
import dev.fewops.processor.dispatch.Run.Member;
import dev.fewops.processor.dispatch.Run.Role;
import dev.fewops.processor.flow.Premises;
import dev.fewops.processor.graph.Effort;
import dev.fewops.processor.graph.Equation;
import dev.fewops.processor.graph.Formula;
import dev.fewops.processor.graph.Term;
import dev.fewops.processor.ir.Block;
import dev.fewops.processor.ir.Code;
import dev.fewops.processor.ir.MatrixLibrary;
import dev.fewops.processor.ir.Step;
import dev.fewops.processor.ir.Uses;
import dev.fewops.processor.ir.Value;
import dev.fewops.processor.ir.Workload;
import dev.fewops.processor.matrix.Planner;
import dev.fewops.processor.matrix.Request;
import dev.fewops.processor.matrix.Verdict;
import dev.fewops.processor.optimize.Finding;
import dev.fewops.processor.optimize.Optimizer;
import dev.fewops.processor.optimize.Problem;
import dev.fewops.processor.optimize.Solution;
import dev.fewops.processor.schedule.Lineup;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The pass: finds each {@link Run} of a body, has it planned, and puts a {@link Fork} there. */
public final class Dispatch {
  /** What the note and the report call this pass. */
  public static final String STRATEGY = "matrix planning";

  /** A run that is too large to plan is cut into parts of at most this many steps. */
  private static final int LONGEST_PART = 200;

  private static final Planner.Stages STAGES =
      new Planner.Stages(Dispatch::factored, Lineup::of, Equivalence.LAWFUL::holds);

  private final Uses uses;
  private final Premises premises;
  private final boolean strict;
  private final Effort effort;
  private final Map<MatrixLibrary, Storage> storages = new EnumMap<>(MatrixLibrary.class);
  private final List<Finding> findings = new ArrayList<>();
  private final Set<Step> oversized = Collections.newSetFromMap(new IdentityHashMap<>());
  private Workload workload;

  /**
   * What the pass did.
   *
   * @param workload the body's arithmetic where every guard passes and matrices are large and
   *     square
   */
  public record Result(Workload workload, List<Finding> findings) {}

  private Dispatch(Block body, Premises premises, boolean strict, Effort effort) {
    this.uses = new Uses(body.steps());
    this.premises = premises;
    this.strict = strict;
    this.effort = effort;
    this.workload = Workload.of(body);
  }

  /** Changes the body in place. No pass that moves or shares steps may follow. */
  public static Result run(Block body, Premises premises, boolean strict, Effort effort) {
    Dispatch pass = new Dispatch(body, premises, strict, effort);
    pass.rewrite(body, false);
    return new Result(pass.workload, pass.findings.stream().distinct().toList());
  }

  private static Formula factored(Formula formula) {
    return Optimizer.solve(Problem.of(formula, List.of(), Effort.NORMAL)).formula();
  }

  private void rewrite(Block block, boolean underHandler) {
    List<Step> steps = block.steps();
    List<Step> rewritten = new ArrayList<>();
    int at = 0;
    while (at < steps.size()) {
      Step step = steps.get(at);
      for (Block nested : step.blocks()) {
        rewrite(nested, underHandler || nested.kind() == Block.Kind.TRY);
      }
      Operation first = Operation.of(step);
      int taken =
          first == null || !first.mayBeginRun()
              ? 0
              : replace(steps.subList(at, steps.size()), first.library(), underHandler, rewritten);
      if (taken == 0) {
        rewritten.add(step);
      }
      at += Math.max(taken, 1);
    }
    block.setSteps(rewritten);
  }

  /** Appends what stands for the run with which the steps begin, and returns that run's length. */
  private int replace(
      List<Step> steps, MatrixLibrary library, boolean underHandler, List<Step> out) {
    Storage storage = storages.computeIfAbsent(library, Storage::of);
    List<Step> allowed = steps;
    if (oversized.contains(steps.get(0))) {
      allowed = steps.subList(0, Math.min(steps.size(), LONGEST_PART));
    }
    while (true) {
      Run run = Run.of(out, allowed, storage, uses, underHandler);
      int length = run.members().size();
      Boundary boundary = Boundary.of(run, uses);
      int usable = length == 0 ? 0 : boundary.usableLength(run);
      if (usable < length) {
        allowed = steps.subList(0, usable);
        continue;
      }
      Request request = length == 0 || strict ? null : request(run, boundary);
      Verdict outcome = request == null ? Verdict.Declined.NO_GAIN : Planner.plan(request, STAGES);
      if (outcome == Verdict.Declined.TOO_LARGE) {
        oversized.addAll(steps.subList(0, length));
        allowed = steps.subList(0, Math.min(length / 2, LONGEST_PART));
        continue;
      }
      List<Step> faster = null;
      if (request != null && outcome instanceof Verdict.Portfolio portfolio) {
        faster = planned(run, boundary, request.formula(), portfolio);
      } else if (outcome == Verdict.Declined.FAILED_CHECK) {
        findings.add(new Finding.FailedCheck(STRATEGY));
      } else if (length > 0 && library != MatrixLibrary.FEWOPS) {
        faster = shared(run, boundary);
      }
      if (faster != null) {
        findings.add(new Finding.Applied(STRATEGY));
      }
      out.addAll(faster != null ? faster : steps.subList(0, length));
      return length;
    }
  }

  private Request request(Run run, Boundary boundary) {
    Formula written = formula(run, boundary);
    List<Equation> assumptions = run.translation().assumptions(premises, written);
    Solution assumed = Optimizer.assume(Problem.of(written, assumptions, effort));
    findings.addAll(assumed.findings());
    return new Request(
        assumed.formula(),
        written,
        run.translation().vectors(),
        assumptions,
        run.storage().habits().baseline(),
        effort);
  }

  private static Formula formula(Run run, Boundary boundary) {
    Translation translation = run.translation();
    List<Term> results = boundary.results().stream().map(translation::term).toList();
    return new Formula(translation.graph(), results);
  }

  private List<Step> planned(
      Run run, Boundary boundary, Formula formula, Verdict.Portfolio portfolio) {
    List<Step> operations =
        run.members().stream()
            .filter(m -> m.role() == Role.OPERATION)
            .map(Member::written)
            .toList();
    SortedMap<String, Integer> counts = new TreeMap<>();
    for (Term term : portfolio.general().get(0).operations()) {
      counts.merge(Workload.kind(term.op()), 1, Integer::sum);
    }
    findings.add(new Finding.Planned(portfolio.general().get(0).formula()));
    double cost = Costs.of(portfolio.general().get(0).formula());
    workload = workload.replacing(workloadOf(operations), new Workload(counts, cost));
    Delivery delivery = new Delivery(run.storage(), boundary.results());
    Code call = PlannedMethod.call(run, formula, portfolio, delivery);
    return new Fork(run, boundary).planned(call, delivery);
  }

  private @Nullable List<Step> shared(Run run, Boundary boundary) {
    Repeats repeats = new Repeats(run, boundary);
    if (repeats.steps().isEmpty()) {
      return null;
    }
    workload = workload.replacing(workloadOf(repeats.steps()), Workload.NONE);
    Body body = new Body(run.line());
    List<Value> arguments = new Entrance(run, body, "false").arguments();
    body.returns(Code.of("true"));
    Code call =
        Code.of(
            body.subroutine("MayShare", Code.of("boolean")), "(", Code.join(", ", arguments), ")");
    return new Fork(run, boundary).shared(call, repeats);
  }

  private static Workload workloadOf(List<Step> steps) {
    Block block = new Block(Block.Kind.PLAIN);
    block.setSteps(steps);
    return Workload.of(block);
  }
}
