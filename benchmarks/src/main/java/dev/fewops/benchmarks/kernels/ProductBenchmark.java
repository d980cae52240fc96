package dev.fewops.benchmarks.kernels;

import static dev.fewops.benchmarks.kernels.Flags.ONE_CORE;
import static dev.fewops.benchmarks.kernels.Flags.VECTOR_API;

import dev.fewops.matrix.Kernels;
import dev.ludovic.netlib.blas.BLAS;
import dev.ludovic.netlib.blas.JavaBLAS;
import dev.ludovic.netlib.blas.NativeBLAS;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.RandomMatrices_DDRM;
import org.ojalgo.OjAlgoUtils;
import org.ojalgo.matrix.store.R064Store;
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

/**
 * The product of two n×n matrices into an existing third, on one core unless a name says otherwise.
 */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(value = 1, jvmArgsAppend = ONE_CORE)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 4, time = 1)
@State(Scope.Thread)
public class ProductBenchmark {
  private static final String OPENBLAS = "-Ddev.ludovic.netlib.blas.nativeLib=libopenblas.so.0";

  @Param({"256", "1000"})
  public int n;

  private final DMatrixRMaj a = new DMatrixRMaj();
  private final DMatrixRMaj b = new DMatrixRMaj();
  private final DMatrixRMaj c = new DMatrixRMaj();

  /** Draws the operands. */
  @Setup
  public void draw() {
    Random random = new Random(1);
    a.setTo(RandomMatrices_DDRM.rectangle(n, n, -1, 1, random));
    b.setTo(RandomMatrices_DDRM.rectangle(n, n, -1, 1, random));
    c.reshape(n, n);
    OjAlgoUtils.limitThreadsTo(1);
  }

  @Benchmark
  @Fork(
      value = 1,
      jvmArgsAppend = {ONE_CORE, VECTOR_API})
  public double[] fewopsVector() {
    return fewops();
  }

  @Benchmark
  public double[] fewopsPlain() {
    return fewops();
  }

  @Benchmark
  @Fork(value = 1, jvmArgsAppend = VECTOR_API)
  public double[] fewopsVectorAllCores() {
    return fewops();
  }

  @Benchmark
  public DMatrixRMaj ejml() {
    return CommonOps_DDRM.mult(a, b, c);
  }

  /** The stores are column-major views of the same arrays, so B'A' gives C'. */
  @Benchmark
  public double[] ojAlgo() {
    R064Store.wrap(c.data, n)
        .fillByMultiplying(R064Store.wrap(b.data, n), R064Store.wrap(a.data, n));
    return c.data;
  }

  @Benchmark
  @Fork(value = 1, jvmArgsAppend = VECTOR_API)
  public double[] netlibVector() {
    return dgemm(JavaBLAS.getInstance());
  }

  /** Calls libopenblas.so.0 through netlib's JNI binding, which copies nothing. */
  @Benchmark
  @Fork(value = 1, jvmArgsAppend = OPENBLAS)
  public double[] openBlas() {
    if (!"1".equals(System.getenv("OPENBLAS_NUM_THREADS"))) {
      throw new IllegalStateException("Set OPENBLAS_NUM_THREADS=1 to compare on one core");
    }
    return dgemm(NativeBLAS.getInstance());
  }

  @Benchmark
  @Fork(
      value = 1,
      jvmArgsAppend = {ONE_CORE, VECTOR_API, OPENBLAS})
  @Measurement(iterations = 1, time = 10)
  public void inTurnsWithOpenBlas(Turns turns, Blackhole sink) {
    turns.take(n < 500 ? 8 : 1, sink, this::fewops, this::openBlas);
  }

  private double[] fewops() {
    Kernels.multiply(n, n, n, 1, a.data, false, b.data, false, 0, c.data);
    return c.data;
  }

  private double[] dgemm(BLAS blas) {
    blas.dgemm("N", "N", n, n, n, 1, b.data, n, a.data, n, 0, c.data, n);
    return c.data;
  }
}
