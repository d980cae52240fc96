package dev.fewops.processor.dispatch;

import dev.fewops.processor.graph.Carrier;
import dev.fewops.processor.graph.Formula;
import dev.fewops.processor.graph.Term;
import dev.fewops.processor.ir.Code;
import dev.fewops.processor.ir.Local;
import dev.fewops.processor.ir.Value;
import dev.fewops.processor.matrix.Plan;
import dev.fewops.processor.matrix.Shape;
import dev.fewops.processor.matrix.Shapes;
import dev.fewops.processor.matrix.Verdict.Portfolio;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/**
 * Writes the method that computes a run's results by the best of its plans. It returns null, with
 * nothing changed, wherever the run as written might do anything else than return them.
 */
final class PlannedMethod {
  /** A lone plan of up to this many calls needs no method of its own. */
  private static final int MOST_INLINE = 60;

  private final Run run;
  private final Storage storage;
  private final Formula formula;
  private final Portfolio portfolio;
  private final Body body;
  private final Entrance entrance;
  private final Guard guard;
  private final Sizes sizes;
  private final Map<Term, Code> leaves = new HashMap<>();

  private PlannedMethod(Run run, Formula formula, Portfolio portfolio) {
    this.run = run;
    this.storage = run.storage();
    this.formula = formula;
    this.portfolio = portfolio;
    body = new Body(run.line());
    entrance =
        new Entrance(
            run, body, "null", formula.inputs().stream().map(run.translation()::value).toList());
    guard = new Guard(body, storage, formula, portfolio.shapes(), this::value);
    sizes = guard.testShapes();
  }

  /** A call of the method. */
  static Code call(Run run, Formula formula, Portfolio portfolio, Delivery delivery) {
    PlannedMethod dispatcher = new PlannedMethod(run, formula, portfolio);
    dispatcher.write(delivery);
    return Code.of(
        dispatcher.body.subroutine("Planned", delivery.type()),
        "(",
        Code.join(", ", dispatcher.entrance.arguments()),
        ")");
  }

  private void write(Delivery delivery) {
    Choice choice = new Choice(body, sizes, portfolio);
    formula.terms().stream().filter(Term::isLeaf).forEach(leaf -> leaves.put(leaf, fetch(leaf)));
    guard.testEntries(this::leaf);
    Plan first = portfolio.general().get(0);
    boolean alone = portfolio.general().size() + portfolio.special().size() == 1;
    List<Code> raw =
        alone && first.calls().size() <= MOST_INLINE
            ? writer(body, sizes, this::leaf).write(first)
            : choose(choice);
    List<Code> wrapped = new ArrayList<>();
    for (int i = 0; i < raw.size(); i++) {
      wrapped.add(wrap(delivery.results().get(i), formula.results().get(i), raw.get(i)));
    }
    body.returns(delivery.pack(wrapped));
  }

  private Code fetch(Term leaf) {
    Value value = value(leaf);
    if (Shapes.isMatrix(leaf)) {
      return body.declare(Storage.ARRAY, leaf + "Entries", storage.entries(value));
    }
    return isExact(leaf)
        ? Storage.receiver(value)
        : body.declare(typeOf(leaf), "scalar", Code.of(value));
  }

  /** Writes a method for each plan and a call of the best, and returns the results' entries. */
  private List<Code> choose(Choice choice) {
    boolean single = formula.results().size() == 1;
    Code type = single ? Storage.ARRAY : Code.of("double[][]");
    Local all = body.declare(type, single ? "result" : "results");
    choice.write(this::isSymmetric, (plan, number) -> body.assign(all, callOf(plan, number, type)));
    if (portfolio.general().stream().anyMatch(Plan::mayGiveUp)) {
      body.returnsIf(List.of(Code.of(all.mention(), " == null")), "null");
    }
    List<Code> raw = new ArrayList<>();
    for (Term result : formula.results()) {
      String index =
          (single ? "" : "[" + raw.size() + "]") + (Shapes.isMatrix(result) ? "" : "[0]");
      raw.add(Code.of(all.mention(), index));
    }
    return raw;
  }

  private Code isSymmetric() {
    List<Code> tests = new ArrayList<>();
    for (Term input : portfolio.symmetric()) {
      Code size = sizes.of(portfolio.shapes().of(input).rows());
      tests.add(Body.kernel("isSymmetric", List.of(size, leaf(input))));
    }
    return Code.join(" && ", tests);
  }

  private Code callOf(Plan plan, int number, Code type) {
    Body method = new Body(body.line());
    List<Code> arguments = new ArrayList<>();
    Sizes ownSizes = new Sizes();
    for (int dimension = 1; dimension < portfolio.shapes().dimensions(); dimension++) {
      ownSizes.put(dimension, method.parameter(Body.INT, Sizes.name(dimension)).mention());
      arguments.add(sizes.of(dimension));
    }
    Map<Term, Code> own = new HashMap<>();
    Function<Term, Code> pass =
        leaf -> {
          arguments.add(leaf(leaf));
          return method.parameter(typeOf(leaf), leaf.toString()).mention();
        };
    Function<Term, Code> operands =
        leaf -> isConstant(leaf) ? leaf(leaf) : own.computeIfAbsent(leaf, pass);
    List<Code> results = writer(method, ownSizes, operands).write(plan);
    for (int i = 0; i < results.size(); i++) {
      if (!Shapes.isMatrix(formula.results().get(i))) {
        results.set(i, Code.of("new double[] {", results.get(i), "}"));
      }
    }
    Code all = Code.of("new ", type, " {", Code.join(", ", results), "}");
    method.returns(results.size() == 1 ? results.get(0) : all);
    return Code.of(method.subroutine("Plan" + number, type), "(", Code.join(", ", arguments), ")");
  }

  private PlanWriter writer(Body target, Sizes dimensions, Function<Term, Code> operands) {
    return new PlanWriter(target, dimensions, operands, storage.habits().leastPivot());
  }

  private Code wrap(Value result, Term term, Code raw) {
    if (!Shapes.isMatrix(term)) {
      return raw;
    }
    Pedigree pedigree = inside(run.translation().pedigree(result));
    Shape shape = portfolio.shapes().of(term);
    return storage.wrap(result, pedigree, sizes.of(shape.rows()), sizes.of(shape.columns()), raw);
  }

  /** A pedigree in terms of this method's operands and sizes. */
  private Pedigree inside(Pedigree pedigree) {
    if (pedigree instanceof Pedigree.Operand operand) {
      return new Pedigree.Operand(entrance.value(operand.value()));
    } else if (pedigree instanceof Pedigree.Factory factory) {
      Shape made = portfolio.shapes().of(factory.made());
      return new Pedigree.Sized(Code.of(sizes.of(made.rows()), " * ", sizes.of(made.columns())));
    }
    return pedigree instanceof Pedigree.Either either
        ? new Pedigree.Either(inside(either.first()), inside(either.second()))
        : pedigree;
  }

  private boolean isConstant(Term leaf) {
    return value(leaf).constant() != null && isExact(leaf);
  }

  /**
   * Whether a scalar has the type of the parameter that it was passed to, and needs no widening.
   */
  private boolean isExact(Term leaf) {
    return Objects.requireNonNull(value(leaf).domain()).carrier() == leaf.domain().carrier();
  }

  private static Code typeOf(Term leaf) {
    Carrier carrier = leaf.domain().carrier();
    return carrier == Carrier.MATRIX
        ? Storage.ARRAY
        : carrier.isFloating() ? Body.DOUBLE : Body.INT;
  }

  private Value value(Term leaf) {
    return entrance.value(run.translation().value(leaf));
  }

  private Code leaf(Term leaf) {
    return Objects.requireNonNull(leaves.get(leaf));
  }
}
