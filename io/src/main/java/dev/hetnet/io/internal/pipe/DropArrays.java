package dev.hetnet.io.internal.pipe;

import dev.hetnet.Drop;
import dev.hetnet.Network;
import dev.hetnet.Point;
import dev.hetnet.Station;
import dev.hetnet.internal.math.PortableMath;
import dev.hetnet.internal.model.Field;
import dev.hetnet.internal.model.StationSpec;
import dev.hetnet.internal.network.Links;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** A drop as the arrays of Python's {@code Drops}. */
final class DropArrays {
  /** A dense matrix of so many gains takes 256 MiB. */
  private static final long MANY_GAINS = 1 << 25;

  /** So many gains stay in the first cache through the passes of their logarithm. */
  private static final int BLOCK = 512;

  private static final String NO_FAR_FIELD =
      "these gains are only the links that each user keeps, and lack the far field of the others, so solving them gives higher rates than are true. Keep every link, and give `neighbours` to solve; or solve the input itself, with hetnet.run(\"solve\", ...)";

  private DropArrays() {}

  /** Whether a network lost links, or is too large and empty for a dense matrix. */
  static boolean isBetterSparse(Network network) {
    long all = (long) network.userCount() * network.stations().size();
    if (network.hasFarField() || all < MANY_GAINS) {
      return network.hasFarField();
    }
    long[] links = {0};
    for (int k = 0; k < network.userCount(); k++) {
      network.linksOf(k, (n, gain) -> links[0]++);
    }
    return links[0] * Links.SPARSE_COST <= all;
  }

  static Message of(Drop drop, boolean sparse) {
    Message reply = gains(drop.network(), sparse);
    putFields(drop.network(), reply);
    return reply
        .put("notices", drop.network().hasFarField() ? new String[] {NO_FAR_FIELD} : new String[0])
        .put("station_xy_m", places(drop.stations()))
        .put("user_xy_m", places(drop.users()));
  }

  /** The gains in dB, as a matrix or as compressed rows. */
  static Message gains(Network network, boolean sparse) {
    Message reply = new Message().put("shape", network.userCount(), network.stations().size());
    if (!sparse) {
      return reply.put("gains", toDb(network.gainsLinear()));
    }
    int[] starts = new int[network.userCount() + 1];
    IntArrayList columns = new IntArrayList();
    DoubleArrayList gains = new DoubleArrayList();
    for (int k = 0; k < network.userCount(); k++) {
      network.linksOf(
          k,
          (n, gain) -> {
            columns.add(n);
            gains.add(gain);
          });
      starts[k + 1] = columns.size();
    }
    return reply
        .put("starts", starts)
        .put("columns", columns.toIntArray())
        .put("gains", toDb(gains.toDoubleArray()));
  }

  /** In place, and to the bits of {@link PortableMath#toDb}. */
  private static double[] toDb(double[] gains) {
    double[] block = new double[Math.min(BLOCK, gains.length)];
    double[] scratch = new double[block.length];
    for (int from = 0; from < gains.length; from += block.length) {
      int count = Math.min(block.length, gains.length - from);
      for (int i = 0; i < block.length; i++) {
        // The logarithm of an absent link's 0 would be a slow native call.
        block[i] = i < count && gains[from + i] > 0 ? gains[from + i] : 1;
      }
      PortableMath.log(block, scratch);
      for (int i = 0; i < count; i++) {
        gains[from + i] =
            gains[from + i] > 0 ? block[i] * (10 / PortableMath.LN_10) : Double.NEGATIVE_INFINITY;
      }
    }
    return gains;
  }

  /** Adds a network's fields. {@code stations} and {@code users} name those that go with gains. */
  static void putFields(Network network, Message reply) {
    List<Station> stations = network.stations();
    List<String> withGains = new ArrayList<>(List.of("tier"));
    reply.put("tier", stations.stream().map(Station::tier).toArray(String[]::new));
    if (putWords(reply, "carrier", stations.stream().map(s -> s.withOperator("").carrier()))) {
      withGains.add("carrier");
    }
    if (putWords(reply, "operator", stations.stream().map(Station::operator))) {
      withGains.add("operator");
    }
    for (Field field : Field.OF_STATIONS) {
      double lacking = field == Field.BANDWIDTH ? StationSpec.PAPER_BANDWIDTH_MHZ : Double.NaN;
      if (stations.stream().anyMatch(s -> s.figure(field.key).isPresent())) {
        reply.put(
            field.key,
            stations.stream().mapToDouble(s -> s.figure(field.key).orElse(lacking)).toArray());
        if (field != Field.CARRIER && !field.needsPositions()) {
          withGains.add(field.key);
        }
      }
    }
    List<String> ofUsers = new ArrayList<>();
    for (Field field : Field.OF_USERS) {
      if (network.userFigures(field.key).length > 0) {
        reply.put(field.argument(), network.userFigures(field.key));
        if (!field.needsPositions()) {
          ofUsers.add(field.argument());
        }
      }
    }
    reply
        .put("stations", withGains.toArray(new String[0]))
        .put("users", ofUsers.toArray(new String[0]));
  }

  /** Adds the words unless all are empty, and says whether it did. */
  private static boolean putWords(Message reply, String key, Stream<String> words) {
    String[] all = words.toArray(String[]::new);
    boolean any = !Stream.of(all).allMatch(String::isEmpty);
    if (any) {
      reply.put(key, all);
    }
    return any;
  }

  private static double[] places(List<Point> points) {
    return points.stream().flatMapToDouble(at -> DoubleStream.of(at.x(), at.y())).toArray();
  }
}
