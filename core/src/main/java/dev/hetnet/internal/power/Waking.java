package dev.hetnet.internal.power;

import dev.hetnet.internal.math.PortableMath;
import dev.hetnet.internal.network.Assignment;
import dev.hetnet.internal.network.Links;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Finds the stations without users that someone would gain from. No gradient shows them: a station
 * must be loud before any user takes it.
 */
public final class Waking {
  /**
   * The estimate leaves out further users and the others' retreat, so a small loss still counts.
   */
  private static final double LEAST_GAIN = -1;

  /** A station, the power to try, and how much its keenest user promises. */
  public record Call(int station, double power, double gain) {}

  private Waking() {}

  /** The stations worth a try, the most promising first. */
  public static List<Call> calls(CrossGains gains, Assignment x, double[] power) {
    Links links = gains.workspace.links();
    int[] load = x.load();
    if (IntStream.range(0, load.length).noneMatch(n -> load[n] == 0 && power[n] < 1)) {
      return List.of();
    }
    gains.assign(x);
    LogUtility utility = new LogUtility(gains);
    utility.at(power);
    double[] harmPerPower = utility.harmPerPower.clone();
    double[][] heard = heard(gains, power);
    int[] carrier = gains.carriers.of();
    double[] stake = new double[links.users()];
    for (int k = 0; k < stake.length; k++) {
      int n = x.station()[k];
      if (n != Assignment.UNSERVED) {
        double signal = power[n] * gains.ownGain[k];

        // The user's rate, less what its leaving gives the others on its station.
        stake[k] =
            Math.max(
                1e-100,
                x.effective(
                        n, gains.width()[n] * links.curve().rate(signal / gains.interference[k]))
                    / (load[n] > 1 ? 2 : 1));
      }
    }
    int[] keenest = new int[load.length];
    double[] keenness = new double[load.length];
    links
        .tiling()
        .forEachSlot(
            (link, n, k) -> {
              if (load[n] == 0
                  && links.snr()[link] > 0
                  && links.snr()[link] > keenness[n] * heard[carrier[n]][k] * stake[k]) {
                keenness[n] = links.snr()[link] / (heard[carrier[n]][k] * stake[k]);
                keenest[n] = k;
              }
            });
    List<Call> calls = new ArrayList<>();
    for (int n = 0; n < load.length; n++) {
      if (keenness[n] > 0 && power[n] < 1) {
        int k = keenest[n];
        double snr = keenness[n] * stake[k];
        // A user that moves over is no longer harmed.
        double spared =
            carrier[n] == carrier[x.station()[k]]
                ? snr * heard[carrier[n]][k] * utility.weight[k] / gains.interference[k]
                : 0;
        double harm = Math.max(0, harmPerPower[n] - spared);
        double trial = Math.max(power[n], harm > 1 ? 1 / harm : 1);
        calls.add(
            new Call(
                n,
                trial,
                PortableMath.log(gains.width()[n] * links.curve().rate(trial * snr) / stake[k])
                    - trial * harm));
      }
    }
    return calls.stream()
        .filter(call -> call.gain() > LEAST_GAIN)
        .sorted(Comparator.comparingDouble(call -> -call.gain()))
        .toList();
  }

  /**
   * Idle stations to which some user has a higher gain than to its own, each at the power that
   * makes it twice as loud there as all else. The estimate of {@link #calls} takes harm as linear
   * in power, and so misses those that have to be loud.
   */
  public static List<Call> loudCalls(CrossGains gains, double[] power, int most) {
    Links links = gains.workspace.links();
    Assignment x = gains.assignment();
    if (IntStream.of(x.load()).noneMatch(load -> load == 0)) {
      return List.of();
    }
    gains.measure(power);
    double[][] heard = heard(gains, power);
    Map<Integer, Call> calls = new TreeMap<>();
    links
        .tiling()
        .forEachSlot(
            (link, n, k) -> {
              if (x.load()[n] == 0 && links.snr()[link] > 0) {
                int own = x.station()[k];
                double lead =
                    links.snr()[link]
                        * links.fullWatts()[own]
                        / (gains.ownGain[k] * links.fullWatts()[n]);
                if (lead > 1) {

                  calls.merge(
                      n,
                      new Call(
                          n,
                          Math.min(1, 2 * heard[gains.carriers.of()[n]][k] / links.snr()[link]),
                          lead),
                      (a, b) -> a.gain() >= b.gain() ? a : b);
                }
              }
            });
    return calls.values().stream()
        .sorted(Comparator.comparingDouble(call -> -call.gain()))
        .limit(most)
        .toList();
  }

  /**
   * All that each served user receives, noise included, by carrier. The interference must be that
   * of these powers.
   */
  private static double[][] heard(CrossGains gains, double[] power) {
    Links links = gains.workspace.links();
    int[] carrier = gains.carriers.of();
    double[][] heard = new double[gains.carriers.count()][links.tiling().paddedUsers()];
    if (heard.length > 1) {
      Arrays.stream(heard).forEach(row -> Arrays.fill(row, 1));
      links
          .tiling()
          .forEachSlot((link, n, k) -> heard[carrier[n]][k] += power[n] * links.snr()[link]);
    }
    for (int k = 0; k < links.users(); k++) {
      int n = gains.assignment().station()[k];
      if (n != Assignment.UNSERVED) {
        heard[carrier[n]][k] = gains.interference[k] + power[n] * gains.ownGain[k];
      }
    }
    return heard;
  }
}
