package dev.fewops.processor.logic;

import static dev.fewops.processor.equality.EGraph.NONE;

import dev.fewops.processor.equality.Dag;
import dev.fewops.processor.graph.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Replaces a gate by another node, or by one gate on two others, where no result can tell the
 * difference: resubstitution with observability don't-cares (Mishchenko and Brayton, "Scalable
 * Logic Synthesis using a Simple Circuit Structure").
 *
 * <p>This finds what no rule on three variables sees, such as an atom that is already decided ten
 * gates further up. Candidates are sifted on 64 rows of the truth table and then confirmed on all
 * that matter, and a row that refutes one joins the 64. So each step is exact, and each removes at
 * least one gate. A gate costs O(n²) comparisons, besides the passes over truth tables.
 */
final class Resubstitution {
  /** Each word that is sampled costs a cache miss in every node's table. */
  private static final int SAMPLED_WORDS = 6;

  private static final int SCATTERED_WORDS = 64;

  /** A node or its complement, with the gates that using it would keep or add. */
  private static final class Literal {
    final int node;
    final long flip;
    final int cost;
    final int support;
    final long[] table;
    long samples;

    Literal(int node, long flip, int cost, int support, long[] table) {
      this.node = node;
      this.flip = flip;
      this.cost = cost;
      this.support = support;
      this.table = table;
    }
  }

  private final Network network;
  private final Basis basis;
  private final int target;
  private final long[] care;
  private final List<Literal> literals = new ArrayList<>();
  private int required;
  private int allowed = -1;
  private long wanted;
  private int sampled;
  private int bestCost;

  /** One pass over a circuit, from its results down. */
  static Dag simplify(Dag circuit, int atoms, Basis basis, Budget budget) {
    Network network = new Network(circuit, atoms, budget);
    int[] constants =
        basis.isComplemented()
            ? new int[] {network.add(Gates.ZERO, NONE, NONE), network.add(Gates.ONES, NONE, NONE)}
            : new int[0];
    for (int node = circuit.size() - 1; node >= 0 && !budget.isSpent(); node--) {
      int target = node;
      if (Gates.isGate(network.symbol(node))
          && Arrays.stream(network.order()).anyMatch(live -> live == target)) {
        new Resubstitution(network, basis, node, constants).improve();
      }
    }
    return network.circuit();
  }

  private Resubstitution(Network network, Basis basis, int target, int[] constants) {
    this.network = network;
    this.basis = basis;
    this.target = target;
    care = network.careSet(target);
    for (int constant : constants) {
      literals.add(new Literal(constant, 0, 0, 0, network.table(constant)));
    }
    collectLiterals();
    SplittableRandom random = new SplittableRandom(target);
    sampleRows(0, random);
    sampleRows(-1, random);
  }

  /** Lists the nodes that the target may use, and works out which atoms it may and must have. */
  private void collectLiterals() {
    boolean[] above = network.above(target);
    boolean[] shared = neededWithoutTarget();
    int[] costs = new int[network.size()];
    int[] supports = new int[network.size()];
    int[] besides = new int[network.size()];
    for (int node : network.order()) {
      int symbol = network.symbol(node);
      int left = network.left(node);
      int right = network.right(node);
      supports[node] = Gates.support(symbol, left, right, supports);
      besides[node] = node == target ? 0 : Gates.support(symbol, left, right, besides);
      if (!shared[node] && Gates.isGate(symbol)) {
        bestCost++;
        // Counted as a tree, which may overstate the cost of a literal but never the gain.
        costs[node] =
            Math.min(network.size(), 1 + costs[left] + (right == NONE ? 0 : costs[right]));
      }
    }
    for (int root : network.roots()) {
      if (above[root]) {
        allowed &= supports[root];
        required |= basis.keepsAtoms() ? supports[root] & ~besides[root] : 0;
      }
    }
    for (int node : network.order()) {
      if (!above[node] && supports[node] != 0 && (supports[node] & ~allowed) == 0) {
        long[] table = network.table(node);
        literals.add(new Literal(node, 0, costs[node], supports[node], table));
        if (basis.isComplemented() && costs[node] + 1 < bestCost) {
          literals.add(new Literal(node, -1, costs[node] + 1, supports[node], table));
        }
      }
    }
  }

  private boolean[] neededWithoutTarget() {
    boolean[] needed = new boolean[network.size()];
    for (int node :
        Dag.postorder(
            network.size(),
            at -> at == target ? NONE : network.left(at),
            at -> at == target ? NONE : network.right(at),
            network.roots())) {
      needed[node] = node != target;
    }
    return needed;
  }

  /** Samples half of the rows from those that matter and where the target differs from a value. */
  private void sampleRows(long value, SplittableRandom random) {
    long[] table = network.table(target);
    int[] words = new int[SAMPLED_WORDS];
    int found = 0;
    for (int i = -Math.min(SCATTERED_WORDS, care.length);
        i < care.length && found < words.length;
        i++) {
      int word = word(i);
      if ((care[word] & (table[word] ^ value)) != 0) {
        words[found++] = word;
      }
    }
    for (int i = 0; i < Long.SIZE / 2 && found > 0; i++) {
      int word = words[i % found];
      int turn = random.nextInt(Long.SIZE);
      long rows = Long.rotateRight(care[word] & (table[word] ^ value), turn);
      sample(word, (Long.numberOfTrailingZeros(rows) + turn) % Long.SIZE);
    }
  }

  private void sample(int word, int bit) {
    int slot = sampled++ % Long.SIZE;
    long others = ~(1L << slot);
    wanted = (wanted & others) | (network.table(target)[word] >>> bit & 1) << slot;
    for (Literal literal : literals) {
      long value = (literal.table[word] ^ literal.flip) >>> bit & 1;
      literal.samples = (literal.samples & others) | value << slot;
    }
    network.charge(4L * literals.size());
  }

  private void improve() {
    // A single literal is tried as its AND with itself.
    Literal[] best = new Literal[0];
    int bestGate = NONE;
    for (Literal literal : literals) {
      if (literal.cost < bestCost && fits(Gates.AND, literal, literal)) {
        best = new Literal[] {literal};
        bestCost = literal.cost;
      }
    }
    for (int gate = Gates.AND; gate <= (basis.isComplemented() ? Gates.XOR : Gates.OR); gate++) {
      Literal[] operands = operandsFor(gate);
      for (int i = 0; i < operands.length; i++) {
        for (int j = 0; j < i; j++) {
          int cost = 1 + operands[i].cost + operands[j].cost;
          if (cost < bestCost && fits(gate, operands[j], operands[i])) {
            best = new Literal[] {operands[j], operands[i]};
            bestGate = gate;
            bestCost = cost;
          }
        }
      }
      network.charge((long) operands.length * operands.length);
    }
    if (best.length == 1) {
      network.replace(target, node(best[0]));
    } else if (best.length == 2) {
      network.replace(target, network.add(bestGate, node(best[0]), node(best[1])));
    }
  }

  private Literal[] operandsFor(int gate) {
    return literals.stream()
        .filter(literal -> literal.cost + 1 < bestCost)
        .filter(
            literal -> gate == Gates.XOR || Gates.apply(gate, literal.samples, wanted) == wanted)
        .toArray(Literal[]::new);
  }

  /** Whether a gate on two literals can stand for the target. */
  private boolean fits(int gate, Literal left, Literal right) {
    if (Gates.apply(gate, left.samples, right.samples) != wanted
        || (required & ~(left.support | right.support)) != 0) {
      return false;
    }
    long[] table = network.table(target);
    for (int i = -Math.min(SCATTERED_WORDS, care.length); i < care.length; i++) {
      int word = word(i);
      long value = Gates.apply(gate, left.table[word] ^ left.flip, right.table[word] ^ right.flip);
      long wrong = (value ^ table[word]) & care[word];
      if (wrong != 0) {
        network.charge(Math.max(i, 0));
        sample(word, Long.numberOfTrailingZeros(wrong));
        return false;
      }
    }
    network.charge(care.length);
    return true;
  }

  private int node(Literal literal) {
    return literal.flip == 0 ? literal.node : network.add(Gates.NOT, literal.node, NONE);
  }

  /**
   * The words of a table in the order in which they are searched. Negative indexes give scattered
   * ones, which vary every atom and so end most searches. The rest are read in order, which is
   * fast.
   */
  private int word(int index) {
    return index < 0 ? (index * 0x9E3779B1 + target) & (care.length - 1) : index;
  }
}
