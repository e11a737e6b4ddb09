package dev.hetnet.internal.check;

import dev.hetnet.error.BadInputException;

/** Refuses work that cannot fit in memory before any of it is done. */
public final class Heap {

  private Heap() {}

  /** Checks that so many bytes fit. {@code otherCure} ends the message. */
  public static void require(long bytes, String what, String otherCure) {
    long limit = Runtime.getRuntime().maxMemory();
    if (bytes > limit) {
      throw new BadInputException(
          "%s needs about %s, but the heap is %s; give the JVM more (`-Xmx%sg`)%s"
              .formatted(what, size(bytes), size(limit), bytes * 5 / 4 / (1 << 30) + 1, otherCure));
    }
  }

  /** An amount of memory for a message. */
  public static String size(long bytes) {
    return bytes < 10L << 30 ? (bytes >> 20) + " MiB" : (bytes >> 30) + " GiB";
  }
}
