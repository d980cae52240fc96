package dev.fewops.consumers;

import static com.google.common.truth.Truth.assertThat;
import static dev.fewops.consumers.Folder.APP_OUTPUT;
import static dev.fewops.consumers.Tools.PROCESSOR;
import static dev.fewops.consumers.Tools.RUNTIME;
import static dev.fewops.consumers.Tools.jarOf;
import static dev.fewops.consumers.Tools.jdk;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The Eclipse batch compiler. */
class EcjTest {
  @TempDir private Path root;

  @ParameterizedTest
  @CsvSource({
    "false, UTF-8, false",
    "false, UTF-8, true",
    "true, windows-1252, false",
    "false, UTF-16, false"
  })
  void optimizesButDoesNotReplace(boolean newest, String encoding, boolean byteOrderMark)
      throws Exception {
    Folder app = Folder.of("app", root);
    for (String name : List.of("Mix.java", "Main.java")) {
      Path file = root.resolve("src/main/java/app").resolve(name);
      Files.writeString(
          file,
          (byteOrderMark ? "\ufeff" : "") + Files.readString(file),
          Charset.forName(encoding));
    }
    Files.createDirectory(root.resolve("out"));

    String notes =
        app.compile(
            jdk(newest, "java"),
            "-jar",
            jarOf("org.eclipse.jdt.core.compiler.batch.BatchCompiler"),
            "-11",
            "-encoding",
            encoding,
            "-cp",
            RUNTIME,
            "-processorpath",
            PROCESSOR,
            "-d",
            "out",
            "-s",
            "out");

    assertThat(notes).doesNotContain("left as written");
    assertThat(notes).doesNotContain("Optimized.java");
    assertThat(notes).contains("app.Mix is not replaced and runs as written");
    assertThat(app.runApp("out")).isEqualTo(APP_OUTPUT.replace("[0.6000000000000001", "[0.6"));
  }
}
