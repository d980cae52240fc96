package dev.fewops.processor;

import static com.google.common.truth.Truth.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Straight-line formulas in each scalar domain, from source to a running companion. */
class FormulasTest {
  @Test
  void factorsAcrossLocalsAndCompoundAssignments() {
    Compiled t =
        Compiled.members(
            """
            @Optimize static long f(long a, long b, long c, long d) {
              long sum = a * b;
              sum += c * a;
              long rest = d * b;
              rest = rest + d * c;
              sum -= -rest;
              return sum;
            }""");
    assertThat(t.note("f")).isEqualTo("7 operations -> 3");
    t.assertAgree("f", 3L, Long.MAX_VALUE, -7L, 1L << 40);
  }

  @Test
  void aWideningIsABoundary() {
    Compiled t =
        Compiled.members(
            """
            @Optimize static long f(int a, int b, long c) { return a * b + a * c + a * b; }
            @Optimize static double g(float a, float b, int c) { return a * b + (double) a * b + c / 2 + c / 2; }
            @Optimize static int h(byte a, char b) { a += b; a += b; return ~a * b + ~a * a; }
            """);
    t.assertAgree("f", 1 << 20, 1 << 20, 5L);
    t.assertAgree("g", 0.1f, 1e8f, 7);
    t.assertAgree("h", (byte) 100, 'z');
  }

  @Test
  void bigDecimalsKeepTheirScale() {
    Compiled t =
        Compiled.members(
            """
            @Optimize static BigDecimal f(BigDecimal a, BigDecimal b, BigDecimal c) {
              return a.multiply(b).subtract(a.multiply(c));
            }
            @Optimize static BigDecimal g(BigDecimal a, BigDecimal b, BigDecimal c) {
              return a.add(b).subtract(b).add(c.multiply(BigDecimal.ZERO));
            }""");
    assertThat(t.operations("f")).isEqualTo(2);
    for (String method : new String[] {"f", "g"}) {
      t.assertAgree(
          method, new BigDecimal("1E+3"), new BigDecimal("0.250"), new BigDecimal("2.50000"));
    }
  }

  @Test
  void anOperandThatCancelsStillMustNotBeNull() {
    Compiled t =
        Compiled.members(
            "@Optimize static BigInteger f(BigInteger a, BigInteger b) { return a.add(b).subtract(b); }");
    assertThat(t.operations("f")).isEqualTo(0);
    t.assertAgree("f", BigInteger.TEN, BigInteger.TWO);
    t.assertAgree("f", BigInteger.TEN, null);
    t.assertAgree("f", null, BigInteger.TEN);
  }

  @Test
  void aNullOperandFailsNoSoonerThanAsWritten() {
    Compiled t =
        Compiled.members(
            """
            @Optimize static BigInteger f(BigInteger a, BigInteger b) {
              return a.remainder(a).add(b.multiply(a).multiply(b.multiply(a)));
            }""");
    assertThat(t.note("f")).contains("->");
    t.assertAgree("f", BigInteger.ZERO, null);
    t.assertAgree("f", BigInteger.ONE, null);
  }

  @Test
  void aProductOfFortySumsIsNeverExpanded() {
    String product =
        IntStream.range(0, 40)
            .mapToObj(i -> "(v[" + 2 * i + "] + v[" + (2 * i + 1) + "])")
            .collect(Collectors.joining(" * "));
    Compiled t =
        Compiled.members(
            "@Optimize static long f(long[] v, long w) { return " + product + " + w; }");
    assertThat(t.operations("f")).isEqualTo(80);
    t.assertAgree("f", IntStream.range(0, 80).asLongStream().toArray(), 3L);
  }
}
