package dev.fewops.processor.polynomial;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The gates of a circuit: a dense list, and a chained hash table by value up to sign. */
final class GateTable {
  private Gate[] list = new Gate[32];
  private @Nullable Gate[] buckets = new Gate[128];
  private int size;

  int size() {
    return size;
  }

  Gate get(int index) {
    return list[index];
  }

  /** The gate with this value and magnitude, if there is one besides {@code except}. */
  @Nullable Gate find(long value, long magnitude, @Nullable Gate except) {
    for (Gate gate = buckets[bucket(value, magnitude)]; gate != null; gate = gate.next) {
      if (gate.magnitude == magnitude && gate != except) {
        if (gate.value == value) {
          return gate;
        } else if (gate.negation.value == value) {
          return gate.negation;
        }
      }
    }
    return null;
  }

  void add(Gate gate) {
    if (size == list.length) {
      list = Arrays.copyOf(list, 4 * size);
      buckets = new Gate[4 * list.length];
      for (int i = 0; i < size; i++) {
        link(list[i]);
      }
    }
    gate.index = size;
    list[size++] = gate;
    link(gate);
  }

  /** Removes a gate, and gives its index to the last one. */
  void remove(Gate gate) {
    Gate last = list[--size];
    list[gate.index] = last;
    last.index = gate.index;
    gate.index = -1;
    int bucket = bucket(gate.value, gate.magnitude);
    if (buckets[bucket] == gate) {
      buckets[bucket] = gate.next;
      return;
    }
    for (Gate before = buckets[bucket]; before != null; before = before.next) {
      if (before.next == gate) {
        before.next = gate.next;
        return;
      }
    }
  }

  private void link(Gate gate) {
    int bucket = bucket(gate.value, gate.magnitude);
    gate.next = buckets[bucket];
    buckets[bucket] = gate;
  }

  private int bucket(long value, long magnitude) {
    long hash = 2 * Math.min(value, Residues.negation(value)) + magnitude;
    return (int) (hash >>> 16) & (buckets.length - 1);
  }
}
