package dev.hetnet.internal.scenario;

import org.apache.commons.rng.sampling.distribution.ZigguratSampler.NormalizedGaussian;

/**
 * A standard normal number for each pair of user and site, which depends on the pair and a key
 * alone. So a link is the same whether or not the others are ever computed.
 */
final class Shadowing {

  static long mix(long state) {
    long z = (state ^ (state >>> 30)) * 0xbf58476d1ce4e5b9L;
    z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
    return z ^ (z >>> 31);
  }

  static final long STEP = 0x9e3779b97f4a7c15L;

  /**
   * The width of each of the ziggurat's layers that lies wholly under the curve. The library's
   * sampler picks a layer by the lowest byte of a draw, and for these returns the draw times the
   * width. That is 99 samples in 100, and we do it here because the JIT does not inline the
   * sampler.
   */
  private static final double[] WIDTH = new double[253];

  static {
    for (int layer = 0; layer < WIDTH.length; layer++) {
      // As a double, this draw is exactly 2^62.
      long draw = 1L << 62 | layer;
      WIDTH[layer] = NormalizedGaussian.of(() -> draw).sample() * 0x1p-62;
    }
  }

  private final long key;
  private final int[] userKeys;

  /** The state of a SplitMix64 stream. The library's cannot be restarted without allocating. */
  private long streamState;

  private final NormalizedGaussian normal = NormalizedGaussian.of(() -> mix(streamState += STEP));

  /** {@code userKeys} stand for the users, if any are given; otherwise their numbers do. */
  Shadowing(long key, int... userKeys) {
    this.key = key;
    this.userKeys = userKeys;
  }

  Shadowing copy() {
    return new Shadowing(key, userKeys);
  }

  private long high(int user) {
    return (long) (userKeys.length == 0 ? user : userKeys[user]) << 32;
  }

  double at(int user, int site) {
    long state = key + (high(user) | site) * 0xd1342543de82ef95L;
    long draw = mix(state + STEP);
    int layer = (int) draw & 0xff;
    if (layer < WIDTH.length) {
      return WIDTH[layer] * draw;
    }
    streamState = state;
    return normal.sample();
  }

  /** A pair's uniform draw number {@code which}, from 0 to 1, independent of its normal draw. */
  double uniform(int user, int site, int which) {
    return bits(high(user), site, which) * 0x1p-31;
  }

  /**
   * The first index from {@code from} whose site has a {@link #uniform} draw below a limit, or else
   * {@code to}. With no call and no conversion in it, the loop is several times as fast.
   */
  int nextBelow(double limit, int user, int[] sites, int from, int to, int which) {
    long bound = (long) Math.ceil(limit * 0x1p31);
    long high = high(user);
    int i = from;
    while (i < to && bits(high, sites[i], which) >= bound) {
      i++;
    }
    return i;
  }

  private int bits(long high, int site, int which) {
    long pair = mix(~key + (high | Integer.toUnsignedLong(site)) * 0xd1342543de82ef95L + STEP);
    return (int) (mix(pair + (which + 1) * STEP) >>> 33);
  }
}
