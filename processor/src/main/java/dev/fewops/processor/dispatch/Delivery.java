package dev.fewops.processor.dispatch;

import dev.fewops.processor.ir.Code;
import dev.fewops.processor.ir.Value;
import java.util.List;

/** How a method returns a run's results, leaving null to mean that it gave up. */
record Delivery(Storage storage, List<Value> results) {
  /** Whether the one result is returned as it is, and not in an array. */
  boolean isDirect() {
    return results.size() == 1 && storage.kind(results.get(0)) != null;
  }

  Code type() {
    return isDirect() ? element() : Code.of(element(), "[]");
  }

  Code pack(List<Code> values) {
    return isDirect() ? values.get(0) : Code.of("new ", type(), " {", Code.join(", ", values), "}");
  }

  /** One result, with its own type. */
  Code unpack(Value delivered, int index) {
    Value result = results.get(index);
    Code all = Storage.receiver(delivered);
    Code one = isDirect() ? all : Code.of(all, "[" + index + "]");
    if (element().equals(Body.OBJECT)) {
      one = Code.of("(", typeOf(result), ") ", one);
    }
    return storage.kind(result) == null ? one : storage.narrowed(result, one);
  }

  private Code element() {
    List<Code> types = results.stream().map(this::typeOf).distinct().toList();
    return types.size() == 1 ? types.get(0) : Body.OBJECT;
  }

  private Code typeOf(Value result) {
    return storage.kind(result) == null ? Body.DOUBLE : storage.wrapped(result);
  }
}
