package dev.hetnet;

import dev.hetnet.internal.traffic.Loading;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * What the users' demand makes of a {@link Solution}. A station interferes only while it is busy,
 * which couples the stations' loads (Siomina and Yuan, arXiv:1201.4116).
 *
 * <p>A demand comes from {@link Options.Builder#demandMbps}, or from {@link
 * Network.Builder#userFigures} of the column {@code demand_mbps}. That of users who are {@link
 * #setAside} or unserved is left out. Stations with no bandwidth count as 10 MHz wide.
 */
public final class Traffic {
  private final Loading loading;
  private final StoredOrder order;

  Traffic(Loading loading, StoredOrder order) {
    this.loading = loading;
    this.order = order;
  }

  /** The share of the time that each station needs, in a new array. Above 1 it is overloaded. */
  public double[] utilisations() {
    return loading.utilisation().clone();
  }

  /**
   * What each station draws, in a new array: {@code idle_w} + {@code load_slope} × utilisation ×
   * power, or {@code sleep_w} at 0 W. An overloaded one draws what it would when always busy.
   */
  public double[] drawnWatts() {
    return loading.drawnWatts().clone();
  }

  /** The numbers of the stations whose utilisation is above 1, the busiest first. */
  public List<Integer> overloaded() {
    return IntStream.of(loading.overloaded())
        .boxed()
        .sorted(Comparator.comparingDouble(n -> -loading.utilisation()[n]))
        .toList();
  }

  /** The numbers of the users whose best SINR at full power is under −10 dB, in rising order. */
  public List<Integer> setAside() {
    return IntStream.of(loading.setAside()).map(order::userAt).sorted().boxed().toList();
  }

  /**
   * The largest factor on every demand that overloads no station. It is infinite where there is no
   * demand to carry.
   */
  public double capacity() {
    return loading.capacity().value();
  }

  /** A factor that is proved to fit. It is usually within 0.01% of the capacity. */
  public double capacityLow() {
    return loading.capacity().low();
  }

  /** A factor that the capacity is proved not to exceed. */
  public double capacityHigh() {
    return loading.capacity().high();
  }

  /**
   * From {@link Scheme#capacity}: a factor that this association is proved not to exceed at any
   * powers within the stations' bounds.
   */
  public OptionalDouble capacityAtAnyPowers() {
    double bound = loading.capacityAtAnyPowers();
    return Double.isFinite(bound) ? OptionalDouble.of(bound) : OptionalDouble.empty();
  }
}
