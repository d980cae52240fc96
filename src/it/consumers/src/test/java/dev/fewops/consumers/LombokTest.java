package dev.fewops.consumers;

import static com.google.common.truth.Truth.assertThat;
import static dev.fewops.consumers.Tools.PROCESSOR;
import static dev.fewops.consumers.Tools.RUNTIME;
import static dev.fewops.consumers.Tools.jarOf;
import static dev.fewops.consumers.Tools.jdk;
import static dev.fewops.consumers.Tools.path;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Lombok and AutoValue on the processor path, before and after Fewops. */
class LombokTest {
  private static final String LOMBOK = jarOf("lombok.Getter");
  private static final String OTHERS =
      path(LOMBOK, jarOf("com.google.auto.value.processor.AutoValueProcessor"));
  private static final String CLASSES =
      path(RUNTIME, LOMBOK, jarOf("com.google.auto.value.AutoValue"));

  @TempDir private Path root;

  @ParameterizedTest
  @CsvSource({"true, false", "false, false", "true, true"})
  void seesWhatTheOthersAddAndKeepsTheirChecks(boolean first, boolean newest) throws Exception {
    Folder app = Folder.of("lombok", root);
    String processors = first ? path(PROCESSOR, OTHERS) : path(OTHERS, PROCESSOR);

    String notes =
        app.compile(
            jdk(newest, "javac"),
            "-Werror",
            "--release",
            "17",
            "-cp",
            CLASSES,
            "-processorpath",
            processors,
            "-d",
            "out");

    for (String method : List.of("scaled", "faces", "amplified")) {
      assertThat(notes).contains(method + ": 3 operations -> 2");
    }
    assertThat(notes)
        .contains("checked: left as written: Lombok changes its body for lombok.NonNull");
    assertThat(app.runApp("out")).isEqualTo("[15, 10, 12, refused]");
  }

  @Test
  void lombokStillGetsItsTurnWhenTheMarkIsTheOnlyAnnotation() throws Exception {
    Files.writeString(
        root.resolve("Main.java"),
        """
        package app;
        import lombok.val;
        public class Main {
          @dev.fewops.Optimize static int f(int a, int b) { val sum = a*a + a*b; return sum; }
          public static void main(String[] arguments) { System.out.println(MainOptimized.f(2, 3)); }
        }""");
    Folder app = new Folder(root);

    app.compile(
        jdk(false, "javac"),
        "-Werror",
        "-cp",
        CLASSES,
        "-processorpath",
        path(PROCESSOR, LOMBOK),
        "-d",
        "out");

    assertThat(app.runApp("out")).isEqualTo("10");
  }
}
