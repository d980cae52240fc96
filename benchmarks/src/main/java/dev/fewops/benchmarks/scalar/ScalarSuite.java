package dev.fewops.benchmarks.scalar;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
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
    Map<String, Double> written = new LinkedHashMap<>();
    Map<String, Double> optimized = new LinkedHashMap<>();
    for (RunResult run : new Runner(options.build()).run()) {
      (run.getParams().getBenchmark().endsWith(".written") ? written : optimized)
          .put(
              run.getParams().getParam("formula"),
              run.getPrimaryResult().getStatistics().getPercentile(50));
    }
    System.out.printf("%n%-20s %12s %12s %9s%n", "Median ns", "written", "optimized", "speed-up");
    double logarithms = 0;
    for (Map.Entry<String, Double> entry : written.entrySet()) {
      double before = entry.getValue();
      double after = optimized.getOrDefault(entry.getKey(), Double.NaN);
      logarithms += Math.log(before / after);
      System.out.printf(
          Locale.ROOT,
          "%-20s %12.1f %12.1f %9.2f%n",
          entry.getKey(),
          before,
          after,
          before / after);
    }
    System.out.printf(
        Locale.ROOT, "%-46s %9.2f%n", "Geometric mean", Math.exp(logarithms / written.size()));
  }
}
