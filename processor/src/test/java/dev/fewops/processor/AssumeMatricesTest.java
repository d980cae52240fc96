package dev.fewops.processor;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.fewops.matrix.Matrix;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Assumptions about matrices, through the planner and generated code. */
class AssumeMatricesTest {
  private static final Compiled CODE =
      Compiled.members(
          """
          @Optimize(assume = "p == p.transpose()")
          static Matrix symmetric(Matrix p, Matrix a) {
            return a.times(p).plus(a.times(p.transpose()));
          }

          @Optimize(assume = "q.transpose().times(q) == Matrix.identity(n)")
          static Matrix orthogonal(Matrix q, Matrix x, Matrix y, int n) {
            return q.times(x).transpose().times(q.times(y));
          }

          @Optimize(assume = "q.transpose().times(q) == Matrix.identity(q.columns())")
          static Matrix inverse(Matrix q, Matrix x) { return q.inverse().times(x); }

          @Optimize(assume = "q.transpose().times(q) == Matrix.identity(4)")
          static Matrix gram(Matrix q) { return q.transpose().times(q); }

          @Optimize(assume = "a.times(b) == p")
          static Matrix product(Matrix a, Matrix b, Matrix p, Matrix x) {
            return x.times(a).times(b);
          }

          @Optimize(assume = "a.times(b) == p")
          static Matrix whole(Matrix a, Matrix b, Matrix p) { return a.times(b); }

          @Optimize(assume = "p.times(p) == p")
          static Matrix projection(Matrix p, Matrix x) { return p.times(p.times(x)); }

          @Optimize(assume = "q.get(0, 0)*q.get(0, 0) + q.get(1, 0)*q.get(1, 0) == 1")
          static double entries(Matrix q, double x) {
            return x*q.get(0, 0)*q.get(0, 0) + x*q.get(1, 0)*q.get(1, 0);
          }

          private Matrix p = Matrix.of(new double[][] {{2, 1}, {1, 3}});

          @Optimize(assume = "p == p.transpose()")
          Matrix field(Matrix a) {
            Matrix first = a.times(p).plus(a.times(p.transpose()));
            p = a;
            return first.plus(a.times(p)).plus(a.times(p.transpose()));
          }

          @Optimize(assume = "p == p.transpose()", strict = true)
          static Matrix strict(Matrix p, Matrix a) { return a.times(p.transpose()); }
          """);

  private final Random random = new Random(1);

  private Matrix random(int rows, int columns) {
    double[][] entries = new double[rows][];
    for (int i = 0; i < rows; i++) {
      entries[i] = random.doubles(columns, -1, 1).toArray();
    }
    return Matrix.of(entries);
  }

  /** The first columns of a reflection. */
  private Matrix orthonormal(int rows, int columns) {
    Matrix v = random(rows, 1);
    Matrix outer = v.times(v.transpose());
    double[][] picked = new double[rows][columns];
    for (int j = 0; j < columns; j++) {
      picked[j][(j + 1) % columns] = 1;
    }
    return Matrix.identity(rows).minus(outer.times(2 / outer.trace())).times(Matrix.of(picked));
  }

  private static void assertClose(String method, Object... arguments) {
    Matrix expected = (Matrix) CODE.original(method, arguments);
    Matrix gap = expected.minus((Matrix) CODE.companion(method, arguments));
    assertWithMessage(method).that(gap.transpose().times(gap).trace()).isLessThan(1e-20);
  }

  private static void assertOperations(String method, int operations) {
    assertWithMessage(CODE.generated()).that(CODE.operations(method)).isAtMost(operations);
  }

  private static void assertBroken(String assumption, String method, Object... arguments) {
    AssertionError error =
        assertThrows(AssertionError.class, () -> CODE.companion(method, arguments));
    assertThat(error).hasMessageThat().isEqualTo("assumption does not hold: " + assumption);
  }

  @Test
  void usesSymmetry() {
    Matrix half = random(30, 30);
    assertClose("symmetric", half.plus(half.transpose()), random(7, 30));
    assertOperations("symmetric", 2);
    assertBroken("p == p.transpose()", "symmetric", half, half);
    assertBroken("p == p.transpose()", "symmetric", random(2, 3), half);
    assertBroken("p == p.transpose()", "symmetric", null, half);
  }

  @Test
  void usesOrthogonality() {
    assertClose("orthogonal", orthonormal(30, 30), random(30, 4), random(30, 5), 30);
    assertClose("orthogonal", orthonormal(30, 6), random(6, 4), random(6, 5), 6);
    assertOperations("orthogonal", 2);
    assertClose("inverse", orthonormal(30, 30), random(30, 4));
    assertThat(CODE.note("inverse")).contains("->");
    assertClose("gram", orthonormal(9, 4));
    String assumption = "q.transpose().times(q) == Matrix.identity(n)";
    assertBroken(assumption, "orthogonal", random(3, 3), random(3, 3), random(3, 3), 3);
  }

  @Test
  void usesOtherEquationsInsideLongerProducts() {
    Matrix a = random(20, 30);
    Matrix b = random(30, 25);
    assertClose("product", a, b, a.times(b), random(10, 20));
    assertOperations("product", 1);
    assertClose("whole", a, b, a.times(b));
    assertThat(CODE.note("whole")).contains("->");
    Matrix q = orthonormal(20, 5);
    assertClose("projection", q.times(q.transpose()), random(20, 8));
    assertOperations("projection", 1);
  }

  @Test
  void wrongShapesOfOtherOperandsStillThrow() {
    Matrix a = random(3, 4);
    CODE.assertAgree("product", a, a.transpose(), a.times(a.transpose()), random(2, 5));
    CODE.assertAgree("product", a, a.transpose(), a.times(a.transpose()), null);
    CODE.assertAgree("orthogonal", orthonormal(5, 5), random(4, 2), random(4, 2), 5);
    CODE.assertAgree("inverse", orthonormal(5, 3), random(5, 2));
  }

  @Test
  void usesEquationsBetweenEntries() {
    assertThat(CODE.companion("entries", orthonormal(2, 2), 3.0)).isEqualTo(3.0);
    assertOperations("entries", 0);
  }

  @Test
  void forgetsAFieldThatIsAssigned() {
    assertClose("field", random(2, 2));
  }

  @Test
  void strictOnlyChecks() {
    Matrix nearly = Matrix.of(new double[][] {{2, 1}, {1 + 1e-13, 3}});
    CODE.assertAgree("strict", nearly, random(2, 2));
  }
}
