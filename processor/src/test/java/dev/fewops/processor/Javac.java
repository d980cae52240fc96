package dev.fewops.processor;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/**
 * One run of javac with the processor, on real files in a scratch folder.
 *
 * @param files what was written, by its path in the output folder
 */
public record Javac(
    boolean succeeded,
    List<Diagnostic<? extends JavaFileObject>> diagnostics,
    Map<String, byte[]> files) {

  /** Compiles sources that are given by their paths, such as {@code p/T.java}. */
  public static Javac run(Map<String, String> sources, List<String> options) {
    try {
      Path root = Files.createTempDirectory("fewops");
      try {
        return run(root, sources, options);
      } finally {
        try (Stream<Path> paths = Files.walk(root)) {
          paths.sorted(Comparator.reverseOrder()).forEach(path -> path.toFile().delete());
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Javac run(Path root, Map<String, String> sources, List<String> options)
      throws IOException {
    Path out = Files.createDirectory(root.resolve("out"));
    List<Path> paths = new ArrayList<>();
    for (Map.Entry<String, String> source : new TreeMap<>(sources).entrySet()) {
      Path path = root.resolve(source.getKey());
      Files.createDirectories(path.getParent());
      paths.add(Files.writeString(path, source.getValue()));
    }
    List<String> arguments = new ArrayList<>(List.of("-d", out.toString(), "-g", "-Xlint:all"));
    arguments.addAll(options);
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    DiagnosticCollector<JavaFileObject> collector = new DiagnosticCollector<>();
    try (StandardJavaFileManager files =
        compiler.getStandardFileManager(null, Locale.ROOT, StandardCharsets.UTF_8)) {
      JavaCompiler.CompilationTask task =
          compiler.getTask(
              null, files, collector, arguments, null, files.getJavaFileObjectsFromPaths(paths));
      task.setProcessors(List.of(new FewopsProcessor()));
      boolean succeeded = task.call();
      Map<String, byte[]> written = new TreeMap<>();
      try (Stream<Path> found = Files.walk(out)) {
        for (Path path : found.filter(Files::isRegularFile).toList()) {
          written.put(out.relativize(path).toString().replace('\\', '/'), Files.readAllBytes(path));
        }
      }
      return new Javac(succeeded, collector.getDiagnostics(), written);
    }
  }

  /** All the generated source. */
  public String generated() {
    StringBuilder text = new StringBuilder();
    files.forEach(
        (path, bytes) ->
            text.append(path.endsWith(".java") ? new String(bytes, StandardCharsets.UTF_8) : ""));
    return text.toString();
  }

  /** The texts of the diagnostics of one kind. */
  public List<String> messages(Diagnostic.Kind kind) {
    return diagnostics.stream()
        .filter(d -> d.getKind() == kind)
        .map(d -> d.getMessage(Locale.ROOT))
        .toList();
  }

  /** A new loader for the compiled classes, with assertions enabled. */
  public ClassLoader newLoader() {
    ClassLoader loader =
        new ClassLoader(Javac.class.getClassLoader()) {
          @Override
          protected Class<?> findClass(String name) throws ClassNotFoundException {
            byte[] bytes = files.get(name.replace('.', '/') + ".class");
            if (bytes == null) {
              throw new ClassNotFoundException(name);
            }
            return defineClass(name, bytes, 0, bytes.length);
          }
        };
    loader.setDefaultAssertionStatus(true);
    return loader;
  }
}
