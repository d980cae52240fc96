package dev.fewops.consumers;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.fewops.consumers.Folder.APP_OUTPUT;
import static dev.fewops.consumers.Tools.PROCESSOR;
import static dev.fewops.consumers.Tools.RUNTIME;
import static dev.fewops.consumers.Tools.onPath;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A clone of the last commit, installed into a repository of its own and used from outside. */
class MavenTest {
  private static final Path REPOSITORY = Path.of("target/repository").toAbsolutePath();
  private static final String MIX = "src/main/java/app/Mix.java";

  @TempDir private static Path clones;
  @TempDir private Path root;

  @BeforeAll
  static void install() throws Exception {
    release("first", "install");
  }

  private static void release(String clone, String... arguments) throws Exception {
    String url = "file://" + Path.of("../../..").toRealPath();
    new Folder(clones).run(onPath("git"), "clone", "--quiet", url, clone);
    List<String> command =
        maven("-Prelease", "-Dmaven.test.skip", "-pl", "runtime,processor", "-am");
    command.addAll(List.of(arguments));
    new Folder(clones.resolve(clone)).run(command);
  }

  private static List<String> maven(String... arguments) {
    List<String> command =
        new ArrayList<>(List.of(onPath("mvn"), "-B", "-q", "-Dmaven.repo.local=" + REPOSITORY));
    command.addAll(List.of(arguments));
    return command;
  }

  @Test
  void buildsAndFollowsAnEditAndTheLossOfAMark() throws Exception {
    Folder app = Folder.of("app", root);
    app.run(maven("compile"));
    assertThat(app.runApp("target/classes")).isEqualTo(APP_OUTPUT);

    app.edit(MIX, "a * b + a * c", "a * b - a * c");
    app.run(maven("compile"));
    assertThat(app.runApp("target/classes")).startsWith("[-0.4, -0.4,");

    app.edit(MIX, "@Optimize\n    double scaled", "double scaled");
    app.edit(
        "src/main/java/app/Main.java",
        "Mix_PartOptimized.scaled(mix.new Part(), ",
        "mix.new Part().scaled(");
    app.run(maven("compile"));
    assertThat(app.runApp("target/classes")).endsWith("14.0]");
    assertThat(Files.exists(root.resolve("target/classes/app/Mix_PartOptimized.class"))).isFalse();
  }

  /** That one leaves the old companions on the source path, of which javac warns. */
  @Test
  void followsAnEditWithAnOldCompilerPlugin() throws Exception {
    Folder app = Folder.of("app", root);
    app.edit("pom.xml", "3.16.0", "3.8.1");
    app.edit("pom.xml", "<arg>-Werror</arg>", "");
    app.run(maven("compile"));

    app.edit(MIX, "a * b + a * c", "a * b - a * c");
    app.run(maven("compile"));

    assertThat(app.runApp("target/classes")).startsWith("[-0.4, -0.4,");
  }

  @Test
  void releasesTheSameLicensedJarsFromAnotherCloneAndLocale() throws Exception {
    release(
        "second",
        "package",
        "-Duser.language=tr",
        "-Duser.country=TR",
        "-Duser.timezone=Asia/Tokyo");

    for (Path built : List.of(Path.of(RUNTIME), Path.of(PROCESSOR))) {
      Path file = built.subpath(built.getNameCount() - 3, built.getNameCount());
      for (String kind : List.of(".jar", "-sources.jar", "-javadoc.jar")) {
        String jar = file.toString().replace(".jar", kind);
        assertWithMessage(jar)
            .that(Files.mismatch(clones.resolve("first/" + jar), clones.resolve("second/" + jar)))
            .isEqualTo(-1);
      }
      try (ZipFile jar = new ZipFile(clones.resolve("first").resolve(file).toFile())) {
        List<String> entries = jar.stream().map(ZipEntry::getName).toList();
        assertThat(entries).containsAtLeast("META-INF/LICENSE", "META-INF/NOTICE");
        assertThat(
                entries.stream()
                    .filter(e -> !e.matches("(META-INF|dev)/.*|module-info.class"))
                    .toList())
            .isEmpty();
      }
    }
  }
}
