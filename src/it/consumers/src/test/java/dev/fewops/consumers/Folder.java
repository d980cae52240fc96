package dev.fewops.consumers;

import static com.google.common.truth.Truth.assertWithMessage;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A scratch folder in which programs are run. */
record Folder(Path root) {
  /** What {@code app} prints. As written, {@code spread} gives 0.6. */
  static final String APP_OUTPUT = "[0.6000000000000001, 0.6000000000000001, 4.0, 251.0, 14.0]";

  /** Copies one of the projects beside this module. */
  static Folder of(String project, Path root) throws IOException {
    Path from = Path.of("..", project);
    for (Path file : files(from)) {
      Path copy = root.resolve(from.relativize(file));
      Files.createDirectories(copy.getParent());
      Files.copy(file, copy);
    }
    return new Folder(root);
  }

  /** Runs a command, which must succeed, and returns all that it printed. */
  String run(String... command) throws IOException, InterruptedException {
    return run(List.of(command));
  }

  /** Runs a command with every Java file in this folder added to it. */
  String compile(String... command) throws IOException, InterruptedException {
    List<String> all = new ArrayList<>(List.of(command));
    files(root).stream().map(Path::toString).filter(f -> f.endsWith(".java")).forEach(all::add);
    return run(all);
  }

  /** Runs {@code app.Main} from a folder of classes. */
  String runApp(String classes) throws IOException, InterruptedException {
    return run(Tools.jdk(false, "java"), "-cp", Tools.path(classes, Tools.RUNTIME), "app.Main");
  }

  void edit(String file, String from, String to) throws IOException {
    String text = Files.readString(root.resolve(file));
    assertWithMessage(file).that(text).contains(from);
    Files.writeString(root.resolve(file), text.replace(from, to));
  }

  /** The bytes of each file under a folder. */
  Map<Path, String> contents(String folder) throws IOException {
    Map<Path, String> contents = new TreeMap<>();
    for (Path file : files(root.resolve(folder))) {
      contents.put(
          root.resolve(folder).relativize(file),
          HexFormat.of().formatHex(Files.readAllBytes(file)));
    }
    return contents;
  }

  String run(List<String> command) throws IOException, InterruptedException {
    ProcessBuilder builder =
        new ProcessBuilder(command).directory(root.toFile()).redirectErrorStream(true);
    // Short runs end sooner without the optimizing JIT compiler.
    builder.environment().put("JAVA_TOOL_OPTIONS", "-XX:TieredStopAtLevel=1");
    Process process = builder.start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertWithMessage("%s\n%s", command, output).that(process.waitFor()).isEqualTo(0);
    return output.replaceAll("Picked up JAVA_TOOL_OPTIONS.*", "").strip();
  }

  private static List<Path> files(Path folder) throws IOException {
    try (Stream<Path> found = Files.walk(folder)) {
      return found.filter(Files::isRegularFile).sorted().toList();
    }
  }
}
