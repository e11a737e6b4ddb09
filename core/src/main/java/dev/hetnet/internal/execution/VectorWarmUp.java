package dev.hetnet.internal.execution;

import java.util.EnumMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Gets vector kernels compiled in the background, and lets each take over once it has passed its
 * {@link KernelDrill}.
 *
 * <p>Until C2 has compiled it, Vector API code is far slower than a plain loop, and where the CPU
 * lacks an instruction it stays so. Compiling takes a second or two of one core. So it starts only
 * when the plain kernels have done about that much work, or are about to, and only for the kernels
 * in use. Both forms give the same bits: the moment of the handover changes the speed and nothing
 * else. A warm-up that finds the library idle ends, and the next solve starts it again.
 */
public final class VectorWarmUp {
  /** The plain work, in links, that pays for a warm-up. */
  private static final long BREAK_EVEN_LINKS = 5_000_000_000L;

  /** A warm-up gives up when no kernel has passed or needed more calls for this long. */
  private static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(4);

  private static final long PAUSE_NANOS = TimeUnit.MILLISECONDS.toNanos(2);
  private static final long IDLE_NANOS = TimeUnit.MILLISECONDS.toNanos(100);

  /** Lets tests check the vector kernels' bits on a CPU where they would fail their drill. */
  private static final boolean UNDRILLED = Boolean.getBoolean("hetnet.test.alwaysVector");

  private static volatile int takenOver;

  // The class's lock guards these. Each int that holds kinds is a set of KernelKind bits.
  private static @Nullable Thread thread;
  private static int asked;
  private static int failed;
  private static int missedKinds;
  private static long missedLinks;
  private static int callers;
  private static long lastLeft;
  private static long threshold = BREAK_EVEN_LINKS;

  private VectorWarmUp() {}

  /** Notes that a solve, a read or a wait has begun. A warm-up runs only while there is one. */
  static synchronized void enter() {
    callers++;
  }

  /** Undoes one {@link #enter}. */
  static synchronized void leave() {
    callers--;
    lastLeft = System.nanoTime();
  }

  /** Whether the vector form of a kernel is compiled. */
  static boolean hasTakenOver(KernelKind kind) {
    return (takenOver & kind.bit()) != 0;
  }

  /**
   * Counts work that ran on plain kernels, and starts a warm-up once there is enough. A kernel that
   * failed its drill may only have met a busy compiler, so it is retried at growing intervals.
   */
  static synchronized void noteMissed(int kinds, long links) {
    missedKinds |= kinds;
    missedLinks = thread == null ? missedLinks + links : 0;
    if (missedLinks >= threshold) {
      failed = 0;
      ask(missedKinds);
      missedKinds = 0;
      missedLinks = 0;
    }
  }

  /**
   * Announces so many more links of work. If they pay for it, this drills the kernels that have run
   * in plain form so far. It waits for the result, so that the compiler has the cores to itself.
   */
  public static synchronized void expect(double links) {
    if (links >= BREAK_EVEN_LINKS) {
      await(missedKinds);
    }
  }

  /** Starts to drill these kernels if so many links pay for it, and tells whether they do. */
  static boolean foresee(double links, KernelKind... kinds) {
    if (links >= BREAK_EVEN_LINKS) {
      ask(KernelKind.bits(kinds));
    }
    return links >= BREAK_EVEN_LINKS;
  }

  /**
   * Drills the given kernels now, unless they have failed before, and waits for the result. An
   * interrupt ends the wait, and stays set.
   */
  public static void await(KernelKind... kinds) {
    await(KernelKind.bits(kinds));
  }

  private static synchronized void await(int kinds) {
    enter();
    try {
      ask(kinds);
      while ((asked & kinds) != 0) {
        VectorWarmUp.class.wait();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      leave();
    }
  }

  /** Adds kinds to the warm-up, and starts it if need be. */
  private static synchronized void ask(int kinds) {
    asked |= kinds & ~takenOver & ~failed;
    if (thread == null && asked != 0) {
      thread = new Thread(VectorWarmUp::run, "hetnet-warm-up");
      thread.setDaemon(true);
      thread.start();
    }
  }

  private static void run() {
    try {
      if (VectorSupport.load()) {
        drill();
      }
    } finally {
      finish();
    }
  }

  private static void drill() {
    Map<KernelKind, KernelDrill> drills = new EnumMap<>(KernelKind.class);
    long lastProgress = System.nanoTime();
    for (int pending;
        System.nanoTime() - lastProgress < PATIENCE_NANOS && (pending = pendingKinds()) != 0; ) {
      boolean eager = false;
      for (KernelKind kind : KernelKind.values()) {
        if ((pending & kind.bit()) != 0) {
          KernelDrill drill = drills.computeIfAbsent(kind, KernelDrill::new);
          if (UNDRILLED || drill.passes()) {
            takeOver(kind);
            lastProgress = System.nanoTime();
          }
          eager |= drill.needsMoreCalls();
        }
      }
      if (eager) {
        lastProgress = System.nanoTime();
      } else {
        LockSupport.parkNanos(PAUSE_NANOS);
      }
    }
  }

  /** The kinds that have yet to pass. If there are none, this thread stops being the warm-up. */
  private static synchronized int pendingKinds() {
    if (callers == 0 && System.nanoTime() - lastLeft > IDLE_NANOS) {
      missedLinks = asked == 0 ? 0 : threshold;
      asked = 0;
    }
    thread = asked == 0 ? null : thread;
    return asked;
  }

  @SuppressWarnings("NonAtomicVolatileUpdate") // Every writer holds the lock.
  private static synchronized void takeOver(KernelKind kind) {
    takenOver |= kind.bit();
    asked &= ~kind.bit();
    VectorWarmUp.class.notifyAll();
  }

  private static synchronized void finish() {
    if (Thread.currentThread().equals(thread)) {
      thread = null;
      failed |= asked;
      asked = 0;
      threshold = Math.min(Long.MAX_VALUE / 8, 4 * threshold);
      VectorWarmUp.class.notifyAll();
    }
  }
}
