package dev.fewops.processor;

import static com.google.common.truth.Truth.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** What is shared across effects and what is not. Random bodies check that values are kept. */
class EffectsTest {
  @Test
  void workIsSharedAcrossWritesThatCannotInterfere() {
    Compiled t =
        Compiled.members(
            """
            double x, y; volatile double v;
            @Optimize double otherField(T o) { o.y = Math.sin(x); return Math.sin(x); }
            @Optimize double sameField(T o) { o.x = Math.sin(x); return Math.sin(x); }
            @Optimize double volatileField() { y = Math.sin(v); return Math.sin(v); }
            @Optimize double unknownCall(Runnable r) { y = Math.sin(x); r.run(); return Math.sin(x); }
            @Optimize static double otherType(double[] a, int[] b, int i) { b[i] = (int) Math.exp(a[i]); return Math.exp(a[i]); }
            @Optimize static double sameType(double[] a, double[] b, int i) { b[i] = Math.exp(a[i]); return Math.exp(a[i]); }
            @Optimize static double otherIndex(double[] a, double[] b) { b[1] = Math.exp(a[0]); return Math.exp(a[0]); }
            @Optimize static double[] fresh(double[] a, int i) {
              double[] r = new double[2];
              r[i] = Math.exp(a[i]);
              r[0] = Math.exp(a[i]);
              return r;
            }""");
    for (String shared : List.of("otherField", "otherType", "otherIndex", "fresh")) {
      assertThat(t.note(shared)).isEqualTo("2 operations -> 1");
    }
    for (String kept : List.of("sameField", "volatileField", "unknownCall", "sameType")) {
      assertThat(t.note(kept)).isEqualTo("left as written: nothing to gain on 2 operations");
    }
  }

  @Test
  void workCommonToBothBranchesIsDoneOnce() {
    Compiled t =
        Compiled.members(
            """
            @Optimize static double arms(double a, boolean z) { return z ? Math.exp(a) + 1 : Math.exp(a) * 3; }
            @Optimize static double exit(double[] a, boolean z) { if (z) { return Math.exp(a[0]); } return -Math.exp(a[0]); }
            @Optimize static int guarded(int a, int b) { if (b == 0) { return 0; } return a / b + a / b; }
            """);
    assertThat(t.operations("arms")).isEqualTo(3);
    assertThat(t.operations("exit")).isEqualTo(1);
    t.assertAgree("exit", new double[0], true);
    t.assertAgree("guarded", 1, 0);
  }

  @Test
  void unchangingWorkInALoopRunsOnceAndOnlyIfTheLoopDoes() {
    Compiled t =
        Compiled.members(
            """
            static int calls;
            @Pure static long weight(long x) { calls++; return 12 / x; }
            @Optimize static long f(long[] v, long a) {
              long sum = 0;
              for (int i = 0; i < v.length; i++) { sum += v[i] * weight(a); }
              return sum;
            }
            static int calls() { return calls; }""");
    assertThat(t.companion("f", new long[0], 0L)).isEqualTo(0L);
    assertThat(t.original("calls")).isEqualTo(0);
    assertThat(t.companion("f", new long[] {1, 2, 3}, 4L)).isEqualTo(18L);
    assertThat(t.original("calls")).isEqualTo(1);
  }

  @Test
  void helpersAndGettersOfTheSameFileAreSeenThrough() {
    Compiled t =
        Compiled.members(
            """
            private long a = 3;
            final long getA() { return a; }
            private long term(long x) { long product = getA() * x; return product; }
            long open(long x) { return a * x; }
            private static long slow(long n) { long s = 0; while (n-- > 0) { s += n * n; } return s; }
            @Optimize long whole(long x, long y) { return term(x) + term(y); }
            @Optimize long overridable(long x) { return open(x) + open(x); }
            @Optimize static long looping(long x) { return slow(x) * x + slow(x); }
            """);
    assertThat(t.note("whole")).isEqualTo("3 operations -> 2");
    assertThat(t.note("overridable")).startsWith("left as written");
    assertThat(t.note("looping")).isEqualTo("4 operations -> 3");
    t.assertAgree("whole", 5L, 7L);
    t.assertAgree("looping", 5L);
  }

  @Test
  void bodiesInOtherFilesAreNotReadThoughTheirVouchingIs() {
    Compiled t =
        Compiled.sources(
            Map.of(
                "p/U.java",
                "package p; class U { static long f(long x) { return x * x; } @dev.fewops.Pure static long g(long x) { return x * x; } }",
                "p/T.java",
                """
                package p;
                class T {
                  @dev.fewops.Optimize static long unknown(long x) { return U.f(x) + U.f(x); }
                  @dev.fewops.Optimize static long vouched(long x) { return U.g(x) + U.g(x); }
                }"""));
    assertThat(t.note("unknown")).startsWith("left as written");
    assertThat(t.note("vouched")).isEqualTo("3 operations -> 2");
    assertThat(t.generated()).contains("U.g(x)");
  }

  @Test
  void aStaticInitializerIsAnEffect() {
    Compiled t =
        Compiled.members(
            """
            static long x = 1;
            static class Lazy { static long k = 2; static { x = 10; } }
            @Optimize static long f(long a) { return a * x + a * Lazy.k + a * x; }
            """);
    assertThat(t.companion("f", 1L)).isEqualTo(13L);
  }

  @Test
  void syntaxAroundArithmeticKeepsItsMeaning() {
    Compiled t =
        Compiled.members(
            """
            private int n;
            private long twice(int x) { return 2L * x + n++; }
            @Optimize Object f(Object o, int a) throws Exception {
              final String key = "k\\t" + 1;
              var list = new ArrayList<Object>();
              if (!(o instanceof String s) || s.isEmpty()) { return -2147483648 + a * a + a * a; }
              switch (s) { case key -> list.add('\\''); default -> list.add(\"""
                  block "x".\""" + 0x1.8p1f); }
              try (java.io.StringReader r = new java.io.StringReader(s)) { list.add(r.read() * a + a * a); }
              list.add(java.util.stream.IntStream.range(0, a).mapToLong(this::twice).map(x -> x * a + x * a).sum());
              Byte small = 10;
              list.add(a > 1 ? 'c' : 0);
              for (int i = 0, j = i + 2; i < j; i++, n++) { list.add(small + n); }
              assert a > 0 : "positive";
              return list;
            }""");
    assertThat(t.note("f")).contains("->");
    for (Object o : List.of("k\t1", "other", "", 3)) {
      t.assertAgree("f", o, 3);
    }
  }

  @Test
  void strictComesFromTheMethodTheTypeOrTheBuild() {
    String methods =
        """
        static double byType(double a, double b, double c) { return a * b + a * c; }
        @Optimize static double own(double a, double b, double c) { return a * b + a * c; }
        """;
    Compiled typed = Compiled.file("@Optimize(strict = true) class T { " + methods + "}");
    assertThat(typed.note("T")).isEqualTo("0 of 1 methods optimized");
    assertThat(typed.operations("own")).isEqualTo(2);
    assertThat(Compiled.members(methods, "-Afewops.strict=true").operations("own")).isEqualTo(3);
  }

  @Test
  void aMethodTooLargeForHotSpotIsSplit() {
    StringBuilder body = new StringBuilder();
    for (int i = 0; i < 500; i++) {
      body.append(
          "out[" + i + "] = (int) (v[" + i + "] * k + (v[" + i * 7 % 500 + "] ^ n) * k);\n");
    }
    Compiled t =
        Compiled.members(
            "private long k = 3; @Optimize(replace = true) int[] f(long[] v, long n) { int[] out = new int[500];"
                + body
                + " return out; }");
    long[] v = LongStream.range(0, 500).toArray();
    int[] expected = IntStream.range(0, 500).map(i -> 3 * (i + (i * 7 % 500 ^ 5))).toArray();
    assertThat(t.companion("f", v, 5L)).isEqualTo(expected);
    assertThat(t.original("f", v, 5L)).isEqualTo(expected);
    assertThat(t.generated()).contains("fPart(");
    assertThat(Bytecode.longestMethod(t.javac().files().get("p/TOptimized.class")))
        .isLessThan(8000);
  }
}
