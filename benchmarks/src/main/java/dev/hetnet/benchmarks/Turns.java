package dev.hetnet.benchmarks;

import com.sun.management.OperatingSystemMXBean;
import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;

/**
 * Times rivals in short turns on one thread, so that a slow spell of the machine hits them all. In
 * a lap each rival does each part of its work, for about as long as the others.
 */
final class Turns {
  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();
  private static final OperatingSystemMXBean SYSTEM =
      (OperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean();

  /** The process's CPU time ticks every 10 ms, so a shorter look would not see the compiler. */
  private static final long LOOK_NANOS = 60_000_000;

  private static final long PATIENCE_NANOS = 3_000_000_000L;

  /**
   * One rival.
   *
   * @param copies its parts, once for each copy of its data. Where an array lies in memory is luck
   *     that changes its speed, so the laps go round the copies.
   */
  record Rival(List<List<Callable<?>>> copies) {}

  /** What one call took in one lap, by rival, as the mean over its parts. */
  record Lap(double[] micros, double[] allocatedBytes) {}

  private final List<Rival> rivals;
  private final Plan.Timing timing;
  private final int[] calls;
  private int laps;

  /** Holds each result, so that the compiler cannot leave out the work. */
  @SuppressWarnings("unused")
  private volatile @Nullable Object sink;

  /** All rivals must have as many parts. */
  Turns(List<Rival> rivals, Plan.Timing timing) {
    this.rivals = rivals;
    this.timing = timing;
    calls = new int[rivals.size()];
    Arrays.fill(calls, 1);
  }

  /** Runs the warm-up laps, then more while the compiler is at work, and then the measured laps. */
  List<Lap> measure() throws Exception {
    for (int i = 0; i < timing.warmups(); i++) {
      warmUp();
    }
    long start = System.nanoTime();
    boolean busy = true;
    while (busy && System.nanoTime() - start < PATIENCE_NANOS) {
      busy = warmUpAndSeeOtherThreads();
    }
    List<Lap> measured = new ArrayList<>();
    for (int i = 0; i < timing.iterations(); i++) {
      measured.add(lap());
    }
    return measured;
  }

  private boolean warmUpAndSeeOtherThreads() throws Exception {
    long start = System.nanoTime();
    long before = nanosOfOtherThreads();
    do {
      warmUp();
    } while (System.nanoTime() - start < LOOK_NANOS);
    return nanosOfOtherThreads() - before > (System.nanoTime() - start) / 3;
  }

  private static long nanosOfOtherThreads() {
    return SYSTEM.getProcessCpuTime() - THREADS.getCurrentThreadCpuTime();
  }

  /** Runs a lap, and sets from it the calls that fill a rival's time. */
  private void warmUp() throws Exception {
    double[] micros = lap().micros();
    for (int i = 0; i < calls.length; i++) {
      calls[i] = (int) Math.max(1, 1000.0 * timing.iterationMs() / partCount() / micros[i]);
    }
  }

  private int partCount() {
    return rivals.get(0).copies().get(0).size();
  }

  private Lap lap() throws Exception {
    Lap lap = new Lap(new double[calls.length], new double[calls.length]);
    laps++;
    for (int part = 0; part < partCount(); part++) {
      for (int turn = 0; turn < calls.length; turn++) {
        // The order is reversed from lap to lap, so that a drift favours nobody.
        int i = laps % 2 == 0 ? turn : calls.length - 1 - turn;
        List<List<Callable<?>>> copies = rivals.get(i).copies();
        Callable<?> work = copies.get(laps % copies.size()).get(part);
        long bytes = THREADS.getCurrentThreadAllocatedBytes();
        long start = System.nanoTime();
        for (int call = 0; call < calls[i]; call++) {
          sink = work.call();
        }
        double share = 1.0 / calls[i] / partCount();
        lap.micros()[i] += share * (System.nanoTime() - start) / 1000;
        lap.allocatedBytes()[i] += share * (THREADS.getCurrentThreadAllocatedBytes() - bytes);
      }
    }
    return lap;
  }
}
