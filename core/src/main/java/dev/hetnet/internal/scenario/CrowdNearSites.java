package dev.hetnet.internal.scenario;

import dev.hetnet.Point;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Users who fall where the sites are. Each picks a site at random, and then a point in a disc about
 * it that reaches to the nearest other site. Stations in one place count as one site.
 */
public final class CrowdNearSites implements Crowd {
  private static final double LEAST_RADIUS_METRES = 100;

  private final int size;
  private final Spacing sites;

  /** So many users about these masts. */
  public CrowdNearSites(List<Point> masts, int size) {
    this.size = size;
    sites = new Spacing(masts, 1, LEAST_RADIUS_METRES);
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public Crowd keyed(DrawKeys keys, List<Point> masts) {
    return new SteadyCrowd(new Spacing(masts, 1, LEAST_RADIUS_METRES), size, keys);
  }

  @Override
  public List<Point> place(UniformRandomProvider random) {
    return IntStream.range(0, size).mapToObj(k -> sites.sample(random)).toList();
  }
}
