package dev.hetnet;

import dev.hetnet.internal.math.PortableMath;
import dev.hetnet.internal.network.Links;
import dev.hetnet.internal.network.Tiling;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Stations, users and the gains between them. Both are numbered from 0 in the order given.
 *
 * <pre>{@code
 * Network network = Network.builder().stations(stations).gainsDb(gains).build();
 * }</pre>
 *
 * <p>Gains are kept as float32, four bytes a link. A link more than 300 dB below the noise at full
 * power counts as absent, and one more than 200 dB above it is refused.
 */
public final class Network {
  private final List<Station> stations;
  private final @Nullable List<String> userIds;
  private final double[] snrPerGain;
  private final Links links;

  private Network(
      List<Station> stations,
      @Nullable List<String> userIds,
      int users,
      IntFunction<double[]> rows) {
    this.stations = stations;
    this.userIds = userIds;
    double lowestNoise = Double.POSITIVE_INFINITY;
    for (Station station : stations) {
      lowestNoise = Math.min(lowestNoise, station.noiseWatts());
    }
    snrPerGain = new double[stations.size()];
    float[] noise = new float[stations.size()];
    for (int n = 0; n < noise.length; n++) {
      snrPerGain[n] = stations.get(n).maxPowerWatts() / lowestNoise;
      noise[n] = (float) (stations.get(n).noiseWatts() / lowestNoise);
    }
    Tiling tiling = new Tiling(stations.size(), users);
    links = new Links(tiling, tiling.newMatrix(), noise);
    for (int k = 0; k < users; k++) {
      store(k, rows.apply(k));
    }
  }

  /** An empty builder. */
  public static Builder builder() {
    return new Builder();
  }

  /** The stations. */
  public List<Station> stations() {
    return stations;
  }

  /** The number of users. */
  public int userCount() {
    return links.users();
  }

  /** A user's name; its number, if none was given. */
  public String userId(int user) {
    Objects.checkIndex(user, userCount());
    return userIds == null ? Integer.toString(user) : userIds.get(user);
  }

  /** A link's linear gain g_nk, to float32 precision; 0 if it is absent. */
  public double gain(int user, int station) {
    Objects.checkIndex(user, userCount());
    Objects.checkIndex(station, snrPerGain.length);
    return links.snr()[links.tiling().index(station, user)] / snrPerGain[station];
  }

  Links links() {
    return links;
  }

  private void store(int user, double[] gains) {
    if (gains.length != snrPerGain.length) {
      throw new IllegalArgumentException(
          "user "
              + userId(user)
              + " has "
              + gains.length
              + " gains, but there are "
              + snrPerGain.length
              + " stations; give one row per user and one column per station");
    }
    float[] matrix = links.snr();
    int first = links.tiling().index(0, user);
    for (int n = 0; n < gains.length; n++) {
      double snr = gains[n] * snrPerGain[n];
      if (!(gains[n] >= 0 && snr <= Links.MAX_SNR)) {
        throw badGain(user, n, gains[n]);
      }
      matrix[first + n * Tiling.WIDTH] = snr < Links.MIN_SNR ? 0 : (float) snr;
    }
  }

  private IllegalArgumentException badGain(int user, int station, double gain) {
    String cause =
        gain >= 0 && Double.isFinite(gain)
            ? "puts the signal more than 200 dB above the noise; check its unit"
            : "is " + gain + " as a linear gain, which must be finite and not negative";
    return new IllegalArgumentException(
        "the gain from station "
            + stations.get(station).id()
            + " to user "
            + userId(user)
            + " "
            + cause);
  }

  /**
   * Collects the parts of a network. It is not thread-safe, and reads the gains in {@link #build}.
   */
  public static final class Builder {
    private List<Station> stations = List.of();
    private @Nullable List<String> userIds;
    private @Nullable IntFunction<double[]> rows;
    private int users;

    private Builder() {}

    /** Sets the stations. */
    public Builder stations(List<Station> stations) {
      this.stations = List.copyOf(stations);
      return this;
    }

    /** Names the users. Optional. */
    public Builder userIds(List<String> ids) {
      userIds = List.copyOf(ids);
      return this;
    }

    /** Sets the gains in dB, as {@code [user][station]}; −∞ is an absent link. */
    public Builder gainsDb(double[][] gainsDb) {
      return gainsLinear(
          gainsDb.length, k -> Arrays.stream(gainsDb[k]).map(PortableMath::fromDb).toArray());
    }

    /** Sets the linear gains, as {@code [user][station]}; 0 is an absent link. */
    public Builder gainsLinear(double[][] gains) {
      return gainsLinear(gains.length, k -> gains[k]);
    }

    /**
     * Sets the linear gains one user at a time, so that no second matrix is ever held. {@link
     * #build} asks for each user's row once, in order, and the same array may be returned each
     * time.
     */
    public Builder gainsLinear(int userCount, IntFunction<double[]> rowOfUser) {
      users = userCount;
      rows = rowOfUser;
      return this;
    }

    /**
     * Checks and copies everything.
     *
     * @throws IllegalArgumentException naming the first station, user or gain that is not valid
     */
    public Network build() {
      if (stations.isEmpty()) {
        throw new IllegalArgumentException("a network needs at least one station");
      }
      if (rows == null || users < 1) {
        throw new IllegalArgumentException("a network needs the gains of at least one user");
      }
      if ((users + (long) Tiling.WIDTH) * stations.size() > Tiling.MAX_LINKS) {
        throw new IllegalArgumentException(
            stations.size()
                + " stations and "
                + users
                + " users are over the limit of 2.1 billion links");
      }
      requireUnique("station", stations.stream().map(Station::id).toList());
      if (userIds != null) {
        requireUnique("user", userIds);
        if (userIds.size() != users) {
          throw new IllegalArgumentException(
              "there are " + userIds.size() + " user ids, but gains for " + users + " users");
        }
      }
      return new Network(stations, userIds, users, rows);
    }

    private static void requireUnique(String kind, List<String> ids) {
      Set<String> seen = new HashSet<>();
      for (String id : ids) {
        if (!seen.add(id)) {
          throw new IllegalArgumentException("the " + kind + " id '" + id + "' is repeated");
        }
      }
    }
  }
}
