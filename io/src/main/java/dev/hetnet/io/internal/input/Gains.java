package dev.hetnet.io.internal.input;

import dev.hetnet.Network;
import dev.hetnet.Station;
import dev.hetnet.io.internal.meaning.Unit;
import dev.hetnet.io.internal.text.Lists;
import it.unimi.dsi.fastutil.HashCommon;
import java.util.Arrays;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One network's links from a gains file.
 *
 * @param stationIds the stations' names, or null if the file has none
 * @param userIds the users' names, or null if the file has none
 * @param values the numbers, in the file's unit
 */
record Gains(@Nullable List<String> stationIds, @Nullable List<String> userIds, Values values) {
  /** The values, as a full matrix or as a list of links for each user. */
  sealed interface Values permits Matrix, Listed {
    int stations();

    int users();
  }

  /** A full matrix. {@code row} fills an array with a user's value for each station. */
  record Matrix(int stations, int users, ObjIntConsumer<double[]> row) implements Values {}

  /** Only the links that exist. {@code links} hands over a user's, with values for gains. */
  record Listed(int stations, int users, Network.LinkSource links) implements Values {}

  /** The users' names, or else their numbers. */
  List<String> userNames() {
    return userIds != null
        ? userIds
        : IntStream.range(0, values.users()).mapToObj(Integer::toString).toList();
  }

  /** The users at these indices, who keep their names or numbers. */
  Gains ofUsers(int[] order) {
    Values moved =
        values instanceof Listed sparse
            ? new Listed(
                values.stations(),
                order.length,
                (k, sink) -> sparse.links().linksOf(order[k], sink))
            : new Matrix(
                values.stations(),
                order.length,
                (row, k) -> ((Matrix) values).row().accept(row, order[k]));
    return new Gains(stationIds, Lists.at(userNames(), order), moved);
  }

  /** A hash of each user's values, in whatever order its stations are: an id for want of one. */
  List<Long> fingerprints() {
    long[] sums = new long[values.users()];
    double[] row = new double[values.stations()];
    for (int k = 0; k < sums.length; k++) {
      int user = k;
      Network.LinkSink sink =
          (n, value) -> {
            long station = stationIds == null ? n : stationIds.get(n).hashCode();
            sums[user] +=
                HashCommon.murmurHash3(HashCommon.mix(station) + Double.doubleToLongBits(value));
          };
      if (values instanceof Listed sparse) {
        sparse.links().linksOf(user, sink);
      } else {
        ((Matrix) values).row().accept(row, user);
        IntStream.range(0, row.length).forEach(n -> sink.add(n, row[n]));
      }
    }
    return Arrays.stream(sums).boxed().toList();
  }

  /**
   * A builder with these stations, and the values as linear gains.
   *
   * @param number for each station of the values, its index among the stations, or -1
   * @param factor by station: the power of the whole carrier over that of a value
   */
  Network.Builder builder(Unit unit, List<Station> stations, int[] number, double[] factor) {
    Network.Builder builder = Network.builder().stations(stations);
    if (userIds != null) {
      builder.userIds(userIds);
    }
    Station[] listed = stations.toArray(new Station[0]);
    if (values instanceof Listed sparse) {
      return builder.links(
          values.users(),
          (user, sink) ->
              sparse
                  .links()
                  .linksOf(
                      user,
                      (n, value) -> {
                        int to = number[n];
                        if (to >= 0) {
                          sink.add(to, factor[to] * unit.toGain(value, listed[to]));
                        }
                      }));
    }
    return builder.gainsLinear(
        values.users(), new GainRows((Matrix) values, unit, listed, number, factor));
  }
}
