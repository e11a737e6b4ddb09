package dev.hetnet.internal.network;

import dev.hetnet.error.BadInputException;
import dev.hetnet.internal.check.Heap;

/** Refuses a network that is too large, before any of it is made. */
public final class NetworkSize {
  /** Per-user arrays, ids, positions and a solve's history, roughly. */
  private static final long BYTES_PER_USER = 200;

  private NetworkSize() {}

  /** Checks that a network can be held and solved, at so many bytes for each stored link. */
  public static void require(long stations, long users, long links, int bytesPerLink) {
    String what = "a network of " + stations + " stations and " + users + " users";
    String cure = "keep only each user's strongest links (`neighbours`)";
    long bytes = links * bytesPerLink + users * BYTES_PER_USER;
    if (links > Tiling.MAX_LINKS) {
      String need = what + " needs " + Heap.size(bytes);
      throw new BadInputException(need + " and is over the limit of 2.1 billion links; " + cure);
    }
    Heap.require(bytes, what, ", or " + cure);
  }
}
