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

/** AB + AC + DB + DC, and at n = 2 the test of whether a plan's guard costs more than it saves. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(value = 1, jvmArgsAppend = Flags.VECTOR_API)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 1, time = 5)
@State(Scope.Thread)
public class BlendBenchmark {
  @Param({"2", "256"})
  public int n;

  private final Matrix[] m = new Matrix[4];

  /** Draws the operands and compares the results. */
  @Setup
  public void prepare() {
    Random random = new Random(1);
    Arrays.setAll(m, i -> Matrix.of(Problem.draw("", n, n, random)));
    Library.requireAgreement(asWritten(), optimized());
  }

  @Optimize
  static Matrix blend(Matrix a, Matrix b, Matrix c, Matrix d) {
    return a.times(b).plus(a.times(c)).plus(d.times(b)).plus(d.times(c));
  }

  @Benchmark
  public void inTurns(Turns turns, Blackhole sink) {
    turns.take(n < 100 ? 1000 : 4, sink, this::optimized, this::asWritten);
  }

  private Matrix asWritten() {
    return blend(m[0], m[1], m[2], m[3]);
  }

  private Matrix optimized() {
    return BlendBenchmarkOptimized.blend(m[0], m[1], m[2], m[3]);
  }
}
