package dev.hetnet;

import dev.hetnet.error.BadInputException;
import dev.hetnet.internal.iteration.Interrupts;
import dev.hetnet.internal.model.Field;
import dev.hetnet.internal.model.Goal;
import dev.hetnet.internal.model.PowerBounds;
import dev.hetnet.internal.model.StationSpec;
import dev.hetnet.internal.model.Users;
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
  private final List<StationSpec> stations;
  private final Users people;
  private final int users;
  private final double[] snrPerGain;
  private final float[] noise;
  private final PowerBounds bounds;
  private final Carriers carriers;

  LinkLoader(List<StationSpec> stations, Users people) {
    this.stations = stations;
    this.people = people;
    users = people.count();
    bounds = PowerBounds.of(stations);
    carriers =
        Carriers.of(
            stations.stream().map(station -> station.carrier).toList(),
            stations.stream().mapToDouble(StationSpec::widthMhz).toArray());
    double[] noiseWatts =
        stations.stream().mapToDouble(s -> StationSpec.watts(s.get(Field.NOISE))).toArray();
    double lowestNoise = Arrays.stream(noiseWatts).min().orElseThrow();
    snrPerGain = new double[stations.size()];
    noise = new float[stations.size()];
    for (int n = 0; n < noise.length; n++) {
      snrPerGain[n] = bounds.fullWatts()[n] / lowestNoise;
      noise[n] = (float) (noiseWatts[n] / lowestNoise);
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
    return new Links(tiling, matrix, noise, bounds, Goal.PLAIN, FarField.NONE, carriers);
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
        new LinkChooser(StationGroups.of(stations), carriers, bounds.fullWatts(), users, keep);
    Checker checker = new Checker(chooser);
    for (; checker.user < users; checker.user++) {
      source.linksOf(checker.user, checker);
      chooser.endUser();
    }
    return chooser.links(noise, bounds, carriers);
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
            "user %s has a link to station number %s, which is repeated or does not exist"
                .formatted(people.id(user), n));
      }
      lastUser[n] = user;
      chooser.add(n, snr(user, n, gain));
    }

    @Override
    public void addFarField(int like, double watts) {
      double snr = watts * snrPerGain[0] / bounds.fullWatts()[0];
      if (!(snr >= 0 && snr <= Links.MAX_SNR && like >= 0 && like < noise.length)) {
        throw new BadInputException(
            "the far field of user %s needs the number of a station, and from 0 W to 200 dB above the noise, but is %s W from %s"
                .formatted(people.id(user), watts, like));
      }
      chooser.addFarLike(like, snr);
    }
  }

  private double[] checkedRow(int user, IntFunction<double[]> rows) {
    Interrupts.check();
    double[] gains = rows.apply(user);
    if (gains.length != noise.length) {
      throw new BadInputException(
          "user %s has %s gains, but there are %s stations; give one row per user and one column per station"
              .formatted(people.id(user), gains.length, noise.length));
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
        "the gain from station %s to user %s %s"
            .formatted(stations.get(station).id, people.id(user), cause));
  }
}
