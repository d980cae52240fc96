package dev.fewops.examples;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;

/** Prints each example before and after, whether the results agree, and a quick timing. */
public final class Demo {
  private static final int ROUNDS = 15;
  private static final long ROUND_NANOS = 60_000_000;

  /** Results go here, so that the JIT compiler cannot drop the calls. */
  private static final Object[] SINK = new Object[Example.INPUTS];

  private Demo() {}

  /** Runs in the folder of this module, where it finds the sources and the generated ones. */
  public static void main(String[] arguments) throws IOException {
    boolean allAgree = true;
    for (Example example : Example.all()) {
      String file = example.type().getName().replace('.', '/');
      System.out.println("\n=== " + example.title() + " ===\n\nAs written:");
      print(Path.of("src/main/java", file + ".java"), example.method());
      System.out.println("\nGenerated:");
      print(
          Path.of("target/generated-sources/annotations", file + "Optimized.java"),
          example.method());
      double written = Double.MAX_VALUE;
      double optimized = Double.MAX_VALUE;
      for (int round = 0; round < ROUNDS; round++) {
        written = Math.min(written, nanosPerCall(example.written()));
        optimized = Math.min(optimized, nanosPerCall(example.optimized()));
      }
      boolean agrees = example.agrees();
      allAgree &= agrees;
      System.out.printf(
          Locale.ROOT,
          "%nResults %s. %,.0f ns as written, %,.0f ns optimized: %.1fx as fast.%n",
          agrees ? "agree" : "DIFFER",
          written,
          optimized,
          written / optimized);
    }
    System.exit(allAgree ? 0 : 1);
  }

  /** Prints each member of a class whose name starts with that of the method. */
  private static void print(Path source, String method) throws IOException {
    for (String member : Files.readString(source).split("\\R\\R(?=  \\S)", -1)) {
      List<String> lines = member.lines().filter(line -> line.startsWith(" ")).toList();
      if (lines.stream().anyMatch(line -> line.matches("  \\w.* " + method + "\\w*\\(.*"))) {
        lines.forEach(System.out::println);
      }
    }
  }

  private static double nanosPerCall(IntFunction<Object> call) {
    long start = System.nanoTime();
    long calls = 0;
    for (long batch = 1; System.nanoTime() - start < ROUND_NANOS; batch *= 2) {
      for (long i = 0; i < batch; i++) {
        int input = (int) (calls++ % Example.INPUTS);
        SINK[input] = call.apply(input);
      }
    }
    return (double) (System.nanoTime() - start) / (double) calls;
  }
}
