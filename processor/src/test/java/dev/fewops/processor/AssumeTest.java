package dev.fewops.processor;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.function.LongUnaryOperator;
import org.junit.jupiter.api.Test;

/** Assumptions about scalars, through generated code that runs with assertions enabled. */
class AssumeTest {
  private static final double C = Math.cos(0.7);
  private static final double S = Math.sin(0.7);
  private static final Compiled CODE =
      Compiled.members(
          """
          @Optimize(assume = "c*c + s*s == 1")
          static double issue(double x, double y, double c, double s) { return x*c*c + y + s*x*s; }

          @Optimize(assume = "c*c + s*s == 1.0")
          static float single(float x, float y, float c, float s) { return x*c*c + y + s*x*s; }

          @Optimize(assume = "c*c + s*s == 1", strict = true)
          static double strict(double x, double c, double s) { return x*(c*c + s*s) + (c*c + s*s); }

          @Optimize(assume = "a*b == p", strict = true)
          static long exact(long a, long b, long p, long x) { return a*x*b; }

          @Optimize(assume = "a*b == p")
          static long reassigned(long a, long b, long p, long x) {
            long first = a*x*b;
            a += x;
            p = 0;
            return first ^ a*b ^ p;
          }

          @Optimize(assume = "a*b == p")
          static long nested(long a, long b, long p, int n) {
            long sum = 0;
            for (int i = 0; i < n; i++) {
              if (i % 2 == 0) { sum += a*i*b; }
            }
            for (int i = 0; i < n; i++) { sum += a*b*i; b++; }
            return sum;
          }

          @Optimize(assume = "a*b == p")
          static LongUnaryOperator later(long a, long b, long p) { return x -> a*x*b + a*x; }

          private long w = 6;
          private long h = 7;
          private long area = 42;
          static long calls;
          void grow() { w++; calls++; }

          @Optimize(assume = "w*h == area")
          long fields(long x) { return w*x*h; }

          @Optimize(assume = "this.w*h == area")
          long changed(long x) {
            long before = w*x*h;
            grow();
            long called = w*x*h;
            h = 3;
            return before + 1000*called + 1000000*(w*h);
          }

          @Optimize(assume = "w*h == area")
          synchronized long locked(long x) { return w*x*h + w*x; }

          @Optimize(assume = "m[0]*m[1] == m[2]")
          static long aliased(long[] m, long[] out, long x) {
            out[0] = m[0]*x*m[1];
            return m[0]*x*m[1];
          }

          @Optimize(assume = {"n / k == q", "(n & 3) == 0 && k*k == m"})
          static int quotient(int n, int k, int q, int m) { return n / k + (n & 3) + k*n*k; }

          @Optimize(assume = "a.multiply(b).equals(p)")
          static BigInteger big(BigInteger a, BigInteger b, BigInteger p, BigInteger x) {
            return a.multiply(x).multiply(b);
          }

          @Optimize(assume = "a.multiply(b) == p")
          static BigDecimal decimal(BigDecimal a, BigDecimal b, BigDecimal p, BigDecimal x) {
            return a.multiply(b).add(x);
          }

          static double square(double v) { return v*v; }

          @Optimize(assume = {"square(x) + square(y) == 1", "Math.sin(t) == y"})
          static double unit(double x, double y, double t, double k) {
            return k / Math.sqrt(x*x + y*y) + Math.sin(t);
          }

          @Optimize(assume = "(a > 0 ? a : b) == p")
          static int onlyChecked(int a, int b, int p) { return a + b; }

          @Optimize(assume = "a*b - c*d == 0")
          static double large(double a, double b, double c, double d) { return a; }

          @Optimize(assume = "a*b == p", replace = true)
          static long replaced(long a, long b, long p, long x) { return a*x*b; }
          """);

  private static void assertBroken(String assumption, String method, Object... arguments) {
    AssertionError error =
        assertThrows(AssertionError.class, () -> CODE.companion(method, arguments));
    assertThat(error).hasMessageThat().isEqualTo("assumption does not hold: " + assumption);
  }

  private static void assertOperations(String method, int operations) {
    assertWithMessage(CODE.generated()).that(CODE.operations(method)).isEqualTo(operations);
  }

  @Test
  void usesAnAssumptionInsideLongerSumsAndProducts() {
    assertThat(CODE.generated()).contains("return x + y;");
    assertThat(CODE.companion("issue", 3.0, 4.0, C, S)).isEqualTo(7.0);
    assertThat(CODE.companion("single", 3f, 4f, (float) C, (float) S)).isEqualTo(7f);
    assertOperations("single", 1);
  }

  @Test
  void namesTheAssumptionThatFails() {
    assertBroken("c*c + s*s == 1", "issue", 3.0, 4.0, C, S + 1e-7);
    assertBroken("c*c + s*s == 1", "issue", 3.0, 4.0, Double.NaN, S);
    assertBroken("c*c + s*s == 1", "issue", 3.0, 4.0, Double.POSITIVE_INFINITY, S);
    assertBroken("c*c + s*s == 1.0", "single", 3f, 4f, 0.6f, 0.81f);
    assertBroken("k*k == m", "quotient", 12, 5, 2, 24);
    assertBroken("n / k == q", "quotient", 12, 0, 2, 0);
    assertBroken("m[0]*m[1] == m[2]", "aliased", new long[2], new long[1], 1L);
  }

  @Test
  void checksEvenWhereNothingIsGained() {
    CODE.assertAgree("onlyChecked", -1, 2, 2);
    assertBroken("(a > 0 ? a : b) == p", "onlyChecked", 1, 2, 2);
  }

  @Test
  void toleranceFollowsTheSizeOfTheTerms() {
    CODE.assertAgree("large", 1e12 / 3, 0.3, 1e12 / 7, 0.7 + 1e-14);
    assertBroken("a*b - c*d == 0", "large", 1e12 / 3, 0.3, 1e12 / 7, 0.7 + 1e-7);
  }

  @Test
  void scalarChecksNeedNothingOfFewops() {
    byte[] companion = CODE.javac().files().get("p/TOptimized.class");
    assertThat(new String(companion, ISO_8859_1)).doesNotContain("dev/fewops");
  }

  @Test
  void strictUsesOnlyExactAssumptionsAndChecksAll() {
    CODE.assertAgree("strict", 3.0, C + 1e-12, S);
    assertBroken("c*c + s*s == 1", "strict", 3.0, 1.0, 1.0);
    CODE.assertAgree("exact", 1L << 40, 3L << 30, 0L, 5L);
    assertOperations("exact", 1);
  }

  @Test
  void appliesToParametersAsTheyWereOnEntry() {
    CODE.assertAgree("reassigned", 6L, 7L, 42L, 5L);
    CODE.assertAgree("nested", 6L, 7L, 42L, 5);
    assertThat(((LongUnaryOperator) CODE.companion("later", 6L, 7L, 42L)).applyAsLong(2))
        .isEqualTo(96);
  }

  @Test
  void appliesToFieldsUntilTheyMayHaveChanged() {
    CODE.assertAgree("fields", 5L);
    assertOperations("fields", 1);
    CODE.assertAgree("changed", 5L);
    CODE.assertAgree("locked", 5L);
    long[] m = {6, 7, 42};
    assertThat(CODE.companion("aliased", m, m, 2L)).isEqualTo(84L * 2 * 7);
  }

  @Test
  void coversQuotientsBitsCallsAndBigNumbers() {
    CODE.assertAgree("quotient", 12, 5, 2, 25);
    assertOperations("quotient", 2);
    assertThat(CODE.companion("unit", C, S, 0.7, 2.0)).isEqualTo(2 + S);
    assertThat(CODE.generated()).contains("y + k / Math.sqrt(1.0)");
    BigInteger six = BigInteger.valueOf(6);
    CODE.assertAgree("big", six, six, six.pow(2), BigInteger.TEN);
    CODE.assertAgree("big", six, six, six.pow(2), null);
    assertOperations("big", 1);
    BigDecimal half = new BigDecimal("0.50");
    CODE.assertAgree("decimal", half, half, new BigDecimal("0.2500"), BigDecimal.ONE);
    assertOperations("decimal", 1);
    assertBroken("a.multiply(b) == p", "decimal", half, half, new BigDecimal("0.25"), half);
  }

  @Test
  void replacedMethodsCheckToo() {
    assertThat(CODE.original("replaced", 6L, 7L, 42L, 2L)).isEqualTo(84L);
    assertThrows(AssertionError.class, () -> CODE.original("replaced", 6L, 7L, 41L, 2L));
  }

  @Test
  void coversDeclaredAlgebrasAndChecksOnlyTheExact() {
    String algebra =
        """
        @Algebra(add = "plus", multiply = "times", failure = Algebra.Failure.NEVER, immutable = true,
            laws = {Algebra.Law.RING %2$s})
        record %1$s(%3$s a, %3$s b) {
          %1$s plus(%1$s o) { return new %1$s(a + o.a, b + o.b); }
          %1$s times(%1$s o) { return new %1$s(a * o.a, a * o.b); }
        }
        @Optimize(assume = "a.times(b) == p", strict = %4$s)
        static %1$s in%1$s(%1$s a, %1$s b, %1$s p, %1$s x) { return x.times(a).times(b); }
        static %3$s on%1$s(int p) {
          %1$s a = new %1$s(2, 3);
          return TOptimized.in%1$s(a, a, new %1$s(p, 6), a).a();
        }
        """;
    Compiled code =
        Compiled.members(
            algebra.formatted("Exact", ", Algebra.Law.EXACT", "long", true)
                + algebra.formatted("Rounded", "", "double", false)
                + algebra.formatted("Strict", "", "double", true));
    assertThat(code.operations("inExact")).isEqualTo(1);
    assertThat(code.original("onExact", 4)).isEqualTo(8L);
    assertThrows(AssertionError.class, () -> code.original("onExact", 5));
    assertThat(code.original("onRounded", 5)).isEqualTo(10.0);
    assertThat(code.original("onStrict", 5)).isEqualTo(8.0);
  }

  @Test
  void onATypeAppliesToTheMethodsThatHaveItsNames() {
    Compiled code =
        Compiled.file(
            """
            @Optimize(assume = "w*h == area") public class T {
              final long w = Long.parseLong("6"), h = w + 1, area = w*h;
              long volume(long depth) { return w*depth*h; }
              static long twice(long x) { return x*x + x*x; }
            }""");
    code.assertAgree("volume", 3L);
    code.assertAgree("twice", 3L);
    assertThat(code.generated()).contains(".area");
    assertThat(code.note("T")).startsWith("2 of 2 methods optimized");
  }
}
