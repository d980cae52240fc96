package dev.fewops.examples;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class ExamplesTest {
  @Test
  void eachCompanionIsOptimizedAndAgreesWithItsOriginal() throws IOException {
    for (Example example : Example.all()) {
      String file = example.type().getName().replace('.', '/') + "Optimized.java";
      assertThat(Files.readString(Path.of("target/generated-sources/annotations", file)))
          .contains("Operations: ");
      assertWithMessage(example.title()).that(example.agrees()).isTrue();
    }
  }

  @Test
  void theReadmeShowsAnExampleAsItIs() throws IOException {
    String readme = Files.readString(Path.of("../README.md"));
    int start = readme.indexOf("```java\n") + "```java\n".length();
    String shown = readme.substring(start, readme.indexOf("//", start));
    assertThat(Files.readString(Path.of("src/main/java/dev/fewops/examples/Mix.java")))
        .contains(shown.indent(2));
  }
}
