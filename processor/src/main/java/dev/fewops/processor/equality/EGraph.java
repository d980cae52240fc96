package dev.fewops.processor.equality;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Sets of equal terms: the collection of structures of Le Charlier and Atindehou ("A Data Structure
 * to Handle Large Sets of Equal Terms"), kept closed under congruence as by Downey, Sethi and
 * Tarjan ("Variations on the Common Subexpression Problem", sections 2 and 4.1).
 *
 * <p>A <i>structure</i> is a symbol applied to at most two <i>sets</i> of structures. That is its
 * key. A set may contain a structure that uses it, and then stands for infinitely many terms. Both
 * are numbered alike: each structure founds the set of its own number, and a number stays good
 * after its set has been merged, since {@link #find} leads on from it.
 *
 * <p>The invariant is that no two live structures have one key, and that a key names only current
 * sets. Of two merged sets, the one with fewer uses is renamed, so a use is renamed at most log m
 * times, and any sequence of operations on m structures takes O(m log m) time on average.
 */
public final class EGraph {
  /** The operand that a constant or a unary structure lacks. */
  public static final int NONE = -1;

  // A structure and the set that it founded share 32 bytes, so a renaming touches few cache lines.
  private static final int FIELDS = 8;
  private static final int HEAD = 0; // twice the symbol, plus one if it commutes; NONE once dead
  private static final int LEFT = 1;
  private static final int RIGHT = 2;
  private static final int PARENT = 3;
  private static final int NEXT_USE = 4; // two cells: a use is the index of one of them
  private static final int FIRST_USE = 6;
  private static final int USES = 7;

  private final IntPredicate commutes;
  private int[] cells = new int[16 * FIELDS];

  /**
   * The signature table, with linear probing. A slot holds one more than a structure's number in its
   * low bits and the rest of the hash above, so a probe seldom reads a structure in vain. A renamed
   * structure leaves its old slot behind, until the table is next rebuilt.
   */
  private int[] slots = new int[32];

  private int filled;
  private int[] pending = new int[16];
  private int pendingSize;
  private int size;
  private int sets;

  /** An empty collection, in which the operands of the given symbols may change places. */
  public EGraph(IntPredicate commutes) {
    this.commutes = commutes;
  }

  /** The set of a symbol, which is any natural number, applied to two sets. It is added if new. */
  public int toSet(int symbol, int left, int right) {
    int head = 2 * symbol + (right != NONE && commutes.test(symbol) ? 1 : 0);
    if (size * FIELDS == cells.length) {
      cells = Arrays.copyOf(cells, 2 * cells.length);
    }
    int structure = size;
    int first = left == NONE ? NONE : find(left);
    int second = right == NONE ? NONE : find(right);
    int twin = enter(structure, head, first, second);
    if (twin != structure) {
      return find(twin);
    }
    size++;
    sets++;
    cells[structure * FIELDS + PARENT] = structure;
    cells[structure * FIELDS + FIRST_USE] = NONE;
    addUse(first, structure * FIELDS + NEXT_USE);
    addUse(second, structure * FIELDS + NEXT_USE + 1);
    return structure;
  }

  /** Adds every term of a DAG, and returns the set of each. */
  public int[] toSets(Dag dag) {
    int[] found = new int[dag.size()];
    for (int node = 0; node < found.length; node++) {
      int left = dag.left(node);
      int right = dag.right(node);
      found[node] =
          toSet(
              dag.symbol(node),
              left == NONE ? NONE : found[left],
              right == NONE ? NONE : found[right]);
    }
    return found;
  }

  /** Makes two sets equal, with all that follows by congruence. */
  public void unify(int one, int other) {
    substitute(one, other);
    normalize();
  }

  /** Merges two sets. Sets that come to share a key stay apart until {@link #normalize}. */
  void substitute(int one, int other) {
    int a = find(one);
    int b = find(other);
    if (a == b) {
      return;
    }
    int kept = cells[a * FIELDS + USES] >= cells[b * FIELDS + USES] ? a : b;
    int dropped = a + b - kept;
    cells[dropped * FIELDS + PARENT] = kept;
    sets--;
    int use = cells[dropped * FIELDS + FIRST_USE];
    while (use != NONE) {
      int next = cells[use];
      if (rename(use / FIELDS, dropped, kept)) {
        cells[use] = cells[kept * FIELDS + FIRST_USE];
        cells[kept * FIELDS + FIRST_USE] = use;
      }
      use = next;
    }
    cells[kept * FIELDS + USES] += cells[dropped * FIELDS + USES];
  }

  /** Merges sets that share a key until none do. */
  void normalize() {
    while (pendingSize > 0) {
      pendingSize -= 2;
      substitute(pending[pendingSize], pending[pendingSize + 1]);
    }
  }

  /** The current number of a set, or of the set that a structure is in. */
  public int find(int set) {
    int at = set;
    for (int up = cells[at * FIELDS + PARENT]; up != at; up = cells[at * FIELDS + PARENT]) {
      int above = cells[up * FIELDS + PARENT];
      cells[at * FIELDS + PARENT] = above;
      at = above;
    }
    return at;
  }

  /** One more than the largest number of a set or a structure. */
  public int size() {
    return size;
  }

  /** How many sets there are. */
  public int sets() {
    return sets;
  }

  /** The live structures, oldest first. */
  public int[] structures() {
    return IntStream.range(0, size).filter(at -> cells[at * FIELDS + HEAD] != NONE).toArray();
  }

  public int symbol(int structure) {
    return cells[structure * FIELDS + HEAD] >> 1;
  }

  public int left(int structure) {
    return cells[structure * FIELDS + LEFT];
  }

  public int right(int structure) {
    return cells[structure * FIELDS + RIGHT];
  }

  /** Rewrites a key, and tells whether the structure lives on: it dies if it has a twin. */
  private boolean rename(int structure, int from, int to) {
    int head = cells[structure * FIELDS + HEAD];
    int left = left(structure);
    int right = right(structure);
    if (head == NONE || (left != from && right != from)) {
      return head != NONE;
    }
    int twin = enter(structure, head, left == from ? to : left, right == from ? to : right);
    if (twin == structure) {
      return true;
    }
    cells[structure * FIELDS + HEAD] = NONE;
    if (pendingSize == pending.length) {
      pending = Arrays.copyOf(pending, 2 * pendingSize);
    }
    pending[pendingSize++] = twin;
    pending[pendingSize++] = structure;
    return false;
  }

  /** Gives a structure a key unless another has it, and returns whichever has it then. */
  private int enter(int structure, int head, int one, int other) {
    boolean swap = (head & 1) == 1 && one > other;
    int left = swap ? other : one;
    int right = swap ? one : other;
    if (filled > slots.length - slots.length / 4 || size + 1 >= slots.length) {
      rebuildTable();
    }
    int mask = slots.length - 1;
    int hash = hash(head, left, right);
    int slot = hash & mask;
    for (; slots[slot] != 0; slot = (slot + 1) & mask) {
      int at = (slots[slot] & mask) - 1;
      if (((slots[slot] ^ hash) & ~mask) == 0
          && left(at) == left
          && right(at) == right
          && cells[at * FIELDS + HEAD] == head) {
        return at;
      }
    }
    slots[slot] = (hash & ~mask) | (structure + 1);
    filled++;
    cells[structure * FIELDS + HEAD] = head;
    cells[structure * FIELDS + LEFT] = left;
    cells[structure * FIELDS + RIGHT] = right;
    return structure;
  }

  private void rebuildTable() {
    slots = new int[4 * Integer.highestOneBit(size + size / 2)];
    filled = 0;
    int mask = slots.length - 1;
    for (int at = 0; at < size; at++) {
      int head = cells[at * FIELDS + HEAD];
      if (head != NONE) {
        int hash = hash(head, left(at), right(at));
        int slot = hash & mask;
        while (slots[slot] != 0) {
          slot = (slot + 1) & mask;
        }
        slots[slot] = (hash & ~mask) | (at + 1);
        filled++;
      }
    }
  }

  private static int hash(int head, int left, int right) {
    long mixed = left * 0x9E3779B97F4A7C15L + right * 0xC2B2AE3D27D4EB4FL + head;
    return (int) (((mixed ^ (mixed >>> 32)) * 0xD6E8FEB86659FD93L) >>> 32);
  }

  private void addUse(int set, int use) {
    if (set != NONE) {
      cells[use] = cells[set * FIELDS + FIRST_USE];
      cells[set * FIELDS + FIRST_USE] = use;
      cells[set * FIELDS + USES]++;
    }
  }
}
