package dev.hetnet.internal.scenario;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;

/** Random streams that depend on a seed and an index, and on nothing else. */
public final class Streams {
  private Streams() {}

  /**
   * The stream for a fresh set of users on the sites of a drop, independent of every drop's own.
   */
  static UniformRandomProvider ofOtherUsers(long seed, int index, int draw) {
    return of(seed, (draw + 1L) << 32 | index);
  }

  /** Stream number {@code index} of a seed. */
  public static UniformRandomProvider of(long seed, long index) {
    // Mixing twice keeps (seed, index + 1) unrelated to (seed + 1, index).
    SplitMix64 mixer = new SplitMix64(new SplitMix64(seed).nextLong() ^ index);
    return new XoShiRo256PlusPlus(
        mixer.nextLong(), mixer.nextLong(), mixer.nextLong(), mixer.nextLong());
  }
}
