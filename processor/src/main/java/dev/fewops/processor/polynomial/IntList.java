package dev.fewops.processor.polynomial;

import java.util.Arrays;

/** A list or stack of ints that are not boxed. */
final class IntList {
  private int[] items = new int[16];
  private int size;

  void add(int item) {
    if (size == items.length) {
      items = Arrays.copyOf(items, 2 * size);
    }
    items[size++] = item;
  }

  int get(int index) {
    return items[index];
  }

  void set(int index, int item) {
    items[index] = item;
  }

  int pop() {
    return items[--size];
  }

  /** Removes an item and puts the last one in its place. */
  int take(int index) {
    int item = items[index];
    items[index] = items[--size];
    return item;
  }

  /** The first index of an item other than {@code except}, or -1. */
  int indexOf(int item, int except) {
    for (int i = 0; i < size; i++) {
      if (items[i] == item && i != except) {
        return i;
      }
    }
    return -1;
  }

  boolean contains(int item) {
    return indexOf(item, -1) >= 0;
  }

  void swap(int i, int j) {
    int item = items[i];
    items[i] = items[j];
    items[j] = item;
  }

  int size() {
    return size;
  }

  boolean isEmpty() {
    return size == 0;
  }

  void clear() {
    size = 0;
  }

  IntList copy() {
    IntList copy = new IntList();
    copy.items = items.clone();
    copy.size = size;
    return copy;
  }
}
