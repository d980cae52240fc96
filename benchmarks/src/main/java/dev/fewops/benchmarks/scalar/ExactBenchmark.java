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

/** Both versions of each formula on big numbers, over a table of arguments. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 4, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 1, time = 2)
@Fork(
    value = 1,
    jvmArgsAppend = {"-Xms128m", "-Xmx128m", "-XX:+AlwaysPreTouch"})
@State(Scope.Thread)
public class ExactBenchmark {
  static final int ROWS = 32;

  @Param public ExactFormula formula = ExactFormula.POINT_DOUBLING;

  private final ExactFormula.Values[] rows = new ExactFormula.Values[ROWS];

  @Setup
  public void drawArguments() {
    Random random = new Random(1);
    Arrays.setAll(rows, i -> new ExactFormula.Values(random));
  }

  @Benchmark
  public void inTurns(Turns turns, Blackhole sink) {
    turns.take(20, sink, () -> optimized(sink), () -> written(sink));
  }

  private Object written(Blackhole sink) {
    for (ExactFormula.Values row : rows) {
      sink.consume(formula.written.apply(row));
    }
    return rows;
  }

  private Object optimized(Blackhole sink) {
    for (ExactFormula.Values row : rows) {
      sink.consume(formula.optimized.apply(row));
    }
    return rows;
  }
}
