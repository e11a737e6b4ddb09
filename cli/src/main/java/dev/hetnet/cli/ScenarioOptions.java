package dev.hetnet.cli;

import dev.hetnet.io.NetworkReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that give a profile or real sites. */
class ScenarioOptions {
  static final String PROFILES =
      "paper, hotspot, poisson, city, 3gpp-uma, 3gpp-umi, 3gpp-inh, 3gpp-hetnet, or a TOML file";

  final NetworkReader.Builder reader = NetworkReader.builder();
  @Nullable String profile;
  boolean sitesGiven;

  @Option(
      names = "--profile",
      paramLabel = "NAME|FILE",
      description = "Generated networks: " + PROFILES + ".")
  void profile(String value) {
    profile = value;
    reader.profile(value);
  }

  @Option(
      names = "--stations",
      paramLabel = "FILE",
      description =
          "Stations, as CSV, .xlsx or GeoJSON: any of id, tier, powers, noise and position.")
  void stations(Path value) {
    sitesGiven = true;
    reader.stations(value);
  }

  @Option(
      names = "--users",
      paramLabel = "FILE",
      description = "Users' positions, and optionally heights; gains then follow --channel.")
  void users(Path value) {
    sitesGiven = true;
    reader.users(value);
  }

  @Option(
      names = "--user-count",
      paramLabel = "K",
      description =
          "In place of --users: so many random users, near the sites. The default is 6 a station.")
  void userCount(int value) {
    sitesGiven = true;
    reader.userCount(value);
  }

  @Option(
      names = "--noise-dbm",
      paramLabel = "X",
      description = "The noise at every station, in place of the stations file's or -104.")
  void noiseDbm(double value) {
    sitesGiven = true;
    reader.noiseDbm(value);
  }

  @Option(
      names = "--shadowing-db",
      paramLabel = "X",
      description = "With positions: the deviation of the shadowing (default 8).")
  void shadowingDb(double value) {
    sitesGiven = true;
    reader.shadowingDb(value);
  }

  @Option(
      names = {"--neighbours", "--neighbors"},
      paramLabel = "M",
      description =
          "Keep M links of each user, the strongest of each tier, and a far field for the others. Several carriers keep more.")
  void neighbours(int value) {
    reader.neighbours(value);
  }

  @Option(
      names = "--channel",
      paramLabel = "[TIER=]MODEL",
      split = ",",
      completionCandidates = Choices.Channels.class,
      description =
          "With positions or a profile: ${COMPLETION-CANDIDATES}, as in uma or macro=uma,pico=umi.")
  private List<String> channels = new ArrayList<>();

  @Option(
      names = "--indoor-share",
      paramLabel = "P",
      description =
          "Under uma, umi and rma: the chance that a user is indoors (default 0, or the profile's).")
  void indoorShare(double value) {
    reader.indoorShare(value);
  }

  @Option(
      names = "--bandwidth-mhz",
      paramLabel = "B",
      description =
          "Of stations that have none. It gives throughputs and the default noise, and makes an RSRP one of 60 subcarriers a MHz.")
  void bandwidthMhz(double value) {
    sitesGiven = true;
    reader.bandwidthMhz(value);
  }

  @Option(
      names = "--column",
      paramLabel = "ROLE=NAME",
      description =
          "Gives a column a role, as in max_power_dbm=EIRP, station=Node+Cell, stations.lat=#2 or ignore=Type. It may be repeated.")
  private List<String> columns = new ArrayList<>();

  @Option(
      names = "--sheet",
      paramLabel = "OF=NAME",
      description = "The sheet of a workbook, as in stations=Sites. It may be repeated.")
  private List<String> sheets = new ArrayList<>();

  @Option(
      names = "--trust-values",
      description =
          "Take values and positions as they are, however unlikely, and guess no placeholders.")
  void trustValues(boolean value) {
    reader.trustValues(value);
  }

  /** The reader, with every flag in it. Call it once. */
  NetworkReader.Builder reader(Consumer<String> notices) {
    for (String column : columns) {
      String[] sides = Flags.pair("--column", column, "lat=Y");
      reader.column(sides[0], sides[1]);
    }
    for (String channel : channels) {
      String[] sides = channel.split("=", 2);
      if (sides.length == 1) {
        reader.channel(channel);
      } else {
        reader.channel(sides[0], sides[1]);
      }
    }
    for (String sheet : sheets) {
      String[] sides = Flags.pair("--sheet", sheet, "stations=Sites");
      reader.sheet(sides[0], sides[1]);
    }
    return reader.notices(notices);
  }
}
