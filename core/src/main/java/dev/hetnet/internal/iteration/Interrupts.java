package dev.hetnet.internal.iteration;

import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;

/** Cancellation by interrupt. The thread's interrupt status stays set. */
public final class Interrupts {
  private Interrupts() {}

  /** Throws {@link CancellationException} if this thread has been interrupted. */
  public static void check() {
    check(Thread.currentThread());
  }

  /** Throws if {@code owner}, for which this thread is working, has been interrupted. */
  public static void check(Thread owner) {
    if (owner.isInterrupted()) {
      throw cancelled();
    }
  }

  /**
   * Waits for a task's result, and throws whatever the task threw. An interrupt cancels the wait.
   */
  public static <T> T await(Future<T> task) {
    try {
      return task.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw cancelled();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    }
  }

  /** What a cancelled call throws. */
  public static CancellationException cancelled() {
    return new CancellationException("the thread was interrupted");
  }
}
