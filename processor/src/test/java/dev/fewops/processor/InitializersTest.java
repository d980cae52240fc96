package dev.fewops.processor;

import static com.google.common.truth.Truth.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A class is initialized once, so these call the companion alone and state Java's result. */
class InitializersTest {
  private static final String COUNTER =
      "static int count; static int next() { return count += 100; }";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "interface Holder { int ID = next(); }",
        "static class Holder { static int ID = count += 100; }",
        "static class Holder { static int other = 1, ID = count += 100; }",
        "static class Holder { static int ID = Inner.ID; } static class Inner { static int ID = next(); }",
        "static class Holder { static int ID; static { ID = next(); } }",
      })
  void noReadIsSharedAcrossAnInitializer(String holder) {
    Compiled t =
        Compiled.members(
            COUNTER
                + holder
                + """
                @Optimize static int f(int a, int b) {
                  int before = count;
                  int id = Holder.ID;
                  return count - before + id * a + id * b;
                }""");
    assertThat(t.note("f")).contains("->");
    assertThat(t.companion("f", 3, 4)).isEqualTo(800);
  }

  @Test
  void literalsAndConstantsRunNoCode() {
    Compiled t =
        Compiled.members(
            """
            static double x;
            static class Holder { static final int A = 2, B = A * 3; static double scale = -1.5; }
            @Optimize static double f() { return Math.sin(x) * Holder.scale * Math.sin(x); }""");
    assertThat(t.note("f")).isEqualTo("4 operations -> 3");
  }

  @Test
  void aReadStaysBeforeAnInitializer() {
    Compiled t =
        Compiled.members(
            COUNTER
                + """
                static class Holder { static final int ID = next(); }
                @Optimize static int f(int a, int b, int c) { return count + Holder.ID * Holder.ID + a * b + a * c; }""");
    assertThat(t.companion("f", 2, 3, 4)).isEqualTo(10_014);
  }

  @Test
  void aNewInitializesItsClassBeforeItReadsItsArguments() {
    Compiled t =
        Compiled.members(
            COUNTER
                + """
                static class Box { static { next(); } final int value; Box(int value) { this.value = value; } }
                @Optimize static int f(int a, int b, int c) {
                  int before = count;
                  return before + new Box(count).value + a * b + a * c;
                }""");
    assertThat(t.companion("f", 2, 3, 4)).isEqualTo(114);
  }
}
