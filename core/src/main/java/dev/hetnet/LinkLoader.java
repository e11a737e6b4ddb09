package dev.hetnet;

import dev.hetnet.error.BadInputException;
import dev.hetnet.internal.iteration.Interrupts;
import dev.hetnet.internal.network.Carriers;
import dev.hetnet.internal.network.DenseTiling;
import dev.hetnet.internal.network.FarField;
import dev.hetnet.internal.network.LinkChooser;
import dev.hetnet.internal.network.Links;
import dev.hetnet.internal.network.NetworkSize;
import dev.hetnet.internal.network.StationGroups;
import dev.hetnet.internal.network.Tiling;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;

/** Checks a network's gains and stores them as the kernels read them. */
final class LinkLoader {
  private final List<Station> stations;
  private final int users;
  private final IntFunction<String> userId;
  private final double[] snrPerGain;
  private final float[] noise;
  private final double[] fullWatts;
  private final double[] floor;
  private final Carriers carriers;

  LinkLoader(List<Station> stations, int users, IntFunction<String> userId) {
    this.stations = stations;
    this.users = users;
    this.userId = userId;
    carriers =
        Carriers.of(
            stations.stream().map(Station::carrier).toList(),
            stations.stream().mapToDouble(Station::widthMhz).toArray());
    double[] noiseWatts = stations.stream().mapToDouble(Station::noiseWatts).toArray();
    double lowestNoise = Arrays.stream(noiseWatts).min().orElseThrow();
    fullWatts = stations.stream().mapToDouble(Station::fullPowerWatts).toArray();
    snrPerGain = new double[fullWatts.length];
    noise = new float[fullWatts.length];
    floor = new double[fullWatts.length];
    for (int n = 0; n < noise.length; n++) {
      snrPerGain[n] = fullWatts[n] / lowestNoise;
      noise[n] = (float) (noiseWatts[n] / lowestNoise);
      double least = stations.get(n).leastPowerWatts();
      floor[n] = least / fullWatts[n];
      if (floor[n] * fullWatts[n] < least) {
        floor[n] = Math.nextUp(floor[n]);
      }
    }
  }

  /** What each station's gains are multiplied by. */
  double[] snrPerGain() {
    return snrPerGain;
  }

  Links dense(IntFunction<double[]> rows) {
    NetworkSize.require(
        noise.length, users, (users + (long) Tiling.WIDTH) * noise.length, Links.DENSE_BYTES);
    Tiling tiling = new DenseTiling(noise.length, users);
    float[] matrix = tiling.newMatrix();
    for (int k = 0; k < users; k++) {
      double[] gains = checkedRow(k, rows);
      int first = tiling.index(0, k);
      for (int n = 0; n < gains.length; n++) {
        matrix[first + n * Tiling.WIDTH] = snr(k, n, gains[n]);
      }
    }
    return new Links(tiling, matrix, noise, fullWatts, floor, FarField.NONE, carriers);
  }

  /** Rows as a source of links. */
  Network.LinkSource linksOf(IntFunction<double[]> rows) {
    return (user, sink) -> {
      double[] gains = checkedRow(user, rows);
      for (int n = 0; n < gains.length; n++) {
        sink.add(n, gains[n]);
      }
    };
  }

  Links sparse(Network.LinkSource source, int keep) {
    LinkChooser chooser =
        new LinkChooser(
            StationGroups.of(
                stations.stream().map(Station::tier).toList(),
                stations.stream().map(Station::carrier).toList(),
                fullWatts,
                stations.stream().mapToDouble(Station::leastPowerWatts).toArray()),
            carriers,
            fullWatts,
            users,
            keep);
    Checker checker = new Checker(chooser);
    for (; checker.user < users; checker.user++) {
      source.linksOf(checker.user, checker);
      chooser.endUser();
    }
    return chooser.links(noise, fullWatts, floor, carriers);
  }

  /** Checks what a source gives for one user after another. */
  private final class Checker implements Network.LinkSink {
    private final LinkChooser chooser;
    private final int[] lastUser = new int[noise.length];
    private int user;

    Checker(LinkChooser chooser) {
      this.chooser = chooser;
      Arrays.fill(lastUser, -1);
    }

    @Override
    public void add(int n, double gain) {
      if (n < 0 || n >= noise.length || lastUser[n] == user) {
        throw new BadInputException(
            "user "
                + userId.apply(user)
                + " has a link to station number "
                + n
                + ", which is repeated or does not exist");
      }
      lastUser[n] = user;
      chooser.add(n, snr(user, n, gain));
    }

    @Override
    public void addFarField(int like, double watts) {
      double snr = watts * snrPerGain[0] / fullWatts[0];
      if (!(snr >= 0 && snr <= Links.MAX_SNR && like >= 0 && like < noise.length)) {
        throw new BadInputException(
            "the far field of user "
                + userId.apply(user)
                + " needs the number of a station, and from 0 W to 200 dB above the noise, but is "
                + watts
                + " W from "
                + like);
      }
      chooser.addFarLike(like, snr);
    }
  }

  private double[] checkedRow(int user, IntFunction<double[]> rows) {
    Interrupts.check();
    double[] gains = rows.apply(user);
    if (gains.length != noise.length) {
      throw new BadInputException(
          "user "
              + userId.apply(user)
              + " has "
              + gains.length
              + " gains, but there are "
              + noise.length
              + " stations; give one row per user and one column per station");
    }
    return gains;
  }

  private float snr(int user, int station, double gain) {
    double snr = gain * snrPerGain[station];
    if (!(gain >= 0 && snr <= Links.MAX_SNR)) {
      throw badGain(user, station, gain);
    }
    return snr < Links.MIN_SNR ? 0 : (float) snr;
  }

  private BadInputException badGain(int user, int station, double gain) {
    String cause =
        gain >= 0 && Double.isFinite(gain)
            ? "puts the signal more than 200 dB above the noise; check its unit"
            : "is " + gain + " as a linear gain, which must be finite and not negative";
    return new BadInputException(
        "the gain from station "
            + stations.get(station).id()
            + " to user "
            + userId.apply(user)
            + " "
            + cause);
  }
}
