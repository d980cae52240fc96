package dev.fewops.benchmarks.matrices;

import dev.fewops.benchmarks.kernels.Flags;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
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

/**
 * Each {@link Problem} as written and through its companion. Every library keeps its own default
 * for threads. No trial starts unless the two results agree.
 */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(value = 1, jvmArgsAppend = Flags.VECTOR_API)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
@State(Scope.Thread)
public class ProblemBenchmark {
  @Param public Library library = Library.EJML;
  @Param public Problem.Size size = Problem.Size.TENTH;
  @Param public Problem problem = Problem.P1;

  private Object[] operands = {};
  private MethodHandle original = MethodHandles.zero(Object.class);
  private MethodHandle companion = original;

  /** Draws the operands and compares the results. */
  @Setup
  public void prepare() throws Throwable {
    operands = problem.operands(size, library::matrix);
    original = library.method(problem.name(), false);
    companion = library.method(problem.name(), true);
    Library.requireAgreement(asWritten(), optimized());
  }

  @Benchmark
  public Object asWritten() throws Throwable {
    return (Object) original.invokeExact(operands);
  }

  @Benchmark
  public Object optimized() throws Throwable {
    return (Object) companion.invokeExact(operands);
  }

  @Benchmark
  @Fork(
      value = 1,
      jvmArgsAppend = {})
  public Object optimizedWithoutVectors() throws Throwable {
    return optimized();
  }
}
