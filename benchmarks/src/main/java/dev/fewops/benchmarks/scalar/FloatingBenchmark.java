package dev.fewops.benchmarks.scalar;

import dev.fewops.benchmarks.kernels.Turns;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;

/** Both versions of each floating-point formula, over a table of arguments. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 4, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 1, time = 2)
@Fork(
    value = 1,
    jvmArgsAppend = {"-Xms128m", "-Xmx128m", "-XX:+AlwaysPreTouch"})
@State(Scope.Thread)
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
  public void inTurns(Turns turns, Blackhole sink) {
    turns.take(100, sink, () -> optimized(sink), () -> written(sink));
  }

  // Each version has a loop of its own, so that the JIT compiler sees one callee in it.
  private Object written(Blackhole sink) {
    for (double[] row : rows) {
      formula.written.run(row, out);
      sink.consume(out);
    }
    return rows;
  }

  private Object optimized(Blackhole sink) {
    for (double[] row : rows) {
      formula.optimized.run(row, out);
      sink.consume(out);
    }
    return rows;
  }
}
