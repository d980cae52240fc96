package dev.fewops.benchmarks.kernels;

import java.util.Arrays;
import java.util.function.Supplier;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/**
 * Times rivals in short turns within one JVM, so that a busy host slows them alike. JMH adds up its
 * counters, so a benchmark that uses this measures one iteration in one fork.
 */
@State(Scope.Thread)
@AuxCounters(AuxCounters.Type.EVENTS)
public class Turns {
  private long[] nanos = {};
  private int round;
  private long made;

  /** Forgets the warm-up. */
  @Setup(Level.Iteration)
  public void reset() {
    nanos = new long[0];
    made = 0;
  }

  /**
   * Gives each rival one turn of so many calls. They start in rotation, and Fewops is the first.
   */
  public void take(int calls, Blackhole sink, Supplier<?>... rivals) {
    nanos = Arrays.copyOf(nanos, rivals.length);
    round++;
    made += calls;
    for (int turn = 0; turn < rivals.length; turn++) {
      int rival = (round + turn) % rivals.length;
      long start = System.nanoTime();
      for (int call = 0; call < calls; call++) {
        sink.consume(rivals[rival].get());
      }
      nanos[rival] += System.nanoTime() - start;
    }
  }

  /** The time of one call of Fewops. */
  public double nanos() {
    return made == 0 ? 0 : nanos[0] / (double) made;
  }

  /** The time of the best other rival, over that of Fewops. */
  public double speedUp() {
    return nanos.length == 0
        ? 0
        : Arrays.stream(nanos).skip(1).min().orElseThrow() / (double) nanos[0];
  }
}
