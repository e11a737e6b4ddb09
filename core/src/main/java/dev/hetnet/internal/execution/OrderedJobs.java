package dev.hetnet.internal.execution;

import dev.hetnet.internal.iteration.Interrupts;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.IntFunction;

/** Runs numbered jobs in parallel and delivers their results in order, holding few at a time. */
public final class OrderedJobs {
  private OrderedJobs() {}

  /** Runs jobs {@code from} to {@code to − 1}. The calling thread receives the results. */
  public static <T> void run(
      int from, int to, int threads, IntFunction<T> job, Consumer<T> results) {
    if (threads > 1 && to - from > 1) {
      sideBySide(from, to, threads, job, results);
      return;
    }
    for (int number = from; number < to; number++) {
      Interrupts.check();
      results.accept(job.apply(number));
    }
  }

  private static <T> void sideBySide(
      int from, int to, int threads, IntFunction<T> job, Consumer<T> results) {
    ExecutorService pool = Executors.newFixedThreadPool(threads, OrderedJobs::daemon);
    try {
      Deque<Future<T>> running = new ArrayDeque<>();
      for (int next = from; next < to || !running.isEmpty(); ) {
        while (next < to && running.size() < 3L * threads) {
          int number = next++;
          running.add(pool.submit(() -> job.apply(number)));
        }
        Interrupts.check();
        results.accept(Interrupts.await(running.remove()));
      }
    } finally {
      pool.shutdownNow();
    }
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "hetnet-study");
    thread.setDaemon(true);
    return thread;
  }
}
