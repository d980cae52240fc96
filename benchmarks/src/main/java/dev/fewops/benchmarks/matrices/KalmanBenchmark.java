package dev.fewops.benchmarks.matrices;

import dev.fewops.Optimize;
import dev.fewops.benchmarks.kernels.Flags;
import dev.fewops.benchmarks.kernels.Turns;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.ejml.simple.SimpleMatrix;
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

/** A Kalman update at the sizes of tracking. Run it with {@code -prof gc} to see the bytes. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(value = 1, jvmArgsAppend = Flags.VECTOR_API)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
@State(Scope.Thread)
public class KalmanBenchmark {
  /** The numbers of states and of measurements. */
  @Param({"2x1", "4x2", "6x3", "9x6", "12x6", "12x12"})
  public String sizes = "";

  private final SimpleMatrix x = new SimpleMatrix(0, 0);
  private final SimpleMatrix p = new SimpleMatrix(0, 0);
  private final SimpleMatrix h = new SimpleMatrix(0, 0);
  private final SimpleMatrix r = new SimpleMatrix(0, 0);
  private final SimpleMatrix z = new SimpleMatrix(0, 0);
  private ProceduralKalman procedural = new ProceduralKalman(1);

  /** Draws the operands and compares the results. */
  @Setup
  public void prepare() {
    int n = Integer.parseInt(sizes.split("x", -1)[0]);
    int m = Integer.parseInt(sizes.split("x", -1)[1]);
    Random random = new Random(1);
    x.setTo(new SimpleMatrix(Problem.draw("", n, 1, random)));
    p.setTo(new SimpleMatrix(Problem.draw("definite", n, n, random)));
    h.setTo(new SimpleMatrix(Problem.draw("", m, n, random)));
    r.setTo(new SimpleMatrix(Problem.draw("definite", m, m, random)));
    z.setTo(new SimpleMatrix(Problem.draw("", m, 1, random)));
    procedural = new ProceduralKalman(m);
    Library.requireAgreement(asWritten(), optimized());
    for (boolean solve : new boolean[] {true, false}) {
      byHand(solve);
      Library.requireAgreement(asWritten()[0], SimpleMatrix.wrap(procedural.state));
      Library.requireAgreement(asWritten()[1], SimpleMatrix.wrap(procedural.covariance));
    }
  }

  @Optimize
  static SimpleMatrix[] update(
      SimpleMatrix x, SimpleMatrix p, SimpleMatrix h, SimpleMatrix r, SimpleMatrix z) {
    SimpleMatrix k = p.mult(h.transpose()).mult(r.plus(h.mult(p).mult(h.transpose())).invert());
    SimpleMatrix state = x.plus(k.mult(z.minus(h.mult(x))));
    SimpleMatrix covariance = SimpleMatrix.identity(p.getNumRows()).minus(k.mult(h)).mult(p);
    return new SimpleMatrix[] {state, covariance};
  }

  @Benchmark
  public SimpleMatrix[] asWritten() {
    return update(x, p, h, r, z);
  }

  @Benchmark
  public SimpleMatrix[] optimized() {
    return KalmanBenchmarkOptimized.update(x, p, h, r, z);
  }

  @Benchmark
  @Fork(
      value = 1,
      jvmArgsAppend = {})
  public SimpleMatrix[] optimizedWithoutVectors() {
    return optimized();
  }

  @Benchmark
  public Object byHandSolving() {
    return byHand(true);
  }

  @Benchmark
  public Object byHandInverting() {
    return byHand(false);
  }

  @Benchmark
  @Measurement(iterations = 1, time = 3)
  public void inTurns(Turns turns, Blackhole sink) {
    turns.take(500, sink, this::optimized, this::byHandSolving, this::byHandInverting);
  }

  private Object byHand(boolean solve) {
    procedural.update(x.getDDRM(), p.getDDRM(), h.getDDRM(), r.getDDRM(), z.getDDRM(), solve);
    return procedural;
  }
}
