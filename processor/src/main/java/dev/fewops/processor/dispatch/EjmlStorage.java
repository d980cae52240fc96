package dev.fewops.processor.dispatch;

import dev.fewops.processor.ir.Code;
import dev.fewops.processor.ir.Local;
import dev.fewops.processor.ir.MatrixLibrary;
import dev.fewops.processor.ir.Subroutine;
import dev.fewops.processor.ir.Value;
import dev.fewops.processor.matrix.Baseline;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** EJML's {@code SimpleMatrix} over a {@code DMatrixRMaj}, whose array the kernels use as it is. */
final class EjmlStorage implements Storage {
  private static final Code SIMPLE = Code.of(MatrixLibrary.EJML.type("SimpleMatrix"));
  private static final Code CONSTANT = Code.of(MatrixLibrary.EJML.type("ConstMatrix"));
  private static final Code DENSE = Code.of(Code.TypeName.of("org.ejml.data.DMatrixRMaj"));

  /** EJML throws if an inverse overflows, which takes a pivot far smaller than this. */
  private static final double LEAST_PIVOT = 1e-60;

  private final Subroutine isPlain = isPlain();

  private static Subroutine isPlain() {
    Body body = new Body(0);
    Local a = body.parameter(Body.OBJECT, "a");
    body.returns(
        Code.of(
            Code.of(a.mention(), " != null && ", a.mention(), ".getClass() == ", SIMPLE, ".class"),
            Code.of(" && ((", SIMPLE, ") ", a.mention(), ").getMatrix().getClass() == "),
            Code.of(DENSE, ".class")));
    return body.subroutine("IsPlain", Code.of("boolean"));
  }

  @Override
  public MatrixLibrary library() {
    return MatrixLibrary.EJML;
  }

  @Override
  public Habits habits() {
    return new Habits(new Baseline(2, 400, false), LEAST_PIVOT, true);
  }

  @Override
  public @Nullable Kind kind(Value value) {
    List<Code> types =
        List.of(SIMPLE, Code.of(CONSTANT, "<?>"), Code.of(CONSTANT, "<", SIMPLE, ">"));
    return types.stream().anyMatch(type -> Body.isSame(type, value.type())) ? Kind.MATRIX : null;
  }

  @Override
  public Code isForeign(Value value) {
    return Code.of("!", isPlain, "(", value, ")");
  }

  @Override
  public Code rows(Value plain) {
    return Code.of(dense(plain), ".numRows");
  }

  @Override
  public Code columns(Value plain) {
    return Code.of(dense(plain), ".numCols");
  }

  @Override
  public Code entries(Value plain) {
    return Code.of(dense(plain), ".data");
  }

  private static Code dense(Value plain) {
    Code self = Storage.receiver(plain);
    return Code.of(
        plain.type().equals(SIMPLE) ? self : Code.of("((", SIMPLE, ") ", self, ")"), ".getDDRM()");
  }

  @Override
  public Code wrapped(Value result) {
    return SIMPLE;
  }

  @Override
  public Code wrap(Value result, Pedigree pedigree, Code rows, Code columns, Code entries) {
    return Code.of(SIMPLE, ".wrap(", DENSE, ".wrap(", rows, ", ", columns, ", ", entries, "))");
  }
}
