package dev.fewops.processor.dispatch;

import static com.google.common.truth.Truth.assertThat;

import dev.fewops.processor.Compiled;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.DiagonalMatrix;
import org.apache.commons.math3.linear.OpenMapRealMatrix;
import org.apache.commons.math3.linear.RealMatrix;
import org.ejml.data.MatrixType;
import org.ejml.simple.ConstMatrix;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Fields, arrays, mutation, subclasses and the other traps of real code on real libraries. */
class MutableMatricesTest {
  private final Random random = new Random(1);

  @ParameterizedTest
  @EnumSource
  void readsAndWritesOfFieldsAndElementsStayInOneFormula(Library library) {
    Compiled compiled =
        library.compile(
            """
            static class Filter<K> {
              M x; M p; private M h; int steps;
              @Optimize void update(M[] model, int at, Filter<K> other) {
                M k = p.times(h.transpose());
                M s = h.times(k).plus(model[at]);
                k = k.times(s.inverse());
                x = x.plus(k.times(model[0].minus(h.times(x))));
                steps++;
                p = M.identity(x.rows()).minus(k.times(h)).times(p).scale(1.0 / h.rows());
                other.x = other.x.plus(p.times(x));
              }
            }
            static Object[] run(boolean optimized, M x, M p, M h, M[] model, int at, int other) {
              Filter<String> f = new Filter<>();
              Filter<String> g = other == 0 ? f : other == 1 ? new Filter<>() : null;
              f.x = x; f.p = p; f.h = h;
              if (g != null) g.x = x;
              int thrown = 0;
              try {
                if (optimized) T_FilterOptimized.update(f, model, at, g); else f.update(model, at, g);
              } catch (RuntimeException e) {
                thrown = e.getClass().getName().hashCode();
              }
              return new Object[] {f.x, f.p, g == null ? x : g.x, f.steps, thrown};
            }
            """);
    assertThat(compiled.generated()).contains("solve");
    assertThat(compiled.generated()).doesNotContain(".invert(t");
    Object x = matrix(library, 9, 1);
    Object p = regular(library, 9);
    Object h = matrix(library, 4, 9);
    Object model = library.array(matrix(library, 4, 1), regular(library, 4), null, p);
    for (int at = -1; at <= 4; at++) {
      for (int other = 0; other < 3; other++) {
        Agreement.check(
            compiled.original("run", true, x, p, h, model, at, other),
            compiled.original("run", false, x, p, h, model, at, other));
      }
    }
  }

  @Test
  void hipparchusHoldsALargeTransposedProductInBlocks() {
    Compiled compiled =
        Library.HIPPARCHUS.compile(
            """
            @Optimize static Object[] f(M a) { return new Object[] {a.transposeMultiply(a), a.multiplyTransposed(a)}; }
            """);
    assertThat(compiled.note("f")).contains("->");
    Agreement.check(compiled, "f", matrix(Library.HIPPARCHUS, 40, 70));
    Agreement.check(compiled, "f", matrix(Library.HIPPARCHUS, 70, 40));
  }

  @ParameterizedTest
  @EnumSource
  void aNaNThatScalesAnIdentityReachesEveryEntry(Library library) {
    Compiled compiled =
        library.compile(
            """
            @Optimize static double f(M a, double s) {
              M m = a.times(a).plus(M.identity(a.rows()).scale(s));
              double sum = 0;
              for (int j = 1; j < 5; j++) { sum += m.get(0, j); }
              return sum;
            }
            """);
    assertThat(compiled.note("f")).contains("->");
    assertThat((Double) compiled.companion("f", regular(library, 30), Double.NaN)).isNaN();
  }

  @ParameterizedTest
  @EnumSource
  void loopsHandlersAndLambdasSeeTheVariablesAsWritten(Library library) {
    Compiled compiled =
        library.compile(
            """
            @Optimize static Object[] loop(M a, M b, M x) {
              M y = x;
              for (int i = 0; i < 3; i++) {
                x = a.times(b).times(x);
                var z = x.plus(a.times(y));
                y = z.minus(b.times(a).times(y));
              }
              return new Object[] {x, y};
            }
            @Optimize static M handler(M a, M b, M x) {
              M last = a;
              try {
                last = a.times(a).plus(a);
                last = last.times(b).times(x);
              } catch (RuntimeException e) {
                return last;
              }
              return last.plus(x);
            }
            @Optimize static M lambda(M a, M b, M x) {
              var ab = a.times(b).plus(a);
              UnaryOperator<M> f = v -> ab.times(b).times(v);
              return f.apply(x);
            }
            @Optimize static double scalars(M a, M b, M x) {
              double step = x.transpose().times(x).get(0, 0) / x.transpose().times(a).times(x).trace();
              M y = a.times(b).times(x).scale(step).scale(2).plus(x);
              return y.get(0, 0) + y.get(1, 0) * y.get(2, 0) + y.rows();
            }
            private static M sandwich(M a, M b) { return a.times(b).times(a.transpose()); }
            @Optimize static M helper(M a, M b, M x) { return sandwich(a, b).times(x); }
            """);
    assertThat(compiled.note("helper")).endsWith("-> 3");
    for (String name : List.of("loop", "handler", "lambda", "scalars", "helper")) {
      assertThat(compiled.note(name)).contains("->");
      for (int rows : new int[] {20, 19}) {
        Object x = matrix(library, rows, 1);
        Agreement.check(compiled, name, regular(library, 20), regular(library, 20), x);
      }
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"EJML", "COMMONS_MATH", "HIPPARCHUS"})
  void nothingIsSharedAcrossAChangeAndResultsAreObjectsOfTheirOwn(Library library) {
    String set = library == Library.EJML ? "set" : "setEntry";
    String members =
        """
        @Optimize(strict = STRICT) static Object[] f(M given, M b) {
          M a = given.copy();
          M first = a.times(b);
          M twin = a.times(b);
          M sum = a.times(b).plus(a.times(b));
          M same = b.transpose().transpose();
          twin.SET(0, 0, 5);
          a.SET(1, 1, 7);
          M second = a.times(b).plus(first);
          for (int i = 0; i < 2; i++) {
            second = second.plus(a.times(b));
            a.SET(i, 0, i);
          }
          return new Object[] {first, twin, sum, same, second};
        }
        """
            .replace("SET", set);
    Compiled relaxed = library.compile(members.replace("STRICT", "false"));
    Agreement.check(relaxed, "f", regular(library, 16), regular(library, 16));
    Compiled strict = library.compile(members.replace("STRICT", "true"));
    assertThat(strict.note("f")).isEqualTo("11 operations -> 9");
    assertThat(strict.generated()).doesNotContain("Kernels");
    Agreement.check(strict, "f", regular(library, 16), regular(library, 16));
  }

  @Test
  void ejmlSubclassesAndOtherStoragesTakeTheWrittenPath() {
    Compiled compiled =
        Library.EJML.compile(
            """
            @Optimize static M f(M a, M b, ConstMatrix<?> c) { return a.mult(b).plus(2, a.mult(c)); }
            @Optimize static M g(M a, M b) { return a.invert().mult(b).plus(a.solve(b)); }
            @Optimize static M h(M a, M b) { return a.solve(b).scale(2); }
            @Optimize static double t(M a, M b) { return a.mult(b).trace(); }
            """);
    SimpleMatrix a = (SimpleMatrix) regular(Library.EJML, 8);
    assertThat(Agreement.takesPlan(compiled, "f", a, a, a)).isTrue();
    List<ConstMatrix<?>> seen = new ArrayList<>();
    SimpleMatrix spy =
        new SimpleMatrix(a) {
          @Override
          public SimpleMatrix mult(ConstMatrix<?> b) {
            seen.add(b);
            return super.mult(b);
          }
        };
    compiled.companion("f", spy, a, a);
    assertThat(seen).hasSize(2);
    for (MatrixType type : List.of(MatrixType.FDRM, MatrixType.ZDRM, MatrixType.DSCC)) {
      SimpleMatrix other = new SimpleMatrix(8, 8, type);
      IntStream.range(0, 8).forEach(i -> other.set(i, 7 - i, i + 0.1, 0));
      SimpleMatrix result = (SimpleMatrix) compiled.companion("f", other, other, other);
      assertThat(result.getType()).isEqualTo(type);
    }
    Object tall = matrix(Library.EJML, 8, 7);
    Agreement.check(compiled, "g", tall, matrix(Library.EJML, 7, 2));
    Agreement.check(compiled, "h", tall, matrix(Library.EJML, 8, 2));
    Agreement.check(compiled, "h", a, SimpleMatrix.filled(8, 1, Double.NaN));
    Agreement.check(compiled, "g", a.scale(1e-310), a);
    Agreement.check(compiled, "t", a, tall);
    SimpleMatrix shrunk = a.copy();
    shrunk.getDDRM().reshape(3, 3, true);
    Agreement.check(compiled, "f", shrunk, shrunk, shrunk);
  }

  @ParameterizedTest
  @EnumSource(names = {"COMMONS_MATH", "HIPPARCHUS"})
  void vectorsAndDecompositionsOfCommonsMath(Library library) {
    String transposed =
        library == Library.HIPPARCHUS
            ? "a.transposeMultiply(b).multiplyTransposed(b)"
            : "a.transpose().multiply(b)";
    Compiled compiled =
        library.compile(
            """
            @Optimize static Object[] vectors(M a, M b, double[] data) {
              RealVector v = new ArrayRealVector(data);
              RealVector u = a.multiply(b).operate(v).add(b.preMultiply(v)).mapMultiply(3);
              RealVector w = new LUDecomposition(a).getSolver().solve(u.combine(2, -1, v));
              return new Object[] {
                u.subtract(w), w.dotProduct(v), u.outerProduct(w), a.multiply(a).operate(data)};
            }
            @Optimize static Object[] classes(M a, M b, double[] data) {
              M column = new Array2DRowRealMatrix(data);
              return new Object[] {a.preMultiply(b), MatrixUtils.inverse(a), TRANSPOSED,
                b.inverse(), M.identity(a.rows()).add(a),
                M.identity(a.rows()).add(a).multiply(column)};
            }
            @Optimize static Object[] kept(M a, M b, double[] data) {
              LUDecomposition lu = new LUDecomposition(a.multiply(b).multiply(a));
              M x = lu.getSolver().getInverse().multiply(b).multiply(a);
              return new Object[] {x, Math.signum(lu.getDeterminant())};
            }
            @Optimize static BlockRealMatrix blocks(M a, M b, double[] data) {
              BlockRealMatrix c = new BlockRealMatrix(a.getData());
              return c.multiply(c).add(c.multiply(b));
            }
            """
                .replace("TRANSPOSED", transposed));
    for (String name : List.of("vectors", "classes", "kept", "blocks")) {
      assertThat(compiled.note(name)).contains("->");
      for (int trial = 0; trial < 8; trial++) {
        int n = trial < 4 ? 20 : 70;
        Object a = library.matrix(Agreement.regular(n, random), trial % 2 == 0);
        Object b = library.matrix(Agreement.regular(n, random), trial % 4 < 2);
        Agreement.check(compiled, name, a, b, random.doubles(trial == 7 ? 3 : n).toArray());
      }
    }
  }

  @Test
  void commonsMathKeepsItsOwnThresholdAndItsOtherStorages() {
    Compiled compiled =
        Library.COMMONS_MATH.compile(
            "@Optimize static M f(M a, M b) { return a.plus(a.inverse().times(b)); }");
    Library library = Library.COMMONS_MATH;
    RealMatrix a = (RealMatrix) regular(library, 20);
    assertThat(Agreement.takesPlan(compiled, "f", a, a)).isTrue();
    Agreement.check(compiled, "f", a.scalarMultiply(1e-12), a);
    Agreement.check(compiled, "f", new DiagonalMatrix(random.doubles(20, 1, 2).toArray()), a);
    Agreement.check(compiled, "f", a, new OpenMapRealMatrix(20, 20));
  }

  private Object matrix(Library library, int rows, int columns) {
    return library.matrix(Agreement.random(rows, columns, random), false);
  }

  private Object regular(Library library, int size) {
    return library.matrix(Agreement.regular(size, random), false);
  }
}
