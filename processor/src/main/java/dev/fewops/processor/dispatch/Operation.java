package dev.fewops.processor.dispatch;

import dev.fewops.processor.ir.Effect;
import dev.fewops.processor.ir.MatrixCall;
import dev.fewops.processor.ir.MatrixLibrary;
import dev.fewops.processor.ir.Step;
import dev.fewops.processor.ir.Value;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A step that calls a method of a matrix library, in the same terms for every library. */
record Operation(MatrixLibrary library, MatrixCall call, List<Value> operands, Value result) {
  private static final Map<String, MatrixCall> SIZES =
      Map.of(".rows()", MatrixCall.ROWS, ".columns()", MatrixCall.COLUMNS);

  /** The operation that a step is, if any. */
  static @Nullable Operation of(Step step) {
    Value result = step.result();
    List<Value> operands = step.operands();
    if (result == null || operands.isEmpty()) {
      return null;
    } else if (step.effect() instanceof Effect.Operates operates) {
      return new Operation(operates.library(), operates.call(), operands, result);
    }
    MatrixCall call = null;
    if (step instanceof Step.Compute compute && (isOwn(result) || isOwn(operands.get(0)))) {
      call = MatrixCall.of(compute.op());
    } else if (step instanceof Step.Evaluate && isOwn(operands.get(0))) {
      call = SIZES.get(Body.text(step.code()));
    }
    return call == null ? null : new Operation(MatrixLibrary.FEWOPS, call, operands, result);
  }

  private static boolean isOwn(Value value) {
    return value.type().equals(FewopsStorage.MATRIX);
  }

  boolean isSize() {
    return call == MatrixCall.ROWS || call == MatrixCall.COLUMNS;
  }

  /** A size belongs to a run only where asking for it may have effects. */
  boolean mayBeginRun() {
    return !isLook() || (isSize() && library != MatrixLibrary.FEWOPS);
  }

  /** Whether this only looks at a matrix, which is then all the work there is. */
  boolean isLook() {
    return isSize() || call == MatrixCall.ENTRY || call == MatrixCall.TRACE;
  }
}
