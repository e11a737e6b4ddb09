package dev.hetnet.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.hetnet.Network;
import dev.hetnet.Station;
import dev.hetnet.io.internal.job.Readers;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Flags whose files stand in them, as in {@code --gains {user,a/u,-90}}. A slash ends a line.
 * Tables with {@code &} between are put side by side, and the rows of a shorter one repeat.
 */
final class Inline {
  /** Tables that a file may name. */
  private static final Map<String, String> TABLES =
      Map.of(
          "SITES", "id,x_m,y_m/a,0,0/b,500,0/c,0,600",
          "MAST", "id,x_m,y_m/a,0,0/b,0,0/c,0,0",
          "USERS", "id,x_m,y_m/u1,100,50/u2,400,-80/u3,-60,450/u4,-200,-150",
          "TOWN", "id,lat,lon/a,48.85,2.35/b,48.854,2.356/c,48.847,2.359",
          "PEOPLE", "id,lat,lon/u1,48.851,2.351/u2,48.853,2.357/u3,48.848,2.355",
          "NAMES", "user/u1/u2/u3/u4/u5/u6/u7/u8",
          "LINKS",
              "-81.5,-104.2,-97.1/-110.3,-85.6,-99.4/-92.7,-118.1,-79.9/-101.2,-90.8,-113.5"
                  + "/-76.4,-108.9,-95.3/-115.8,-99.1,-88.2/-88.6,-83.7,-107.7/-105.1,-112.4,-84.8");

  private Inline() {}

  /** The flags, with each file written and named. */
  static String written(Path folder, String flags) {
    return Pattern.compile("\\{(.*?)}(?= --|$)")
        .matcher(flags)
        .replaceAll(found -> Matcher.quoteReplacement(write(folder, found.group(1)).toString()));
  }

  private static Path write(Path folder, String tables) {
    String text = tables.replace("MATRIX", "NAMES & a,b,c/LINKS");
    for (Map.Entry<String, String> table : TABLES.entrySet()) {
      text = text.replace(table.getKey(), table.getValue());
    }
    String[] parts = text.split(" +& +");
    String[] lines = parts[0].split("/");
    for (int p = 1; p < parts.length; p++) {
      String[] more = parts[p].split("/", -1);
      for (int i = 0; i < lines.length; i++) {
        lines[i] += "," + more[i == 0 ? 0 : 1 + (i - 1) % (more.length - 1)];
      }
    }
    try {
      return Read.file(Files.createTempDirectory(folder, ""), "file", String.join("/", lines));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Stations with neither gains nor users get the table USERS. Nothing is shadowed. */
  static NetworkReader.Builder reader(Path folder, String flags) {
    String all = flags.replaceAll(" +--", " --");
    if (!all.contains("--gains")) {
      all += (all.contains("--users") ? "" : " --users {USERS}") + " --shadowing-db 0";
    }
    return Readers.of(Run.request("inspect " + written(folder, all), notice -> {}));
  }

  static Read read(Path folder, String flags) {
    return Read.of(reader(folder, flags));
  }

  /** Each station's number in a column, with NaN for none. */
  static double[] figures(Read read, String column) {
    return read.network().stations().stream()
        .mapToDouble(station -> station.figure(column).orElse(Double.NaN))
        .toArray();
  }

  /** For each station, the first on its carrier. */
  static List<Integer> carriers(Read read) {
    List<String> all = read.network().stations().stream().map(Station::carrier).toList();
    return all.stream().map(all::indexOf).toList();
  }

  /** Checks all that changes a result. Ids and labels may differ. */
  static void assertSame(Read read, Read twin) {
    String how = read.description() + "\n" + read.notices();
    Network network = read.network();
    assertThat(network.userCount()).as("users of %s", how).isEqualTo(twin.network().userCount());
    assertThat(carriers(read)).as("carriers of %s", how).isEqualTo(carriers(twin));
    assertThat(levels(network))
        .as("levels of %s", how)
        .containsExactly(levels(twin.network()), within(0.01));
  }

  /** Each station's power and draw, and then its SNRs in dB at full power. */
  private static double[] levels(Network network) {
    List<Double> all = new ArrayList<>();
    for (int n = 0; n < network.stations().size(); n++) {
      Station station = network.stations().get(n);
      all.addAll(List.of(station.maxPowerDbm(), station.amplifier()));
      for (int k = 0; k < network.userCount(); k++) {
        double db = Math.max(-999, 10 * Math.log10(network.gain(k, n)));
        all.add(db + station.maxPowerDbm() - station.noiseDbm());
      }
    }
    return all.stream().mapToDouble(Double::doubleValue).toArray();
  }
}
