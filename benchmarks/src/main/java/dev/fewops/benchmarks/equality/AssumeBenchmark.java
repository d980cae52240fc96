package dev.fewops.benchmarks.equality;

import dev.fewops.examples.Covariances;
import dev.fewops.examples.CovariancesOptimized;
import dev.fewops.examples.Frames;
import dev.fewops.examples.FramesOptimized;
import dev.fewops.matrix.Matrix;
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
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** What {@code assume} gains on the examples, beyond what is gained without it. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(1)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 5, time = 300, timeUnit = TimeUnit.MILLISECONDS)
@State(Scope.Benchmark)
public class AssumeBenchmark {
  private static final int ORDER = 24;

  /** Which code runs. */
  public enum Version {
    WRITTEN,
    OPTIMIZED,
    ASSUMED
  }

  @Param public Version version = Version.WRITTEN;

  private final Random random = new Random(1);
  private final double[] rotation = {0.36, 0.48, -0.8, -0.8, 0.6, 0, 0.48, 0.64, 0.6};
  private final double[] covariance = {4, 0.3, 0.7, 0.3, 3, -0.2, 0.7, -0.2, 5};
  private final double[] vector = {0.3, -1.7, 2.9};
  private final double[] out = new double[3];
  private final Matrix map = random(ORDER);
  private final Matrix basis = reflection().times(reflection());
  private final Matrix p = symmetric();
  private final Matrix noise = symmetric();

  /** Cramer's rule on a rotation. */
  @Benchmark
  public double[] toLocal() {
    if (version == Version.WRITTEN) {
      Frames.toLocal(rotation, vector, out);
    } else if (version == Version.OPTIMIZED) {
      UnassumedOptimized.toLocal(rotation, vector, out);
    } else {
      FramesOptimized.toLocal(rotation, vector, out);
    }
    return out;
  }

  /** A change to an orthonormal basis. */
  @Benchmark
  public Matrix inBasis() {
    return switch (version) {
      case WRITTEN -> Frames.inBasis(map, basis);
      case OPTIMIZED -> UnassumedOptimized.inBasis(map, basis);
      case ASSUMED -> FramesOptimized.inBasis(map, basis);
    };
  }

  /** The inverse of a small covariance. */
  @Benchmark
  public double[] information() {
    return switch (version) {
      case WRITTEN -> Covariances.information(covariance);
      case OPTIMIZED -> UnassumedOptimized.information(covariance);
      case ASSUMED -> CovariancesOptimized.information(covariance);
    };
  }

  /** Lyapunov's equation. */
  @Benchmark
  public Matrix drift() {
    return switch (version) {
      case WRITTEN -> Covariances.drift(map, p, noise);
      case OPTIMIZED -> UnassumedOptimized.drift(map, p, noise);
      case ASSUMED -> CovariancesOptimized.drift(map, p, noise);
    };
  }

  private Matrix random(int columns) {
    double[][] rows = new double[ORDER][];
    for (int i = 0; i < ORDER; i++) {
      rows[i] = random.doubles(columns, -1, 1).toArray();
    }
    return Matrix.of(rows);
  }

  private Matrix symmetric() {
    Matrix root = random(ORDER);
    Matrix square = root.times(root.transpose());
    return square.plus(square.transpose());
  }

  private Matrix reflection() {
    Matrix normal = random(1);
    Matrix outer = normal.times(normal.transpose());
    return Matrix.identity(ORDER).minus(outer.times(2 / outer.trace()));
  }
}
