package dev.fewops.benchmarks.scalar;

import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;

/** The time of one call of each floating-point formula, over a table of arguments. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 5, time = 200, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 5, time = 200, timeUnit = TimeUnit.MILLISECONDS)
@Fork(
    value = 1,
    jvmArgsAppend = {"-Xms128m", "-Xmx128m", "-XX:+AlwaysPreTouch"})
@State(Scope.Thread)
@OperationsPerInvocation(FloatingBenchmark.ROWS)
public class FloatingBenchmark {
  static final int ROWS = 128;

  @Param public FloatingFormula formula = FloatingFormula.DETERMINANT;

  private final double[][] rows = new double[ROWS][];
  private final double[] out = new double[FloatingFormula.RESULTS];

  @Setup
  public void drawArguments() {
    Random random = new Random(1);
    Arrays.setAll(rows, i -> formula.arguments(random));
  }

  @Benchmark
  public void written(Blackhole sink) {
    run(formula.written, sink);
  }

  @Benchmark
  public void optimized(Blackhole sink) {
    run(formula.optimized, sink);
  }

  private void run(FloatingFormula.Version version, Blackhole sink) {
    for (double[] row : rows) {
      version.run(row, out);
      sink.consume(out);
    }
  }
}
