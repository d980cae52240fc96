package dev.fewops.consumers;

import static com.google.common.truth.Truth.assertThat;
import static dev.fewops.consumers.Folder.APP_OUTPUT;
import static dev.fewops.consumers.Tools.PROCESSOR;
import static dev.fewops.consumers.Tools.RUNTIME;
import static dev.fewops.consumers.Tools.onPath;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.zip.ZipFile;
import javax.annotation.processing.Processor;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.gradle.api.internal.tasks.compile.incremental.processing.AnnotationProcessingResult;
import org.gradle.api.internal.tasks.compile.incremental.processing.AnnotationProcessorResult;
import org.gradle.api.internal.tasks.compile.processing.IsolatingProcessor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The installed Gradle, and the wrapper that a modern one puts around an isolating processor. */
class GradleTest {
  @TempDir private Path root;

  @Test
  void buildsAndFollowsAnEdit() throws Exception {
    Folder app = Folder.of("app", root);
    List<String> gradle =
        List.of(
            onPath("gradle"),
            "--offline",
            "--no-daemon",
            "--gradle-user-home=home",
            "-PruntimeJar=" + RUNTIME,
            "-PprocessorJar=" + PROCESSOR,
            "classes");

    app.run(gradle);
    assertThat(app.runApp("build/classes/java/main")).isEqualTo(APP_OUTPUT);
    app.edit("src/main/java/app/Mix.java", "a * b + a * c", "a * b - a * c");
    app.run(gradle);
    assertThat(app.runApp("build/classes/java/main")).startsWith("[-0.4, -0.4,");
  }

  @Test
  void keepsTheRulesForIsolatingProcessors() throws Exception {
    Folder app = Folder.of("app", root);
    AnnotationProcessingResult result = new AnnotationProcessingResult();
    List<Processor> processors = new ArrayList<>();
    for (String name : lines("META-INF/services/javax.annotation.processing.Processor")) {
      assertThat(lines("META-INF/gradle/incremental.annotation.processors"))
          .contains(name + ",isolating");
      Processor processor = (Processor) Class.forName(name).getConstructor().newInstance();
      processors.add(
          new IsolatingProcessor(processor, new AnnotationProcessorResult(result, name)));
    }

    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    try (StandardJavaFileManager files =
        javac.getStandardFileManager(null, null, StandardCharsets.UTF_8)) {
      Path sources = root.resolve("src/main/java/app");
      JavaCompiler.CompilationTask task =
          javac.getTask(
              null,
              files,
              null,
              List.of(
                  "-Xlint:all", "-Werror", "-Afewops.quiet", "-cp", RUNTIME, "-d", root + "/out"),
              null,
              files.getJavaFileObjects(sources.resolve("Mix.java"), sources.resolve("Main.java")));
      task.setProcessors(processors);
      assertThat(task.call()).isTrue();
    }

    assertThat(result.getFullRebuildCause()).isNull();
    assertThat(result.getGeneratedTypesWithIsolatedOrigin())
        .containsExactly("app.Mix", Set.of("app.MixOptimized", "app.Mix_PartOptimized"));
    assertThat(app.runApp("out")).isEqualTo(APP_OUTPUT);
  }

  private static List<String> lines(String entry) throws Exception {
    try (ZipFile jar = new ZipFile(PROCESSOR)) {
      return new String(
              jar.getInputStream(jar.getEntry(entry)).readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .toList();
    }
  }
}
