package dev.hetnet.internal.scenario;

/** The few highest of a run of received powers, in a heap with the lowest of them on top. */
final class HighestLevels {
  /**
   * The levels' bits, which order as the levels do. Integers let the JIT choose a child without a
   * branch, which the CPU would guess wrong half the time. The top is at index 1, and the last
   * place holds a sibling that is never chosen.
   */
  private final long[] heap;

  private final int keep;
  private int size;

  HighestLevels(int keep) {
    this.keep = keep;
    heap = new long[keep + 2];
    heap[keep + 1] = Long.MAX_VALUE;
  }

  void clear() {
    size = 0;
  }

  /** The level below which no other is kept: 0 until there are enough. */
  double lowest() {
    return size < keep ? 0 : Double.longBitsToDouble(heap[1]);
  }

  /** Takes a level that is not negative, and keeps it if it is high enough. */
  void offer(double level) {
    long bits = Double.doubleToRawLongBits(level);
    if (size < keep) {
      // Filled from the bottom up, each new level has two finished heaps below it.
      sink(keep - size++, bits);
    } else if (bits > heap[1]) {
      sink(1, bits);
    }
  }

  private void sink(int from, long bits) {
    int at = from;
    while (2 * at <= keep) {
      int lower = 2 * at + (int) ((heap[2 * at + 1] - heap[2 * at]) >>> 63);
      if (heap[lower] >= bits) {
        break;
      }
      heap[at] = heap[lower];
      at = lower;
    }
    heap[at] = bits;
  }
}
