package dev.hetnet;

import dev.hetnet.internal.model.RateCurve;
import dev.hetnet.internal.network.CellTable;
import dev.hetnet.internal.network.FarField;
import dev.hetnet.internal.network.Links;
import dev.hetnet.internal.network.StationGroups;
import java.util.Arrays;
import java.util.stream.Stream;

/**
 * How far a solution's rates rest on the far field's guess. The far field takes every dropped link
 * to be at its group's mean power, so it is in doubt where it is a large part of the interference
 * and the group's powers are uneven.
 */
final class FarFieldDoubt {
  /** Below this, solutions had at least 99% of the rate of all links, on six kinds of network. */
  static final double TOO_MUCH = 0.075;

  private static final int SAMPLE = 2000;

  private FarFieldDoubt() {}

  /**
   * The share of its rate that the mean user would lose, to first order, if its far field were one
   * standard deviation of those powers louder.
   */
  static double of(Solution solution) {
    Network network = solution.network();
    if (!network.hasFarField()) {
      return 0;
    }
    Links links = network.links();
    RateCurve curve = solution.outcome().links().curve();
    FarField far = links.far();
    CellTable cells = solution.outcome().links().cells();
    double[][] power = new double[cells.subbands()][];
    Arrays.setAll(power, m -> cells.subband(solution.outcome().powerFraction(), m));
    double[][] spread =
        Stream.of(power).map(row -> spreadOfPowers(far, row)).toArray(double[][]::new);
    int[] firsts = StationGroups.firsts(far.groupOf());
    int[] carrier = links.carriers().of();
    double sum = 0;
    int count = 0;
    for (int user = 0; user < links.users(); user += Math.max(1, links.users() / SAMPLE), count++) {
      int station = solution.station(user);
      int place = network.order().placeOf(user);
      double sinr = solution.sinr(user);
      // The subband on which its station is loudest stands for the one that a user gets.
      int m = 0;
      for (int other = 1; other < power.length && sinr > 0; other++) {
        m = power[other][station] > power[m][station] ? other : m;
      }
      for (int group = 0; group < firsts.length && sinr > 0; group++) {
        if (carrier[firsts[group]] == carrier[station]) {
          double interference =
              links.snr()[links.tiling().index(station, place)] * power[m][station] / sinr;
          double slope = curve.slope(sinr, curve.rate(sinr));
          sum += slope * far.snr()[group][place] * spread[m][group] / interference;
        }
      }
    }
    return sum / count;
  }

  /** For each group, the standard deviation of its powers, as fractions of full power. */
  private static double[] spreadOfPowers(FarField far, double[] power) {
    double[][] moments = new double[far.groups()][3];
    for (int n = 0; n < power.length; n++) {
      double[] sums = moments[far.groupOf()[n]];
      sums[0]++;
      sums[1] += power[n];
      sums[2] += power[n] * power[n];
    }
    return Stream.of(moments)
        .mapToDouble(
            sums -> Math.sqrt(Math.max(0, sums[0] * sums[2] - sums[1] * sums[1])) / sums[0])
        .toArray();
  }
}
