package dev.fewops.processor.equality;

import static dev.fewops.processor.equality.EGraph.NONE;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;

/**
 * Terms as they enter and leave an {@link EGraph}: numbered nodes, each a symbol with at most two
 * earlier nodes as operands, of which some are results.
 */
public final class Dag {
  private final int[] nodes;
  private final int[] roots;

  private Dag(int[] nodes, int[] roots) {
    this.nodes = nodes;
    this.roots = roots;
  }

  /**
   * The nodes of an acyclic graph that the roots need, with operands before their users.
   *
   * @param size one more than the largest node
   */
  public static int[] postorder(
      int size, IntUnaryOperator left, IntUnaryOperator right, int[] roots) {
    boolean[] done = new boolean[size];
    int[] order = new int[size];
    int[] stack = new int[size];
    int count = 0;
    for (int root : roots) {
      int depth = 0;
      if (!done[root]) {
        stack[depth++] = root;
      }
      while (depth > 0) {
        int node = stack[depth - 1];
        int first = left.applyAsInt(node);
        int next = first != NONE && !done[first] ? first : right.applyAsInt(node);
        if (next != NONE && !done[next]) {
          stack[depth++] = next;
        } else {
          done[node] = true;
          order[count++] = node;
          depth--;
        }
      }
    }
    return Arrays.copyOf(order, count);
  }

  /** What the roots need of an acyclic graph, numbered in {@link #postorder}. */
  public static Dag of(
      int size,
      IntUnaryOperator symbol,
      IntUnaryOperator left,
      IntUnaryOperator right,
      int[] roots) {
    int[] order = postorder(size, left, right, roots);
    int[] renumbered = new int[size];
    int[] nodes = new int[3 * order.length];
    for (int i = 0; i < order.length; i++) {
      int first = left.applyAsInt(order[i]);
      int second = right.applyAsInt(order[i]);
      renumbered[order[i]] = i;
      nodes[3 * i] = symbol.applyAsInt(order[i]);
      nodes[3 * i + 1] = first == NONE ? NONE : renumbered[first];
      nodes[3 * i + 2] = second == NONE ? NONE : renumbered[second];
    }
    return new Dag(nodes, select(renumbered, roots));
  }

  public int size() {
    return nodes.length / 3;
  }

  public int symbol(int node) {
    return nodes[3 * node];
  }

  public int left(int node) {
    return nodes[3 * node + 1];
  }

  public int right(int node) {
    return nodes[3 * node + 2];
  }

  /** The node of each result. */
  public int[] roots() {
    return roots.clone();
  }

  /** Of one value for each node, those of the results. */
  public int[] atRoots(int[] values) {
    return select(values, roots);
  }

  /** The cost of all nodes, each counted once. */
  public double cost(IntToDoubleFunction ofSymbol) {
    double total = 0;
    for (int node = 0; node < size(); node++) {
      total += ofSymbol.applyAsDouble(symbol(node));
    }
    return total;
  }

  private static int[] select(int[] values, int[] indices) {
    return Arrays.stream(indices).map(index -> values[index]).toArray();
  }
}
