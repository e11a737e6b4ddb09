package dev.hetnet.internal.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.hetnet.Network;
import dev.hetnet.Point;
import dev.hetnet.Station;
import dev.hetnet.internal.model.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The search for the strongest links among antennas of many widths and gains, against all links.
 */
class MixedAntennasTest {
  private static final int SITES = 1500;
  private static final int USERS = 150;
  private static final int KEEP = 8;
  private static final double[] WIDTHS = {8, 33, 65, 70, 90, 120, 360};

  private final Random random = new Random(1);

  private List<Site> sites(String name) {
    List<Site> sites = new ArrayList<>();
    for (int n = 0; n < SITES; n++) {
      Station station = Station.macro("s" + n);
      if (n % 5 > 0) {
        station = station.with("antenna_gain_dbi", 5 + 20 * random.nextDouble());
      }
      if (n % 11 > 0) {
        station = station.withAzimuthDeg(360 * random.nextDouble());
        station = station.with("beamwidth_deg", WIDTHS[random.nextInt(WIDTHS.length)]);
      }
      Point at = new Point(14e3 * random.nextDouble(), 14e3 * random.nextDouble());
      sites.add(new Site(at, ChannelModel.of(name, true), List.of(station), n));
    }
    return sites;
  }

  @ParameterizedTest
  @ValueSource(strings = {"paper", "36814", "uma", "umi", "rma"})
  void itKeepsTheStrongestAndSumsTheOthers(String model) {
    List<Site> sites = sites(model);
    List<Point> places =
        new CrowdNearSites(sites.stream().map(Site::position).toList(), USERS)
            .place(Streams.of(1, 0));
    double[] indoor = IntStream.range(0, USERS).mapToDouble(k -> k % 2).toArray();
    Population people = new Population(places, Map.of(Field.INDOOR, indoor), 0, 0.5, false);
    Channel channel = new Channel(Propagation.OPEN, sites, people, 7);
    GainRows rows = new GainRows(channel);
    StrongestLinks search = new StrongestLinks(Propagation.OPEN.keeping(KEEP), channel, sites);
    double[] ratio = new double[USERS];
    for (int user = 0; user < USERS; user++) {
      double[] row = rows.apply(user);
      double[] all = Arrays.stream(row).sorted().toArray();
      Found found = new Found();
      search.linksOf(user, found);
      assertThat(found.gains).hasSize(KEEP);
      for (int n = 0; n < SITES; n++) {
        // The search makes no promise for a link with more shadowing than its bounds allow for.
        if (row[n] >= all[SITES - KEEP] && channel.shadowing(user, n) <= 3.5) {
          assertThat(found.gains).containsEntry(n, row[n]);
        }
      }
      double watts = channel.stations().get(0).fullPowerWatts();
      ratio[user] = found.farWatts / (watts * Arrays.stream(all, 0, SITES - KEEP).sum());
    }
    Arrays.sort(ratio);
    assertThat(ratio[USERS / 2]).isCloseTo(1, within(0.02));
    assertThat(ratio[USERS / 20]).isGreaterThan(0.9);
    assertThat(ratio[USERS - USERS / 20]).isLessThan(1.1);
  }

  private static final class Found implements Network.LinkSink {
    final Map<Integer, Double> gains = new HashMap<>();
    double farWatts;

    @Override
    public void add(int station, double gain) {
      gains.put(station, gain);
    }

    @Override
    public void addFarField(int station, double watts) {
      farWatts += watts;
    }
  }
}
