package dev.fewops.processor.polynomial;

import java.util.ArrayList;
import java.util.List;

/** A circuit seen as sums and products of many operands. Shared gates are not looked into. */
final class Flattening {
  private final boolean[] inner;
  private final List<Gate> gates = new ArrayList<>();

  Flattening(Circuit circuit) {
    inner = new boolean[circuit.size()];
    List<Gate> order = circuit.inOrder();
    for (Gate gate : order) {
      if (gate.isOperation()) {
        inner[gate.left.base.index] = gate.left.is(gate.kind) && !gate.left.isShared();
        inner[gate.right.base.index] = gate.right.is(gate.kind) && !gate.right.isShared();
      }
    }
    for (Gate gate : order) {
      if (!isInner(gate)) {
        gates.add(gate);
      }
    }
  }

  /** The gates that are not inner, with operands before their users. */
  List<Gate> gates() {
    return gates;
  }

  /** Whether a gate is only a part of one longer sum or product. */
  boolean isInner(Gate gate) {
    return inner[gate.base.index];
  }

  /** The operands of a sum or product, from left to right. */
  List<Gate> operands(Gate operation) {
    List<Gate> operands = new ArrayList<>();
    List<Gate> pending = new ArrayList<>(List.of(operation.second(), operation.first()));
    while (!pending.isEmpty()) {
      Gate gate = pending.remove(pending.size() - 1);
      if (isInner(gate)) {
        pending.add(gate.second());
        pending.add(gate.first());
      } else {
        operands.add(gate);
      }
    }
    return operands;
  }
}
