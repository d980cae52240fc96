package dev.fewops.benchmarks.kernels;

import static dev.fewops.benchmarks.kernels.Flags.ONE_CORE;
import static dev.fewops.benchmarks.kernels.Flags.VECTOR_API;

import dev.fewops.matrix.Kernels;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.RandomMatrices_DDRM;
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

/** Factoring an n×n matrix and solving for one right-hand side, on one core. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(value = 1, jvmArgsAppend = ONE_CORE)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 4, time = 1)
@State(Scope.Thread)
public class SolveBenchmark {
  @Param({"100", "1000"})
  public int n;

  @Param({"LU", "Cholesky"})
  public String method = "";

  private final DMatrixRMaj a = new DMatrixRMaj();
  private final DMatrixRMaj b = new DMatrixRMaj();
  private final DMatrixRMaj x = new DMatrixRMaj();

  /** Draws a general matrix for LU, and a symmetric positive definite one for Cholesky. */
  @Setup
  public void draw() {
    Random random = new Random(1);
    a.setTo(
        method.equals("LU")
            ? RandomMatrices_DDRM.rectangle(n, n, -1, 1, random)
            : RandomMatrices_DDRM.symmetricPosDef(n, random));
    b.setTo(RandomMatrices_DDRM.rectangle(n, 1, -1, 1, random));
    x.reshape(n, 1);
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
  public boolean ejml() {
    return method.equals("LU") ? CommonOps_DDRM.solve(a, b, x) : CommonOps_DDRM.solveSPD(a, b, x);
  }

  private double[] fewops() {
    x.setTo(b);
    Kernels.factor(n, a.data, false).solveLeft(1, false, x.data);
    return x.data;
  }
}
