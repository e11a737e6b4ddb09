package dev.hetnet.internal.score;

import dev.hetnet.internal.iteration.Interrupts;
import dev.hetnet.internal.math.PortableMath;
import dev.hetnet.internal.network.Assignment;
import dev.hetnet.internal.network.Links;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * The stations' prices λ at which an exact association gives every user its highest ln r − λ.
 *
 * <p>A price lies between what its station's last user and one more cost in y ln y, and each other
 * link of a user bounds the difference of two prices. Bellman and Ford's passes find the lowest and
 * the highest prices within those bounds. Their mean is given, because at either end some user is
 * indifferent between two stations.
 */
public final class Prices {
  /** The association is exact for rates in float32, whose logarithms are off by less than this. */
  private static final double ROUNDING = 1e-6;

  private final double[] low;
  private final double[] high;

  // The links that may bind: the user's own station, the other, and what that adds to its ln r.
  private final IntArrayList own = new IntArrayList();
  private final IntArrayList other = new IntArrayList();
  private final DoubleArrayList gain = new DoubleArrayList();

  private Prices(int[] load) {
    low = Arrays.stream(load).mapToDouble(y -> cost(y) - cost(y - 1)).toArray();
    high = Arrays.stream(load).mapToDouble(y -> cost(y + 1) - cost(y)).toArray();
  }

  private static double cost(int load) {
    return load < 2 ? 0 : load * PortableMath.log(load);
  }

  /** For the best association at some powers, with its users in the stored order. */
  public static double[] of(Links links, Assignment best, double[] power) {
    Prices prices = new Prices(best.load());
    Hearing hearing = new Hearing(links, power);
    for (int k = 0; k < links.users(); k++) {
      if (best.station()[k] != Assignment.UNSERVED) {
        hearing.listen(k, 0);
        prices.addLinks(hearing, best.station()[k]);
      }
    }
    boolean moved = true;
    for (int pass = 0; moved && pass < links.stations(); pass++) {
      Interrupts.check();
      moved = prices.tighten();
    }
    double[] mean = new double[links.stations()];
    Arrays.setAll(mean, n -> (prices.low[n] + prices.high[n]) / 2);
    return mean;
  }

  private void addLinks(Hearing hearing, int station) {
    double held = PortableMath.log(hearing.rate(hearing.linkTo(station)));
    for (int link = 0; link < hearing.count(); link++) {
      double more = PortableMath.log(hearing.rate(link)) - held - ROUNDING;
      if (hearing.station(link) != station && high[station] + more > low[hearing.station(link)]) {
        own.add(station);
        other.add(hearing.station(link));
        gain.add(more);
      }
    }
  }

  private boolean tighten() {
    boolean moved = false;
    for (int i = 0; i < gain.size(); i++) {
      int from = own.getInt(i);
      int to = other.getInt(i);
      double least = low[from] + gain.getDouble(i);
      double most = high[to] - gain.getDouble(i);
      moved |= least > low[to] || most < high[from];
      low[to] = Math.max(low[to], least);
      high[from] = Math.min(high[from], most);
    }
    return moved;
  }
}
