package dev.fewops.processor.logic;

import static com.google.common.truth.Truth.assertThat;

import dev.fewops.processor.Compiled;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Logic from source to generated code. */
class GeneratedLogicTest {
  @Test
  void allFunctionsOfThreeIntsTakeAtMost790Operations() {
    Compiled code =
        Compiled.members(
            IntStream.range(0, 256)
                .mapToObj(
                    table ->
                        "@Optimize static int f%s(int a, int b, int c) { return %s; }\n"
                            .formatted(table, RandomLogic.minterms(table)))
                .collect(Collectors.joining()));
    int total = 0;
    for (int table = 0; table < 256; table++) {
      assertThat(code.companion("f" + table, 0xAAAAAAAA, 0xCCCCCCCC, 0xF0F0F0F0))
          .isEqualTo(table * 0x01010101);
      total += code.operations("f" + table);
    }
    assertThat(total).isAtMost(790);
  }

  @Test
  void shortensSha256AndKeepsGuardsAndNan() {
    Compiled code =
        Compiled.members(
            """
            @Optimize static int majority(int x, int y, int z) { return (x & y) ^ (x & z) ^ (y & z); }
            @Optimize static long choice(long x, long y, long z) { return (x & y) ^ (~x & z); }
            @Optimize static boolean vote(boolean a, boolean b, boolean c) {
              return a && b && c || a && b && !c || a && !b && c || !a && b && c;
            }
            @Optimize static boolean guarded(int[] a, int n, boolean p) {
              return (p && a != null && a[0] / n > 1) || (p && !p) || (n != 0 && 6 / n > 1 && p && p);
            }
            @Optimize static boolean unordered(double x, double y, boolean p) {
              return !(x < y) && p || !(x < y) && !p && !(x >= y);
            }
            @Optimize static int absorbed(int a, int b) { return Math.min(a, Math.max(a, b)); }
            @Optimize static double kept(double a, double b) {
              return Math.min(a, Math.min(Math.max(a, b), a));
            }
            """);
    assertThat(code.operations("majority")).isEqualTo(4);
    assertThat(code.operations("choice")).isEqualTo(3);
    assertThat(code.operations("vote")).isEqualTo(4);
    assertThat(code.operations("absorbed")).isEqualTo(0);
    code.assertAgree("majority", 0xAA, 0xCC, 0xF0);
    code.assertAgree("choice", 0xAAL, 0xCCL, 0xF0L);
    for (int row = 0; row < 8; row++) {
      boolean p = (row & 4) != 0;
      code.assertAgree("vote", (row & 1) != 0, (row & 2) != 0, p);
      code.assertAgree("guarded", (row & 1) == 0 ? null : new int[] {9}, row & 2, p);
    }
    List<Double> awkward = List.of(Double.NaN, -0.0, 0.0, 1.0);
    for (double x : awkward) {
      for (double y : awkward) {
        code.assertAgree("unordered", x, y, false);
        code.assertAgree("unordered", x, y, true);
        code.assertAgree("kept", x, y);
      }
    }
  }

  @Test
  void keepsTheTruthTableOfTwentyVariables() {
    String parameters =
        IntStream.range(0, 20).mapToObj(i -> "long v" + i).collect(Collectors.joining(", "));
    String formula = RandomLogic.formula(new Random(8), 200, 20, "&|^~");
    Compiled code =
        Compiled.members("@Optimize static long f(" + parameters + ") { return " + formula + "; }");
    assertThat(code.operations("f")).isLessThan(150);
    Object[] rows = new Object[20];
    for (int first = 0; first < 1 << rows.length; first += Long.SIZE) {
      for (int i = 0; i < rows.length; i++) {
        rows[i] = RandomLogic.column(i, first);
      }
      assertThat(code.companion("f", rows)).isEqualTo(code.original("f", rows));
    }
  }
}
