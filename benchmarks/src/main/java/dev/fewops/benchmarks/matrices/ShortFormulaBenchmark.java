package dev.fewops.benchmarks.matrices;

import dev.fewops.benchmarks.kernels.Flags;
import dev.fewops.benchmarks.kernels.Turns;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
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

/** Formulas of one or two operations on tiny matrices, where a plan has the least to win. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(value = 1, jvmArgsAppend = Flags.VECTOR_API)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 1, time = 1)
@State(Scope.Thread)
public class ShortFormulaBenchmark {
  @Param public Library library = Library.EJML;

  @Param({"product", "chain", "sum", "solution"})
  public String formula = "";

  @Param({"2", "4", "8"})
  public int n;

  private final Object[] operands = new Object[2];
  private MethodHandle original = MethodHandles.zero(Object.class);
  private MethodHandle companion = original;

  /** Draws the operands and compares the results. */
  @Setup
  public void prepare() throws ReflectiveOperationException {
    Random random = new Random(1);
    Arrays.setAll(operands, i -> library.matrix(Problem.draw("regular", n, n, random)));
    original = library.method(formula, false);
    companion = library.method(formula, true);
    Library.requireAgreement(call(original), call(companion));
  }

  @Benchmark
  public void inTurns(Turns turns, Blackhole sink) {
    turns.take(1000, sink, () -> call(companion), () -> call(original));
  }

  private Object call(MethodHandle method) {
    try {
      return (Object) method.invokeExact(operands);
    } catch (Throwable e) {
      throw new IllegalStateException(e);
    }
  }
}
