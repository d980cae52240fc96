package dev.fewops.processor.polynomial;

import dev.fewops.processor.graph.Budget;
import dev.fewops.processor.graph.Law;
import dev.fewops.processor.polynomial.Expansion.Depth;
import dev.fewops.processor.polynomial.Scheme.Factoring;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Shares a budget among many ways to start, by successive halving (Karnin, Koren and Somekh): all
 * get a few steps, the better half get twice as many, and so on. First the searches for a Horner
 * scheme compete. Then their circuits, and the one that was written, compete at annealing.
 */
final class Tournament {
  /** Of the steps, the most that go to Horner schemes. The rest is for annealing. */
  private static final double SCHEME_SHARE = 0.5;

  private static final double FACTORING_SHARE = 0.15;

  /** Enough to factor a short polynomial, however small the budget. */
  private static final int MIN_FACTORING_STEPS = 500;

  /** Annealing for fewer steps a gate than this finds too little to tell circuits apart. */
  private static final int STEPS_PER_GATE_AND_RIVAL = 400;

  /** Each kind of scheme is searched afresh once for so many steps a gate. */
  private static final int STEPS_PER_GATE_AND_RESTART = 20_000;

  private static final int MAX_RESTARTS = 8;
  private static final int MAX_TERMS = 50_000;

  private record Style(boolean reuses, Factoring factoring) {}

  /** The kinds of scheme, the likeliest first. */
  private static final List<Style> STYLES =
      List.of(
          new Style(false, Factoring.EXACT),
          new Style(true, Factoring.WITH_REMAINDERS),
          new Style(false, Factoring.WITH_REMAINDERS),
          new Style(true, Factoring.EXACT),
          new Style(false, Factoring.NONE));

  private final Circuit written;

  /** The steps that are left. Annealing gets its share even if the schemes have overspent. */
  private Budget budget;

  private final Dice dice = new Dice();

  private Tournament(Circuit written, Budget budget) {
    this.written = written;
    this.budget = budget;
  }

  /**
   * The winner, and two that round differently: a plain Horner scheme that gives up the least
   * structure, and the written circuit with nothing changed but that it shares more.
   */
  static List<Circuit> run(Circuit written, Budget budget) {
    return new Tournament(written, budget).run();
  }

  private List<Circuit> run() {
    long steps = budget.left();
    Budget schemes = budget.part((long) (SCHEME_SHARE * steps));
    List<SchemeSearch> searches = enter(subjects(schemes), schemes);
    SchemeSearch plain = searches.get(0);
    halve(searches, schemes);
    budget = new Budget(Math.max(budget.left(), (long) ((1 - SCHEME_SHARE) * steps)));
    Circuit shared = PairExtraction.of(written, budget.part(budget.left() / 8));
    List<Circuit> circuits = new ArrayList<>(List.of(shared));
    for (SchemeSearch search :
        searches.subList(0, rivals(searches.get(0).best(), searches.size()))) {
      circuits.add(PairExtraction.of(search.best(), budget.part(budget.left() / 4)));
    }
    Circuit winner = anneal(circuits);
    // Floating-point operations take several cycles each, so there the length of chains counts.
    boolean balances = written.domain().carrier().isFloating() && winner.cost() < written.cost();
    return List.of(balances ? Balancing.of(winner) : winner, plain.best(), shared);
  }

  /** The expansions that differ, the shallowest first. */
  private List<Subject> subjects(Budget schemes) {
    long factoring = MIN_FACTORING_STEPS + (long) (FACTORING_SHARE * budget.left());
    boolean cancels = written.domain().obeys(Law.CANCELS);
    HiddenProducts hidden = new HiddenProducts(cancels, schemes.part(factoring));
    int maxTerms = (int) Math.min(Math.min(8L * written.size(), MAX_TERMS), 8 + budget.left() / 64);
    List<Subject> subjects = new ArrayList<>();
    for (Depth depth : Depth.values()) {
      Expansion expansion = new Expansion(written, depth, maxTerms);
      if (subjects.isEmpty()
          || !expansion.results().equals(subjects.get(subjects.size() - 1).expansion().results())) {
        subjects.add(new Subject(expansion, new VariableOrders(expansion, schemes), hidden));
      }
      if (!expansion.keptStructure()) {
        break;
      }
    }
    return subjects;
  }

  /** Opens one search for each subject, and more for as long as half of the steps last. */
  private List<SchemeSearch> enter(List<Subject> subjects, Budget schemes) {
    List<SchemeSearch> searches = new ArrayList<>();
    long restarts = 1;
    for (int i = 0; i < restarts * STYLES.size(); i++) {
      Style style = STYLES.get(i % STYLES.size());
      for (Subject subject : subjects) {
        if (i == 0 || schemes.spent() < schemes.left() || (i == 1 && isPromising(subject))) {
          searches.add(new SchemeSearch(subject, style.reuses(), style.factoring(), schemes, dice));
        }
      }
      long size = searches.get(0).best().size();
      restarts = Math.min(MAX_RESTARTS, 1 + budget.left() / STEPS_PER_GATE_AND_RESTART / size);
    }
    return searches;
  }

  /** Whether a polynomial is long enough to hide a product. */
  private static boolean isPromising(Subject subject) {
    for (Polynomial polynomial : subject.expansion().polynomials()) {
      if (polynomial.size() >= HiddenProducts.MIN_TERMS && !subject.expansion().keptStructure()) {
        return true;
      }
    }
    return false;
  }

  private static void halve(List<SchemeSearch> searches, Budget schemes) {
    for (int field = searches.size(); field > 0; field /= 2) {
      long share = schemes.left() / rounds(field) / field;
      for (SchemeSearch search : searches.subList(0, field)) {
        search.run(Math.min(share, schemes.left()));
      }
      searches.sort(Comparator.comparingLong(search -> search.best().cost()));
    }
  }

  private Circuit anneal(List<Circuit> circuits) {
    circuits.sort(Comparator.comparingLong(Circuit::cost));
    for (int field = rivals(circuits.get(0), circuits.size()); field > 0; field /= 2) {
      long share = budget.left() / rounds(field) / field;
      for (int i = 0; i < field; i++) {
        circuits.set(i, Annealing.of(circuits.get(i), budget.part(share), dice));
      }
      circuits.sort(Comparator.comparingLong(Circuit::cost));
    }
    return circuits.get(0);
  }

  /** How many circuits like this one are worth annealing with the steps that are left. */
  private int rivals(Circuit circuit, int limit) {
    long affordable = budget.left() / STEPS_PER_GATE_AND_RIVAL / circuit.size();
    return (int) Math.max(1, Math.min(limit, affordable));
  }

  /** How many rounds it takes until one of the field is left, and has had its turn alone. */
  private static int rounds(int field) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(field);
  }
}
