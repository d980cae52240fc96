package dev.fewops.processor.dispatch;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.fewops.matrix.Matrix;
import dev.fewops.processor.Compiled;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.MethodNode;

/** Formulas on the runtime's own matrices, from source to result. */
class MatrixFormulasTest {
  private final Random random = new Random(1);

  @Test
  void factorsSumsOfProducts() {
    Compiled compiled =
        Library.FEWOPS.compile(
            """
            @Optimize static M blend(M a, M b, M c, M d) {
              return a.times(b).plus(a.times(c)).plus(d.times(b)).plus(d.times(c));
            }
            @Optimize static M brackets(M a, M b, M c) {
              return a.times(b).minus(b.times(a)).plus(a.times(c)).minus(c.times(a));
            }
            """);
    assertThat(compiled.note("blend")).isEqualTo("7 operations -> 3");
    assertThat(compiled.note("brackets")).isEqualTo("7 operations -> 4");
    String brackets = compiled.generated().split("Matrix bracketsPlanned", -1)[1];
    assertThat(brackets.lines().filter(line -> line.contains("Kernels.multiply")).count())
        .isEqualTo(2);
    Object[] operands = {matrix(3, 5), matrix(5, 4), matrix(5, 4), matrix(3, 5)};
    assertThat(Agreement.takesPlan(compiled, "blend", operands)).isTrue();
    Agreement.check(compiled, "blend", operands);
    Agreement.check(compiled, "blend", matrix(3, 5), matrix(5, 4), matrix(5, 3), matrix(3, 5));
    Agreement.check(compiled, "brackets", matrix(6, 6), matrix(6, 6), matrix(6, 6));
  }

  @Test
  void anExpandedTreeComesBackWithOneOperationFewerThanItHasLeaves() {
    int trees = 14;
    StringBuilder source = new StringBuilder();
    for (int tree = 0; tree < trees; tree++) {
      List<String> terms = expansion(0, leaves(tree));
      Collections.shuffle(terms, random);
      String sum = terms.stream().reduce((a, b) -> a + "\n.plus(" + b + ")").orElseThrow();
      String parameters =
          IntStream.range(0, leaves(tree))
              .mapToObj(i -> "M a" + i)
              .collect(Collectors.joining(", "));
      source.append("@Optimize static M f%d(%s) { return %s; }".formatted(tree, parameters, sum));
    }
    Compiled compiled = Library.FEWOPS.compile(source.toString());
    for (int tree = 0; tree < trees; tree++) {
      assertWithMessage("f%s", tree)
          .that(compiled.operations("f" + tree))
          .isEqualTo(leaves(tree) - 1);
      Agreement.check(
          compiled,
          "f" + tree,
          IntStream.range(0, leaves(tree)).mapToObj(i -> matrix(3, 3)).toArray());
    }
  }

  private static int leaves(int tree) {
    return 3 + tree;
  }

  /** The terms of a random tree over the leaves in a range. */
  private List<String> expansion(int from, int to) {
    if (to - from == 1) {
      return new ArrayList<>(List.of("a" + from));
    }
    int middle = from + 1 + random.nextInt(to - from - 1);
    List<String> left = expansion(from, middle);
    List<String> right = expansion(middle, to);
    List<String> terms = new ArrayList<>();
    if (random.nextBoolean()) {
      terms.addAll(left);
      terms.addAll(right);
    } else {
      left.forEach(a -> right.forEach(b -> terms.add(a + ".times(" + b + ")")));
    }
    return terms;
  }

  @Test
  void strictModeOnlyShares() {
    Compiled compiled =
        Library.FEWOPS.compile(
            """
            @Optimize(strict = true) static M f(M a, M b, M c) {
              return a.times(b).plus(a.times(c)).plus(a.times(b));
            }
            """);
    assertThat(compiled.note("f")).isEqualTo("5 operations -> 4");
    compiled.assertAgree("f", matrix(4, 4), matrix(4, 4), matrix(4, 4));
  }

  @Test
  void emptyMatricesAndUnusedInversesBehaveAsWritten() {
    Compiled compiled =
        Library.FEWOPS.compile(
            """
            @Optimize static M f(M a, M b, M c, M unused) {
              M inverse = unused.inverse();
              return a.times(b).plus(a.times(c));
            }
            """);
    Matrix empty = Matrix.of(new double[2][0]);
    Matrix one = Matrix.identity(1);
    compiled.assertAgree("f", empty, empty.transpose(), empty.transpose(), one);
    compiled.assertAgree("f", one, one, one, one.times(0));
    compiled.assertAgree("f", one, one, one, matrix(2, 3));
  }

  @Test
  void aCompensatedSumKeepsEveryBit() {
    Compiled compiled =
        Library.FEWOPS.compile(
            """
            @Optimize static M f(M sum, M y) {
              M t = sum.plus(y);
              return t.minus(sum).minus(y);
            }
            """);
    compiled.assertAgree("f", matrix(3, 3).times(1e9), matrix(3, 3));
  }

  @Test
  void aFormulaTooLargeForOnePlanIsPlannedInParts() {
    String steps = "x = a.times(x).times(0.25).plus(b.times(x).times(0.25)).plus(b);\n".repeat(70);
    Compiled compiled =
        Library.FEWOPS.compile("@Optimize static M f(M a, M b, M x) {" + steps + "return x; }");
    assertThat(compiled.operations("f")).isLessThan(250);
    Agreement.check(compiled, "f", matrix(4, 4), matrix(4, 4), matrix(4, 4));
  }

  @Test
  void scalarsAreNotRaisedToPowersByRepeatedSquaring() {
    String squarings = "x = x.times(x);".repeat(40);
    Compiled compiled =
        Library.FEWOPS.compile(
            "@Optimize static M f(M a, double s) { M x = a.scale(s);" + squarings + "return x; }");
    Agreement.check(compiled, "f", Matrix.identity(3).times(1024), 1.0 / 1024);
  }

  @Test
  void aProductOfFortySumsFitsInMethodsThatHotSpotCompiles() {
    String parameters =
        IntStream.range(0, 81).mapToObj(i -> "M a" + i).collect(Collectors.joining(", "));
    String product =
        IntStream.range(0, 40)
            .mapToObj(i -> "a%d.plus(a%d)".formatted(2 * i, 2 * i + 1))
            .reduce((a, b) -> a + ".times(" + b + ")")
            .orElseThrow();
    Library library = Library.EJML;
    Compiled compiled =
        library.compile(
            "@Optimize static M f(%s) { return %s.plus(a80); }".formatted(parameters, product));
    Object[] operands =
        IntStream.range(0, 81)
            .mapToObj(i -> library.matrix(Agreement.regular(5, random), false))
            .toArray();
    assertThat(Agreement.takesPlan(compiled, "f", operands)).isTrue();
    Agreement.check(compiled, "f", operands);
    ClassNode companion = new ClassNode();
    new ClassReader(compiled.javac().files().get("p/TOptimized.class"))
        .accept(companion, ClassReader.SKIP_FRAMES);
    for (MethodNode method : companion.methods) {
      LabelNode end = new LabelNode();
      method.instructions.add(end);
      method.accept(new ClassWriter(0));
      assertWithMessage(method.name).that(end.getLabel().getOffset()).isAtMost(8000);
    }
  }

  private Matrix matrix(int rows, int columns) {
    return Matrix.of(Agreement.random(rows, columns, random));
  }
}
