package dev.fewops.processor.dispatch;

import dev.fewops.processor.ir.Code;
import dev.fewops.processor.ir.Local;
import dev.fewops.processor.ir.MatrixLibrary;
import dev.fewops.processor.ir.Subroutine;
import dev.fewops.processor.ir.Value;
import dev.fewops.processor.matrix.Baseline;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The dense matrices and vectors of Commons Math and Hipparchus. A matrix is held as rows or as
 * blocks, so it is copied in and out. A vector's array is used as it is.
 */
final class CommonsStorage implements Storage {
  /** LUDecomposition calls a pivot below 1e-11 singular, and need not meet the same pivots. */
  private static final double LEAST_PIVOT = 1e-9;

  /** The most entries for which the library's factory holds a matrix as rows. */
  private static final int MOST_IN_ROWS = 4096;

  private final MatrixLibrary library;
  private final Code matrix;
  private final Code rows;
  private final Code blocks;
  private final Code vector;
  private final Code arrayVector;
  private final Subroutine isPlain;
  private final Subroutine entries;
  private final Subroutine wrap;

  CommonsStorage(MatrixLibrary library) {
    this.library = library;
    matrix = Code.of(library.type("RealMatrix"));
    rows = Code.of(library.type("Array2DRowRealMatrix"));
    blocks = Code.of(library.type("BlockRealMatrix"));
    vector = Code.of(library.type("RealVector"));
    arrayVector = Code.of(library.type("ArrayRealVector"));
    isPlain = plainTest();
    entries = copyIn();
    wrap = copyOut();
  }

  private Subroutine plainTest() {
    Body body = new Body(0);
    Code a = body.parameter(matrix, "a").mention();
    Code type = Code.of(a, ".getClass() == ");
    body.returns(Code.of(a, " != null && (", type, rows, ".class || ", type, blocks, ".class)"));
    return body.subroutine("IsPlain", Code.of("boolean"));
  }

  private Subroutine copyIn() {
    Body body = new Body(0);
    Code a = body.parameter(matrix, "a").mention();
    Code own = Code.of("((", rows, ") ", a, ").getDataRef()");
    body.returns(
        Code.of(
            KERNELS, ".flatten(", a, " instanceof ", rows, " ? ", own, " : ", a, ".getData())"));
    return body.subroutine("Entries", ARRAY);
  }

  private Subroutine copyOut() {
    Body body = new Body(0);
    List<Code> arguments =
        List.of(
            body.parameter(Body.INT, "m").mention(),
            body.parameter(Body.INT, "n").mention(),
            body.parameter(ARRAY, "entries").mention());
    Local inBlocks = body.parameter(Code.of("boolean"), "inBlocks");
    Code data = body.declare(Code.of("double[][]"), "rows", Body.kernel("unflatten", arguments));
    body.returns(
        Code.of(
            inBlocks.mention(),
            " ? new ",
            blocks,
            "(",
            data,
            ") : new ",
            rows,
            "(",
            data,
            ", false)"));
    return body.subroutine("Wrap", matrix);
  }

  @Override
  public MatrixLibrary library() {
    return library;
  }

  @Override
  public Habits habits() {
    return new Habits(new Baseline(4, 2000, true), LEAST_PIVOT, false);
  }

  @Override
  public @Nullable Kind kind(Value value) {
    Code type = value.type();
    if (List.of(matrix, rows, blocks).contains(type)) {
      return Kind.MATRIX;
    } else if (type.equals(vector) || type.equals(arrayVector) || isArray(value)) {
      return Kind.VECTOR;
    }
    return type.equals(Code.of(library.type("LUDecomposition")))
            || type.equals(Code.of(library.type("DecompositionSolver")))
        ? Kind.DECOMPOSITION
        : null;
  }

  @Override
  public Code isForeign(Value value) {
    Code self = Storage.receiver(value);
    if (kind(value) == Kind.MATRIX) {
      return Code.of("!", isPlain, "(", value, ")");
    }
    return isArray(value)
        ? Code.of(self, " == null")
        : Code.of(self, " == null || ", self, ".getClass() != ", arrayVector, ".class");
  }

  @Override
  public Code rows(Value plain) {
    String ofVector = isArray(plain) ? ".length" : ".getDimension()";
    return Code.of(
        Storage.receiver(plain), kind(plain) == Kind.MATRIX ? ".getRowDimension()" : ofVector);
  }

  @Override
  public Code columns(Value plain) {
    return kind(plain) == Kind.MATRIX
        ? Code.of(Storage.receiver(plain), ".getColumnDimension()")
        : Code.of("1");
  }

  @Override
  public Code entries(Value plain) {
    Code self = Storage.receiver(plain);
    if (kind(plain) == Kind.MATRIX) {
      return Code.of(entries, "(", plain, ")");
    } else if (plain.type().equals(vector)) {
      return Code.of("((", arrayVector, ") ", self, ").getDataRef()");
    }
    return isArray(plain) ? self : Code.of(self, ".getDataRef()");
  }

  @Override
  public Code wrapped(Value result) {
    return kind(result) == Kind.MATRIX ? matrix : isArray(result) ? ARRAY : vector;
  }

  @Override
  public Code wrap(Value result, Pedigree pedigree, Code m, Code n, Code data) {
    if (kind(result) == Kind.VECTOR) {
      return isArray(result) ? data : Code.of("new ", arrayVector, "(", data, ", false)");
    }
    return Code.of(wrap, "(", Code.join(", ", List.of(m, n, data, inBlocks(pedigree))), ")");
  }

  private Code inBlocks(Pedigree pedigree) {
    if (pedigree instanceof Pedigree.Operand operand) {
      Code type = operand.value().type();
      return type.equals(matrix)
          ? Code.of(Storage.receiver(operand.value()), " instanceof ", blocks)
          : Code.of(String.valueOf(type.equals(blocks)));
    } else if (pedigree instanceof Pedigree.Either either) {
      return Code.of(inBlocks(either.first()), " || ", inBlocks(either.second()));
    }
    return pedigree instanceof Pedigree.Sized sized
        ? Code.of(sized.entries(), " > " + MOST_IN_ROWS)
        : Code.of(String.valueOf(pedigree == Pedigree.Made.BY_INVERSE));
  }

  @Override
  public Code narrowed(Value result, Code code) {
    boolean general = Body.isSame(result.type(), wrapped(result));
    return general ? code : Code.of("(", result.type(), ") ", code);
  }

  private static boolean isArray(Value value) {
    return Body.isSame(value.type(), ARRAY);
  }
}
