package dev.hetnet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Networks and options that many tests share. */
final class Fixtures {
  private Fixtures() {}

  /** The back ends that this JVM has, with the vector kernels really in charge. */
  static List<Backend> backends() {
    Backend.AUTO.warmUp();
    return Backend.vectorObstacle().isEmpty()
        ? List.of(Backend.SCALAR, Backend.VECTOR)
        : List.of(Backend.SCALAR);
  }

  /** Stations of 1 W with a noise of 1 W, so that a gain is a signal-to-noise ratio. */
  static List<Station> unitStations(int count) {
    return IntStream.range(0, count).mapToObj(n -> Station.pico("s" + n).withNoiseDbm(30)).toList();
  }

  static Network unit(double[]... gains) {
    return Network.builder().stations(unitStations(gains[0].length)).gainsLinear(gains).build();
  }

  static double[] row(double... gains) {
    return gains;
  }

  /** Mixed tiers, unequal noise, gains over 70 dB, and the given share of absent links. */
  static Network random(int stations, int users, double absent, long seed) {
    Random random = new Random(seed);
    List<Station> list = new ArrayList<>();
    for (int n = 0; n < stations; n++) {
      Station station = n % 3 == 0 ? Station.macro("s" + n) : Station.pico("s" + n);
      list.add(station.withNoiseDbm(-104 + 6 * random.nextDouble()));
    }
    double[][] gainsDb = new double[users][stations];
    for (double[] row : gainsDb) {
      for (int n = 0; n < stations; n++) {
        double db = -150 + 70 * Math.pow(random.nextDouble(), 2);
        row[n] = random.nextDouble() < absent ? Double.NEGATIVE_INFINITY : db;
      }
    }
    return Network.builder().stations(list).gainsDb(gainsDb).build();
  }

  /** The same links, with these weights. */
  static Network weighted(Network network, double... weights) {
    return Network.builder()
        .stations(network.stations())
        .links(network.userCount(), network::linksOf)
        .userFigures("weight", weights)
        .build();
  }

  /** The same links, with log-normal weights. */
  static Network randomlyWeighted(Network network, long seed) {
    Random random = new Random(seed);
    double[] weights = new double[network.userCount()];
    Arrays.setAll(weights, k -> Math.exp(0.7 * random.nextGaussian()));
    return weighted(network, weights);
  }

  static Options model(int subbands, double alpha, String rate) {
    return Options.builder().subbands(subbands).alpha(alpha).rate(rate).build();
  }

  static int[] association(Solution solution) {
    return solution.association();
  }

  static double[] powers(Solution solution) {
    return solution.powersWatts();
  }

  /** Everything that a solution writes to files, to compare bit for bit. */
  static List<Object> bits(Solution solution) {
    List<Object> all = new ArrayList<>(List.of(solution.stop(), solution.iterations()));
    for (int k = 0; k < solution.network().userCount(); k++) {
      all.add(solution.station(k));
      all.add(solution.sinr(k));
    }
    for (double watts : powers(solution)) {
      all.add(watts);
    }
    return all;
  }
}
