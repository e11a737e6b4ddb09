package dev.hetnet.internal.execution;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Threads that share the chunks of one pass over a matrix.
 *
 * <p>A pass can take as little as 50 µs, about what waking a pooled thread costs. So helpers spin
 * for a moment between passes before they park. One thread at a time may call {@link #run}.
 */
final class WorkerPool implements AutoCloseable {
  /** The work on one chunk. */
  interface Job {
    /** Does one chunk; {@code worker} is 0 for the calling thread. */
    void run(int chunk, int worker);
  }

  private static final long SPIN_NANOS = 200_000;

  private final Job job;
  private final Thread[] helpers;
  private final AtomicInteger unclaimed = new AtomicInteger();
  private final AtomicInteger unfinished = new AtomicInteger();
  private volatile @Nullable Throwable failure;
  private volatile boolean closed;

  WorkerPool(int workers, Job job) {
    this.job = job;
    helpers = new Thread[workers - 1];
    for (int i = 0; i < helpers.length; i++) {
      int worker = i + 1;
      helpers[i] = new Thread(() -> help(worker), "hetnet-worker-" + worker);
      helpers[i].setDaemon(true);
      helpers[i].start();
    }
  }

  /** Runs the job on every chunk, from the last to the first, and returns when all are done. */
  @SuppressWarnings("ThreadPriorityCheck") // Yielding only frees a core for a late helper.
  void run(int chunks) {
    if (helpers.length == 0) {
      for (int chunk = chunks - 1; chunk >= 0; chunk--) {
        job.run(chunk, 0);
      }
      return;
    }
    unfinished.set(chunks);
    unclaimed.set(chunks);
    wakeHelpers();
    work(0);
    for (int spins = 0; unfinished.get() > 0; spins++) {
      if (spins < 1000) {
        Thread.onSpinWait();
      } else {
        Thread.yield();
      }
    }
    if (failure instanceof Error error) {
      throw error;
    }
    if (failure instanceof RuntimeException exception) {
      throw exception;
    }
  }

  private void help(int worker) {
    long idleSince = System.nanoTime();
    while (!closed) {
      if (unclaimed.get() > 0) {
        work(worker);
        idleSince = System.nanoTime();
      } else if (System.nanoTime() - idleSince < SPIN_NANOS) {
        Thread.onSpinWait();
      } else {
        LockSupport.park(this);
      }
    }
  }

  private void work(int worker) {
    for (int left = unclaimed.get(); left > 0; left = unclaimed.get()) {
      if (unclaimed.compareAndSet(left, left - 1)) {
        try {
          job.run(left - 1, worker);
        } catch (RuntimeException | Error e) {
          failure = e;
        } finally {
          unfinished.decrementAndGet();
        }
      }
    }
  }

  private void wakeHelpers() {
    for (Thread helper : helpers) {
      LockSupport.unpark(helper);
    }
  }

  @Override
  public void close() {
    closed = true;
    wakeHelpers();
  }
}
