package dev.fewops.processor;

import static com.google.common.truth.Truth.assertWithMessage;

import dev.fewops.Optimize;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Method;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.annotation.processing.Processor;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/**
 * A folder of sources under {@code src}, which can be edited and compiled into {@code out} again.
 */
record Project(Path root) {
  /** Where the annotations are. */
  static Path runtime() {
    try {
      return Path.of(Optimize.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new AssertionError(e);
    }
  }

  Path out() {
    return root.resolve("out");
  }

  /** The options that put the output of earlier builds on the class path. */
  String[] withOutputOnClassPath() {
    return new String[] {
      "-cp", runtime() + File.pathSeparator + out(), "-Xlint:-processing", "-implicit:class"
    };
  }

  Project write(String path, String text) {
    return write(path, text.getBytes(StandardCharsets.UTF_8));
  }

  Project write(String path, byte[] bytes) {
    try {
      Path file = root.resolve("src").resolve(path);
      Files.createDirectories(file.getParent());
      Files.write(file, bytes);
      return this;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Compiles, and fails the test on any error or warning. */
  Javac build(String... options) {
    return clean(attempt(options));
  }

  Javac attempt(String... options) {
    return attempt(List.of(new CleanupProcessor(), new FewopsProcessor()), options);
  }

  /** Compiles every source file under {@code src}. Later options override earlier ones. */
  Javac attempt(List<Processor> processors, String... options) {
    List<String> arguments =
        new ArrayList<>(
            List.of("-d", out().toString(), "-cp", runtime().toString(), "-encoding", "UTF-8"));
    arguments.add("-Xlint:all");
    arguments.addAll(List.of(options));
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    DiagnosticCollector<JavaFileObject> collector = new DiagnosticCollector<>();
    try (StandardJavaFileManager manager =
        compiler.getStandardFileManager(collector, Locale.ROOT, null)) {
      Files.createDirectories(out());
      List<Path> sources =
          files(root.resolve("src")).stream().filter(p -> p.toString().endsWith(".java")).toList();
      JavaCompiler.CompilationTask task =
          compiler.getTask(
              null,
              manager,
              collector,
              arguments,
              null,
              manager.getJavaFileObjectsFromPaths(sources));
      task.setProcessors(processors);
      boolean succeeded = task.call();
      Map<String, byte[]> written = new TreeMap<>();
      for (Path path : files(out())) {
        written.put(out().relativize(path).toString().replace('\\', '/'), Files.readAllBytes(path));
      }
      return new Javac(succeeded, collector.getDiagnostics(), written);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Javac clean(Javac javac) {
    assertWithMessage("errors and warnings")
        .that(
            javac.diagnostics().stream().filter(d -> d.getKind() != Diagnostic.Kind.NOTE).toList())
        .isEmpty();
    return javac;
  }

  /** Calls a static method, given as {@code p.T.f}. */
  static Object call(Javac build, String name, Object... arguments) {
    int dot = name.lastIndexOf('.');
    try {
      Method method =
          Arrays.stream(build.newLoader().loadClass(name.substring(0, dot)).getDeclaredMethods())
              .filter(candidate -> candidate.getName().equals(name.substring(dot + 1)))
              .findFirst()
              .orElseThrow();
      method.setAccessible(true);
      return method.invoke(null, arguments);
    } catch (ReflectiveOperationException e) {
      throw new AssertionError(e);
    }
  }

  static List<String> notes(Javac build) {
    return build.messages(Diagnostic.Kind.NOTE).stream()
        .map(note -> note.replace("[fewops] ", ""))
        .toList();
  }

  private static List<Path> files(Path folder) throws IOException {
    try (Stream<Path> found = Files.walk(folder)) {
      return found.filter(Files::isRegularFile).sorted().toList();
    }
  }
}
