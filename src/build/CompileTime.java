import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;

/**
 * Measures what Fewops adds to javac, in fresh JVMs with a heap of 512 MB.
 *
 * <p>After {@code mvn package}, run {@code java src/build/CompileTime.java [RUNS]} in the project's
 * root. It fails if a target is missed. The sources stay in {@code target/compile-time}.
 */
final class CompileTime {
  /** Each # becomes a random digit, so that hardly two methods are alike. */
  private static final List<String> METHODS =
      List.of(
          "static double NAME(double a, double b, double c, double d) {"
              + " return a*b + a*c + #*d*b + d*c*#; }",
          "static double NAME(double x) { return #.5*x*x*x + #.25*x*x + #*x + #; }",
          "static long NAME(long a, long b, long c) { return #*a*a*b + #*a*b*b + a*b*c + #*c; }",
          "double NAME(double t, double r) {"
              + " return r*Math.sin(t)*Math.sin(t) + #*gain*Math.sin(t) + Math.pow(r, 3)*#; }",
          "void NAME(double[] v, double k) {"
              + " for (int i = 0; i < v.length; i++) { v[i] = k*v[i] + #*gain*v[i] + Math.exp(k); } }",
          "static int NAME(int a, int b, int c) {"
              + " if (a > #) { return a*b + a*c*#; } int s = a*b + #; return s*c + s*a; }",
          "static double NAME(double x, double y, double z) { double u = x*y + #*x*z;"
              + " double v = y*z + #*y*y; return u*u + u*v + #*x*y*z; }",
          "static BigInteger NAME(BigInteger a, BigInteger b) {"
              + " return a.multiply(b).add(a.multiply(a)).add(b.multiply(BigInteger.valueOf(#))); }");

  private CompileTime() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    int runs = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 3;
    System.out.println("methods  files  javac alone  with Fewops  added");
    double one = added(1, 1, runs);
    double hundred = added(100, 10, runs);
    double thousand = Math.max(added(1000, 100, runs), added(1000, 1, runs));
    if (one >= 1 || thousand > 10 || thousand > 12 * hundred) {
      System.out.println("Missed: 1 method in 1 s, 1,000 in 10 s and in 12 times what 100 take.");
      System.exit(1);
    }
  }

  private static double added(int methods, int files, int runs)
      throws IOException, InterruptedException {
    Path folder = Files.createDirectories(Path.of("target/compile-time", methods + "-" + files));
    List<String> sources = write(folder, methods, files);
    double[] alone = new double[runs];
    double[] marked = new double[runs];
    for (int i = 0; i < runs; i++) {
      alone[i] = seconds(folder, sources, "-proc:none");
      marked[i] = seconds(folder, sources, "--processor-path=" + jar("processor"));
    }
    double added = median(marked) - median(alone);
    System.out.printf(
        Locale.ROOT,
        "%7d %6d %10.2f s %10.2f s %5.2f s%n",
        methods,
        files,
        median(alone),
        median(marked),
        added);
    return added;
  }

  private static List<String> write(Path folder, int methods, int files) throws IOException {
    Random random = new Random(1);
    List<String> sources = new ArrayList<>();
    for (int file = 0, number = 0; file < files; file++) {
      StringBuilder text = new StringBuilder("package p;\nimport java.math.BigInteger;\n");
      text.append("class C").append(file).append(" {\n  private double gain;\n");
      for (int i = 0; i < methods / files; i++, number++) {
        text.append("\n  @dev.fewops.Optimize\n  ");
        for (char c : METHODS.get(number % METHODS.size()).replace("NAME", "m" + i).toCharArray()) {
          text.append(c == '#' ? (char) ('2' + random.nextInt(8)) : c);
        }
        text.append('\n');
      }
      sources.add(Files.writeString(folder.resolve("C" + file + ".java"), text + "}\n").toString());
    }
    return sources;
  }

  private static double seconds(Path folder, List<String> sources, String processing)
      throws IOException, InterruptedException {
    String javac = Path.of(System.getProperty("java.home"), "bin", "javac").toString();
    List<String> command = new ArrayList<>(List.of(javac, "-J-Xmx512m", processing));
    command.addAll(List.of("-cp", jar("runtime"), "-d", folder.resolve("out").toString()));
    command.addAll(sources);
    Path log = folder.resolve("javac.log");
    long start = System.nanoTime();
    Process process =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile()).start();
    if (process.waitFor() != 0) {
      throw new IOException("javac failed: see " + log);
    }
    return (System.nanoTime() - start) / 1e9;
  }

  private static String jar(String module) throws IOException {
    try (Stream<Path> files = Files.list(Path.of(module, "target"))) {
      return files
          .filter(file -> file.getFileName().toString().matches("fewops-.*\\d(-SNAPSHOT)?\\.jar"))
          .findFirst()
          .orElseThrow(() -> new IOException("run mvn package first"))
          .toString();
    }
  }

  private static double median(double[] values) {
    Arrays.sort(values);
    return values[values.length / 2];
  }
}
