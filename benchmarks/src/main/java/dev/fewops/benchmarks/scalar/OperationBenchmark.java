package dev.fewops.benchmarks.scalar;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;

/**
 * Calibrates the cost model: the time of single operations, on operands that are loaded from memory
 * and do not wait for one another. An operation's cost is its time over that of {@code LONG_ADD}.
 */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 5, time = 200, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 5, time = 200, timeUnit = TimeUnit.MILLISECONDS)
@Fork(
    value = 1,
    jvmArgsAppend = {"-Xms128m", "-Xmx128m", "-XX:+AlwaysPreTouch"})
@State(Scope.Thread)
@OperationsPerInvocation(OperationBenchmark.ROWS)
public class OperationBenchmark {
  static final int ROWS = 128;

  @Param public Operation operation = Operation.LONG_ADD;

  private final Operands[] rows = new Operands[ROWS];

  @Setup
  public void drawOperands() {
    Random random = new Random(1);
    Arrays.setAll(rows, i -> new Operands(random));
  }

  @Benchmark
  public void time(Blackhole sink) {
    BiConsumer<Operands, Blackhole> action = operation.action;
    for (Operands row : rows) {
      action.accept(row, sink);
    }
  }

  /** Integers have 256 bits, unless the name says 1024. Decimals fit a {@code long}. */
  @SuppressWarnings("ImmutableEnumChecker") // The lambdas have no state.
  public enum Operation {
    LONG_ADD((v, sink) -> sink.consume(v.l + v.m)),
    LONG_MUL((v, sink) -> sink.consume(v.l * v.m)),
    LONG_DIV((v, sink) -> sink.consume(v.l / v.m)),
    INT_DIV((v, sink) -> sink.consume((int) v.l / (int) v.m)),
    DOUBLE_ADD((v, sink) -> sink.consume(v.x + v.y)),
    DOUBLE_MUL((v, sink) -> sink.consume(v.x * v.y)),
    DOUBLE_DIV((v, sink) -> sink.consume(v.x / v.y)),
    DOUBLE_REM((v, sink) -> sink.consume(v.x % v.y)),
    SQRT((v, sink) -> sink.consume(Math.sqrt(v.x))),
    SIN((v, sink) -> sink.consume(Math.sin(v.x))),
    TAN((v, sink) -> sink.consume(Math.tan(v.x))),
    EXP((v, sink) -> sink.consume(Math.exp(v.x))),
    LOG((v, sink) -> sink.consume(Math.log(v.x))),
    POW((v, sink) -> sink.consume(Math.pow(v.x, 3))),
    ATAN2((v, sink) -> sink.consume(Math.atan2(v.x, v.y))),
    INTEGER_NEG((v, sink) -> sink.consume(v.a.negate())),
    INTEGER_ADD((v, sink) -> sink.consume(v.a.add(v.b))),
    INTEGER_ADD_1024((v, sink) -> sink.consume(v.wide.add(v.b))),
    INTEGER_MUL((v, sink) -> sink.consume(v.a.multiply(v.b))),
    INTEGER_MUL_SMALL((v, sink) -> sink.consume(v.a.multiply(BigInteger.TEN))),
    INTEGER_MUL_1024((v, sink) -> sink.consume(v.wide.multiply(v.b))),
    INTEGER_SQUARE((v, sink) -> sink.consume(v.a.pow(2))),
    INTEGER_POW_5((v, sink) -> sink.consume(v.a.pow(5))),
    INTEGER_MOD_1024((v, sink) -> sink.consume(v.wide.mod(v.b))),
    DECIMAL_NEG((v, sink) -> sink.consume(v.price.negate())),
    DECIMAL_ADD((v, sink) -> sink.consume(v.price.add(v.rate))),
    DECIMAL_MUL((v, sink) -> sink.consume(v.price.multiply(v.rate))),
    DECIMAL_SQUARE((v, sink) -> sink.consume(v.rate.pow(2))),
    DECIMAL_POW_5((v, sink) -> sink.consume(v.rate.pow(5)));

    private final BiConsumer<Operands, Blackhole> action;

    Operation(BiConsumer<Operands, Blackhole> action) {
      this.action = action;
    }
  }

  private record Operands(
      long l,
      long m,
      double x,
      double y,
      BigInteger a,
      BigInteger b,
      BigInteger wide,
      BigDecimal price,
      BigDecimal rate) {
    Operands(Random random) {
      this(
          random.nextLong(),
          random.nextInt(1, 1000),
          random.nextDouble(0.1, 3),
          random.nextDouble(0.1, 3),
          new BigInteger(256, random),
          new BigInteger(256, random),
          new BigInteger(1024, random),
          BigDecimal.valueOf(random.nextInt(100, 1_000_000), 2),
          BigDecimal.valueOf(random.nextInt(10_100, 10_900), 4));
    }
  }
}
