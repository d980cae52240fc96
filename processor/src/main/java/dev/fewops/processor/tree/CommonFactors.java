package dev.fewops.processor.tree;

import dev.fewops.processor.graph.Budget;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.function.Function;

/**
 * Factors a sum that is no tree, greedily. Taking a factor out of k summands saves k - 1 products,
 * so the factor that most summands begin with or end with goes first; where products commute, the
 * one that most have anywhere. The new product joins the summands, and may be factored again.
 *
 * <p>A summand always keeps one factor: {@code a*b + a} would gain nothing from {@code a*(b + 1)},
 * which not every ring can write. Counts are kept up to date, so each level of brackets takes O(n
 * log n) time for n factors.
 */
final class CommonFactors {
  /** A summand and its factors. Two equal summands are different objects. */
  private static final class Summand {
    private final int position;
    private final Node node;
    private final List<Node> factors;

    Summand(int position, Node node) {
      this.position = position;
      this.node = node;
      factors = SigmaDag.factors(node);
    }
  }

  /** A factor, and the side on which it can be taken out. */
  private record Handle(Node factor, boolean onTheRight) {}

  /** A handle, and how many summands had it when it was queued. */
  private record Offer(Handle handle, int count) {}

  private static final Comparator<Offer> BEST_FIRST =
      Comparator.comparingInt((Offer offer) -> -offer.count())
          .thenComparing(offer -> offer.handle().onTheRight())
          .thenComparingInt(offer -> offer.handle().factor().id());

  private final SigmaDag dag;
  private final Budget budget;
  private final Function<List<Node>, Node> bracket;
  private final Set<Summand> summands = new LinkedHashSet<>();
  private final Map<Handle, Set<Summand>> holders = new HashMap<>();
  private final Queue<Offer> offers = new PriorityQueue<>(BEST_FIRST);

  private CommonFactors(SigmaDag dag, Budget budget, Function<List<Node>, Node> bracket) {
    this.dag = dag;
    this.budget = budget;
    this.bracket = bracket;
  }

  /**
   * Summands with the same total, and fewer of them if any had a factor in common.
   *
   * @param bracket adds up, and may factor, what is left of the summands that shared a factor
   */
  static List<Node> extract(
      SigmaDag dag, List<Node> nodes, Budget budget, Function<List<Node>, Node> bracket) {
    CommonFactors sum = new CommonFactors(dag, budget, bracket);
    for (int i = 0; i < nodes.size(); i++) {
      if (budget.isSpent()) {
        return nodes;
      }
      sum.add(new Summand(i, nodes.get(i)));
    }
    while (!sum.offers.isEmpty() && !budget.isSpent()) {
      sum.consider(sum.offers.remove());
    }
    return inOrder(sum.summands).stream().map(summand -> summand.node).toList();
  }

  private void consider(Offer offer) {
    Set<Summand> current = holders(offer.handle());
    if (current.size() != offer.count()) {
      return;
    }
    List<Summand> group = inOrder(current);
    group.forEach(this::remove);
    Node product =
        dag.commutes() ? takeAnywhere(group, offer.handle()) : takeEnds(group, offer.handle());
    add(new Summand(group.get(0).position, product));
  }

  /** Takes out all that the group begins with and ends with, the handle's side first. */
  private Node takeEnds(List<Summand> group, Handle handle) {
    int spare = spareFactors(group);
    int near = commonEnd(group, handle.onTheRight(), spare);
    int far = commonEnd(group, !handle.onTheRight(), spare - near);
    int left = handle.onTheRight() ? far : near;
    int right = near + far - left;
    List<Node> rests = new ArrayList<>();
    for (Summand summand : group) {
      rests.add(rest(summand, summand.factors.subList(left, summand.factors.size() - right)));
    }
    List<Node> model = group.get(0).factors;
    Node before = dag.product(model.subList(0, left));
    Node after = dag.product(model.subList(model.size() - right, model.size()));
    return dag.product(List.of(before, bracket.apply(rests), after));
  }

  private static int commonEnd(List<Summand> group, boolean onTheRight, int limit) {
    for (int length = 0; length < limit; length++) {
      Node factor = fromEnd(group.get(0), onTheRight, length);
      for (Summand summand : group) {
        if (!fromEnd(summand, onTheRight, length).equals(factor)) {
          return length;
        }
      }
    }
    return limit;
  }

  private static Node fromEnd(Summand summand, boolean onTheRight, int index) {
    return summand.factors.get(onTheRight ? summand.factors.size() - 1 - index : index);
  }

  /** Takes out all the factors that the whole group has, the handle's first. */
  private Node takeAnywhere(List<Summand> group, Handle handle) {
    int spare = spareFactors(group);
    List<Node> candidates = new ArrayList<>(List.of(handle.factor()));
    candidates.addAll(group.get(0).factors);
    List<Node> common = new ArrayList<>();
    for (Node factor : candidates) {
      if (common.size() < spare
          && group.stream().allMatch(summand -> summand.factors.contains(factor))) {
        common.add(factor);
        group.forEach(summand -> summand.factors.remove(factor));
      }
    }
    List<Node> rests = group.stream().map(summand -> rest(summand, summand.factors)).toList();
    return dag.product(dag.chain(common), bracket.apply(rests));
  }

  private Node rest(Summand summand, List<Node> factors) {
    return dag.chain(factors).negatedIf(summand.node.isNegative());
  }

  private static int spareFactors(List<Summand> group) {
    return group.stream().mapToInt(summand -> summand.factors.size() - 1).min().orElseThrow();
  }

  private void add(Summand summand) {
    budget.spend(summand.factors.size());
    summands.add(summand);
    for (Handle handle : handles(summand)) {
      if (holders(handle).add(summand)) {
        offer(handle);
      }
    }
  }

  private void remove(Summand summand) {
    budget.spend(summand.factors.size());
    summands.remove(summand);
    for (Handle handle : handles(summand)) {
      if (holders(handle).remove(summand)) {
        offer(handle);
      }
    }
  }

  private void offer(Handle handle) {
    int count = holders(handle).size();
    if (count > 1) {
      offers.add(new Offer(handle, count));
    }
  }

  private List<Handle> handles(Summand summand) {
    if (summand.factors.size() == 1) {
      return List.of();
    }
    return dag.commutes()
        ? summand.factors.stream().map(factor -> new Handle(factor, false)).toList()
        : List.of(
            new Handle(fromEnd(summand, false, 0), false),
            new Handle(fromEnd(summand, true, 0), true));
  }

  private Set<Summand> holders(Handle handle) {
    return holders.computeIfAbsent(handle, absent -> new LinkedHashSet<>());
  }

  private static List<Summand> inOrder(Set<Summand> summands) {
    return summands.stream().sorted(Comparator.comparingInt(summand -> summand.position)).toList();
  }
}
