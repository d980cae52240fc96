package dev.fewops.processor.polynomial;

import java.util.ArrayList;
import java.util.List;

/** A circuit that is being made from another, and what the other's gates have become in it. */
final class Images {
  private final Circuit source;
  private final Circuit target;
  private final Gate[] images;

  /** Begins with the leaves and numbers. */
  Images(Circuit source) {
    this.source = source;
    this.target = new Circuit(source.domain());
    this.images = new Gate[source.size()];
    for (int i = 0; i < images.length; i++) {
      if (!source.gate(i).isOperation()) {
        images[i] = target.adopt(source.gate(i));
      }
    }
  }

  static Circuit copy(Circuit source) {
    Images images = new Images(source);
    for (Gate gate : source.inOrder()) {
      if (gate.isOperation()) {
        images.put(
            gate, images.target.apply(gate.kind, images.of(gate.left), images.of(gate.right)));
      }
    }
    return images.finish();
  }

  Circuit target() {
    return target;
  }

  Gate of(Gate gate) {
    return images[gate.base.index].negatedIf(gate.isNegated());
  }

  void put(Gate gate, Gate image) {
    images[gate.base.index] = image.negatedIf(gate.isNegated());
  }

  Circuit finish() {
    List<Gate> results = new ArrayList<>();
    for (Gate result : source.results()) {
      results.add(of(result));
    }
    return target.finish(results);
  }
}
