package dev.hetnet.internal.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hetnet.Network;
import dev.hetnet.Point;
import dev.hetnet.Station;
import dev.hetnet.internal.math.PortableMath;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.junit.jupiter.api.Test;

/** Each quick way to generate gains must give the bits of the plain way. */
class FastDrawsTest {
  private static final int USERS = 5000;

  private final Random random = new Random(1);
  private final List<Point> users = Stream.generate(this::place).limit(USERS).toList();
  private final List<Site> sites = sites();
  private final Channel channel = channel();

  private Point place() {
    return new Point(3000 * random.nextDouble(), 3000 * random.nextDouble());
  }

  /** Plain ones, sectors and sites under TR 38.901, in turns. */
  private List<Site> sites() {
    List<Site> list = new ArrayList<>();
    for (int n = 0; n < 90; n++) {
      Station station = Station.macro("s" + n);
      list.add(
          new Site(
              place(),
              ChannelModel.of(n % 5 == 0 ? "uma" : "paper", n % 2 == 0),
              List.of(n % 3 == 0 ? station.withAzimuthDeg(n) : station),
              n / 2));
    }
    return list;
  }

  private Channel channel() {
    return new Channel(Propagation.OPEN, sites, Population.outdoors(users), 7);
  }

  @Test
  void shadowingIsTheSampleOfTheLibrary() {
    Shadowing shadowing = new Shadowing(0);
    for (int mast = 0; mast < 50_000; mast++) {
      SplitMix64 stream = new SplitMix64(mast * 0xd1342543de82ef95L);
      assertThat(shadowing.at(0, mast))
          .isEqualTo(ZigguratSampler.NormalizedGaussian.of(stream).sample());
    }
  }

  @Test
  void rowsOnSeveralThreadsAreTheGainsOfSingleLinks() {
    RowsAhead rows = new RowsAhead(channel, USERS);
    double[] expected = new double[sites.size()];
    for (int user = 0; user < USERS; user++) {
      for (int site = 0; site < sites.size(); site++) {
        channel.gainsDb(user, site, (n, db) -> expected[n] = PortableMath.fromDb(db));
      }
      assertThat(rows.apply(user)).isEqualTo(expected);
    }
  }

  @Test
  void searchOnSeveralThreadsFindsWhatOneFinds() {
    StrongestLinks search = new StrongestLinks(Propagation.OPEN.keeping(6), channel, sites);
    LinksAhead ahead = new LinksAhead(search::copy, USERS);
    for (int user = 0; user < USERS; user++) {
      assertThat(given(ahead, user)).isEqualTo(given(search, user));
    }
  }

  private static double[] given(Network.LinkSource source, int user) {
    DoubleArrayList calls = new DoubleArrayList();
    source.linksOf(
        user,
        new Network.LinkSink() {
          @Override
          public void add(int station, double gain) {
            calls.addAll(DoubleArrayList.of(0, station, gain));
          }

          @Override
          public void addFarField(int like, double watts) {
            calls.addAll(DoubleArrayList.of(1, like, watts));
          }
        });
    return calls.toDoubleArray();
  }

  @Test
  void lowestOfTheHighestLevelsIsThatOfASort() {
    for (int keep = 1; keep < 20; keep++) {
      HighestLevels levels = new HighestLevels(keep);
      for (int run = 0; run < 3; run++) {
        levels.clear();
        double[] offered = random.ints(60, 0, 40).mapToDouble(i -> i * 1e-12).toArray();
        for (int count = 1; count <= offered.length; count++) {
          levels.offer(offered[count - 1]);
          Arrays.sort(offered, 0, count);
          assertThat(levels.lowest()).isEqualTo(count < keep ? 0 : offered[count - keep]);
        }
      }
    }
  }
}
