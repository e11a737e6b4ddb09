package dev.hetnet.internal.network;

/** Refuses work that cannot fit in memory before any of it is done. */
public final class Heap {
  /** Per-user arrays, ids, positions and a solve's history, roughly. */
  private static final long BYTES_PER_USER = 200;

  private Heap() {}

  /** Checks that a network can be held and solved, at so many bytes for each stored link. */
  public static void requireForNetwork(long stations, long users, long links, int bytesPerLink) {
    String what = "a network of " + stations + " stations and " + users + " users";
    String cure = "keep only each user's strongest links (--neighbours)";
    long bytes = links * bytesPerLink + users * BYTES_PER_USER;
    if (links > Tiling.MAX_LINKS) {
      throw new IllegalArgumentException(
          what + " needs " + size(bytes) + " and is over the limit of 2.1 billion links; " + cure);
    }
    require(bytes, what, ", or " + cure);
  }

  /** Checks that so many bytes fit. {@code otherCure} ends the message. */
  public static void require(long bytes, String what, String otherCure) {
    long limit = Runtime.getRuntime().maxMemory();
    if (bytes > limit) {
      throw new IllegalArgumentException(
          what
              + " needs about "
              + size(bytes)
              + ", but the heap is "
              + size(limit)
              + "; give the JVM more (JAVA_OPTS=-Xmx"
              + (bytes * 5 / 4 / (1 << 30) + 1)
              + "g)"
              + otherCure);
    }
  }

  private static String size(long bytes) {
    return bytes < 10L << 30 ? (bytes >> 20) + " MiB" : (bytes >> 30) + " GiB";
  }
}
