package dev.fewops.processor.polynomial;

import dev.fewops.processor.graph.Budget;
import dev.fewops.processor.polynomial.Gate.Kind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Paar's greedy extraction of common pairs: two operands that stand together in the most sums, or
 * products, are joined once for all of them. Signs do not matter: {@code b - a} is {@code a - b}.
 *
 * <p>A round counts the pairs, which is quadratic in the length of a group, and extracts all that
 * are nearly as common as the commonest.
 */
final class PairExtraction {
  private static final int MAX_ROUNDS = 64;

  /** In a long group, an operand is paired only with this many of those that follow it. */
  private static final int WINDOW = 48;

  /** Two operands. An operand is twice the number of a gate or pair, plus 1 if it is negated. */
  private record Pair(Kind kind, int first, int second) {
    // Spelled out, since linking a record's own takes longer than a small search.
    @Override
    public boolean equals(Object other) {
      return other instanceof Pair that
          && kind == that.kind
          && first == that.first
          && second == that.second;
    }

    @Override
    public int hashCode() {
      return (first * 0x9e3779b9 + second) * 2 + (kind == Kind.SUM ? 1 : 0);
    }
  }

  /** A sum or product of many operands. A product's sign stands apart from them. */
  private record Group(Gate gate, IntList operands, boolean negated) {}

  private final Circuit source;
  private final Budget budget;
  private final List<Group> groups = new ArrayList<>();
  private final List<Pair> extracted = new ArrayList<>();

  private PairExtraction(Circuit source, Budget budget) {
    this.source = source;
    this.budget = budget;
    Flattening flattening = new Flattening(source);
    for (Gate gate : flattening.gates()) {
      if (gate.isOperation()) {
        IntList operands = new IntList();
        boolean negated = false;
        for (Gate operand : flattening.operands(gate)) {
          boolean signed = operand.isNegated() && gate.kind == Kind.SUM;
          operands.add(2 * operand.base.index + (signed ? 1 : 0));
          negated ^= operand.isNegated() && !signed;
        }
        groups.add(new Group(gate, operands, negated));
      }
    }
  }

  /** The circuit with its common pairs extracted, or itself if that saves nothing. */
  static Circuit of(Circuit source, Budget budget) {
    PairExtraction extraction = new PairExtraction(source, budget);
    int rounds = 1;
    while (extraction.round() && rounds < MAX_ROUNDS && !budget.isSpent()) {
      rounds++;
    }
    Circuit circuit = extraction.extracted.isEmpty() ? source : extraction.rebuild();
    return circuit.cost() < source.cost() ? circuit : source;
  }

  private boolean round() {
    List<Map.Entry<Pair, List<Group>>> common = new ArrayList<>();
    for (Map.Entry<Pair, List<Group>> entry : count().entrySet()) {
      if (entry.getValue().size() > 1) {
        common.add(entry);
      }
    }
    common.sort(Comparator.comparingInt(entry -> -entry.getValue().size()));
    int most = 0;
    for (Map.Entry<Pair, List<Group>> entry : common) {
      List<Group> places = entry.getValue();
      int wanted = Math.max(2, most - most / 4);
      if (places.size() < wanted) {
        break;
      }
      int found = 0;
      for (Group group : places) {
        found += find(entry.getKey(), group.operands()) >= 0 ? 1 : 0;
      }
      if (found >= wanted) {
        most = Math.max(most, found);
        extract(entry.getKey(), places);
      }
    }
    return most > 0;
  }

  /** The groups in which each pair stands. */
  private Map<Pair, List<Group>> count() {
    int[] uses = new int[source.size() + extracted.size()];
    for (Group group : groups) {
      for (int i = 0; i < group.operands().size(); i++) {
        uses[group.operands().get(i) / 2]++;
      }
    }
    Map<Pair, List<Group>> places = new LinkedHashMap<>();
    for (Group group : groups) {
      int[] shared = new int[group.operands().size()];
      int size = 0;
      for (int i = 0; i < shared.length; i++) {
        shared[size] = group.operands().get(i);
        size += uses[shared[size] / 2] > 1 ? 1 : 0;
      }
      Arrays.sort(shared, 0, size);
      budget.spend(1 + (long) size * Math.min(size, WINDOW));
      for (int i = 0; i < size; i++) {
        for (int j = i + 1; j < Math.min(size, i + WINDOW); j++) {
          int sign = shared[i] & 1;
          Pair pair = new Pair(group.gate().kind, shared[i] ^ sign, shared[j] ^ sign);
          List<Group> found = places.computeIfAbsent(pair, key -> new ArrayList<>(2));
          if (found.isEmpty() || found.get(found.size() - 1).gate() != group.gate()) {
            found.add(group);
          }
        }
      }
    }
    return places;
  }

  /** 0 if the operands have the pair, 1 if they have its negation, and otherwise -1. */
  private int find(Pair pair, IntList operands) {
    budget.spend(1 + operands.size() / 16);
    for (int sign = 0; sign < 2; sign++) {
      int first = operands.indexOf(pair.first() ^ sign, -1);
      if (first >= 0 && operands.indexOf(pair.second() ^ sign, first) >= 0) {
        return sign;
      }
    }
    return -1;
  }

  private void extract(Pair pair, List<Group> places) {
    int number = source.size() + extracted.size();
    extracted.add(pair);
    for (Group group : places) {
      IntList operands = group.operands();
      for (int sign = find(pair, operands); sign >= 0; sign = find(pair, operands)) {
        operands.take(operands.indexOf(pair.first() ^ sign, -1));
        operands.set(operands.indexOf(pair.second() ^ sign, -1), 2 * number + sign);
      }
    }
  }

  private Circuit rebuild() {
    Images images = new Images(source);
    Gate[] pairs = new Gate[extracted.size()];
    for (Group group : groups) {
      Gate gate = image(group.operands().get(0), images, pairs);
      for (int i = 1; i < group.operands().size(); i++) {
        Gate operand = image(group.operands().get(i), images, pairs);
        gate = images.target().apply(group.gate().kind, gate, operand);
      }
      images.put(group.gate(), gate.negatedIf(group.negated()));
    }
    budget.spend(2 * images.target().steps());
    return images.finish();
  }

  private Gate image(int operand, Images images, Gate[] pairs) {
    int index = operand / 2 - source.size();
    if (index >= 0 && pairs[index] == null) {
      Pair pair = extracted.get(index);
      Gate first = image(pair.first(), images, pairs);
      pairs[index] = images.target().apply(pair.kind(), first, image(pair.second(), images, pairs));
    }
    Gate gate = index < 0 ? images.of(source.gate(operand / 2)) : pairs[index];
    return gate.negatedIf(operand % 2 == 1);
  }
}
