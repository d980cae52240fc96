package dev.fewops.benchmarks.kernels;

import static dev.fewops.benchmarks.kernels.Flags.ONE_CORE;
import static dev.fewops.benchmarks.kernels.Flags.VECTOR_API;

import dev.fewops.matrix.Factorization;
import dev.fewops.matrix.Kernels;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.RandomMatrices_DDRM;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;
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
 * The kernels at the sizes of filters: a Kalman update with n states and n measurements. K = PH'(R
 * + HPH')⁻¹, x = x + K(z − Hx) and P = P − KHP. Both sides use the same algebra. EJML works in
 * buffers that it keeps, while the kernels allocate their temporaries and results, as generated
 * code does.
 */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(value = 1, jvmArgsAppend = ONE_CORE)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 4, time = 1)
@State(Scope.Thread)
public class FilterBenchmark {
  @Param({"2", "4", "6", "12"})
  public int n;

  private final DMatrixRMaj h = new DMatrixRMaj();
  private final DMatrixRMaj p = new DMatrixRMaj();
  private final DMatrixRMaj r = new DMatrixRMaj();
  private final DMatrixRMaj x = new DMatrixRMaj();
  private final DMatrixRMaj z = new DMatrixRMaj();
  private final DMatrixRMaj hp = new DMatrixRMaj();
  private final DMatrixRMaj s = new DMatrixRMaj();
  private final DMatrixRMaj gainTransposed = new DMatrixRMaj();
  private final DMatrixRMaj residual = new DMatrixRMaj();
  private final DMatrixRMaj newX = new DMatrixRMaj();
  private final DMatrixRMaj newP = new DMatrixRMaj();
  private LinearSolverDense<DMatrixRMaj> solver = LinearSolverFactory_DDRM.chol(1);

  /** Draws the operands. */
  @Setup
  public void draw() {
    Random random = new Random(1);
    h.setTo(RandomMatrices_DDRM.rectangle(n, n, -1, 1, random));
    p.setTo(RandomMatrices_DDRM.symmetricPosDef(n, random));
    r.setTo(RandomMatrices_DDRM.symmetricPosDef(n, random));
    x.setTo(RandomMatrices_DDRM.rectangle(n, 1, -1, 1, random));
    z.setTo(RandomMatrices_DDRM.rectangle(n, 1, -1, 1, random));
    solver = LinearSolverFactory_DDRM.chol(n);
  }

  @Benchmark
  @Fork(
      value = 1,
      jvmArgsAppend = {ONE_CORE, VECTOR_API})
  public void fewopsVector(Blackhole results) {
    fewops(results);
  }

  @Benchmark
  public void fewopsPlain(Blackhole results) {
    fewops(results);
  }

  @Benchmark
  public void ejml(Blackhole results) {
    CommonOps_DDRM.mult(h, p, hp);
    s.setTo(r);
    CommonOps_DDRM.multAddTransB(hp, h, s);
    results.consume(solver.setA(s));
    solver.solve(hp, gainTransposed);
    residual.setTo(z);
    CommonOps_DDRM.multAdd(-1, h, x, residual);
    newX.setTo(x);
    CommonOps_DDRM.multAddTransA(gainTransposed, residual, newX);
    newP.setTo(p);
    CommonOps_DDRM.multAddTransA(-1, gainTransposed, hp, newP);
    results.consume(newX);
    results.consume(newP);
  }

  private void fewops(Blackhole results) {
    double[] hp = Kernels.allocate(n, n);
    Kernels.multiply(n, n, n, 1, h.data, false, p.data, false, 0, hp);
    double[] s = Arrays.copyOf(r.data, n * n);
    Kernels.multiplySymmetric(n, n, 1, hp, false, h.data, true, 1, s);
    Factorization factors = Kernels.factor(n, s, true);
    results.consume(factors.isWellConditioned());
    double[] gainTransposed = Arrays.copyOf(hp, n * n);
    factors.solveLeft(n, false, gainTransposed);
    double[] residual = Arrays.copyOf(z.data, n);
    Kernels.multiply(n, 1, n, -1, h.data, false, x.data, false, 1, residual);
    double[] newX = Arrays.copyOf(x.data, n);
    Kernels.multiply(n, 1, n, 1, gainTransposed, true, residual, false, 1, newX);
    double[] newP = Arrays.copyOf(p.data, n * n);
    Kernels.multiplySymmetric(n, n, -1, gainTransposed, true, hp, false, 1, newP);
    results.consume(newX);
    results.consume(newP);
  }
}
