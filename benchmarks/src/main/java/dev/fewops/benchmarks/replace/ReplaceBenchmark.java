package dev.fewops.benchmarks.replace;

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

/** A method on private fields: as written, replaced, through its companion, and by hand. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(3)
@Warmup(iterations = 2, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 4, time = 500, timeUnit = TimeUnit.MILLISECONDS)
public class ReplaceBenchmark {
  private final Particle particle = new Particle();

  @Param("0.25")
  double dx;

  @Param("0.5")
  double dy;

  @Setup
  public void place() {
    particle.moveTo(dx);
  }

  @Benchmark
  public double asWritten() {
    return particle.asWritten(dx, dy);
  }

  @Benchmark
  public double replaced() {
    return particle.replaced(dx, dy);
  }

  @Benchmark
  public double companion() {
    return ParticleOptimized.replaced(particle, dx, dy);
  }

  @Benchmark
  public double byHand() {
    return particle.byHand(dx, dy);
  }
}
