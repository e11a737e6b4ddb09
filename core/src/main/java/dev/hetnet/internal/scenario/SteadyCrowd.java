package dev.hetnet.internal.scenario;

import dev.hetnet.Point;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Users with the distribution of {@link CrowdNearSites}, of whom as few as possible move when the
 * list changes: those about a site that comes or goes, and some about a site whose disc it changes.
 */
final class SteadyCrowd implements Crowd {
  /** Users get their sites in blocks of so many, so that their number changes no one's site. */
  private static final int BLOCK = 1024;

  private final int size;
  private final Spacing sites;
  private final int[] siteKeys;

  SteadyCrowd(Spacing sites, int size, DrawKeys keys) {
    this.sites = sites;
    this.size = size;
    siteKeys = sites.places().stream().mapToInt(keys::ofSite).toArray();
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public Crowd keyed(DrawKeys keys, List<Point> masts) {
    return this;
  }

  @Override
  public List<Point> place(UniformRandomProvider random) {
    long key = random.nextLong();
    int[] home =
        IntStream.rangeClosed(0, (size - 1) / BLOCK)
            .flatMap(block -> IntStream.of(homes(Streams.of(key, ~block).nextLong())))
            .toArray();
    return IntStream.range(0, size)
        .mapToObj(k -> sites.sampleSteadily(sites.places().get(home[k]), Streams.of(key, k)))
        .toList();
  }

  /**
   * The site of each user of a block. In every round each site claims a random user, who goes to
   * its earliest claim, or to the highest of several. A site's claims depend on no other site. That
   * is rendezvous hashing, in K ln K steps for K users where asking every pair would take K times
   * the sites.
   */
  private int[] homes(long key) {
    int[] home = new int[BLOCK];
    long[] claim = new long[BLOCK];
    long[] roundOf = new long[BLOCK];
    long[] state = Arrays.stream(siteKeys).mapToLong(site -> Shadowing.mix(key + site)).toArray();
    int left = BLOCK;
    for (long round = 1; left > 0; round++) {
      for (int site = 0; site < state.length; site++) {
        long draw = Shadowing.mix(state[site] + round * Shadowing.STEP);
        int user = Math.floorMod(draw, BLOCK);
        if (roundOf[user] == 0 || (roundOf[user] == round && draw > claim[user])) {
          left -= roundOf[user] == 0 ? 1 : 0;
          home[user] = site;
          claim[user] = draw;
          roundOf[user] = round;
        }
      }
    }
    return home;
  }
}
