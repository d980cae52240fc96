package dev.fewops.processor;

import static com.google.common.truth.Truth.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.Test;

class AssumeErrorsTest {
  private static final String PREAMBLE =
      "package p; import dev.fewops.*; import dev.fewops.matrix.*; ";

  /** Each assumption, and a part of its error. */
  private static final List<List<String>> CASES =
      List.of(
          List.of("x + == y", "it does not parse: \"==\" is not expected."),
          List.of("x == (y", "it does not parse: it ends too early."),
          List.of("", "it does not parse: it ends too early."),
          List.of("x == #", "it has a stray character or an unfinished literal."),
          List.of("n == 99999999999999999999", "\"99999999999999999999\" is out of range."),
          List.of("x < y", "\"x < y\" is not an equality. Write it as left == right."),
          List.of("x = y", "\"x = y\" is not an equality. Write it as left == right."),
          List.of("x == 1 && n > 0", "\"n > 0\" is not an equality. Write it as left == right."),
          List.of("x*z == 1", "\"z\" is not known here."),
          List.of("local == 1", "\"local\" is not known here."),
          List.of("m.size == 1", "\"m.size\" is not known here."),
          List.of("m.transposed() == m", "\"transposed\" is not known here."),
          List.of("Maths.abs(x) == x", "\"Maths\" is not known here."),
          List.of("nothing(x) == x", "\"nothing(x)\" is not known here."),
          List.of("field == 1", "\"field\" needs an instance, and there is none."),
          List.of("this.field == 1", "\"this\" needs an instance, and there is none."),
          List.of("m == x", "do not fit in \"m == x\" (dev.fewops.matrix.Matrix, double)."),
          List.of("flag == n", "do not fit in \"flag == n\" (boolean, int)."),
          List.of("1 + m*x == 1", "do not fit in \"m*x\" (dev.fewops.matrix.Matrix, double)."),
          List.of("(x & y) == 0", "do not fit in \"x & y\" (double, double)."),
          List.of("flag + flag == flag", "do not fit in \"flag + flag\" (boolean, boolean)."),
          List.of("!n == n", "do not fit in \"!n\" (int)."),
          List.of("n << x == n", "do not fit in \"n << x\" (int, double)."),
          List.of("a[x] == 0", "do not fit in \"a[x]\" (int[], double)."),
          List.of("Matrix.identity(x) == m", "do not fit in \"Matrix.identity(x)\" (double)."),
          List.of("m.plus(n) == m", "do not fit in \"m.plus(n)\""),
          List.of("a == a", "values of int[] cannot be compared."),
          List.of("n++ == 1", "\"n++\" assigns."),
          List.of("Math.abs(next()) == 1", "\"next()\" may have an effect."),
          List.of("x == x + 1", "it can never hold."),
          List.of("1 == 2", "it can never hold."),
          List.of("x*x + y*y == -1", "it can never hold."),
          List.of("2*n == 1", "it can never hold."));

  private static Javac compile(String text) {
    return Javac.run(Map.of("p/T.java", PREAMBLE + text), List.of());
  }

  @Test
  void quotesTheOffendingPartAtTheAnnotation() {
    StringBuilder source =
        new StringBuilder(
            "class T { int field; static int count; static int next() { return count++; }");
    List<Long> positions = new ArrayList<>();
    for (List<String> each : CASES) {
      source.append("\n@Optimize(assume = {\"n == n\", ");
      positions.add((long) PREAMBLE.length() + source.length());
      source.append("\"" + each.get(0) + "\"}) static int f" + positions.size());
      source.append("(double x, double y, int n, boolean flag, Matrix m, int[] a)");
      source.append(" { int local = n; return local; }");
    }
    Javac javac = compile(source + "}");
    assertThat(javac.messages(Diagnostic.Kind.WARNING).toString()).doesNotContain("[fewops]");
    List<Diagnostic<? extends JavaFileObject>> errors =
        javac.diagnostics().stream().filter(d -> d.getKind() == Diagnostic.Kind.ERROR).toList();
    assertThat(errors.stream().map(Diagnostic::getPosition).toList()).isEqualTo(positions);
    for (int i = 0; i < CASES.size(); i++) {
      String message = errors.get(i).getMessage(Locale.ROOT);
      assertThat(message).startsWith("[fewops] cannot assume \"" + CASES.get(i).get(0) + "\": ");
      assertThat(message).contains(CASES.get(i).get(1));
    }
  }

  @Test
  void namesTheAssumptionsThatClash() {
    Javac javac =
        compile(
            """
            class T {
              @Optimize(assume = {"a == 1", "c == d", "a + b == 5", "b == 3"})
              static int f(int a, int b, int c, int d) { return a; }
            }""");
    assertThat(javac.messages(Diagnostic.Kind.ERROR))
        .containsExactly(
            "[fewops] cannot assume \"b == 3\": it contradicts \"a == 1\" and \"a + b == 5\".");
  }

  @Test
  void anAssumptionOnATypeMustSuitSomeMethod() {
    Javac javac =
        compile(
            """
            @Optimize(assume = {"a == 1", "z == 1"}) class T {
              static int f(int a) { return a; }
              static int g(int b) { return b; }
            }""");
    assertThat(javac.messages(Diagnostic.Kind.ERROR)).hasSize(1);
    assertThat(javac.messages(Diagnostic.Kind.ERROR).get(0)).contains("\"z\" is not known");
  }
}
