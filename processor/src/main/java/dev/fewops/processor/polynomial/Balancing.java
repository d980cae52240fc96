package dev.fewops.processor.polynomial;

import java.util.PriorityQueue;

/**
 * Shortens a circuit's longest chains at no cost. In each long sum or product, the two operands
 * that are ready first are joined first, as in Huffman's code (Golumbic, "Combinatorial Merging").
 * Constants are always ready, so they meet and become one. The time is n log n.
 */
final class Balancing {
  private record Operand(Gate gate, int ready, int place) implements Comparable<Operand> {
    @Override
    public int compareTo(Operand other) {
      return ready != other.ready ? ready - other.ready : place - other.place;
    }
  }

  private Balancing() {}

  /** The balanced circuit, or the same one if that shares more. */
  static Circuit of(Circuit source) {
    Flattening flattening = new Flattening(source);
    Images images = new Images(source);
    int[] ready = new int[source.size()];
    PriorityQueue<Operand> queue = new PriorityQueue<>();
    for (Gate gate : flattening.gates()) {
      if (!gate.isOperation()) {
        continue;
      }
      int place = 0;
      for (Gate operand : flattening.operands(gate)) {
        int time = operand.degree == 0 ? -1 : ready[operand.base.index];
        queue.add(new Operand(images.of(operand), time, place++));
      }
      Operand first = queue.remove();
      for (; !queue.isEmpty(); first = queue.remove()) {
        Operand second = queue.remove();
        Operand left = first.place < second.place ? first : second;
        Operand right = first.place < second.place ? second : first;
        Gate joined = images.target().apply(gate.kind, left.gate, right.gate);
        queue.add(new Operand(joined, joined.degree == 0 ? -1 : second.ready + 1, left.place));
      }
      images.put(gate, first.gate);
      ready[gate.index] = first.ready;
    }
    Circuit balanced = images.finish();
    return balanced.cost() <= source.cost() ? balanced : source;
  }
}
