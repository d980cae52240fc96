package dev.fewops.processor;

import static com.google.common.truth.Truth.assertThat;
import static dev.fewops.processor.Project.call;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javax.tools.Diagnostic;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Builds that find the output of an earlier one. */
class RebuildTest {
  private static final String CALLER =
      "package p; class Main { static long run() { return TOptimized.f(2, 3, 4); } }";

  private Project project;

  @BeforeEach
  void create(@TempDir Path root) {
    project = new Project(root);
  }

  private Project edit(String mark, String body) {
    return project.write(
        "p/T.java",
        "package p; class T { %s static int f(int a, int b, int c) { return %s; } }"
            .formatted(mark.replace("@", "@dev.fewops."), body));
  }

  private String[] generatingAmongSources() {
    return new String[] {"-s", project.root().resolve("src").toString()};
  }

  @ParameterizedTest
  @ValueSource(strings = {"p/TOptimized.java", "p/TOptimized.class"})
  void anEditReplacesTheCompanionOnTheClassPath(String deleted) throws IOException {
    edit("@Optimize", "a*b + a*c").write("p/Main.java", CALLER).build();
    Files.delete(project.out().resolve(deleted));

    Javac second = edit("@Optimize", "a*b - a*c").build(project.withOutputOnClassPath());

    assertThat(call(second, "p.Main.run")).isEqualTo(-2);
  }

  @Test
  void theOldCompanionsSignaturesAreNotBelieved() {
    String source =
        """
        package p; @dev.fewops.Optimize class T {
          static %s f(int a) { return a; }
          static double g(int a) { return TOptimized.f(a) / 2 * a + a * a + a * a * a; }
        }""";
    project.write("p/T.java", source.formatted("int")).build();

    project.write("p/T.java", source.formatted("double"));
    Javac second = project.build(project.withOutputOnClassPath());

    assertThat(call(second, "p.TOptimized.g", 3)).isEqualTo(40.5);
    assertThat(second.generated()).isEqualTo(project.build().generated());
  }

  @Test
  void anUnchangedCompanionMayBePassedBackIn() {
    Javac first = edit("@Optimize(replace = true)", "a*b + a*c").build(generatingAmongSources());

    Javac second = project.build(generatingAmongSources());

    assertThat(second.files().get("p/T.class")).isEqualTo(first.files().get("p/T.class"));
    assertThat(call(second, "p.TOptimized.f", 2, 3, 4)).isEqualTo(14);
  }

  @Test
  void anOutdatedCompanionThatIsPassedBackInStopsOneBuild() {
    edit("@Optimize", "a*b + a*c").build(generatingAmongSources());

    Javac second = edit("@Optimize", "a*b - a*c").attempt(generatingAmongSources());
    Javac third = project.build(generatingAmongSources());

    assertThat(second.messages(Diagnostic.Kind.ERROR).toString()).contains("now up to date");
    assertThat(call(third, "p.TOptimized.f", 2, 3, 4)).isEqualTo(-2);
  }

  @Test
  void callersOfAMethodThatLostItsMarkNoLongerCompile() {
    edit("@Optimize", "a*b + a*c").write("p/Main.java", CALLER).build();

    Javac second = edit("", "a*b - a*c").attempt(project.withOutputOnClassPath());

    assertThat(second.messages(Diagnostic.Kind.ERROR).toString()).contains("method f(int,int,int)");
  }

  @Test
  void theCompanionOfATypeThatLostItsMarkIsEmptiedOnce() throws ClassNotFoundException {
    edit("@Optimize", "a*b + a*c").build();

    Javac second = edit("", "a*b - a*c").build(project.withOutputOnClassPath());
    project.build(project.withOutputOnClassPath()[0], project.withOutputOnClassPath()[1]);

    assertThat(second.newLoader().loadClass("p.TOptimized").getDeclaredMethods()).isEmpty();
  }

  @Test
  void aReplacedMethodFollowsEditsAndTheLossOfItsMark() {
    // In doubles, only the factored form gives exactly 0.1 * 6.
    String source =
        "package p; class T { %s static double f(double a, double b, double c) { return %s; } }";
    String mark = "@dev.fewops.Optimize(replace = true)";
    project.write("p/T.java", source.formatted(mark, "a*b - a*c")).build();

    project.write("p/T.java", source.formatted(mark, "a*b + a*c"));
    Javac edited = project.build(project.withOutputOnClassPath());
    project.write("p/T.java", source.formatted("", "a*b + a*c"));
    Javac unmarked = project.build(project.withOutputOnClassPath());

    assertThat(0.1 * (1.0 + 5.0)).isNotEqualTo(0.1 * 1.0 + 0.1 * 5.0);
    assertThat(call(edited, "p.T.f", 0.1, 1.0, 5.0)).isEqualTo(0.1 * (1.0 + 5.0));
    assertThat(call(unmarked, "p.T.f", 0.1, 1.0, 5.0)).isEqualTo(0.1 * 1.0 + 0.1 * 5.0);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aUsersClassWithTheCompanionsNameIsAnError(boolean compiledEarlier) throws IOException {
    project.write("p/TOptimized.java", "package p; class TOptimized {}");
    if (compiledEarlier) {
      project.build();
      Files.delete(project.root().resolve("src/p/TOptimized.java"));
    }

    Javac build = edit("@Optimize", "a*b + a*c").attempt(project.withOutputOnClassPath());

    assertThat(build.diagnostics()).hasSize(1);
    assertThat(build.diagnostics().get(0).getMessage(Locale.ROOT)).contains("that name is taken");
    assertThat(build.diagnostics().get(0).getSource().getName()).endsWith("T.java");
    assertThat(build.generated()).isEmpty();
  }

  @Test
  void anUnmarkedTypeLeavesAUsersClassAlone() {
    project.write("p/TOptimized.java", "package p; class TOptimized { static void own() {} }");

    assertThat(edit("", "a").build().generated()).isEmpty();
  }

  @Test
  void aClassFileThatIsNamedForProcessingKeepsItsCompanion() throws IOException {
    String before = edit("@Optimize", "a*b + a*c").build().generated();
    List<String> arguments = new ArrayList<>(List.of(project.withOutputOnClassPath()));
    arguments.addAll(List.of("-d", project.out().toString()));
    arguments.addAll(List.of("-processor", FewopsProcessor.class.getName(), "p.T"));

    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, null, null, arguments.toArray(String[]::new));

    assertThat(status).isEqualTo(0);
    assertThat(Files.readString(project.out().resolve("p/TOptimized.java"))).isEqualTo(before);
  }
}
