package dev.fewops.corpus;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.junit.runner.Description;
import org.junit.runner.JUnitCore;
import org.junit.runner.notification.Failure;
import org.junit.runner.notification.RunListener;

/** Runs a library's own JUnit 4 tests against one build of it, in a JVM of its own. */
public final class UpstreamSuite {
  private UpstreamSuite() {}

  /** The test classes, by the naming rule of the library's own build. */
  static List<String> classes(Library library) throws IOException {
    Path tests = library.folder("tests");
    return Library.files(tests, "Test.class").stream()
        .map(
            file ->
                tests
                    .relativize(file)
                    .toString()
                    .replace(File.separatorChar, '.')
                    .replaceAll("\\.class$", ""))
        .filter(name -> !name.endsWith("AbstractTest") && !name.contains("$"))
        .toList();
  }

  /** Whether each test, given as {@code class#method}, passes. Failures are explained in a log. */
  static SortedMap<String, Boolean> run(Library library, Build build, Collection<String> classes)
      throws IOException, InterruptedException {
    String name = build.classes().getFileName().toString();
    Path results = library.folder(name + ".results");
    Files.deleteIfExists(results);
    // The sources jar has the library's resources.
    List<Path> folders =
        List.of(build.classes(), library.folder("sources"), library.folder("tests"));
    String classPath =
        String.join(File.pathSeparator, folders.stream().map(Path::toString).toList());
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "-ea",
                "-cp",
                classPath + File.pathSeparator + Build.CLASS_PATH,
                UpstreamSuite.class.getName(),
                results.toString()));
    arguments.addAll(classes);
    Build.launch("java", arguments, library.folder(name + "-" + classes.size() + "-classes.log"));
    SortedMap<String, Boolean> passes = new TreeMap<>();
    Files.readAllLines(results)
        .forEach(line -> passes.put(line.substring(1), line.startsWith("+")));
    return passes;
  }

  /** Takes the file for the results, and then the classes. */
  public static void main(String[] arguments) throws IOException, ClassNotFoundException {
    SortedMap<String, String> signs = new TreeMap<>();
    JUnitCore junit = new JUnitCore();
    junit.addListener(
        new RunListener() {
          @Override
          public void testStarted(Description test) {
            signs.put(name(test), "+");
          }

          @Override
          public void testFailure(Failure failure) {
            signs.put(name(failure.getDescription()), "-");
            System.out.println(
                "FAILED " + name(failure.getDescription()) + ": " + failure.getException());
          }
        });
    for (int i = 1; i < arguments.length; i++) {
      Class<?> test = Class.forName(arguments[i]);
      if (!Modifier.isAbstract(test.getModifiers())) {
        junit.run(test);
      }
    }
    Files.write(
        Path.of(arguments[0]),
        signs.entrySet().stream().map(e -> e.getValue() + e.getKey()).toList());
    System.exit(0);
  }

  private static String name(Description test) {
    return test.getClassName() + "#" + test.getMethodName();
  }
}
