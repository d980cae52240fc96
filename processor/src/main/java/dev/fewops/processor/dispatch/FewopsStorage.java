package dev.fewops.processor.dispatch;

import dev.fewops.processor.ir.Code;
import dev.fewops.processor.ir.MatrixLibrary;
import dev.fewops.processor.ir.Value;
import dev.fewops.processor.matrix.Baseline;
import org.jspecify.annotations.Nullable;

/** The runtime's own {@code Matrix}, which is always plain. */
final class FewopsStorage implements Storage {
  static final Code MATRIX = Code.of(MatrixLibrary.FEWOPS.type("Matrix"));

  @Override
  public MatrixLibrary library() {
    return MatrixLibrary.FEWOPS;
  }

  @Override
  public Habits habits() {
    return new Habits(new Baseline(1, 50, false), 0, false);
  }

  @Override
  public @Nullable Kind kind(Value value) {
    return value.type().equals(MATRIX) ? Kind.MATRIX : null;
  }

  @Override
  public Code isForeign(Value value) {
    return Code.of(Storage.receiver(value), " == null");
  }

  @Override
  public Code rows(Value plain) {
    return Code.of(Storage.receiver(plain), ".rows()");
  }

  @Override
  public Code columns(Value plain) {
    return Code.of(Storage.receiver(plain), ".columns()");
  }

  @Override
  public Code entries(Value plain) {
    return Code.of(KERNELS, ".entries(", plain, ")");
  }

  @Override
  public Code wrapped(Value result) {
    return MATRIX;
  }

  @Override
  public Code wrap(Value result, Pedigree pedigree, Code rows, Code columns, Code entries) {
    return Code.of(KERNELS, ".wrap(", rows, ", ", columns, ", ", entries, ")");
  }
}
