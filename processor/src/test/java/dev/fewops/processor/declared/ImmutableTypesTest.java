package dev.fewops.processor.declared;

import static com.google.common.truth.Truth.assertThat;

import dev.fewops.processor.Compiled;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Declared types whose values never change, from source to a running companion. */
class ImmutableTypesTest {
  private static final String IMPORTS =
      "import static dev.fewops.Algebra.Law.*; import static dev.fewops.Algebra.Failure.*;"
          + " import dev.fewops.processor.declared.Quaternion; ";
  private static final String COMPLEX =
      """
      @Algebra(add = "plus", subtract = "minus", multiply = "times",
          laws = {RING, COMMUTATIVE}, failure = NEVER, immutable = true)
      record C(double re, double im) {
        C plus(C c) { return new C(re + c.re, im + c.im); }
        C minus(C c) { return new C(re - c.re, im - c.im); }
        C times(C c) { return new C(re * c.re - im * c.im, re * c.im + im * c.re); }
        C times(double s) { return new C(re * s, im * s); }
      }
      """;
  private static final String MOD =
      """
      @Algebra(add = "plus", subtract = "minus", multiply = "times",
          laws = {RING, COMMUTATIVE, EXACT}, failure = MISMATCH, immutable = true)
      record Mod(int value, int m) {
        Mod plus(Mod o) {
          if (m != o.m) throw new IllegalArgumentException();
          return new Mod((value + o.value) % m, m);
        }
        Mod minus(Mod o) { return plus(new Mod(o.m - o.value, o.m)); }
        Mod times(Mod o) {
          if (m != o.m) throw new ArithmeticException();
          return new Mod(value * o.value % m, m);
        }
      }
      """;
  private static final Quaternion P = new Quaternion(1, 2, 3, 4);
  private static final Quaternion Q = new Quaternion(-5, 6, 0, 8);
  private static final Quaternion R = new Quaternion(9, 1, -2, 7);

  private static Compiled compile(String members) {
    return Compiled.file(IMPORTS + "public class T { " + members + "}");
  }

  private static Object make(Compiled t, String type, Object... parts) throws Exception {
    var constructor = t.load("p.T$" + type).getDeclaredConstructors()[0];
    constructor.setAccessible(true);
    return constructor.newInstance(parts);
  }

  @Test
  void complexNumbersFactorUnlessStrict() throws Exception {
    String body = "(C a, C b, C c) { return a.times(b).plus(c.times(a)).plus(a.times(b)); }";
    Compiled t =
        compile(
            COMPLEX + "@Optimize static C f" + body + "@Optimize(strict = true) static C g" + body);
    assertThat(t.note("f")).isEqualTo("5 operations -> 3");
    assertThat(t.note("g")).isEqualTo("5 operations -> 4");
    t.assertAgree("f", make(t, "C", 1, 2), make(t, "C", 3, -4), make(t, "C", 5, 6));
    t.assertAgree("g", make(t, "C", 0.1, 0.7), make(t, "C", 1e9, -0.3), make(t, "C", 0.9, 1e-7));
  }

  @Test
  void randomCommutativeFormulasAgreeAndFailAlike() throws Exception {
    Random random = new Random(3);
    StringBuilder members = new StringBuilder(MOD);
    members.append(
        "@Optimize static Mod square(Mod a, Mod b) {"
            + " return a.times(a).plus(a.times(b)).plus(b.times(a)).plus(b.times(b)); }");
    for (int i = 0; i < 25; i++) {
      members.append("@Optimize static Mod f" + i + "(Mod a, Mod b, Mod c) { return a.times(b)");
      for (int term = 0; term < 6; term++) {
        members
            .append(random.nextBoolean() ? ".plus(" : ".minus(")
            .append("abc".charAt(random.nextInt(3)));
        random
            .ints(random.nextInt(3), 0, 3)
            .forEach(k -> members.append(".times(" + "abc".charAt(k) + ")"));
        members.append(")");
      }
      members.append("; }\n");
    }
    Compiled t = compile(members.toString());
    assertThat(t.operations("square")).isEqualTo(2);
    Object[] values = {
      make(t, "Mod", 31, 1009), make(t, "Mod", 577, 1009), make(t, "Mod", 4, 5), null
    };
    for (int i = 0; i < 25 * 64; i++) {
      t.assertAgree("f" + i / 64, values[i & 3], values[i >> 2 & 3], values[i >> 4 & 3]);
    }
  }

  @Test
  void aTypeThatRoundsKeepsItsDifferencesItsCompensationAndItsNaN() throws Exception {
    Compiled t =
        compile(
            COMPLEX
                + """
                @Optimize static C lost(C a, C b) { return b.minus(a.plus(b).minus(a)); }
                @Optimize static C near(C a, C b) { return a.times(a.minus(b)).plus(a.times(b)); }
                """);
    t.assertAgree("lost", make(t, "C", 1e20, 1), make(t, "C", 1, 1e-20));
    t.assertAgree("near", make(t, "C", 1, 1), make(t, "C", Double.NaN, 0));
  }

  @Test
  void quaternionsKeepTheOrderOfTheirFactors() {
    Compiled t =
        compile(
            """
            @Optimize static Quaternion left(Quaternion a, Quaternion b, Quaternion c) {
              return a.times(b).minus(a.times(c));
            }
            @Optimize static Quaternion bracket(Quaternion a, Quaternion b) {
              return a.times(b).minus(b.times(a));
            }
            @Optimize(strict = true) static Quaternion undone(Quaternion a, Quaternion b, Quaternion c) {
              return a.times(b).plus(c).minus(c);
            }""");
    assertThat(t.operations("left")).isEqualTo(2);
    assertThat(t.operations("bracket")).isEqualTo(3);
    assertThat(t.operations("undone")).isEqualTo(1);
    t.assertAgree("left", P, Q, R);
    t.assertAgree("bracket", P, Q);
    t.assertAgree("undone", P, Q, R);
    t.assertAgree("undone", P, Q, null);
  }

  @Test
  void anAssumptionMaySayThatTwoValuesCommute() {
    Compiled t =
        compile(
            """
            @Optimize(assume = "a.times(b) == b.times(a)")
            static Quaternion f(Quaternion a, Quaternion b) { return a.times(b).plus(b.times(a)); }
            """);
    assertThat(t.operations("f")).isEqualTo(2);
    t.assertAgree("f", P, P.times(P));
  }

  @Test
  void aMissingOperationIsSpelledByOthersOrNotUsed() {
    String members =
        """
        @Algebra(of = Quaternion.class, add = "plus", multiply = "times", %s,
            laws = {RING, EXACT}, failure = NEVER, immutable = true)
        public class T { @Optimize static Quaternion f(Quaternion a, Quaternion b, Quaternion c) { return %s; } }
        """;
    Compiled noSubtract =
        Compiled.file(
            IMPORTS
                + members.formatted("negate = \"negate\"", "a.times(b).plus(a.times(c).negate())"));
    assertThat(noSubtract.operations("f")).isEqualTo(3);
    assertThat(noSubtract.generated()).doesNotContain("minus");
    noSubtract.assertAgree("f", P, Q, R);
    Compiled noNegate =
        Compiled.file(
            IMPORTS
                + members.formatted(
                    "subtract = \"minus\"", "a.times(b).minus(a.times(b.plus(c)))"));
    assertThat(noNegate.generated()).doesNotContain("negate");
    noNegate.assertAgree("f", P, Q, R);
  }

  @Test
  void byDefaultRepeatsAreSharedAndAnOverflowStillThrows() throws Exception {
    Compiled t =
        compile(
            """
            @Algebra(add = "add", multiply = "mul") record N(int n) {
              static N add(N a, N b) { return new N(Math.addExact(a.n, b.n)); }
              static N mul(N a, N b) { return new N(Math.multiplyExact(a.n, b.n)); }
            }
            @Optimize static N f(N a, N b, N c) {
              return N.add(N.add(N.mul(a, b), N.mul(a, c)), N.mul(a, c));
            }""");
    assertThat(t.note("f")).isEqualTo("5 operations -> 4");
    t.assertAgree("f", make(t, "N", 2), make(t, "N", 3), make(t, "N", 4));
    t.assertAgree("f", make(t, "N", 1 << 20), make(t, "N", 1 << 20), make(t, "N", -(1 << 19)));
  }

  @Test
  void aMismatchThrowsWhatItThrewFirst() throws Exception {
    Compiled t =
        compile(
            MOD
                + """
            @Optimize static Mod f(Mod a, Mod b, Mod c) { return a.times(b).plus(c.times(a)); }
            @Optimize static Mod unused(Mod a, Mod b, Mod c) {
              Mod never = b.times(c).plus(b.times(b));
              return a;
            }""");
    assertThat(t.operations("f")).isEqualTo(2);
    Object[] values = {make(t, "Mod", 3, 7), make(t, "Mod", 5, 7), make(t, "Mod", 4, 5), null};
    for (int i = 0; i < 64; i++) {
      t.assertAgree("f", values[i & 3], values[i >> 2 & 3], values[i >> 4]);
      t.assertAgree("unused", values[i & 3], values[i >> 2 & 3], values[i >> 4]);
    }
  }

  @Test
  void eachChoiceOfTypeArgumentsIsAnAlgebra() throws Exception {
    String sum =
        IntStream.range(0, 900)
            .mapToObj(i -> "s = s.times(a).plus(b).times(s);")
            .collect(Collectors.joining("\n"));
    Compiled t =
        compile(
            """
            interface Ring<E> { E plus(E e); E times(E e); }
            @Algebra(add = "plus", multiply = "times", laws = {RING, COMMUTATIVE, EXACT},
                failure = NEVER, immutable = true)
            record Poly<V>(long c0, long c1) implements Ring<Poly<V>> {
              public Poly<V> plus(Poly<V> p) { return new Poly<>(c0 + p.c0, c1 + p.c1); }
              public Poly<V> times(Poly<V> p) { return new Poly<>(c0 * p.c0, c0 * p.c1 + c1 * p.c0); }
            }
            @Optimize static <X> List<Object> f(Poly<X> a, Poly<X> b, Poly<String> c, Poly<String> d) {
              return List.of(a.times(b).plus(a.times(a)), c.plus(d).times(d.plus(c)));
            }
            @Optimize static Object raw(Poly a, Poly b) { return a.times(b).plus(a.times(a)); }
            @Optimize static <X> Poly<X> split(Poly<X> a, Poly<X> b) {
              Poly<X> s = a.times(b).plus(b.times(a)); %s return s;
            }"""
                .formatted(sum));
    assertThat(t.note("f")).isEqualTo("6 operations -> 4");
    Object a = make(t, "Poly", 3, 5);
    Object b = make(t, "Poly", -7, 2);
    t.assertAgree("f", a, b, b, a);
    t.assertAgree("raw", a, b);
    assertThat(t.note("split")).contains("->");
    t.assertAgree("split", a, b);
  }

  @Test
  void aTypeOptimizesItsOwnMethodsButNotItsOperations() {
    Compiled t =
        Compiled.file(
            IMPORTS
                + """
                @Algebra(add = "plus", subtract = "minus", multiply = "times", negate = "negate",
                    laws = {RING, COMMUTATIVE, EXACT}, failure = NEVER, immutable = true)
                @Optimize(replace = true) public record T(long n) {
                  T plus(T t) { return new T(n + t.n); }
                  T times(T t) { return new T(n * t.n); }
                  T negate() { return new T(-n); }
                  T minus(T t) { return plus(t.negate()); }
                  @Optimize(replace = true) T mix(T t) { return times(this).minus(this.times(t)); }
                  static long run(long a, long b) { return new T(a).mix(new T(b)).n; }
                }""");
    assertThat(t.note("mix")).isEqualTo("3 operations -> 2");
    assertThat(t.original("run", 7L, 3L)).isEqualTo(28L);
  }

  @Test
  void aRewriteCallsNothingThatItsPackageCannotSee() {
    Compiled t =
        Compiled.sources(
            Map.of(
                "q/N.java",
                "package q; import dev.fewops.*; "
                    + IMPORTS
                    + """
                    @Algebra(add = "plus", subtract = "minus", negate = "negate", laws = {RING, EXACT},
                        failure = NEVER, immutable = true)
                    public record N(int n) {
                      public N plus(N o) { return new N(n + o.n); }
                      public N negate() { return new N(-n); }
                      N minus(N o) { return new N(n - o.n); }
                    }""",
                "p/T.java",
                """
                package p;
                public class T {
                  @dev.fewops.Optimize static q.N f(q.N a, q.N b) { return a.plus(b.negate()); }
                }"""));
    assertThat(t.operations("f")).isEqualTo(2);
  }
}
