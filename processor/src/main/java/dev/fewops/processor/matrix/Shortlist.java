package dev.fewops.processor.matrix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the few plans that win somewhere. This is the greedy algorithm for facility location: the
 * next plan is the one that most lowers the geometric mean of the time over all scenarios.
 */
final class Shortlist {
  private final List<int[]> scenarios;

  /** For each scenario, the time of the best plan that has been kept. */
  private final double[] least;

  Shortlist(List<int[]> scenarios) {
    this.scenarios = scenarios;
    this.least = new double[scenarios.size()];
    Arrays.fill(least, Double.POSITIVE_INFINITY);
  }

  private static final class Candidate {
    final Plan plan;
    final double[] times;
    final int size;

    Candidate(Plan plan, double[] times) {
      this.plan = plan;
      this.times = times;
      this.size = size(plan);
    }
  }

  /**
   * Keeps more plans. The first one ever kept is the best in the first scenario.
   *
   * @param calls how many calls the plans may have together, unless one alone has more
   * @param gain what a plan must save in some scenario, for each call that it adds to the code
   */
  List<Plan> keep(List<Plan> plans, int calls, double gain) {
    List<Candidate> candidates = new ArrayList<>();
    plans.forEach(plan -> candidates.add(new Candidate(plan, times(plan.work()))));
    List<Plan> kept = new ArrayList<>();
    int room = calls;
    for (Candidate next = best(candidates, gain); next != null; next = best(candidates, gain)) {
      kept.add(next.plan);
      double[] times = next.times;
      Arrays.setAll(least, i -> Math.min(least[i], times[i]));
      room -= next.size;
      int left = room;
      candidates.removeIf(candidate -> candidate.size > left);
    }
    return kept;
  }

  /** Whether, in some scenario, the kept plans take less than this share of the given time. */
  boolean beats(Work other, double share) {
    double[] times = times(other);
    return IntStream.range(0, least.length).anyMatch(i -> least[i] < share * times[i]);
  }

  /** Whether the given time is less than that of the kept plans in some scenario. */
  boolean losesTo(Work other) {
    double[] times = times(other);
    return IntStream.range(0, least.length).anyMatch(i -> times[i] < least[i]);
  }

  private @Nullable Candidate best(List<Candidate> candidates, double gain) {
    Candidate best = null;
    double most = 0;
    for (Candidate candidate : candidates) {
      double score = Double.isInfinite(least[0]) ? 1 / candidate.times[0] : score(candidate, gain);
      if (score > most) {
        best = candidate;
        most = score;
      }
    }
    return best;
  }

  private double score(Candidate candidate, double gain) {
    double total = 0;
    boolean worthwhile = false;
    for (int i = 0; i < least.length; i++) {
      double ratio = least[i] / candidate.times[i];
      total += ratio > 1 ? StrictMath.log(ratio) : 0;
      worthwhile |= ratio > 1 + gain * candidate.size;
    }
    return worthwhile ? total : 0;
  }

  private double[] times(Work work) {
    return scenarios.stream().mapToDouble(sizes -> 1 + work.at(sizes)).toArray();
  }

  private static int size(Plan plan) {
    return (int)
        plan.calls().stream().filter(call -> !(call instanceof KernelCall.Allocate)).count();
  }
}
