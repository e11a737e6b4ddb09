package dev.hetnet;

import dev.hetnet.error.BadInputException;
import dev.hetnet.internal.check.Check;
import dev.hetnet.internal.execution.HeadStart;
import dev.hetnet.internal.math.PortableMath;
import dev.hetnet.internal.model.Field;
import dev.hetnet.internal.model.StationSpec;
import dev.hetnet.internal.model.Users;
import dev.hetnet.internal.network.FarField;
import dev.hetnet.internal.network.Links;
import dev.hetnet.internal.network.NetworkSize;
import dev.hetnet.internal.network.Tiling;
import dev.hetnet.internal.scheme.Model;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Stations, users and the gains between them. Both are numbered from 0 in the order given.
 *
 * <pre>{@code
 * Network network = Network.builder().stations(stations).gainsDb(gains).build();
 * }</pre>
 *
 * <p>Gains are kept as float32. Where at most an eighth of the links exist, only those are stored;
 * the results are the same. A link more than 300 dB below the noise at full power counts as absent,
 * and one more than 200 dB above it is refused.
 */
public final class Network {
  private final List<Station> stations;
  private final Users users;
  private final double[] snrPerGain;
  private final Links links;
  private final StoredOrder order;
  private final @Nullable IntFunction<Network> otherUsers;
  private final Model model;

  private Network(
      List<Station> stations,
      Users users,
      double[] snrPerGain,
      Links links,
      StoredOrder order,
      @Nullable IntFunction<Network> otherUsers) {
    this.stations = stations;
    this.users = users;
    this.snrPerGain = snrPerGain;
    this.links = links;
    this.order = order;
    this.otherUsers = otherUsers;
    model = new Model(specs(stations), order.toStoredOrder(users), draw -> otherUsers(draw).links);
  }

  private static List<StationSpec> specs(List<Station> stations) {
    return stations.stream().map(station -> station.spec).toList();
  }

  /** Gives the links that exist, one user at a time. */
  public interface LinkSource {
    /** Hands over this user's links, in any order. */
    void linksOf(int user, LinkSink sink);
  }

  /** Takes the links of one user. */
  public interface LinkSink {
    /** Takes the linear gain from a station, given by its number. */
    void add(int station, double gain);

    /**
     * Takes the power that the user receives, at full power, from the stations to which it is given
     * no link and which are like the station numbered {@code like}: of its carrier and tier, about
     * its power, and with its kind of bound. See {@link Builder#neighbours}. A sink that wants
     * links alone ignores it.
     */
    default void addFarField(int like, double watts) {}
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
    return users.id(Objects.checkIndex(user, userCount()));
  }

  /** Each user's number in a column of a users file, in a new array; empty if none was given. */
  public double[] userFigures(String column) {
    return users.get(Field.named(column, Field.OF_USERS)).clone();
  }

  /** A link's linear gain g_nk, to float32 precision; 0 if it is absent. */
  public double gain(int user, int station) {
    Objects.checkIndex(user, userCount());
    Objects.checkIndex(station, snrPerGain.length);
    int link = links.tiling().index(station, order.placeOf(user));
    return link < 0 ? 0 : links.snr()[link] / snrPerGain[station];
  }

  /**
   * Every {@link #gain} in a new array, user by user: g_nk is at {@code user * stations + station}.
   */
  public double[] gainsLinear() {
    int count = stations.size();
    NetworkSize.require(count, userCount(), (long) count * userCount(), Double.BYTES);
    double[] gains = new double[count * userCount()];
    links
        .tiling()
        .forEachSlot(
            (link, n, k) -> {
              if (links.snr()[link] > 0) {
                gains[order.userAt(k) * count + n] = links.snr()[link] / snrPerGain[n];
              }
            });
    return gains;
  }

  /** The widest bandwidth, to which all rates refer; empty if no station has one. */
  public OptionalDouble bandwidthMhz() {
    return stations.stream().anyMatch(station -> station.bandwidthMhz().isPresent())
        ? stations.stream().mapToDouble(station -> station.spec.widthMhz()).max()
        : OptionalDouble.empty();
  }

  /** Whether links were dropped that still interfere; see {@link Builder#neighbours}. */
  public boolean hasFarField() {
    return links.far().exists();
  }

  /** Hands over the links that a user has, by rising station, and then any far field. */
  public void linksOf(int user, LinkSink sink) {
    Objects.checkIndex(user, userCount());
    Tiling tiling = links.tiling();
    float[] snr = links.snr();
    int place = order.placeOf(user);
    int link = tiling.firstLink(place);
    int rows = (tiling.end(place) - link - 1) / Tiling.WIDTH + 1;
    for (int row = 0; row < rows; row++, link += Tiling.WIDTH) {
      if (snr[link] > 0) {
        int station = tiling.station(link, row);
        sink.add(station, snr[link] / snrPerGain[station]);
      }
    }
    FarField far = links.far();
    for (int group = 0, n = 0; group < far.groups(); group++) {
      while (far.groupOf()[n] != group) {
        n++;
      }
      sink.addFarField(n, far.snr()[group][place] * links.fullWatts()[0] / snrPerGain[0]);
    }
  }

  /**
   * The same stations with other users. A scenario's drops have any number of such draws. Draw 0 is
   * for scoring, so fit powers only to the later ones.
   *
   * @throws BadInputException if the network was built without {@link Builder#otherUsers}
   */
  public Network otherUsers(int draw) {
    if (otherUsers == null) {
      throw new BadInputException(
          "gains alone do not tell where other users could be; give a `profile`, or `stations` with positions and no `gains`");
    }
    Network other = otherUsers.apply(Check.atLeast("the number of a draw", draw, 0));
    if (!other.stations.equals(stations)) {
      throw new BadInputException("draw " + draw + " of the other users has other stations");
    }
    return other;
  }

  /** Its users are in the stored {@link #order}. */
  Links links() {
    return links;
  }

  boolean hasOtherUsers() {
    return otherUsers != null;
  }

  Model model() {
    return model;
  }

  StoredOrder order() {
    return order;
  }

  /** This network in another layout. */
  Network with(Links other) {
    return new Network(stations, users, snrPerGain, other, order, otherUsers);
  }

  /**
   * Collects the parts of a network. It is not thread-safe, and reads the gains in {@link #build}.
   */
  public static final class Builder {
    private List<Station> stations = List.of();
    private @Nullable List<String> userIds;
    private @Nullable IntFunction<double[]> rows;
    private @Nullable LinkSource source;
    private @Nullable IntFunction<Network> otherUsers;
    private final Map<Field, double[]> figures = new TreeMap<>();
    private int users;
    private int neighbours = Integer.MAX_VALUE;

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

    /**
     * Gives each user a number, by its column in a users file; NaN where a user has none. Every
     * user needs a {@code weight} above 0, or a {@code demand_mbps} of 0 or more, if any has one.
     */
    public Builder userFigures(String column, double... values) {
      figures.put(Field.named(column, Field.OF_USERS), values.clone());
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

    /** Sets the gains in dB from one array, user by user, as NumPy keeps users × stations. */
    public Builder gainsDb(int userCount, double[] gainsDb) {
      return flat(userCount, gainsDb.length, i -> PortableMath.fromDb(gainsDb[i]));
    }

    /** As {@link #gainsDb(int, double[])}. */
    public Builder gainsDb(int userCount, float[] gainsDb) {
      return flat(userCount, gainsDb.length, i -> PortableMath.fromDb(gainsDb[i]));
    }

    /** Sets the linear gains from one array, user by user. */
    public Builder gainsLinear(int userCount, double[] gains) {
      return flat(userCount, gains.length, i -> gains[i]);
    }

    /** As {@link #gainsLinear(int, double[])}. */
    public Builder gainsLinear(int userCount, float[] gains) {
      return flat(userCount, gains.length, i -> gains[i]);
    }

    private Builder flat(int userCount, int length, IntToDoubleFunction gain) {
      if (length % Check.atLeast("the number of users", userCount, 1) != 0) {
        throw new BadInputException(
            length + " gains do not make a whole row for each of " + userCount + " users");
      }
      int width = length / userCount;
      return gainsLinear(
          userCount,
          user -> {
            double[] row = new double[width];
            Arrays.setAll(row, n -> gain.applyAsDouble(user * width + n));
            return row;
          });
    }

    /**
     * Sets the linear gains one user at a time, so that no second matrix is ever held. {@link
     * #build} asks for each user's row once, in order, and the same array may be returned each
     * time.
     */
    public Builder gainsLinear(int userCount, IntFunction<double[]> rowOfUser) {
      users = userCount;
      rows = rowOfUser;
      source = null;
      return this;
    }

    /** Sets only the links that exist. {@link #build} asks for each user's once, in order. */
    public Builder links(int userCount, LinkSource links) {
      users = userCount;
      rows = null;
      source = links;
      return this;
    }

    /**
     * Keeps only so many links of each user: the strongest of each tier and carrier, in equal
     * numbers. The others can no longer serve it. They still interfere, as one far field for each
     * tier and carrier that follows their mean power.
     *
     * <p>Each of several carriers keeps half of this number up to 16, and a quarter of the rest,
     * since rates come out wrong with fewer. So 16 on six carriers keeps 48 links. On very many
     * carriers each keeps fewer, so that they together keep at most four times this number.
     */
    public Builder neighbours(int count) {
      neighbours = Check.atLeast("the number of neighbours", count, 1);
      return this;
    }

    /** Sets what {@link Network#otherUsers} gives for each number from 0. Optional. */
    public Builder otherUsers(IntFunction<Network> draws) {
      otherUsers = Objects.requireNonNull(draws, "draws");
      return this;
    }

    /**
     * Checks and copies everything.
     *
     * @throws BadInputException naming the first station, user or gain that is not valid
     */
    public Network build() {
      if (stations.isEmpty()) {
        throw new BadInputException("a network needs at least one station");
      }
      if ((rows == null && source == null) || users < 1) {
        throw new BadInputException("a network needs the gains of at least one user");
      }
      requireUnique("station", stations.stream().map(Station::id).toList());
      requireOwnCarriers();
      if (userIds != null) {
        requireUnique("user", userIds);
      }
      Users people = new Users(users, userIds, new TreeMap<>(figures));
      int kept = Math.min(neighbours, stations.size());
      HeadStart.sizeKnown((long) users * kept, (long) kept * Links.SPARSE_COST <= stations.size());
      LinkLoader loader = new LinkLoader(specs(stations), people);
      Links links =
          rows != null && neighbours >= stations.size()
              ? loader.dense(rows)
              : loader.sparse(
                  rows != null ? loader.linksOf(rows) : Objects.requireNonNull(source), neighbours);
      StoredOrder order = StoredOrder.of(links);
      return new Network(
          stations,
          people,
          loader.snrPerGain(),
          order.toStoredOrder(links).inBestLayout(),
          order,
          otherUsers);
    }

    /** Carriers go by their names, and an operator and a label can spell the name of another. */
    private void requireOwnCarriers() {
      Map<String, Station> firsts = new HashMap<>();
      for (Station station : stations) {
        Station first = firsts.computeIfAbsent(station.carrier(), unused -> station);
        if (!first.operator().equals(station.operator())) {
          throw new BadInputException(
              "the stations '%s' and '%s' have different operators, but both their carriers are called '%s'; rename an operator or a carrier"
                  .formatted(first.id(), station.id(), station.carrier()));
        }
      }
    }

    private static void requireUnique(String kind, List<String> ids) {
      Set<String> seen = new HashSet<>(2 * ids.size());
      for (String id : ids) {
        if (!seen.add(id)) {
          throw new BadInputException("the " + kind + " id '" + id + "' is repeated");
        }
      }
    }
  }
}
