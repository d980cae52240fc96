package dev.fewops.processor.logic;

import static dev.fewops.processor.equality.EGraph.NONE;

import dev.fewops.processor.equality.Dag;
import dev.fewops.processor.graph.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A circuit that can be rewired, with the whole truth table of every node: 128 KB for 20 atoms.
 *
 * <p>A change need only keep a node's value on the rows where some result depends on it. The tables
 * of the node and of its users are brought up to date with each change.
 */
final class Network {
  private static final int WORDS_PER_STEP = 256;
  private static final int BLOCK = 512;
  private static final long[] LOW_ATOMS = {
    0xAAAAAAAAAAAAAAAAL, 0xCCCCCCCCCCCCCCCCL, 0xF0F0F0F0F0F0F0F0L,
    0xFF00FF00FF00FF00L, 0xFFFF0000FFFF0000L, 0xFFFFFFFF00000000L
  };

  private static final class Node {
    int symbol;
    int left;
    int right;
    final long[] table;

    Node(int symbol, int left, int right, int words) {
      this.symbol = symbol;
      this.left = left;
      this.right = right;
      table = new long[words];
    }
  }

  private final List<Node> nodes = new ArrayList<>();
  private final int[] roots;
  private final int words;
  private final long[] care;
  private final Budget budget;
  private int[] order;

  Network(Dag circuit, int atoms, Budget budget) {
    this.budget = budget;
    words = 1 << Math.max(0, atoms - LOW_ATOMS.length);
    care = new long[words];
    roots = circuit.roots();
    for (int node = 0; node < circuit.size(); node++) {
      add(circuit.symbol(node), circuit.left(node), circuit.right(node));
    }
    order = Dag.postorder(size(), this::left, this::right, roots);
  }

  Dag circuit() {
    return Dag.of(size(), this::symbol, this::left, this::right, roots);
  }

  int size() {
    return nodes.size();
  }

  int symbol(int node) {
    return nodes.get(node).symbol;
  }

  int left(int node) {
    return nodes.get(node).left;
  }

  int right(int node) {
    return nodes.get(node).right;
  }

  long[] table(int node) {
    return nodes.get(node).table;
  }

  int[] roots() {
    return roots;
  }

  /** The nodes that the results need, operands first. */
  int[] order() {
    return order;
  }

  /** A new node, which nothing uses yet. */
  int add(int symbol, int left, int right) {
    nodes.add(new Node(symbol, left, right, words));
    simulate(size() - 1);
    return size() - 1;
  }

  /** Makes the users of a node use another, which must not be among them. */
  void replace(int node, int other) {
    boolean[] above = above(node);
    Arrays.setAll(roots, i -> roots[i] == node ? other : roots[i]);
    for (int at : order) {
      if (above[at] && at != node) {
        Node user = nodes.get(at);
        user.left = user.left == node ? other : user.left;
        user.right = user.right == node ? other : user.right;
        simulate(at);
      }
    }
    order = Dag.postorder(size(), this::left, this::right, roots);
  }

  /** Marks a node and all that depends on it. */
  boolean[] above(int node) {
    boolean[] above = new boolean[size()];
    above[node] = true;
    for (int at : order) {
      above[at] |= (left(at) != NONE && above[left(at)]) || (right(at) != NONE && above[right(at)]);
    }
    return above;
  }

  /** The rows on which some result would change if the node did, until the next call. */
  long[] careSet(int node) {
    boolean[] above = above(node);
    int[] users = Arrays.stream(order).filter(at -> above[at] && at != node).toArray();
    int length = Math.min(words, BLOCK);
    long[][] flipped = new long[size()][];
    flipped[node] = new long[length];
    for (int user : users) {
      flipped[user] = new long[length];
    }
    Arrays.fill(care, 0);
    long[] first = new long[length];
    long[] second = new long[length];
    for (int from = 0; from < words; from += length) {
      apply(Gates.NOT, slice(node, from, first), first, flipped[node]);
      for (int user : users) {
        int left = left(user);
        int right = right(user) == NONE ? left : right(user);
        apply(
            symbol(user),
            above[left] ? flipped[left] : slice(left, from, first),
            above[right] ? flipped[right] : slice(right, from, second),
            flipped[user]);
      }
      for (int root : roots) {
        if (above[root]) {
          long[] table = table(root);
          for (int i = 0; i < length; i++) {
            care[from + i] |= table[from + i] ^ flipped[root][i];
          }
        }
      }
    }
    charge((users.length + 2L) * words);
    return care;
  }

  /** Charges the budget for going through some words of truth tables. */
  void charge(long wordsRead) {
    budget.spend(1 + wordsRead / WORDS_PER_STEP);
  }

  private long[] slice(int node, int from, long[] into) {
    System.arraycopy(table(node), from, into, 0, into.length);
    return into;
  }

  private void simulate(int at) {
    Node node = nodes.get(at);
    int atom = node.symbol - Gates.ATOM;
    if (Gates.isGate(node.symbol)) {
      int right = node.right == NONE ? node.left : node.right;
      apply(node.symbol, table(node.left), table(right), node.table);
    } else if (atom < LOW_ATOMS.length) {
      Arrays.fill(node.table, atom < 0 ? Gates.apply(node.symbol, 0, 0) : LOW_ATOMS[atom]);
    } else {
      Arrays.setAll(node.table, word -> -(word >> (atom - LOW_ATOMS.length) & 1));
    }
    charge(words);
  }

  // One loop for each gate, so that each is vectorized.
  private static void apply(int gate, long[] left, long[] right, long[] result) {
    switch (gate) {
      case Gates.AND -> {
        for (int i = 0; i < result.length; i++) {
          result[i] = left[i] & right[i];
        }
      }
      case Gates.OR -> {
        for (int i = 0; i < result.length; i++) {
          result[i] = left[i] | right[i];
        }
      }
      case Gates.XOR -> {
        for (int i = 0; i < result.length; i++) {
          result[i] = left[i] ^ right[i];
        }
      }
      default -> {
        for (int i = 0; i < result.length; i++) {
          result[i] = ~left[i];
        }
      }
    }
  }
}
