package dev.fewops.consumers;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;

/** Where the jars and the programs are. A test whose program is not installed is skipped. */
final class Tools {
  static final String RUNTIME = jarOf("dev.fewops.Optimize");
  static final String PROCESSOR = jarOf("dev.fewops.processor.FewopsProcessor");

  private Tools() {}

  static String jarOf(String className) {
    try {
      Class<?> type = Class.forName(className, false, Tools.class.getClassLoader());
      return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI()).toString();
    } catch (ClassNotFoundException | URISyntaxException e) {
      throw new AssertionError(e);
    }
  }

  static String path(String... entries) {
    return String.join(File.pathSeparator, entries);
  }

  /** A program of the running JDK, or of a JDK 25 that is installed beside it. */
  static String jdk(boolean newest, String program) throws IOException {
    Path home = Path.of(System.getProperty("java.home"));
    if (newest && Runtime.version().feature() < 25) {
      try (Stream<Path> installed = Files.list(home.getParent())) {
        Optional<Path> found =
            installed
                .filter(folder -> folder.getFileName().toString().matches(".*\\b25\\b.*"))
                .min(Comparator.naturalOrder());
        assumeTrue(found.isPresent(), "no JDK 25 beside " + home);
        home = found.orElseThrow();
      }
    }
    return home.resolve("bin").resolve(program).toString();
  }

  static String onPath(String program) {
    assumeTrue(
        Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .anyMatch(folder -> Files.isExecutable(Path.of(folder, program))),
        program + " is not installed");
    return program;
  }
}
