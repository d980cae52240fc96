package dev.fewops.processor.dispatch;

import dev.fewops.matrix.Matrix;
import dev.fewops.processor.Compiled;
import java.lang.reflect.Array;
import java.util.Map;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.ejml.simple.SimpleMatrix;

/**
 * A matrix library, for tests that are written once for all. They name the type {@code M}, and the
 * methods as {@link Matrix} does.
 */
enum Library {
  FEWOPS("dev.fewops.matrix", "Matrix", Map.of()),
  EJML(
      "org.ejml.simple",
      "SimpleMatrix",
      Map.of(
          ".times(", ".mult(",
          ".negate(", ".negative(",
          ".inverse(", ".invert(",
          ".rows(", ".getNumRows(",
          ".columns(", ".getNumCols(")),
  COMMONS_MATH("org.apache.commons.math3.linear", "RealMatrix", commons()),
  HIPPARCHUS("org.hipparchus.linear", "RealMatrix", commons());

  private final String packageName;
  private final String type;
  private final Map<String, String> spellings;

  Library(String packageName, String type, Map<String, String> spellings) {
    this.packageName = packageName;
    this.type = type;
    this.spellings = spellings;
  }

  private static Map<String, String> commons() {
    return Map.of(
        ".times(", ".multiply(",
        ".plus(", ".add(",
        ".minus(", ".subtract(",
        ".scale(", ".scalarMultiply(",
        ".negate(", ".scalarMultiply(-1",
        ".trace(", ".getTrace(",
        ".get(", ".getEntry(",
        ".rows(", ".getRowDimension(",
        ".columns(", ".getColumnDimension(",
        "M.identity(", "MatrixUtils.createRealIdentityMatrix(");
  }

  /** Compiles members of {@code T}. Only a variable may be inverted, or be solved with. */
  Compiled compile(String members) {
    String text = members;
    for (Map.Entry<String, String> spelling : spellings.entrySet()) {
      text = text.replace(spelling.getKey(), spelling.getValue());
    }
    if (this == FEWOPS) {
      text = text.replace(".scale(", ".times(");
    } else if (this != EJML) {
      text =
          text.replaceAll("(\\w+)\\.solve\\(", "new LUDecomposition($1).getSolver().solve(")
              .replaceAll(
                  "(\\w+)\\.inverse\\(\\)", "new LUDecomposition($1).getSolver().getInverse()");
    }
    return Compiled.file(
        "import %s.*; public class T { %s\n}"
            .formatted(packageName, text.replaceAll("\\bM\\b", type)));
  }

  /** A matrix with these entries. Where there are two classes, {@code blocks} picks one. */
  Object matrix(double[][] rows, boolean blocks) {
    return switch (this) {
      case FEWOPS -> Matrix.of(rows);
      case EJML -> new SimpleMatrix(rows);
      case COMMONS_MATH ->
          blocks
              ? new org.apache.commons.math3.linear.BlockRealMatrix(rows)
              : MatrixUtils.createRealMatrix(rows);
      case HIPPARCHUS ->
          blocks
              ? new org.hipparchus.linear.BlockRealMatrix(rows)
              : org.hipparchus.linear.MatrixUtils.createRealMatrix(rows);
    };
  }

  /** An array of this library's matrices. */
  Object array(Object... matrices) {
    Class<?> element =
        this == FEWOPS
            ? Matrix.class
            : this == EJML
                ? SimpleMatrix.class
                : this == COMMONS_MATH ? RealMatrix.class : org.hipparchus.linear.RealMatrix.class;
    Object array = Array.newInstance(element, matrices.length);
    System.arraycopy(matrices, 0, array, 0, matrices.length);
    return array;
  }

  /** The entries of any library's matrix or vector, or of a number. */
  static double[][] entries(Object value) {
    if (value instanceof Matrix matrix) {
      return matrix.toArray();
    } else if (value instanceof SimpleMatrix matrix) {
      return matrix.real().toArray2();
    } else if (value instanceof RealMatrix matrix) {
      return matrix.getData();
    } else if (value instanceof org.hipparchus.linear.RealMatrix matrix) {
      return matrix.getData();
    } else if (value instanceof org.apache.commons.math3.linear.RealVector vector) {
      return new double[][] {vector.toArray()};
    } else if (value instanceof org.hipparchus.linear.RealVector vector) {
      return new double[][] {vector.toArray()};
    }
    return new double[][] {
      value instanceof double[] array
          ? array.clone()
          : new double[] {((Number) value).doubleValue()}
    };
  }
}
