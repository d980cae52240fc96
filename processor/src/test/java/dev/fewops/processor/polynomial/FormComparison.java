package dev.fewops.processor.polynomial;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.javaparser.JavaParser;
import dev.fewops.Effort;
import dev.fewops.processor.FewopsProcessor;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Method;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Compiles each {@link Sample} in a new javac, and prints the operations in the generated code and
 * the time of the whole compilation, with Fewops and without. The profile {@code polynomials} runs
 * it, and {@code -Drows} picks rows by a regular expression such as {@code "det. long NORMAL"}.
 */
class FormComparison {
  private static final Set<Integer> COUNTED =
      Set.of(Opcodes.LADD, Opcodes.LSUB, Opcodes.LMUL, Opcodes.DADD, Opcodes.DSUB, Opcodes.DMUL);

  @TempDir private Path folder;

  static List<Arguments> rows() {
    List<Arguments> rows = new ArrayList<>();
    for (Sample sample : Sample.all()) {
      for (String type : List.of("long", "double")) {
        for (Effort effort : Effort.values()) {
          if ((sample + " " + type + " " + effort).matches(System.getProperty("rows", ".*"))) {
            rows.add(Arguments.of(sample, type, effort));
          }
        }
      }
    }
    return rows;
  }

  @ParameterizedTest
  @MethodSource("rows")
  void needsNoMoreOperationsThanForm(Sample sample, String type, Effort effort) throws Exception {
    Path source = Files.writeString(folder.resolve("T.java"), sample.source(type, effort));
    double alone = compile(source, "-proc:none");
    double seconds = compile(source, "-processor", FewopsProcessor.class.getName());
    int operations = operations();
    int form = effort == Effort.MAX ? sample.formBest() : sample.formO2();
    System.out.printf(
        Locale.ROOT,
        "%-12s %-6s %-6s %5d operations, FORM %5d, %4.1f s, javac alone %3.1f s%n",
        sample,
        type,
        effort,
        operations,
        form,
        seconds,
        alone);
    assertAgree(type);
    if (type.equals("long")) {
      assertThat(operations).isAtMost(form);
    }
  }

  /** Returns the seconds that it takes. */
  private double compile(Path source, String... processing)
      throws IOException, InterruptedException {
    String path =
        Stream.of(
                FewopsProcessor.class,
                Effort.class,
                JavaParser.class,
                ClassReader.class,
                ClassNode.class)
            .map(type -> type.getProtectionDomain().getCodeSource().getLocation())
            .map(location -> Path.of(URI.create(location.toString())).toString())
            .collect(Collectors.joining(File.pathSeparator));
    String javac = Path.of(System.getProperty("java.home"), "bin", "javac").toString();
    List<String> command =
        new ArrayList<>(List.of(javac, "-cp", path, "-d", folder.toString(), source.toString()));
    command.addAll(List.of(processing));
    long start = System.nanoTime();
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertWithMessage(output).that(process.waitFor()).isEqualTo(0);
    assertThat(output).doesNotContain("warning");
    return (System.nanoTime() - start) / 1e9;
  }

  /** Counts in the class file. A call that leaves the companion would hide work, so none may. */
  private int operations() throws IOException {
    ClassNode companion = new ClassNode();
    new ClassReader(Files.readAllBytes(folder.resolve("p/TOptimized.class"))).accept(companion, 0);
    int count = 0;
    for (MethodNode method : companion.methods) {
      for (AbstractInsnNode instruction : method.instructions) {
        count += COUNTED.contains(instruction.getOpcode()) ? 1 : 0;
        if (instruction instanceof MethodInsnNode call && !call.name.equals("<init>")) {
          assertWithMessage("a call of %s", call.name).that(call.owner).isEqualTo(companion.name);
        }
      }
    }
    return count;
  }

  private void assertAgree(String type) throws IOException, ReflectiveOperationException {
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
      Method original = method(loader.loadClass("p.T"));
      Method companion = method(loader.loadClass("p.TOptimized"));
      Random random = new Random(1);
      int count = original.getParameterCount();
      if (type.equals("long")) {
        Object[] arguments = random.longs(count).map(bits -> bits | 1).boxed().toArray();
        assertThat(companion.invoke(null, arguments)).isEqualTo(original.invoke(null, arguments));
      } else {
        Object[] arguments = random.doubles(count, -1, 1).boxed().toArray();
        assertThat((Double) companion.invoke(null, arguments))
            .isWithin(1e-9)
            .of((Double) original.invoke(null, arguments));
      }
    }
  }

  private static Method method(Class<?> owner) {
    return Stream.of(owner.getMethods())
        .filter(m -> m.getName().equals("f"))
        .findFirst()
        .orElseThrow();
  }
}
