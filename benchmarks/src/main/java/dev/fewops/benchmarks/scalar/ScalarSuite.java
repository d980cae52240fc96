package dev.fewops.benchmarks.scalar;

import java.util.Collection;
import java.util.Locale;
import java.util.Objects;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.CommandLineOptionException;
import org.openjdk.jmh.runner.options.CommandLineOptions;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/** Runs every formula in both versions, and prints the speed-ups and their geometric mean. */
public final class ScalarSuite {
  private ScalarSuite() {}

  /** Takes JMH's options. */
  public static void main(String[] args) throws CommandLineOptionException, RunnerException {
    CommandLineOptions given = new CommandLineOptions(args);
    OptionsBuilder options = new OptionsBuilder();
    options.parent(given);
    if (given.getIncludes().isEmpty()) {
      options.include(FloatingBenchmark.class.getName()).include(ExactBenchmark.class.getName());
    }
    Collection<RunResult> runs = new Runner(options.build()).run();
    System.out.printf("%n%-20s %12s %12s %9s%n", "ns a call", "written", "optimized", "speed-up");
    double logarithms = 0;
    for (RunResult run : runs) {
      boolean exact = run.getParams().getBenchmark().startsWith(ExactBenchmark.class.getName());
      double nanos = counter(run, "nanos") / (exact ? ExactBenchmark.ROWS : FloatingBenchmark.ROWS);
      double speedUp = counter(run, "speedUp");
      logarithms += Math.log(speedUp);
      System.out.printf(
          Locale.ROOT,
          "%-20s %12.1f %12.1f %9.2f%n",
          run.getParams().getParam("formula"),
          nanos * speedUp,
          nanos,
          speedUp);
    }
    System.out.printf(
        Locale.ROOT, "%-46s %9.2f%n", "Geometric mean", Math.exp(logarithms / runs.size()));
  }

  private static double counter(RunResult run, String name) {
    return Objects.requireNonNull(run.getSecondaryResults().get(name)).getScore();
  }
}
