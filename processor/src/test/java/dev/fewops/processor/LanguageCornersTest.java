package dev.fewops.processor;

import static com.google.common.truth.Truth.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Code whose meaning depends on where it stands, and could change when it is moved or reworded. */
class LanguageCornersTest {
  @Test
  void anIncrementOfAPrivateFieldYieldsTheOldValue() {
    Compiled t =
        Compiled.members(
            """
            private int next; private Integer boxed = 0;
            @Optimize int inferred(int a, int b) {
              return a * b + a * a + java.util.stream.Stream.of(7, 8, 9).mapToInt(x -> next++).sum();
            }
            @Optimize int typed(int a, int b) {
              IntSupplier old = () -> next++;
              Runnable bump = () -> next++;
              bump.run();
              return a * b + a * a + old.getAsInt();
            }
            @Optimize int rule(int a, int b) { return a * b + a * a + switch (a) { default -> boxed++; }; }
            @Optimize String overload(int a, int b) {
              List<Integer> list = new ArrayList<>(List.of(5, 6, 0));
              list.remove(boxed++);
              return list + " " + (a * b + a * a);
            }""");
    for (String method : List.of("inferred", "typed", "rule", "overload")) {
      t.assertAgree(method, 2, 3);
    }
    assertThat(t.note("typed")).contains("->");
  }

  @Test
  void aReferenceToAPrivateMethodStillDrivesInference() {
    String members =
        """
        static final class Item { double w; Item(double w) { this.w = w; } private double weight() { return w; } }
        private double key(Item item) { return item.w; }
        private static List<Item> items() { return new ArrayList<>(List.of(new Item(1), new Item(2))); }
        @Optimize double unbound(int a, int b) {
          List<Item> items = items();
          items.sort(Comparator.comparingDouble(Item::weight).reversed());
          return items.get(0).w + (a * b + a * a);
        }
        @Optimize double bound(int a, int b) {
          List<Item> items = items();
          items.sort(Comparator.comparingDouble(this::key).reversed());
          return items.get(0).w + (a * b + a * a);
        }
        @Optimize double settled(int a, int b) { return items().stream().mapToDouble(this::key).sum() + (a * b + a * a); }
        """;
    for (String option : List.of("-Afewops.replace=false", "-Afewops.replace=true")) {
      Compiled t = Compiled.members(members, option);
      assertThat(t.original("unbound", 2, 3)).isEqualTo(12.0);
      List.of("unbound", "bound", "settled").forEach(method -> t.assertAgree(method, 2, 3));
      assertThat(t.note("unbound")).contains("->");
      assertThat(t.note("settled")).contains("->");
    }
  }

  @Test
  void aHelperThatMakesALambdaStaysACall() {
    Compiled t =
        Compiled.members(
            """
            static final class Line { double slope = 2; DoubleUnaryOperator shifted(double k) { return x -> slope * x + k; } }
            @Optimize static double f(Line line, int a, int b) {
              if (line == null) { line = new Line(); }
              return line.shifted(1).applyAsDouble(a * b + a * a);
            }""");
    assertThat(t.companion("f", null, 2, 3)).isEqualTo(21.0);
  }

  @Test
  void aHelperReadsWhatItPutsIntoAnArray() {
    Compiled t =
        Compiled.members(
            """
            Double low = 1.0, high = 2.0;
            private double pick(int i) { Double[] bounds = {low, high}; if (i < 0) { return 0; } return bounds[i]; }
            @Optimize double f(int i) { double first = pick(i); high = 5.0; return first + pick(i); }""");
    assertThat(t.companion("f", 1)).isEqualTo(7.0);
  }

  @Test
  void patternsOfOneNameKeepTheirTypes() {
    Compiled t =
        Compiled.members(
            """
            @Optimize static double arm(Object o) {
              if (!(o instanceof Integer n)) return o instanceof Double n ? n : 0;
              return n / 2 + n / 2;
            }
            @Optimize static double loop(Object o) {
              while (!(o instanceof Integer n)) o = o instanceof Double n ? n.intValue() : 0;
              return n / 2 + n / 2;
            }""");
    assertThat(t.companion("arm", 7)).isEqualTo(6.0);
    assertThat(t.companion("loop", 7.5)).isEqualTo(6.0);
  }

  @Test
  void aKnownValueDoesNotNarrowASwitch() {
    Compiled t =
        Compiled.members(
            """
            @Optimize static String rule(int k, int a) {
              int n = 66;
              return "" + switch (k) { case 0 -> 'A'; default -> n; } + "/" + (k * a + k * k);
            }
            @Optimize static String group(int k, int a) {
              return "" + switch (k) { case 0: yield 'A'; default: yield a - a + 66; } + "/" + (k * a + k * k);
            }""");
    assertThat(t.companion("rule", 1, 3)).isEqualTo("66/4");
    assertThat(t.companion("group", 1, 3)).isEqualTo("66/4");
    assertThat(t.generated()).doesNotContain("a - a");
  }

  @Test
  void aSingleStaticImportHidesThoseWithAStar() {
    Compiled t =
        Compiled.file(
            """
            import static java.lang.Math.*; import static java.lang.Long.max;
            public class T { @Optimize static long f(int a, int b) { return max(a, b) * a + max(a, b) * b; } }""");
    assertThat(t.companion("f", 100_000, 100_000)).isEqualTo(20_000_000_000L);
  }

  @Test
  void aGenericArrayIsNotCast() {
    Compiled t =
        Compiled.members(
            """
            static class Box<E> { @SuppressWarnings("unchecked") E[] items = (E[]) new Object[] {"s"}; E[] all() { return items; } }
            static int count(Object[] array) { return array.length; }
            @Optimize static int f(int a, int b) {
              Box<String> box = new Box<>();
              return (a * b + a * a) + count(box.items) * a + count(box.items) * b + count(box.all());
            }""");
    assertThat(t.note("f")).contains("->");
    assertThat(t.companion("f", 1, 2)).isEqualTo(7);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "switch (Objects.requireNonNull(Mode.FAST)) { case FAST: return a * b + a * a; default: return 0; }",
        "List raw = null; return a * b + a * a + pick(numbers(raw).get(0)) * pick(numbers(raw).get(0));",
        "final int k = NAME == \"a\" ? 1 : 2; switch (a) { case k: return a * b + a * a; default: return 0; }",
        "int k = 1; return (\"x\" + k) == \"x1\" ? 0 : a * b + a * a;",
        "Object o = b; label: if (!(o instanceof Integer i)) return 0; return a * i + a * a;",
        "for (int i = (i = 1) + i; i < 3; i++) { a++; } return a * b + a * a;",
        "Wide f = x -> x * x * 100000 + x * 100000 >> 20; return f.applyAsInt(70000) + (a * b + a * a);",
      })
  void rareFormsCompileAndAgree(String body) {
    Compiled t =
        Compiled.members(
            """
            enum Mode { FAST } static final int FAST = 7; static final String NAME = "a";
            static List<Integer> numbers(List<String> unused) { return List.of(1); }
            static int pick(Integer x) { return 1; } static int pick(Object x) { return 2; }
            interface Wide extends IntUnaryOperator { default int applyAsInt(int x) { return (int) hashCode(x); } long hashCode(long y); }
            @Optimize static int f(int a, int b) { %s }"""
                .formatted(body));
    t.assertAgree("f", 1, 2);
  }

  @Test
  void aNegativeIndexStillNamesAVariable() {
    Compiled t =
        Compiled.members(
            "@Optimize static int f(int[] a, int x) { return x > 0 ? x * 3 + x * x : a[0xFFFFFFFF] * a[0xFFFFFFFF]; }");
    t.assertAgree("f", new int[1], 0);
  }

  @Test
  void aVariableMayHideAClassOfTheUnnamedPackage() throws ReflectiveOperationException {
    String source =
        "public class F { static int k = 2; @dev.fewops.Optimize public static int f(int F, int b) { return k * F + k * b; } }";
    Class<?> companion = Compiled.sources(Map.of("F.java", source)).load("FOptimized");
    assertThat(companion.getMethod("f", int.class, int.class).invoke(null, 3, 4)).isEqualTo(14);
  }
}
