package dev.fewops.corpus;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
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

  /** The tests that pass, each as {@code class#method}. Failures are explained in a log. */
  static SortedSet<String> passing(Library library, Build build, Collection<String> classes)
      throws IOException, InterruptedException {
    String name = build.classes().getFileName().toString();
    Path results = library.folder(name + ".passed");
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
    return new TreeSet<>(Files.readAllLines(results));
  }

  /** Takes the file for the results, and then the classes. */
  public static void main(String[] arguments) throws IOException, ClassNotFoundException {
    SortedSet<String> passed = new TreeSet<>();
    JUnitCore junit = new JUnitCore();
    junit.addListener(
        new RunListener() {
          @Override
          public void testStarted(Description test) {
            passed.add(name(test));
          }

          @Override
          public void testFailure(Failure failure) {
            passed.remove(name(failure.getDescription()));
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
    Files.write(Path.of(arguments[0]), passed);
    System.exit(0);
  }

  private static String name(Description test) {
    return test.getClassName() + "#" + test.getMethodName();
  }
}
