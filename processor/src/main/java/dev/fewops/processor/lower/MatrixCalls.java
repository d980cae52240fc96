package dev.fewops.processor.lower;

import static java.util.Map.entry;

import dev.fewops.processor.ir.Code;
import dev.fewops.processor.ir.Effect;
import dev.fewops.processor.ir.MatrixCall;
import dev.fewops.processor.ir.MatrixLibrary;
import dev.fewops.processor.source.Call;
import dev.fewops.processor.source.Nesting;
import dev.fewops.processor.source.Primitives;
import java.util.Map;
import java.util.stream.Collectors;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * The methods of other libraries' matrices that are arithmetic.
 *
 * <p>These matrices can be changed and subclassed, so such a call stays one that may do anything,
 * and no pass moves or shares it. It is only labelled, for code that first tests its operands.
 */
final class MatrixCalls {
  /** What generated code needs, if it is to do these operations itself. */
  static final String KERNELS = "dev.fewops.matrix.Kernels";

  /** The classes that declare the methods, or that are their parameters, by their letters. */
  private static final Map<String, String> LETTERS =
      Map.ofEntries(
          entry("SimpleMatrix", "M"),
          entry("SimpleBase", "M"),
          entry("ConstMatrix", "M"),
          entry("AnyMatrix", "M"),
          entry("RealMatrix", "M"),
          entry("RealLinearOperator", "M"),
          entry("AbstractRealMatrix", "M"),
          entry("Array2DRowRealMatrix", "M"),
          entry("BlockRealMatrix", "M"),
          entry("RealVector", "V"),
          entry("ArrayRealVector", "V"),
          entry("LUDecomposition", "LU"),
          entry("DecompositionSolver", "LU"),
          entry("MatrixUtils", "MatrixUtils"));

  private static final Map<String, MatrixCall> EJML =
      Map.ofEntries(
          entry("M.plus(M)", MatrixCall.ADD),
          entry("M.plus(double,M)", MatrixCall.ADD_MULTIPLE),
          entry("M.minus(M)", MatrixCall.SUBTRACT),
          entry("M.mult(M)", MatrixCall.MULTIPLY),
          entry("M.scale(double)", MatrixCall.SCALE),
          entry("M.negative()", MatrixCall.NEGATE),
          entry("M.copy()", MatrixCall.COPY),
          entry("M.transpose()", MatrixCall.TRANSPOSE),
          entry("M.invert()", MatrixCall.INVERT),
          entry("M.solve(M)", MatrixCall.SOLVE),
          entry("M.trace()", MatrixCall.TRACE),
          entry("M.get(int,int)", MatrixCall.ENTRY),
          entry("M.identity(int)", MatrixCall.IDENTITY),
          entry("M.getNumRows()", MatrixCall.ROWS),
          entry("M.numRows()", MatrixCall.ROWS),
          entry("M.getNumCols()", MatrixCall.COLUMNS),
          entry("M.numCols()", MatrixCall.COLUMNS));

  /** Commons Math, and Hipparchus, which grew from it. */
  private static final Map<String, MatrixCall> COMMONS =
      Map.ofEntries(
          entry("M.add(M)", MatrixCall.ADD),
          entry("M.subtract(M)", MatrixCall.SUBTRACT),
          entry("M.multiply(M)", MatrixCall.MULTIPLY),
          entry("M.operate(V)", MatrixCall.MULTIPLY),
          entry("M.preMultiply(M)", MatrixCall.PREMULTIPLY),
          entry("M.preMultiply(V)", MatrixCall.PREMULTIPLY),
          entry("M.transposeMultiply(M)", MatrixCall.TRANSPOSE_MULTIPLY),
          entry("M.multiplyTransposed(M)", MatrixCall.MULTIPLY_TRANSPOSED),
          entry("M.scalarMultiply(double)", MatrixCall.SCALE),
          entry("M.copy()", MatrixCall.COPY),
          entry("M.transpose()", MatrixCall.TRANSPOSE),
          entry("M.getTrace()", MatrixCall.TRACE),
          entry("M.getEntry(int,int)", MatrixCall.ENTRY),
          entry("M.getRowDimension()", MatrixCall.ROWS),
          entry("M.getColumnDimension()", MatrixCall.COLUMNS),
          entry("V.add(V)", MatrixCall.ADD),
          entry("V.subtract(V)", MatrixCall.SUBTRACT),
          entry("V.combine(double,double,V)", MatrixCall.COMBINE),
          entry("V.mapMultiply(double)", MatrixCall.SCALE),
          entry("V.copy()", MatrixCall.COPY),
          entry("V.outerProduct(V)", MatrixCall.MULTIPLY_TRANSPOSED),
          entry("V.dotProduct(V)", MatrixCall.DOT),
          entry("V.getDimension()", MatrixCall.ROWS),
          entry("LU.<init>(M)", MatrixCall.DECOMPOSE),
          entry("LU.getSolver()", MatrixCall.DECOMPOSE),
          entry("LU.getInverse()", MatrixCall.INVERT),
          entry("LU.solve(M)", MatrixCall.SOLVE),
          entry("LU.solve(V)", MatrixCall.SOLVE),
          entry("MatrixUtils.inverse(M)", MatrixCall.INVERT),
          entry("MatrixUtils.createRealIdentityMatrix(int)", MatrixCall.IDENTITY));

  private MatrixCalls() {}

  /** The effect of a call or a {@code new}, if it is arithmetic and its operands are all values. */
  static @Nullable Effect effect(Call.Target target, Code code) {
    if (code.impact() != Code.Impact.NONE) {
      return null;
    }
    ExecutableElement method = target.element();
    boolean hasReceiver = method.getKind() == ElementKind.METHOD && !Nesting.isStatic(method);
    if (code.values().size() != method.getParameters().size() + (hasReceiver ? 1 : 0)) {
      return null;
    }
    for (MatrixLibrary library : MatrixLibrary.values()) {
      if (library.packageName().equals(Nesting.packageName(method))) {
        MatrixCall call = (library == MatrixLibrary.EJML ? EJML : COMMONS).get(signature(target));
        return call == null ? null : new Effect.Operates(library, call);
      }
    }
    return null;
  }

  private static String signature(Call.Target target) {
    return letter(Nesting.owner(target.element()).asType())
        + "."
        + target.element().getSimpleName()
        + target.type().getParameterTypes().stream()
            .map(MatrixCalls::letter)
            .collect(Collectors.joining(",", "(", ")"));
  }

  private static String letter(TypeMirror type) {
    if (type.getKind().isPrimitive()) {
      return Primitives.name(type.getKind());
    } else if (type.getKind() == TypeKind.ARRAY) {
      return "V";
    }
    String name = Primitives.className(type);
    return LETTERS.getOrDefault(name.substring(name.lastIndexOf('.') + 1), name);
  }
}
