package dev.fewops.consumers;

import static com.google.common.truth.Truth.assertThat;
import static dev.fewops.consumers.Folder.APP_OUTPUT;
import static dev.fewops.consumers.Tools.PROCESSOR;
import static dev.fewops.consumers.Tools.RUNTIME;
import static dev.fewops.consumers.Tools.jdk;
import static dev.fewops.consumers.Tools.path;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The two jars on javac's command line. */
class JavacTest {
  @TempDir private Path root;

  private static String[] javac(boolean newest, String... more) throws Exception {
    List<String> command = new ArrayList<>(List.of(jdk(newest, "javac"), "-Xlint:all", "-Werror"));
    command.addAll(List.of("-encoding", "UTF-8", "-cp", RUNTIME, "-processorpath", PROCESSOR));
    command.addAll(List.of(more));
    return command.toArray(String[]::new);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void buildsForRelease11WithoutAWarning(boolean newest) throws Exception {
    Folder app = Folder.of("app", root.resolve("Übung 1"));

    String notes =
        app.compile(javac(newest, "--release", "11", "-Xdoclint:all,-missing", "-d", "out"));

    assertThat(notes).doesNotContain("left as written");
    assertThat(app.runApp("out")).isEqualTo(APP_OUTPUT);
  }

  @Test
  void buildsTwiceWithoutAnOutputFolder() throws Exception {
    Folder.of("app", root);
    Folder sources = new Folder(root.resolve("src/main/java"));

    sources.compile(javac(false));
    assertThat(sources.runApp(".")).isEqualTo(APP_OUTPUT);
    sources.compile(javac(false));
    assertThat(sources.runApp(".")).isEqualTo(APP_OUTPUT);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void buildsANamedModule(boolean newest) throws Exception {
    Folder app = Folder.of("app", root);
    Files.writeString(
        root.resolve("src/main/java/module-info.java"), "module app { requires dev.fewops; }");

    app.compile(javac(newest, "-p", RUNTIME, "-d", "out"));

    assertThat(app.run(jdk(newest, "java"), "-p", path("out", RUNTIME), "-m", "app/app.Main"))
        .isEqualTo(APP_OUTPUT);
  }

  @Test
  void runsFromTheClassPathOfJdk25WhenAskedTo() throws Exception {
    Folder app = Folder.of("app", root);

    app.compile(
        jdk(true, "javac"),
        "-proc:full",
        "--release",
        "17",
        "-cp",
        path(RUNTIME, PROCESSOR),
        "-d",
        "out");

    assertThat(app.runApp("out")).isEqualTo(APP_OUTPUT);
  }

  @Test
  void readsTheSyntaxOfJava25() throws Exception {
    Folder app = Folder.of("newest", root);

    String notes = app.compile(javac(true, "-d", "out"));

    for (String method : List.of("patterns", "unnamed", "modules", "compact")) {
      assertThat(notes).containsMatch(method + ": \\d+ operations ->");
    }
    assertThat(notes).contains("cannot name Main in a compact source file");
    assertThat(app.run(jdk(true, "java"), "-cp", "out", "Main"))
        .isEqualTo("[120, 10, 36, 24, 120, 14]");
  }

  @Test
  void generatesTheSameBytesInEveryLocaleAndTimeZone() throws Exception {
    List<Map<Path, String>> outputs = new ArrayList<>();
    for (String place :
        List.of(
            "en US UTC", "tr TR Asia/Istanbul", "de DE Pacific/Kiritimati", "ar EG Africa/Cairo")) {
      String[] parts = place.split(" ");
      Folder app = Folder.of("app", root.resolve(parts[0]));
      app.compile(
          javac(
              false,
              "-J-Duser.language=" + parts[0],
              "-J-Duser.country=" + parts[1],
              "-J-Duser.timezone=" + parts[2],
              "-Afewops.report=out/report",
              "-d",
              "out"));
      outputs.add(app.contents("out"));
    }

    assertThat(outputs.get(0)).containsKey(Path.of("app/MixOptimized.java"));
    assertThat(Set.copyOf(outputs)).hasSize(1);
  }
}
