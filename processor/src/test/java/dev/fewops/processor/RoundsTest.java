package dev.fewops.processor;

import static com.google.common.truth.Truth.assertThat;
import static dev.fewops.processor.Project.call;
import static dev.fewops.processor.Project.notes;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Marked methods that use classes which do not exist in the first round. */
class RoundsTest {
  @TempDir private Path root;

  /** Generates {@code q.Late} in a given round. */
  private static final class Late extends AbstractProcessor {
    private int wait;

    Late(int round) {
      wait = round;
    }

    @Override
    public Set<String> getSupportedAnnotationTypes() {
      return Set.of("*");
    }

    @Override
    public SourceVersion getSupportedSourceVersion() {
      return SourceVersion.latestSupported();
    }

    @Override
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
      if (--wait == 0) {
        try (Writer out = processingEnv.getFiler().createSourceFile("q.Late").openWriter()) {
          out.write(
              "package q; public class Late { public static final int K = 7; public Late() {}"
                  + " public static final boolean YES = true; public int x = 5; }");
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }
      return false;
    }
  }

  private Javac build(int round, String members) {
    List<Processor> processors = List.of(new Late(round), new FewopsProcessor());
    return Project.clean(
        new Project(root)
            .write(
                "p/T.java",
                "package p; import dev.fewops.*; import q.Late; class T {" + members + "}")
            .attempt(processors));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1 | 25 | @Optimize static int f(int a, int b, Late... c) { return a*5 + b*5; }
          1 | 25 | @Optimize static int f(int a, int b, int... c) { int x = new Late().x; return a*x + b*x; }
          2 | 35 | @Optimize static int f(int a, int b, int... c) { return a*Late.K + b*Late.K; }
          1 | 25 | static Late l = new Late(); @Optimize static int f(int a, int b, int... c) { return a*l.x + b*l.x; }
          """)
  void waitsForAGeneratedClass(int round, int expected, String members) {
    Javac build = build(round, members);

    assertThat(notes(build)).containsExactly("f: 3 operations -> 2");
    assertThat(call(build, "p.TOptimized.f", 2, 3, null)).isEqualTo(expected);
    assertThat(build.files().keySet().toString()).doesNotContain("Round");
  }

  @Test
  void waitsForAConstantInTheMark() {
    Javac build =
        build(
            1,
            "@Optimize(strict = Late.YES) static double f(double a, double b) { return a*a + a*b; }");

    assertThat(notes(build)).containsExactly("f: left as written: nothing to gain on 3 operations");
  }

  @Test
  void markedMethodsMayCallCompanions() {
    Javac build =
        new Project(root)
            .write(
                "p/T.java",
                """
                package p; import static q.UOptimized.g;
                class T { @dev.fewops.Optimize static int f(int a, int b) { int k = g(a, b); return a*k + b*k; } }""")
            .write(
                "q/U.java",
                """
                package q; @dev.fewops.Optimize public final class U { private U() {}
                  public static int g(int a, int b) { int k = UOptimized.h(a); return a*k + b*k; }
                  static int h(int a) { return a + 1; } }""")
            .build();

    assertThat(notes(build)).contains("f: 3 operations -> 2");
    assertThat(call(build, "p.TOptimized.f", 2, 3)).isEqualTo(75);
  }

  @Test
  void aNameThatNoRoundBringsIsGivenUpBeforeTheLast() {
    Javac build =
        new Project(root)
            .write(
                "p/T.java",
                """
                package p; import static p.TOptimized.*;
                class T { @dev.fewops.Optimize static int f(int a) { return a * one(); }
                  @dev.fewops.Optimize static int g(int a) { return a * Math.abs(a); }
                  static int one() { return 1; } }""")
            .build();

    assertThat(notes(build).toString()).contains("p.TOptimized cannot be resolved");
    assertThat(call(build, "p.TOptimized.g", -3)).isEqualTo(-9);
  }

  @Test
  void aClassThatIsReallyMissingIsLeftToTheCompiler() {
    Javac build =
        new Project(root)
            .write(
                "T.java",
                "class T { @dev.fewops.Optimize static int f(int a) { return a * Gone.K; } }")
            .attempt();

    assertThat(build.messages(Diagnostic.Kind.ERROR)).hasSize(1);
    assertThat(build.messages(Diagnostic.Kind.ERROR).get(0)).contains("cannot find symbol");
    assertThat(build.messages(Diagnostic.Kind.WARNING)).isEmpty();
  }
}
