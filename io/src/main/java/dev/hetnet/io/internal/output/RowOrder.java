package dev.hetnet.io.internal.output;

import dev.hetnet.Network;
import dev.hetnet.Station;
import dev.hetnet.io.internal.text.Lists;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Which station, and which user, is in each row of a file. */
public record RowOrder(IntUnaryOperator station, IntUnaryOperator user) {
  /** The order of their numbers. */
  public static final RowOrder OF_THE_NETWORK = new RowOrder(row -> row, row -> row);

  /** The order of an input's lists, which may name more than the network has, or nobody. */
  public static RowOrder listed(Network network, List<Station> stations, List<String> userIds) {
    return new RowOrder(
        order(
            network.stations().size(),
            n -> network.stations().get(n).id(),
            Lists.map(stations, Station::id)),
        order(network.userCount(), network::userId, userIds));
  }

  private static IntUnaryOperator order(int count, IntFunction<String> id, List<String> listed) {
    Map<String, Integer> places = new HashMap<>();
    listed.forEach(name -> places.putIfAbsent(name, places.size()));
    // A key has the place in the list above the number, so the unlisted keep their order.
    long[] keys =
        IntStream.range(0, count)
            .mapToLong(i -> ((long) places.getOrDefault(id.apply(i), listed.size()) << 32) + i)
            .sorted()
            .toArray();
    return row -> (int) keys[row];
  }
}
