package dev.fewops.processor.matrix;

import dev.fewops.processor.graph.Term;
import dev.fewops.processor.matrix.KernelCall.Buffer;
import dev.fewops.processor.matrix.KernelCall.Operand;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The calls of a plan so far, and its buffers. A buffer knows how many reads are still to come, and
 * after the last it is free for the next matrix with as many entries.
 */
final class Buffers {
  private final List<KernelCall> calls = new ArrayList<>();
  private final Map<Buffer, Integer> reads = new HashMap<>();
  private final Map<Shape, Deque<Buffer>> free = new HashMap<>();
  private Work work = Work.NONE;
  private int buffers;

  List<KernelCall> calls() {
    return calls;
  }

  Work work() {
    return work;
  }

  void call(KernelCall call, Work cost) {
    calls.add(call);
    work = work.plus(cost);
  }

  Operand input(Term term, Shape shape) {
    return new Operand(new Buffer(buffers++, term), false, shape);
  }

  /** A buffer of zeros, to be read once. */
  Operand zeros(Shape shape) {
    Buffer buffer = new Buffer(buffers++, null);
    call(new KernelCall.Allocate(buffer, shape), Tariff.allocation(shape));
    reads.put(buffer, 1);
    return new Operand(buffer, false, shape);
  }

  /** A buffer with any contents, to be read once. */
  Operand take(Shape shape) {
    Buffer buffer = freeFor(shape).poll();
    if (buffer == null) {
      return zeros(shape);
    }
    reads.put(buffer, 1);
    return new Operand(buffer, false, shape);
  }

  /** Lets one read that is to come stand for the given number. */
  void share(Operand operand, int times) {
    reads.computeIfPresent(operand.buffer(), (buffer, count) -> count + times - 1);
  }

  /** Whether the read at hand is the last of a buffer that may be overwritten. */
  boolean isLastRead(Operand operand) {
    return reads.getOrDefault(operand.buffer(), 0) == 1;
  }

  /** Records that a read has happened. */
  void release(Operand operand) {
    if (isLastRead(operand)) {
      freeFor(operand.shape()).push(operand.buffer());
    }
    share(operand, 0);
  }

  private Deque<Buffer> freeFor(Shape shape) {
    return free.computeIfAbsent(
        shape.transposedIf(shape.rows() > shape.columns()), key -> new ArrayDeque<>());
  }
}
