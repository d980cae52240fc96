package dev.fewops.processor.declared;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import Jama.Matrix;
import dev.fewops.processor.Compiled;
import java.util.Random;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** JAMA's matrix, which is mutable and throws on shapes, from source to a running companion. */
class MutableTypesTest {
  private static Compiled compile(String members) {
    return Compiled.file(
        "import Jama.Matrix; @Algebra.Use(dev.fewops.processor.declared.Jamas.class) public class T { "
            + members.replace("(abcd)", "(Matrix a, Matrix b, Matrix c, Matrix d)")
            + "}");
  }

  /** Compares results, exceptions, and the operands afterwards. A third of the calls fit. */
  private static void assertAgree(Compiled t, String method) {
    for (int seed = 0; seed < 60; seed++) {
      Object[] one = operands(seed);
      Object[] other = operands(seed);
      assertWithMessage("seed %s of %s in %s", seed, method, t.generated())
          .that(outcome(() -> t.companion(method, other), other))
          .isEqualTo(outcome(() -> t.original(method, one), one));
    }
  }

  private static String outcome(Supplier<Object> call, Object[] operands) {
    return Jamas.outcome(call) + Jamas.outcome(() -> operands);
  }

  private static Object[] operands(int seed) {
    Random random = new Random(seed);
    Object[] operands = new Object[4];
    for (int i = 0; i < operands.length; i++) {
      int odd = seed % 3 == 0 ? -1 : random.nextInt(10);
      Matrix fresh = Jamas.sample(random, odd == 0 ? 3 : 2, odd == 1 ? 3 : 2);
      operands[i] = odd == 2 ? null : odd == 3 ? operands[0] : fresh;
    }
    return operands;
  }

  @Test
  void fourProductsBecomeOne() {
    Compiled t =
        compile(
            """
            @Optimize static Matrix f(abcd) {
              Matrix sum = a.times(b).plus(a.times(c));
              sum = sum.plus(d.times(b));
              return sum.plus(d.times(c));
            }""");
    assertThat(t.note("f")).isEqualTo("7 operations -> 3");
    assertAgree(t, "f");
  }

  @Test
  void strictOnlyShares() {
    Compiled t =
        compile(
            "@Optimize(strict = true) static Matrix f(abcd) {"
                + " return a.times(b).plus(a.times(c)).minus(a.times(b)); }");
    assertThat(t.note("f")).isEqualTo("5 operations -> 4");
    assertAgree(t, "f");
  }

  @Test
  void nothingIsSharedAcrossAPossibleMutation() {
    Compiled t =
        compile(
            """
            static Matrix product(Matrix x, Matrix y) { return x.times(y); }
            @Optimize static Matrix call(abcd) {
              Matrix first = a.times(b).plus(a.times(c));
              d.set(0, 0, 9);
              return first.minus(a.times(b)).minus(a.times(c));
            }
            @Optimize static Matrix element(abcd) {
              double[] row = b.getArray()[0];
              Matrix first = product(a, b).plus(product(a, c));
              row[1] = 5;
              return first.plus(product(a, b));
            }
            @Optimize static Matrix loop(abcd) {
              for (int i = 0; i < 3; i++) b.plusEquals(a.times(b).plus(a.times(c)));
              return b;
            }""");
    for (String method : new String[] {"call", "element", "loop"}) {
      assertThat(t.note(method)).contains("->");
      assertAgree(t, method);
    }
  }

  @Test
  void resultsAreObjectsOfTheirOwn() {
    Compiled t =
        compile(
            """
            @Optimize static Object[] f(abcd) {
              Matrix x = a.times(b).plus(c), y = a.times(b).plus(c), z = d.uminus().uminus();
              x.set(0, 0, 50);
              z.set(0, 0, 60);
              return new Object[] {x, y, z};
            }""");
    assertThat(t.operations("f")).isEqualTo(5);
    assertAgree(t, "f");
  }

  @Test
  void handlersSeeTheVariablesAsTheyWere() {
    Compiled t =
        compile(
            """
            @Optimize static Object[] f(abcd) {
              Matrix x = null;
              int stage = 0;
              try {
                x = a.times(b).plus(a.times(c));
                stage = 1;
                x = x.times(d).plus(x.times(a));
              } catch (IllegalArgumentException e) {
                stage += 10;
              }
              return new Object[] {x, stage};
            }""");
    assertThat(t.operations("f")).isEqualTo(5);
    assertAgree(t, "f");
  }

  @Test
  void operandsMayComeFromFieldsAndArrays() {
    Compiled t =
        compile(
            """
            private Matrix gain = Matrix.identity(2, 2).times(3);
            @Optimize Object f(abcd) {
              Matrix[] m = c == null ? new Matrix[] {b} : new Matrix[] {b, c};
              Matrix sum = a.times(m[0]).plus(a.times(m[1])).plus(a.times(gain));
              Supplier<Matrix> later = () -> sum.times(d).plus(sum.times(gain));
              return new Object[] {later.get(), m[1]};
            }""");
    assertThat(t.note("f")).isEqualTo("8 operations -> 5");
    assertAgree(t, "f");
  }

  @Test
  void aProductWithAVectorNeverBecomesOneOfTwoMatrices() {
    Compiled t =
        compile(
            "@Optimize static Matrix f(abcd) { return a.times(b.times(c)).plus(a.times(b.times(d))); }");
    assertThat(t.generated()).contains("a.times(b.times(c.plus(d)))");
    assertAgree(t, "f");
  }

  @Test
  void randomFormulasAgree() {
    Random random = new Random(5);
    StringBuilder members = new StringBuilder();
    for (int i = 0; i < 40; i++) {
      members.append(
          "@Optimize static Object f%s(abcd) { Matrix x = %s, y = %s; return new Object[] {x, %s}; }\n"
              .formatted(
                  i,
                  formula(random, 3, "abc"),
                  formula(random, 2, "abx"),
                  formula(random, 3, "abdxy")));
    }
    Compiled t = compile(members.toString());
    Compiled exact =
        Compiled.members(
            members
                .toString()
                .replace("(abcd)", "(Matrix a, Matrix b, Matrix c, Matrix d)")
                .replace("Matrix", Quaternion.class.getName())
                .replace("uminus", "negate")
                .replace("new Object[] {", "Arrays.asList(")
                .replace("}; }", "); }"));
    int gains = 0;
    for (int i = 0; i < 40; i++) {
      assertAgree(t, "f" + i);
      gains += t.note("f" + i).contains("->") ? 1 : 0;
      for (int absent = 0; absent < 5; absent++) {
        Object[] operands = new Object[4];
        for (int k = 0; k < operands.length; k++) {
          operands[k] = k == absent ? null : new Quaternion(random.nextLong(), k, absent, i);
        }
        exact.assertAgree("f" + i, operands);
      }
    }
    assertThat(gains).isAtLeast(10);
  }

  private static String formula(Random random, int depth, String names) {
    if (depth == 0) {
      return String.valueOf(names.charAt(random.nextInt(names.length())));
    }
    String first = formula(random, depth - 1, names);
    String method =
        new String[] {"plus", "minus", "times", "uminus"}
            [depth == 1 && random.nextBoolean() ? 2 : random.nextInt(4)];
    return first
        + "."
        + method
        + "("
        + (method.equals("uminus") ? "" : formula(random, depth - 1, names))
        + ")";
  }
}
