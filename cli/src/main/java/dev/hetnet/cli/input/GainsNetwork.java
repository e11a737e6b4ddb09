package dev.hetnet.cli.input;

import dev.hetnet.Network;
import dev.hetnet.Station;
import dev.hetnet.cli.text.BadInput;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Puts the gains of a file together with the stations. */
final class GainsNetwork {
  private GainsNetwork() {}

  /** Stations for gains that came without a list of them. */
  static List<Station> assumeStations(Gains gains, boolean noiseGiven, Consumer<String> notices) {
    notices.accept(
        "without --stations, every station is a macro of 46 dBm"
            + (noiseGiven ? "" : ", and the noise is -104 dBm; --noise-dbm sets another"));
    List<String> ids = gains.stationIds();
    return IntStream.range(0, gains.values().stations())
        .mapToObj(n -> Station.macro(ids == null ? Integer.toString(n) : ids.get(n)))
        .toList();
  }

  /** A builder of the network, with the stations in the order of their list. */
  static Network.Builder builder(
      Path file, Gains gains, Unit unit, List<Station> stations, Consumer<String> notices) {
    int[] number = numbers(file, gains, stations);
    if (number.length < stations.size()) {
      notices.accept(
          file
              + " has no gains for "
              + (stations.size() - number.length)
              + " of the stations; they serve no one");
    }
    Network.Builder builder = Network.builder().stations(stations);
    if (gains.userIds() != null) {
      builder.userIds(gains.userIds());
    }
    Gains.Values values = gains.values();
    Network.LinkSource links =
        (user, sink) ->
            values.ofUser(
                user,
                (n, value) -> sink.add(number[n], unit.toGain(value, stations.get(number[n]))));
    if (!(values instanceof Gains.Matrix)) {
      return builder.links(values.users(), links);
    }
    return builder.gainsLinear(
        values.users(),
        user -> {
          double[] row = new double[stations.size()];
          links.linksOf(user, (n, gain) -> row[n] = gain);
          return row;
        });
  }

  /** Where each station of the gains stands in the list. */
  private static int[] numbers(Path file, Gains gains, List<Station> stations) {
    List<String> ids = gains.stationIds();
    if (ids == null) {
      return IntStream.range(0, stations.size()).toArray();
    }
    Ids listed = Ids.of(stations.stream().map(Station::id).toList());
    int[] number = ids.stream().mapToInt(listed::find).toArray();
    BitSet seen = new BitSet();
    for (int n : number) {
      if (seen.get(n)) {
        throw new BadInput(
            file,
            "the station "
                + BadInput.quote(stations.get(n).id())
                + " is repeated in another letter case; spell it one way");
      }
      seen.set(n);
    }
    return number;
  }
}
