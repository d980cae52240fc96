package dev.fewops.processor.matrix;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Picks a cheap way for each class of a {@link SearchSpace}, for given sizes.
 *
 * <p>Without sharing, one pass from the leaves finds the optimum, and on a chain it is the textbook
 * dynamic program. With sharing the problem is NP-hard, so this follows the greedy heuristic of
 * Roy, Seshadri, Sudarshan and Bhobe ("Efficient and Extensible Algorithms for Multi Query
 * Optimization"): a set of classes counts as already paid for, and a class joins or leaves the set
 * whenever that lowers the true cost. Each trial is one pass over the ways.
 */
final class WayChoice {
  private static final int ROUNDS = 3;

  private final SearchSpace space;
  private final Map<Form, Integer> numbers = new LinkedHashMap<>();

  /** The options of each class. Classes are numbered so that operands come first. */
  private final List<Option[]> options = new ArrayList<>();

  private final Map<Work, Integer> works = new LinkedHashMap<>();
  private final BitSet needed = new BitSet();

  /** Classes that the source, or a plan for other sizes, uses more than once. */
  private final BitSet promising = new BitSet();

  private long steps;

  private static final class Option {
    final Way way;
    final int work;
    final int[] operands;

    Option(Way way, int work, int[] operands) {
      this.way = way;
      this.work = work;
      this.operands = operands;
    }
  }

  private record Choice(List<Option> options, BitSet used, BitSet shared, double cost) {}

  /**
   * Prepares for any number of extractions.
   *
   * @param needed what every plan computes: the results, and the matrices that are factored
   */
  WayChoice(SearchSpace space, List<View> needed, List<View> repeated) {
    this.space = space;
    Map<Form, List<Way>> classes = space.classes();
    needed.forEach(view -> number(representative(view), classes));
    needed.forEach(view -> this.needed.set(numberOf(view)));
    repeated.stream().mapToInt(this::numberOf).filter(n -> n >= 0).forEach(promising::set);
  }

  /** The number of ways that have been weighed so far. */
  long steps() {
    return steps;
  }

  /** The way chosen for each class that the plan computes, by its representative. */
  Map<Form, Way> extract(int[] sizes) {
    double[] prices = works.keySet().stream().mapToDouble(work -> work.at(sizes)).toArray();
    BitSet paid = (BitSet) needed.clone();
    Choice best = choose(prices, paid);
    boolean improved = true;
    for (int round = 0; round < ROUNDS && improved; round++) {
      improved = false;
      BitSet trials = (BitSet) best.used.clone();
      trials.or(promising);
      trials.andNot(needed);
      for (int trial : trials.stream().filter(n -> !isGiven(n)).toArray()) {
        paid.flip(trial);
        Choice choice = choose(prices, paid);
        if (choice.cost < best.cost) {
          best = choice;
          improved = true;
        } else {
          paid.flip(trial);
        }
      }
    }
    promising.or(best.shared);
    Map<Form, Way> ways = new HashMap<>();
    for (Map.Entry<Form, Integer> entry : numbers.entrySet()) {
      if (best.used.get(entry.getValue())) {
        ways.put(entry.getKey(), best.options.get(entry.getValue()).way);
      }
    }
    return ways;
  }

  private boolean isGiven(int number) {
    return Arrays.stream(options.get(number)).anyMatch(option -> option.operands.length == 0);
  }

  private Choice choose(double[] prices, BitSet paid) {
    double[] costs = new double[options.size()];
    Option[] chosen = new Option[costs.length];
    for (int i = 0; i < costs.length; i++) {
      double least = 0;
      for (Option option : options.get(i)) {
        double cost = prices[option.work];
        for (int operand : option.operands) {
          cost += costs[operand];
        }
        if (chosen[i] == null || cost < least) {
          least = cost;
          chosen[i] = option;
        }
      }
      costs[i] = paid.get(i) ? 0 : least;
      steps += 2 + options.get(i).length;
    }
    BitSet used = (BitSet) needed.clone();
    BitSet shared = new BitSet();
    double total = 0;
    for (int i = used.length() - 1; i >= 0; i = used.previousSetBit(i - 1)) {
      total += prices[chosen[i].work];
      for (int operand : chosen[i].operands) {
        shared.set(operand, used.get(operand));
        used.set(operand);
      }
    }
    return new Choice(Arrays.asList(chosen), used, shared, total);
  }

  /**
   * Numbers the classes below a root in postorder. A way that leads back to its own class, which
   * takes an assumption or a rotated trace, is dropped, and so is a class that is left with none.
   */
  private void number(Form root, Map<Form, List<Way>> classes) {
    record Visit(Form form, List<Way> ways, Iterator<View> operands) {}
    Deque<Visit> path = new ArrayDeque<>();
    Set<Form> entered = new HashSet<>();
    Form next = root;
    do {
      if (!numbers.containsKey(next) && entered.add(next)) {
        List<Way> ways = Objects.requireNonNull(classes.get(next));
        List<View> operands = ways.stream().flatMap(way -> way.operands().stream()).toList();
        path.push(new Visit(next, ways, operands.iterator()));
      }
      while (!path.isEmpty() && !path.element().operands.hasNext()) {
        Visit done = path.pop();
        finish(done.form, done.ways);
      }
      next = path.isEmpty() ? root : representative(path.element().operands.next());
    } while (!path.isEmpty());
  }

  private void finish(Form form, List<Way> ways) {
    List<Option> usable = new ArrayList<>();
    for (Way way : ways) {
      int[] operands = way.operands().stream().mapToInt(this::numberOf).distinct().toArray();
      if (Arrays.stream(operands).allMatch(operand -> operand >= 0)) {
        int count = works.size();
        usable.add(new Option(way, works.computeIfAbsent(way.work(), key -> count), operands));
      }
    }
    if (!usable.isEmpty()) {
      numbers.put(form, options.size());
      options.add(usable.toArray(Option[]::new));
    }
  }

  private Form representative(View view) {
    return space.resolve(view).form();
  }

  private int numberOf(View view) {
    return numbers.getOrDefault(representative(view), -1);
  }
}
