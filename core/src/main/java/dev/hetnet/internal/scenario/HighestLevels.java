package dev.hetnet.internal.scenario;

/** Keeps the few highest of the received powers that it is offered, in a min-heap. */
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

  /** The lowest level that is kept, or 0 until the heap is full. */
  double lowest() {
    return size < keep ? 0 : Double.longBitsToDouble(heap[1]);
  }

  /** Takes a level that is not negative, and keeps it if it is high enough. */
  void offer(double level) {
    long bits = Double.doubleToRawLongBits(level);
    if (size < keep) {
      // The heap fills from its last index back, so both subtrees of a new entry are already heaps.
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
