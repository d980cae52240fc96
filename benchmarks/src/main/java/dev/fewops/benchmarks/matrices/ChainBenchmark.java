package dev.fewops.benchmarks.matrices;

import dev.fewops.Optimize;
import dev.fewops.benchmarks.kernels.Flags;
import dev.fewops.benchmarks.kernels.Turns;
import dev.fewops.matrix.Matrix;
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

/** One method for ABCD, against each of the five orders that a person could choose. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(value = 1, jvmArgsAppend = Flags.VECTOR_API)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 1, time = 15)
@State(Scope.Thread)
public class ChainBenchmark {
  /** Square, tall, wide, with a narrow waist, with two, and tiny. */
  @Param({
    "400x400x400x400x400",
    "1000x700x500x300x100",
    "100x300x500x700x1000",
    "1000x800x100x800x1000",
    "100x1000x100x1000x150",
    "2x2x2x2x2"
  })
  public String sizes = "";

  private final Matrix[] m = new Matrix[4];

  /** Draws the operands and compares the results. */
  @Setup
  public void prepare() {
    int[] n = Arrays.stream(sizes.split("x", -1)).mapToInt(Integer::parseInt).toArray();
    Random random = new Random(1);
    Arrays.setAll(m, i -> Matrix.of(Problem.draw("", n[i], n[i + 1], random)));
    Library.requireAgreement(fromLeft(), optimized());
  }

  @Optimize
  static Matrix chain(Matrix a, Matrix b, Matrix c, Matrix d) {
    return a.times(b).times(c).times(d);
  }

  @Benchmark
  public void inTurns(Turns turns, Blackhole sink) {
    turns.take(
        m[0].rows() < 100 ? 1000 : 1,
        sink,
        this::optimized,
        this::fromLeft,
        this::fromRight,
        this::inPairs,
        this::middleThenLeft,
        this::middleThenRight);
  }

  private Matrix optimized() {
    return ChainBenchmarkOptimized.chain(m[0], m[1], m[2], m[3]);
  }

  private Matrix fromLeft() {
    return chain(m[0], m[1], m[2], m[3]);
  }

  private Matrix fromRight() {
    return m[0].times(m[1].times(m[2].times(m[3])));
  }

  private Matrix inPairs() {
    return m[0].times(m[1]).times(m[2].times(m[3]));
  }

  private Matrix middleThenLeft() {
    return m[0].times(m[1].times(m[2])).times(m[3]);
  }

  private Matrix middleThenRight() {
    return m[0].times(m[1].times(m[2]).times(m[3]));
  }
}
