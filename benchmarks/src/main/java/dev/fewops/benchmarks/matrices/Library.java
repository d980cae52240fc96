package dev.fewops.benchmarks.matrices;

import dev.fewops.matrix.Matrix;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.ejml.simple.SimpleMatrix;

/** A library in which the problems are written. */
public enum Library {
  EJML(EjmlFormulas.class, EjmlFormulasOptimized.class),
  MATRIX(MatrixFormulas.class, MatrixFormulasOptimized.class),
  COMMONS_MATH(CommonsFormulas.class, CommonsFormulasOptimized.class);

  private final Class<?> original;
  private final Class<?> companion;

  Library(Class<?> original, Class<?> companion) {
    this.original = original;
    this.companion = companion;
  }

  Object matrix(double[][] rows) {
    return switch (this) {
      case EJML -> new SimpleMatrix(rows);
      case MATRIX -> Matrix.of(rows);
      case COMMONS_MATH -> MatrixUtils.createRealMatrix(rows);
    };
  }

  /** A formula's method, as one that takes its operands in an array and returns an object. */
  MethodHandle method(String name, boolean optimized) throws IllegalAccessException {
    Method method =
        Arrays.stream((optimized ? companion : original).getDeclaredMethods())
            .filter(candidate -> candidate.getName().equalsIgnoreCase(name))
            .findFirst()
            .orElseThrow();
    return MethodHandles.lookup()
        .unreflect(method)
        .asSpreader(Object[].class, method.getParameterCount())
        .asType(MethodType.methodType(Object.class, Object[].class));
  }

  /** Throws unless two results, which may be arrays of matrices, agree to ten digits. */
  static void requireAgreement(Object expected, Object actual) {
    if (expected instanceof Object[] all) {
      for (int i = 0; i < all.length; i++) {
        requireAgreement(all[i], ((Object[]) actual)[i]);
      }
      return;
    }
    double[] a = entries(expected).toArray();
    double[] b = entries(actual).toArray();
    double scale = entries(expected).map(Math::abs).max().orElse(0);
    for (int i = 0; i < a.length; i++) {
      if (a.length != b.length || !(Math.abs(a[i] - b[i]) <= 1e-10 * scale)) {
        throw new IllegalStateException("Entry " + i + " is " + b[i] + ", and not " + a[i]);
      }
    }
  }

  private static DoubleStream entries(Object matrix) {
    double[][] rows =
        matrix instanceof Matrix own
            ? own.toArray()
            : matrix instanceof SimpleMatrix simple
                ? simple.toArray2()
                : ((RealMatrix) matrix).getData();
    return Arrays.stream(rows).flatMapToDouble(Arrays::stream);
  }
}
