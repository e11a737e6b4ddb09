package dev.hetnet.internal.iteration;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.FutureTask;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;

/**
 * Computes the numbered parts of a job on the common fork-join pool, a few ahead of the one thread
 * that consumes them in order. That thread also computes parts instead of waiting, so a busy pool
 * delays nothing, and a job of one part never uses the pool.
 */
public final class Ahead<T> {
  /** The most parts in progress at once. More producers than this would outrun the one consumer. */
  private static final int HELD = 8;

  private final int parts;
  private final Supplier<T> blank;
  private final ObjIntConsumer<T> filler;
  private final List<T> holders = new ArrayList<>();
  private final Deque<FutureTask<T>> started = new ArrayDeque<>();
  private int next;

  /**
   * Parts are written into a few reused holders, so that a long job leaves no garbage.
   *
   * @param blank makes an empty holder
   * @param filler writes the part of a given number into a holder, on any thread
   */
  public Ahead(int parts, Supplier<T> blank, ObjIntConsumer<T> filler) {
    this.parts = parts;
    this.blank = blank;
    this.filler = filler;
  }

  /** The next part, which is valid until the next call. It throws whatever the filler threw. */
  public T next() {
    Interrupts.check();
    while (next < parts && started.size() < HELD) {
      int part = next++;
      if (part < HELD) {
        holders.add(blank.get());
      }
      T holder = holders.get(part % HELD);
      FutureTask<T> task = new FutureTask<>(() -> filler.accept(holder, part), holder);
      started.add(task);
      if (part > 0) {
        ForkJoinPool.commonPool().execute(task);
      }
    }
    FutureTask<T> wanted = started.element();
    for (FutureTask<T> task : started) {
      if (!wanted.isDone()) {
        // This returns at once if another thread has begun the task.
        task.run();
      }
    }
    return Interrupts.await(started.remove());
  }
}
