package dev.fewops.matrix;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class MatrixTest {
  private static final Matrix WIDE = matrix("1 2 3; 4 5 6");
  private static final Matrix SQUARE = matrix("1 2; 4 4");

  @Test
  void computesSumsProductsAndTransposes() {
    assertThat(WIDE.plus(WIDE)).isEqualTo(matrix("2 4 6; 8 10 12"));
    assertThat(WIDE.minus(WIDE.times(3))).isEqualTo(matrix("-2 -4 -6; -8 -10 -12"));
    assertThat(matrix("1 0").negate()).isEqualTo(matrix("-1 -0"));
    assertThat(WIDE.transpose()).isEqualTo(matrix("1 4; 2 5; 3 6"));
    assertThat(SQUARE.times(WIDE)).isEqualTo(matrix("9 12 15; 20 28 36"));
    assertThat(Matrix.identity(2).times(WIDE)).isEqualTo(WIDE);
    assertThat(SQUARE.trace()).isEqualTo(5);
  }

  @Test
  void solvesAndInverts() {
    assertThat(SQUARE.inverse()).isEqualTo(matrix("-1 0.5; 1 -0.25"));
    assertThat(SQUARE.solve(SQUARE.times(WIDE))).isEqualTo(WIDE);
    assertThat(matrix("2 1; 1 1").inverse()).isEqualTo(matrix("1 -1; -1 2"));
  }

  @Test
  void sharesNoArrayWithItsCaller() {
    double[][] rows = {{1, 2}};
    Matrix a = Matrix.of(rows);
    rows[0][0] = 9;
    a.toArray()[0][1] = 9;
    assertThat(a).isEqualTo(matrix("1 2"));
  }

  @Test
  void allowsEmptyDimensions() {
    Matrix none = Matrix.of(new double[2][0]);
    assertThat(none.times(none.transpose())).isEqualTo(matrix("0 0; 0 0"));
    assertThat(SQUARE.solve(none)).isEqualTo(none);
    assertThat(Matrix.identity(0).inverse()).isEqualTo(Matrix.of(new double[0][]));
  }

  @Test
  void quotesShapesThatDoNotFit() {
    assertRejected(() -> WIDE.plus(WIDE.transpose()), "Cannot add 2x3 and 3x2");
    assertRejected(() -> WIDE.minus(SQUARE), "Cannot subtract 2x2 from 2x3");
    assertRejected(() -> WIDE.times(SQUARE), "Cannot multiply 2x3 by 2x2");
    assertRejected(() -> WIDE.solve(SQUARE), "A is 2x3 and B is 2x2: A is not square");
    assertRejected(() -> SQUARE.solve(WIDE.transpose()), "A is 2x2 and B is 3x2");
    assertRejected(WIDE::inverse, "2x3: it is not square");
    assertRejected(WIDE::trace, "2x3: it is not square");
    assertRejected(() -> matrix("1 2; 3"), "row 0 has 2 entries, but row 1 has 1");
    assertRejected(() -> Matrix.identity(-1), "a dimension is negative");
    assertRejected(() -> Matrix.identity(65_536), "too many entries");
  }

  @Test
  void rejectsNullsAndMissingEntries() {
    assertThrows(NullPointerException.class, () -> WIDE.plus(null));
    assertThrows(NullPointerException.class, () -> WIDE.minus(null));
    assertThrows(NullPointerException.class, () -> WIDE.times(null));
    assertThrows(NullPointerException.class, () -> WIDE.solve(null));
    assertThrows(NullPointerException.class, () -> Matrix.of(new double[][] {{1}, null}));
    assertThat(assertThrows(IndexOutOfBoundsException.class, () -> WIDE.get(0, 3)))
        .hasMessageThat()
        .isEqualTo("No entry (0, 3) in a 2x3 matrix");
  }

  @Test
  void refusesSingularMatricesAtAnyScale() {
    for (String rows : new String[] {"0", "1 2; 2 4", "1 0; 5 0", "1 2 3; 4 5 6; 7 8 9"}) {
      for (double scale : new double[] {1, 0x1p-600, 0x1p600}) {
        Matrix a = matrix(rows).times(scale);
        assertThrows(ArithmeticException.class, a::inverse, a::toString);
        assertThrows(ArithmeticException.class, () -> a.solve(a), a::toString);
      }
    }
    assertThat(SQUARE.times(0x1p-600).inverse()).isEqualTo(SQUARE.inverse().times(0x1p600));
  }

  @Test
  void spreadsNanInsteadOfThrowing() {
    assertThat(matrix("1 0; 0 NaN").inverse()).isEqualTo(matrix("NaN NaN; NaN NaN"));
    assertThat(matrix("Infinity 1").times(0)).isEqualTo(matrix("NaN 0"));
  }

  @Test
  void comparesShapeAndEntries() {
    Matrix padded = Kernels.wrap(1, 2, new double[] {1, Double.NaN, 7});
    assertThat(padded).isEqualTo(matrix("1 NaN"));
    assertThat(padded.hashCode()).isEqualTo(matrix("1 NaN").hashCode());
    assertThat(padded).isNotEqualTo(matrix("1; NaN"));
    assertThat(padded).isNotEqualTo(matrix("1 2"));
  }

  @Test
  void printsOnlyTheCornerOfALargeMatrix() {
    assertThat(SQUARE.toString()).isEqualTo("2x2 [[1.0, 2.0], [4.0, 4.0]]");
    assertThat(Matrix.identity(100).toString()).endsWith("0.0, 1.0, ...], ...]");
  }

  private static void assertRejected(Executable call, String message) {
    assertThat(assertThrows(IllegalArgumentException.class, call))
        .hasMessageThat()
        .contains(message);
  }

  private static Matrix matrix(String rows) {
    return Matrix.of(
        Arrays.stream(rows.split("; "))
            .map(row -> Arrays.stream(row.split(" ")).mapToDouble(Double::parseDouble).toArray())
            .toArray(double[][]::new));
  }
}
