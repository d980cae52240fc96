package dev.fewops.processor.matrix;

import dev.fewops.processor.graph.Effort;
import dev.fewops.processor.graph.Formula;
import dev.fewops.processor.graph.Term;
import dev.fewops.processor.matrix.Form.Kind;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * Plans a matrix formula whose sizes are not known.
 *
 * <p>One {@link SearchSpace} holds the ways to compute the formula. For each of many {@link
 * Scenarios}, a {@link WayChoice} picks the best, which {@link Fusion} turns into calls. A {@link
 * Shortlist} keeps the few plans that win somewhere, and each of those must pass its {@link Audit}.
 */
public final class Planner {
  /** With at most 45 bytes for each, a plan stays under the 8,000 that HotSpot compiles. */
  private static final int MOST_CALLS = 160;

  private static final int MOST_INPUTS = 96;
  private static final int MOST_OPERATIONS = 200;
  private static final double GAIN = 0.008;
  private static final double SYMMETRIC_GAIN = 0.012;

  private final Stages stages;
  private final Request request;
  private final Allowance budget;
  private final Shapes shapes;
  private final List<int[]> scenarios;

  /**
   * What the planner needs of other stages.
   *
   * @param factoring a formula with the same results and, if it can, fewer operations
   * @param lineup a formula's operations, in the order that holds the fewest matrices at once
   * @param check whether two formulas have the same results
   */
  public record Stages(
      UnaryOperator<Formula> factoring,
      Function<Formula, List<Term>> lineup,
      BiPredicate<Formula, Formula> check) {}

  /** Plans must save a tenth of the time, or the formula stays as written. */
  private static final double MOST_OF_WRITTEN = 0.9;

  /** The ways to explore, the steps to spend on extraction, and the calls to write out. */
  private record Allowance(int ways, long steps, int calls) {
    static Allowance of(Effort effort) {
      return effort == Effort.MAX
          ? new Allowance(20_000, 200_000_000, 120)
          : new Allowance(3_000, 6_000_000, 72);
    }
  }

  private Planner(Stages stages, Request request, Facts facts) {
    this.stages = stages;
    this.request = request;
    this.budget = Allowance.of(request.effort());
    this.shapes = new Shapes(request.formula(), request.written(), request.vectors(), facts);
    this.scenarios = Scenarios.of(shapes);
  }

  /** Plans one formula. */
  public static Verdict plan(Request request, Stages stages) {
    if (request.formula().inputs().size() + request.formula().results().size() > MOST_INPUTS) {
      return Verdict.Declined.TOO_LARGE;
    }
    Facts facts = Facts.of(request.assumptions(), request.formula());
    return new Planner(stages, request, facts).plan(facts);
  }

  private Verdict plan(Facts facts) {
    Formula source = request.formula();
    List<View> views = new Forms(shapes, facts).read(source);
    boolean regroups = !Residuals.among(views);
    Formula start = regroups ? stages.factoring.apply(source) : source;
    if (operations(start) > MOST_OPERATIONS) {
      return Verdict.Declined.TOO_LARGE;
    }
    List<Plan> candidates = regroups ? search(start, facts) : new ArrayList<>();
    if (operations(source) <= MOST_OPERATIONS) {
      candidates.add(fuse(source, Set.of()));
    }
    candidates.removeIf(plan -> plan.calls().size() > MOST_CALLS);
    if (candidates.isEmpty()) {
      return Verdict.Declined.TOO_LARGE;
    }
    Shortlist selection = new Shortlist(scenarios);
    List<Plan> general = selection.keep(candidates, budget.calls, GAIN);
    Work asWritten = request.baseline().asWritten(request.written(), shapes);
    boolean loses = selection.losesTo(asWritten);

    boolean guesses = regroups && operations(source) <= MOST_OPERATIONS;
    List<Term> symmetric = guesses ? Symmetry.likely(source, views, facts) : List.of();
    Facts guessed = facts.withSymmetric(symmetric);
    List<Plan> special =
        selection.keep(specialPlans(start, guessed, symmetric), budget.calls / 2, SYMMETRIC_GAIN);

    if (!selection.beats(asWritten, MOST_OF_WRITTEN)) {
      return Verdict.Declined.NO_GAIN;
    } else if (!pass(general, facts) || !pass(special, guessed)) {
      return Verdict.Declined.FAILED_CHECK;
    }
    return new Verdict.Portfolio(shapes, general, special, symmetric, loses ? asWritten : null);
  }

  private List<Plan> specialPlans(Formula start, Facts guessed, List<Term> symmetric) {
    Work tests =
        symmetric.stream()
            .map(input -> Tariff.perEntry(6, shapes.of(input)).plus(Tariff.CALL / 5))
            .reduce(Work.NONE, Work::plus);
    return symmetric.isEmpty()
        ? List.of()
        : search(start, guessed).stream()
            .filter(plan -> plan.calls().size() <= MOST_CALLS)
            .map(plan -> plan.plus(tests))
            .toList();
  }

  /** The best plan for each scenario, as far as the budget goes. */
  private List<Plan> search(Formula formula, Facts facts) {
    Forms forms = new Forms(shapes, facts);
    List<View> views = forms.read(formula);
    List<View> results = formula.results().stream().map(forms::of).toList();
    List<View> needed = new ArrayList<>(results);
    needed.addAll(forms.inverted());
    SearchSpace space = new SearchSpace(forms, needed, budget.ways);
    WayChoice extraction = new WayChoice(space, needed, repeated(needed, views, forms));
    Set<Map<Form, Way>> choices = new LinkedHashSet<>();
    for (int i = 0; i < scenarios.size() && extraction.steps() < budget.steps; i++) {
      choices.add(extraction.extract(scenarios.get(i)));
    }
    List<Plan> plans = new ArrayList<>();
    for (Map<Form, Way> choice : choices) {
      WayTerms spelling = new WayTerms(formula.graph(), shapes, space, choice);
      plans.add(fuse(formula.with(spelling.terms(results, views)), spelling.symmetric()));
    }
    return plans;
  }

  /** The runs of factors that occur more than once in the longest products. */
  private static List<View> repeated(List<View> needed, List<View> views, Forms forms) {
    Set<Form> whole = new LinkedHashSet<>();
    needed.forEach(view -> whole.add(view.form()));
    for (View view : views) {
      if (!view.is(Kind.PRODUCT)) {
        view.form().parts.forEach(part -> whole.add(part.form()));
      }
    }
    Set<Form> seen = new HashSet<>();
    List<View> repeated = new ArrayList<>();
    for (Form form : whole) {
      List<View> factors = form.view().factors();
      for (int from = 0; from < factors.size(); from++) {
        for (int to = from + 1; to <= factors.size(); to++) {
          View run = forms.product(factors.subList(from, to));
          if (!seen.add(run.form())) {
            repeated.add(run);
          }
        }
      }
    }
    return repeated;
  }

  private Plan fuse(Formula formula, Set<Term> symmetric) {
    return Fusion.of(formula, stages.lineup.apply(formula), shapes, symmetric)
        .plus(request.baseline().transfer(formula, shapes));
  }

  private boolean pass(List<Plan> plans, Facts facts) {
    return plans.stream()
        .allMatch(plan -> Audit.passes(plan, request.formula(), shapes, facts, stages.check));
  }

  private static long operations(Formula formula) {
    return formula.terms().stream().filter(term -> !term.isLeaf()).count();
  }
}
