package dev.fewops.processor;

import static com.google.common.truth.Truth.assertThat;

import dev.fewops.processor.source.DeepStack;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Very large and very deep methods. Javac has its default stack, for the generated code too. */
class LimitsTest {
  private static String times(int count, IntFunction<String> piece) {
    return IntStream.range(0, count).mapToObj(piece).collect(Collectors.joining());
  }

  private static Compiled method(String body, String... options) {
    return Compiled.members("@Optimize static int f(int a, int b) {" + body + "}", options);
  }

  @Test
  void optimizesASumOfThousandsOfTerms() {
    Compiled compiled =
        method("return 0" + (" + (b" + " + a*b".repeat(100) + ")").repeat(100) + ";");

    assertThat(compiled.operations("f")).isLessThan(5);
    compiled.assertAgree("f", 3, 5);
  }

  @Test
  void anObstacleInsideNestedHelpersIsMetOnce() {
    String nested =
        "twice(".repeat(60) + "Thread.currentThread().getStackTrace().length" + ")".repeat(60);
    Compiled t =
        Compiled.members(
            "static int twice(int x) { return x + x; } @Optimize static int f() { return "
                + nested
                + "; }");
    assertThat(t.note("f")).contains("getStackTrace");
  }

  @Test
  void aLongChainOfStatementsDoesNotBecomeADeepExpression() {
    Compiled compiled =
        method("a = a*a + a*b;" + "a = Integer.reverse(Math.abs(a));".repeat(250) + "return a;");

    assertThat(compiled.note("f")).contains("->");
    compiled.assertAgree("f", 3, 5);
  }

  @Test
  void optimizesALongElseIfChain() {
    Compiled compiled =
        method(
            times(150, i -> "if (a == " + i + ") return b*b + b*" + (i + 2) + "; else ")
                + "return 0;");

    assertThat(compiled.note("f")).contains("->");
    compiled.assertAgree("f", 140, 5);
  }

  @Test
  void aLongHelperIsStillPartOfTheFormula() {
    Compiled compiled =
        Compiled.members(
            "private static long part(long a, long b) { return a"
                + " + a*b*a*b*a*b*a*b*a*b*a*b".repeat(400)
                + "; } @Optimize static long f(long a, long b) { return part(a, b) + a*b; }");

    assertThat(compiled.generated()).doesNotContain("part");
    compiled.assertAgree("f", 3L, 5L);
  }

  @Test
  void helpersThatCallEachOtherExponentiallyStayCalls() {
    Compiled compiled =
        Compiled.members(
            "static int h0(int a) { return a*a; }"
                + times(
                    60,
                    i ->
                        "static int h%d(int a) { return h%d(a + 1) ^ h%d(a * 3); }"
                            .formatted(i + 1, i, i))
                + "@Optimize static int f(int a, int b) { int h = h60(a); return h*a + h*b; }");

    assertThat(compiled.generated()).contains("T.h60(a)");
    assertThat(compiled.note("f")).contains("->");
  }

  @Test
  void leavesAMethodWithTooManyTokens() {
    Compiled compiled = method(";".repeat(250_000) + "return a*a + a*b;");

    assertThat(compiled.note("f")).endsWith("too large: over 250000 words and symbols");
    compiled.assertAgree("f", 3, 5);
  }

  @Test
  void leavesAMethodThatIsNestedTooDeeply() {
    String body = "return " + "(".repeat(3_000) + "a*a + a*b" + ")".repeat(3_000) + ";";

    // Javac itself needs a larger stack for this.
    DeepStack.run(
        () -> assertThat(method(body).note("f")).endsWith("brackets nested over 3000 deep"));
  }

  @Test
  void leavesAMethodWithTooManyBranches() {
    Compiled compiled =
        method(times(1_600, i -> "if (a > " + i + ") b += a*b + a*a;") + "return b;");

    assertThat(compiled.note("f")).endsWith("too large: over 1500 branches and jumps");
    compiled.assertAgree("f", 3, 5);
  }
}
