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

  // A structure and the set that it founded share 32 bytes. With the 16 of an array's header and
  // the 16 before HEAD, those of a large graph lie within one cache line.
  private static final int FIELDS = 8;
  private static final int HEAD = 4; // twice the symbol, plus one if it commutes; NONE once dead
  private static final int OPERAND = 5; // two cells
  private static final int NEXT_USE = 7; // two cells: a use is the index of one of them
  private static final int FIRST_USE = 9;
  private static final int USES = 10;

  /** How many lists of uses are walked side by side, so that their cache misses overlap. */
  private static final int LANES = 128;

  private final IntPredicate commutes;
  private int[] cells;
  private int[] parents;
  private int size;
  private int sets;

  /**
   * The signature table, with linear probing. A slot holds one more than a structure's number in
   * its low bits and the rest of the hash above, so a probe seldom reads a structure in vain. A
   * renamed structure leaves its old slot behind, until the table is next rebuilt.
   */
  private int[] slots;

  private int filled;

  /** Pairs of sets that share a key. */
  private int[] pending = new int[16];

  private int pendingSize;

  /** The lists of uses that still name a merged set. */
  private final int[] stale = new int[LANES];

  private int staleSize;
  private final int[] batch = new int[LANES];

  @SuppressWarnings("UnusedVariable") // Java has no prefetch, so early reads must go somewhere.
  private int prefetched;

  /** An empty collection, in which the operands of the given symbols may change places. */
  public EGraph(IntPredicate commutes) {
    this(commutes, 16);
  }

  /** The same, with room for the given number of structures, at least one, before it must grow. */
  public EGraph(IntPredicate commutes, int capacity) {
    this.commutes = commutes;
    cells = new int[HEAD + (capacity + 1) * FIELDS];
    parents = new int[capacity + 1];
    slots = slotsFor(capacity);
  }

  /** The set of a symbol, which is any natural number, applied to two sets. It is added if new. */
  public int toSet(int symbol, int left, int right) {
    int head = 2 * symbol + (right != NONE && commutes.test(symbol) ? 1 : 0);
    if (size == parents.length) {
      parents = Arrays.copyOf(parents, 2 * size);
      cells = Arrays.copyOf(cells, 2 * size * FIELDS + HEAD);
    }
    int structure = size;
    int first = left == NONE ? NONE : find(left);
    int second = right == NONE ? NONE : find(right);
    cells[structure * FIELDS + HEAD] = head;
    cells[structure * FIELDS + OPERAND] = first;
    cells[structure * FIELDS + OPERAND + 1] = second;
    int twin = enter(structure);
    if (twin != structure) {
      return find(twin);
    }
    size++;
    sets++;
    parents[structure] = structure;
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
    merge(find(one), find(other));
    while (staleSize > 0) {
      renameNextUses();
    }
  }

  /** Merges sets that share a key until none do. */
  void normalize() {
    while (pendingSize > 0 || staleSize > 0) {
      int from = Math.max(0, pendingSize - 2 * (LANES - staleSize));
      for (int i = from; i < pendingSize; i++) {
        pending[i] = find(pending[i]);
      }
      for (int i = from; i < pendingSize; i++) {
        prefetched += cells[pending[i] * FIELDS + USES];
      }
      for (int i = from; i < pendingSize; i += 2) {
        merge(find(pending[i]), find(pending[i + 1]));
      }
      pendingSize = from;
      renameNextUses();
    }
  }

  /** The current number of a set, or of the set that a structure is in. */
  public int find(int set) {
    int at = set;
    for (int up = parents[at]; up != at; up = parents[at]) {
      int above = parents[up];
      parents[at] = above;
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
    return IntStream.range(0, size).filter(this::isLive).toArray();
  }

  public int symbol(int structure) {
    return cells[structure * FIELDS + HEAD] >> 1;
  }

  public int left(int structure) {
    return cells[structure * FIELDS + OPERAND];
  }

  public int right(int structure) {
    return cells[structure * FIELDS + OPERAND + 1];
  }

  private void merge(int one, int other) {
    if (one != other) {
      int kept = cells[one * FIELDS + USES] >= cells[other * FIELDS + USES] ? one : other;
      int dropped = one + other - kept;
      parents[dropped] = kept;
      cells[kept * FIELDS + USES] += cells[dropped * FIELDS + USES];
      sets--;
      stale[staleSize] = cells[dropped * FIELDS + FIRST_USE];
      staleSize += stale[staleSize] == NONE ? 0 : 1;
    }
  }

  /** Takes the first use off each stale list, and gives it to the set that now stands for it. */
  private void renameNextUses() {
    int count = staleSize;
    for (int i = 0; i < count; i++) {
      batch[i] = stale[i];
      stale[i] = cells[batch[i]];
    }
    staleSize = 0;
    int renamed = 0;
    for (int i = 0; i < count; i++) {
      stale[staleSize] = stale[i];
      staleSize += stale[i] == NONE ? 0 : 1;
      int use = batch[i];
      int structure = (use - HEAD) / FIELDS;
      if (isLive(structure)) {
        int set = find(cells[use - NEXT_USE + OPERAND]);
        cells[use - NEXT_USE + OPERAND] = set;
        link(use, set);
        batch[renamed++] = structure;
      }
    }
    for (int i = 0; i < renamed; i++) {
      prefetched += slots[hash(batch[i]) & (slots.length - 1)];
    }
    for (int i = 0; i < renamed; i++) {
      reenter(batch[i]);
    }
  }

  /**
   * Enters a structure under its new key. If it has a twin it dies, and their sets are to merge.
   */
  private void reenter(int structure) {
    int twin = isLive(structure) ? enter(structure) : structure;
    if (twin != structure) {
      cells[structure * FIELDS + HEAD] = NONE;
      if (pendingSize == pending.length) {
        pending = Arrays.copyOf(pending, 2 * pendingSize);
      }
      pending[pendingSize++] = twin;
      pending[pendingSize++] = structure;
    }
  }

  /** Returns another structure with the same key, or else enters this one and returns it. */
  private int enter(int structure) {
    if (Math.max(filled, size) > slots.length - slots.length / 4) {
      rebuildTable();
    }
    int mask = slots.length - 1;
    int hash = hash(structure);
    int slot = hash & mask;
    for (; slots[slot] != 0; slot = (slot + 1) & mask) {
      int at = (slots[slot] & mask) - 1;
      if (((slots[slot] ^ hash) & ~mask) == 0 && at != structure && haveOneKey(at, structure)) {
        return at;
      }
    }
    slots[slot] = (hash & ~mask) | (structure + 1);
    filled++;
    return structure;
  }

  private boolean haveOneKey(int one, int other) {
    return cells[one * FIELDS + HEAD] == cells[other * FIELDS + HEAD]
        && operands(one) == operands(other);
  }

  private long operands(int structure) {
    int left = left(structure);
    int right = right(structure);
    int first = (cells[structure * FIELDS + HEAD] & 1) == 1 ? Math.min(left, right) : left;
    return ((long) first << Integer.SIZE) + (left + right - first);
  }

  private void rebuildTable() {
    slots = slotsFor(size);
    filled = 0;
    int mask = slots.length - 1;
    for (int at = 0; at < size; at++) {
      if (isLive(at)) {
        int hash = hash(at);
        int slot = hash & mask;
        while (slots[slot] != 0) {
          slot = (slot + 1) & mask;
        }
        slots[slot] = (hash & ~mask) | (at + 1);
        filled++;
      }
    }
  }

  private static int[] slotsFor(int structures) {
    return new int[4 * Integer.highestOneBit(structures + structures / 2)];
  }

  private int hash(int structure) {
    long mixed = operands(structure) * 0x9E3779B97F4A7C15L + cells[structure * FIELDS + HEAD];
    return (int) (((mixed ^ (mixed >>> 32)) * 0xD6E8FEB86659FD93L) >>> 32);
  }

  private boolean isLive(int structure) {
    return cells[structure * FIELDS + HEAD] != NONE;
  }

  private void addUse(int set, int use) {
    if (set != NONE) {
      link(use, set);
      cells[set * FIELDS + USES]++;
    }
  }

  private void link(int use, int set) {
    cells[use] = cells[set * FIELDS + FIRST_USE];
    cells[set * FIELDS + FIRST_USE] = use;
  }
}
