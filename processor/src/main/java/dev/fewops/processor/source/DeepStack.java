package dev.fewops.processor.source;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;

/**
 * Runs work on a thread with a large stack, while the compiler's thread waits. A sum of thousands
 * of terms is a syntax tree that deep, and the compiler's own stack is too small to walk it.
 */
public final class DeepStack {
  /** Only the part that is touched takes memory. */
  private static final long BYTES = 512L << 20;

  private DeepStack() {}

  public static void run(Runnable work) {
    FutureTask<Void> task = new FutureTask<>(work, null);
    new Thread(null, task, "fewops", BYTES).start();
    boolean interrupted = false;
    try {
      // The compiler's model is not thread-safe, so even an interrupt has to wait for the work.
      while (true) {
        try {
          task.get();
          return;
        } catch (InterruptedException e) {
          interrupted = true;
        }
      }
    } catch (ExecutionException e) {
      if (e.getCause() instanceof RuntimeException unchecked) {
        throw unchecked;
      }
      throw e.getCause() instanceof Error error ? error : new AssertionError(e);
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }
}
