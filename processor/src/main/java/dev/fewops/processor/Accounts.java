package dev.fewops.processor;

import dev.fewops.processor.flow.JitBaseline;
import dev.fewops.processor.flow.LocalForwarding;
import dev.fewops.processor.flow.Sharing;
import dev.fewops.processor.ir.Block;
import dev.fewops.processor.ir.Routine;
import dev.fewops.processor.ir.Workload;
import dev.fewops.processor.lower.Callees;
import dev.fewops.processor.lower.Lowering;
import dev.fewops.processor.optimize.Finding;
import dev.fewops.processor.report.Account;
import dev.fewops.processor.report.Account.Comparison;
import dev.fewops.processor.report.Account.Listing;
import dev.fewops.processor.report.Account.Status;
import dev.fewops.processor.report.Dataflow;
import dev.fewops.processor.source.MethodBody;
import dev.fewops.processor.source.Model;
import dev.fewops.processor.source.Nesting;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.ExecutableElement;
import org.jspecify.annotations.Nullable;

/**
 * Gathers what the report says of one type's methods. The passes change a routine in place and know
 * nothing of the report, so the method is lowered a second time to see how it was written.
 */
final class Accounts {
  /** The time of a call itself, which keeps the gain finite when no arithmetic is left. */
  private static final double CALL = 2;

  private final Model model;
  private final Options options;
  private final Callees callees;
  private final List<Account> accounts = new ArrayList<>();

  Accounts(Model model, Options options) {
    this.model = model;
    this.options = options;
    // Its own, so that what it remembers cannot change the generated code.
    this.callees = new Callees(model, method -> Settings.of(method, options).strict());
  }

  /** Empty unless a report is asked for. */
  List<Account> all() {
    return accounts;
  }

  /**
   * @param optimized the body that {@code generated} was printed from, or null if that delegates
   */
  void add(ExecutableElement method, Outcome outcome, @Nullable Block optimized, String generated) {
    if (options.report() == null) {
      return;
    }
    MethodBody body = bodyOf(method);
    List<Finding> findings = new ArrayList<>();
    Status status = status(outcome);
    Comparison comparison = null;
    try {
      if (body != null && status != Status.NOT_UNDERSTOOD) {
        comparison = compare(body, outcome, optimized, findings);
      }
    } catch (RuntimeException | StackOverflowError e) {
      // The method is in its companion by now, so this must cost it no more than its figures.
      findings.clear();
    }
    findings.addAll(outcome.findings());
    accounts.add(
        new Account(
            Nesting.owner(method).getQualifiedName().toString(),
            Nesting.path(Nesting.owner(method)) + "." + method.getSimpleName(),
            method.getParameters().stream().map(p -> p.getSimpleName().toString()).toList(),
            status,
            Messages.describe(outcome),
            outcome instanceof Outcome.Unsupported stopped ? stopped.reason().line() : 0,
            body == null ? null : new Listing(body.text(), firstLine(body)),
            generated,
            findings,
            comparison));
  }

  private @Nullable MethodBody bodyOf(ExecutableElement method) {
    try {
      return model.fileOf(method).bodyOf(method);
    } catch (RuntimeException | StackOverflowError e) {
      // The method's outcome already tells of this.
      return null;
    }
  }

  private static int firstLine(MethodBody body) {
    return body.declaration().getBegin().map(position -> position.line).orElse(1);
  }

  private static Status status(Outcome outcome) {
    return outcome instanceof Outcome.Optimized
        ? Status.OPTIMIZED
        : outcome instanceof Outcome.NoGain ? Status.NO_GAIN : Status.NOT_UNDERSTOOD;
  }

  private static @Nullable Dataflow plan(Outcome outcome) {
    List<Finding> plans =
        outcome.findings().stream().filter(Finding.Planned.class::isInstance).toList();
    return plans.size() == 1 ? Dataflow.of(((Finding.Planned) plans.get(0)).formula()) : null;
  }

  /** Also notes what the passes did that the optimizer's findings do not tell. */
  private Comparison compare(
      MethodBody body, Outcome outcome, @Nullable Block optimized, List<Finding> applied) {
    boolean strict = Settings.of(body.element(), options).strict();
    Routine routine = Lowering.lower(model, body, callees, strict, List.of()).method().routine();
    Workload written = Workload.of(routine.body());
    LocalForwarding.run(routine);
    Dataflow before = Dataflow.of(routine.body());
    JitBaseline.share(routine);
    Workload shared = Workload.of(routine.body());
    if (!(outcome instanceof Outcome.Optimized gain) || optimized == null) {
      return new Comparison(written, shared, written, 1, null, null);
    }
    // A body that chooses among plans at run time shows neither the work nor the graph of one.
    boolean plain = Workload.of(optimized).equals(gain.after());
    double ratio =
        plain
            ? (JitBaseline.time(routine.body(), false) + CALL)
                / (JitBaseline.time(optimized, true) + CALL)
            : (shared.cost() + CALL) / (gain.after().cost() + CALL);
    Sharing.run(routine.body());
    if (Workload.of(routine.body()).cost() < written.cost()
        || (!gain.hoisted()
            && gain.findings().stream().noneMatch(Finding.Applied.class::isInstance))) {
      applied.add(new Finding.Applied("removal of repeated or unused work"));
    }
    if (gain.hoisted()) {
      applied.add(new Finding.Applied("unchanging work taken out of a loop"));
    }
    Dataflow after = plain ? Dataflow.of(optimized) : plan(gain);
    return new Comparison(written, shared, gain.after(), Math.max(1, ratio), before, after);
  }
}
