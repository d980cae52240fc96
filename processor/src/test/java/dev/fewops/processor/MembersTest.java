package dev.fewops.processor;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Every kind of class and member. Each source has a {@code check()} that calls the originals and
 * the companions, and it runs both without and with replacement.
 */
class MembersTest {
  private static Compiled compile(String file, boolean replace) {
    return Compiled.file(file, "-Afewops.replace=" + replace);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void privateMembersOfGenericAndInnerClasses(boolean replace) {
    Compiled t =
        compile(
            """
            public class T<N extends Number> {
              private static long calls;
              private long k = 3;
              private N held;
              private T(N held) { this.held = held; }
              private <U> U echo(U u, long... more) { calls += more.length; return u; }
              private long echo(long x) { calls += 10; return x; }
              @Optimize <N> T<Integer> outer(N shadow, long a) {
                k = echo(a * k + a * held.longValue() + a * k);
                echo(shadow, a, a);
                return new T<>((int) k);
              }
              class Inner {
                private long m = 5;
                class Innermost {
                  @Optimize long inner(long a) { m++; return a * T.this.k + a * m + new Innermost().hashCode() * 0; }
                }
              }
              static List<Long> check() {
                T<Double> one = new T<>(2.0);
                T<Double> two = new T<>(2.0);
                return List.of(
                    one.outer("s", 2).held.longValue(), TOptimized.outer(two, "s", 2).held.longValue(), calls,
                    one.new Inner().new Innermost().inner(2),
                    T_Inner_InnermostOptimized.inner(two.new Inner().new Innermost(), 2));
              }
            }""",
            replace);
    assertThat(t.original("check")).isEqualTo(List.of(16L, 16L, 24L, 44L, 44L));
    assertThat(t.note("outer")).contains("->");
    assertThat(t.note("inner")).contains("->");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void recordsEnumsAndInterfaces(boolean replace) {
    Compiled t =
        compile(
            """
            public class T {
              @Optimize record Vec(long x, long y) {
                long dot(Vec o) { return x * o.x() + x * o.y; }
              }
              @Optimize enum Planet {
                EARTH(2), MARS(3) { @Override long pull(long a) { return -1; } };
                private final long mass;
                Planet(long mass) { this.mass = mass; }
                long pull(long a) { switch (this) { case EARTH: return a * mass + a * a; default: return 0; } }
              }
              @Optimize interface Shape {
                long side();
                private long twice(long a) { return side() + a * a + a * a; }
                default long area(long a) { long s = twice(a); return s * a + s * s; }
                static long unit(long a, long b) { return a * b + a * a; }
              }
              static List<Long> check() {
                Shape shape = () -> 1;
                Vec v = new Vec(2, 3);
                return List.of(
                    v.dot(v), T_VecOptimized.dot(v, v),
                    Planet.EARTH.pull(5), T_PlanetOptimized.pull(Planet.EARTH, 5), Planet.MARS.pull(5),
                    shape.area(2), T_ShapeOptimized.area(shape, 2),
                    Shape.unit(2, 3), T_ShapeOptimized.unit(2, 3));
              }
            }""",
            replace);
    assertThat(t.original("check")).isEqualTo(List.of(10L, 10L, 35L, 35L, -1L, 99L, 99L, 10L, 10L));
    assertThat(t.note("T.Vec")).startsWith("1 of 1 methods optimized");
    assertThat(t.note("T.Planet")).startsWith("1 of 1 methods optimized");
    assertThat(t.note("T.Shape")).startsWith("3 of 3 methods optimized");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void protectedMembersSuperCallsAndStaticImports(boolean replace) {
    Compiled t =
        Compiled.sources(
            Map.of(
                "q/Base.java",
                """
                package q;
                public class Base<V> {
                  public static final long SCALE = 4;
                  protected static long shared = 1;
                  protected V value;
                  public static long imported(long x) { return x + 1; }
                  protected long weigh(long x) { return 2 * x; }
                }""",
                "p/T.java",
                """
                package p;
                import static q.Base.*;
                import static java.lang.Math.max;
                public class T extends q.Base<Long> {
                  { value = 7L; }
                  @Override protected long weigh(long x) { return -x; }
                  @dev.fewops.Optimize protected synchronized long f(long a) throws java.io.IOException {
                    if (!Thread.holdsLock(this)) { throw new java.io.IOException(); }
                    long w = super.weigh(a) + weigh(imported(a));
                    shared++;
                    java.util.function.LongUnaryOperator g = this::weigh;
                    return w * SCALE + w * value + max(a, shared) * 0 + g.applyAsLong(1);
                  }
                }"""),
            "-Afewops.replace=" + replace);
    assertThat(t.original("f", 5L)).isEqualTo(43L);
    assertThat(t.companion("f", 5L)).isEqualTo(43L);
    assertThat(t.note("f")).contains("->");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aCompanionRunsTheMarkedBodyWhateverOverridesIt(boolean replace) {
    Compiled t =
        compile(
            """
            @Optimize public class T {
              long gains(long a) { return a * a + a * a; }
              long plain(long a) { return a; }
              static class Sub extends T {
                @Override long gains(long a) { return -TOptimized.gains(this, a); }
                @Override long plain(long a) { return -TOptimized.plain(this, a); }
              }
              static List<Long> check() { T t = new Sub(); return List.of(t.gains(2), t.plain(2)); }
            }""",
            replace);
    assertThat(t.original("check")).isEqualTo(List.of(-8L, -2L));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void overloadsVarargsAndClashes(boolean replace) throws NoSuchMethodException {
    Compiled t =
        compile(
            """
            @Optimize public class T {
              public long f(long a) { return a * a + a * a; }
              private static long f(T t, long a) { return a * a - a * 3; }
              protected static long f(long a, long... rest) { return a * rest[0] + a * rest[1]; }
              static long f(java.sql.Date d) { return 1; }
              static long f(java.util.Date d) { return 2; }
              @SafeVarargs private static <E> int count(E... all) { return all.length; }
              static List<Long> check() {
                return List.of(
                    TOptimized.f_2(new T(), 2), TOptimized.f(new T(), 2), TOptimized.f(2, 3, 4),
                    TOptimized.f((java.sql.Date) null), TOptimized.f(new Date()), (long) TOptimized.count("a", "b"));
              }
            }""",
            replace);
    assertThat(t.original("check")).isEqualTo(List.of(8L, -2L, 14L, 1L, 2L, 2L));
    Class<?> companion = t.load("p.TOptimized");
    assertThat(
            Modifier.toString(
                companion.getDeclaredMethod("f_2", t.load("p.T"), long.class).getModifiers()))
        .isEqualTo("public static");
    assertThat(
            Modifier.toString(
                companion.getDeclaredMethod("f", t.load("p.T"), long.class).getModifiers()))
        .isEqualTo("static");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void privateClasses(boolean replace) {
    Compiled t =
        compile(
            """
            public class T {
              private static final class Cell extends Random implements LongSupplier {
                static final long[] TABLE = {5};
                private long n = 2;
                int uses;
                Cell next;
                Cell(Cell next) { this.next = next; }
                public long getAsLong() { return uses++; }
                @Optimize Cell own(long a) { n = a * n + a * TABLE[0]; uses++; setSeed(n); return this; }
              }
              private final class Inner {
                @Optimize long outer(long a) { return a * k + a * a; }
              }
              private long k = 4;
              private static long ask(LongSupplier supplier) { return supplier.getAsLong(); }
              @Optimize static Cell walk(Cell cell, long a) {
                Cell last = new Cell(null);
                while (cell != null) { last.n += a * cell.n + a * ask(cell); cell = cell.next; }
                last.next = last.own(1);
                return last;
              }
              @Optimize static long array(Cell[] cells, long a) { return a * cells[0].n + a * a; }
              static List<Long> check() {
                Cell two = new Cell(new Cell(null));
                return List.of(
                    walk(two, 3).next.n, ((Cell) TOptimized.walk(two, 3)).next.n,
                    ((Cell) T_CellOptimized.own(two, 2)).n, TOptimized.array(new Cell[] {two}, 1),
                    new T().new Inner().outer(2), T_InnerOptimized.outer(new T().new Inner(), 2));
              }
            }""",
            replace);
    assertThat(t.original("check")).isEqualTo(List.of(19L, 25L, 14L, 15L, 12L, 12L));
    for (String method : List.of("own", "outer", "walk")) {
      assertThat(t.note(method)).contains("->");
    }
    assertThat(t.note("array")).contains("cannot name the type T.Cell");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void whatIsNotUnderstoodStillHasACorrectCompanion(boolean replace) {
    Compiled t =
        compile(
            """
            public class T {
              private static final class Secret<E> {
                long n = 2;
                @Optimize long own(long a) { return a * n + a * n; }
              }
              @Optimize private static Secret<?> hidden(Secret<?> s, long a) { s.n = a * a + a * a; return s; }
              @Optimize long anonymous(long a) {
                return new Object() { long get() { return a * a + a * a; } }.get();
              }
              @Optimize static long localEnum(long a) { enum E { A } return a / E.A.ordinal(); }
              @Optimize static long neighbour(long a) { return a * a + a * a; }
              static List<Long> check() {
                return List.of(
                    ((Secret<?>) TOptimized.hidden(new Secret<>(), 3)).n, T_SecretOptimized.own(new Secret<>(), 3),
                    TOptimized.anonymous(new T(), 2));
              }
            }""",
            replace);
    assertThat(t.original("check")).isEqualTo(List.of(18L, 12L, 8L));
    assertThat(t.note("anonymous"))
        .isEqualTo(
            "left as written: it declares an anonymous class; move that out of the method (line 8)");
    assertThat(t.note("hidden")).contains("cannot name the type T.Secret");
    assertThat(t.note("localEnum")).startsWith("left as written");
    assertThrows(ArithmeticException.class, () -> t.companion("localEnum", 1L));
    assertThat(t.operations("neighbour")).isEqualTo(2);
  }
}
