package dev.fewops.corpus;

import static com.google.common.truth.Truth.assertWithMessage;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** One run of javac on a library, in a JVM of its own. */
record Build(Path classes, double seconds, String log) {
  static final String CLASS_PATH = System.getProperty("java.class.path");

  static Build plain(Library library) throws IOException, InterruptedException {
    return run(library, "plain", library.folder("sources"), List.of("-proc:none"));
  }

  /** With every class marked, and every method that gains replaced. */
  static Build optimized(Library library, boolean strict) throws IOException, InterruptedException {
    String processor =
        Stream.of(CLASS_PATH.split(File.pathSeparator))
            .filter(entry -> entry.contains("fewops-processor"))
            .findFirst()
            .orElseThrow(
                () ->
                    new IllegalStateException(
                        "run this in the verify phase, which makes the processor's jar"));
    List<String> options =
        List.of("-processorpath", processor, "-Afewops.replace=true", "-Afewops.strict=" + strict);
    return run(library, strict ? "strict" : "default", library.marked(), options);
  }

  private static Build run(Library library, String name, Path sources, List<String> options)
      throws IOException, InterruptedException {
    Path classes = library.emptied(name);
    Path list = library.folder(name + ".files");
    Files.write(
        list,
        Library.files(sources, ".java").stream()
            .map(f -> "\"" + f.toString().replace('\\', '/') + "\"")
            .toList());
    List<String> command = new ArrayList<>(options);
    command.addAll(List.of("-encoding", "UTF-8", "-cp", CLASS_PATH, "-d", classes.toString()));
    command.add("@" + list);
    Path log = library.folder(name + ".log");
    long start = System.nanoTime();
    int status = launch("javac", command, log);
    Build build = new Build(classes, (System.nanoTime() - start) / 1e9, Library.read(log));
    assertWithMessage("the status of javac; see %s", log).that(status).isEqualTo(0);
    return build;
  }

  /** Runs a tool of this JDK, and returns its exit status. */
  static int launch(String tool, List<String> arguments, Path log)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(arguments);
    command.add(0, Path.of(System.getProperty("java.home"), "bin", tool).toString());
    return new ProcessBuilder(command)
        .redirectErrorStream(true)
        .redirectOutput(log.toFile())
        .start()
        .waitFor();
  }
}
