package dev.hetnet.cli.input;

import dev.hetnet.Network;
import dev.hetnet.Station;
import dev.hetnet.cli.profile.Profile;
import dev.hetnet.cli.text.BadInput;
import dev.hetnet.internal.scenario.PathLoss;
import dev.hetnet.internal.scenario.Point;
import dev.hetnet.internal.scenario.Propagation;
import dev.hetnet.internal.scenario.Scenario;
import dev.hetnet.internal.scenario.Site;
import dev.hetnet.internal.scenario.Streams;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that say which network to work on, and the reading of it. */
public final class InputOptions {
  @Option(
      names = "--stations",
      paramLabel = "FILE",
      description = "Stations: id, and optionally tier, powers, noise and position.")
  private @Nullable Path stationsFile;

  @Option(
      names = "--gains",
      paramLabel = "FILE",
      description = "Gains: CSV, .npy, .npz or .mat, plain or gzipped.")
  private @Nullable Path gainsFile;

  @Mixin private GainsFormat format = new GainsFormat();

  @Option(
      names = "--noise-dbm",
      paramLabel = "X",
      description = "The noise at every station, in place of the stations file's or -104.")
  private @Nullable Double noiseDbm;

  @Option(
      names = "--users",
      paramLabel = "FILE",
      description = "Users' positions; gains then follow the paper's path loss.")
  private @Nullable Path usersFile;

  @Option(
      names = "--shadowing-db",
      paramLabel = "X",
      description = "With --users: the deviation of the shadowing (default 8).")
  private @Nullable Double shadowingDb;

  @Option(
      names = "--profile",
      paramLabel = "NAME|FILE",
      description = "A generated network: " + Profile.BUILT_IN + ", or a TOML file.")
  private @Nullable String profile;

  @Option(
      names = "--seed",
      paramLabel = "S",
      description = "Of the profile or the shadowing (default 1).")
  private long seed = 1;

  @Option(
      names = "--drop",
      paramLabel = "I",
      description = "With --profile: which drop of a study with this seed (default 0).")
  private @Nullable Integer drop;

  @Option(
      names = {"--neighbours", "--neighbors"},
      paramLabel = "M",
      description = "Keep only each user's M strongest links.")
  private @Nullable Integer neighbours;

  /** The files that no output may replace. */
  public List<Path> files() {
    List<Path> files = new ArrayList<>();
    Stream.of(stationsFile, gainsFile, usersFile).filter(Objects::nonNull).forEach(files::add);
    if (profile != null) {
      files.addAll(Profile.files(profile));
    }
    return files;
  }

  /** Reads or generates the network. */
  public Problem read(Consumer<String> notices) {
    if (Stream.of(gainsFile, usersFile, profile).filter(Objects::nonNull).count() != 1) {
      throw new BadInput(
          "give one input: --gains FILE, --stations FILE --users FILE, or --profile paper");
    }
    onlyWith(
        "--gains",
        gainsFile,
        "each of --unit, --rows, --layout, --variable and --keep-strongest",
        format.used() ? format : null);
    if (neighbours != null && neighbours < 1) {
      throw new BadInput("--neighbours must be at least 1, but is " + neighbours);
    }
    onlyWith("--users", usersFile, "--shadowing-db", shadowingDb);
    onlyWith("--profile", profile, "--drop", drop);
    Path file = gainsFile == null ? usersFile : gainsFile;
    onlyWith("--gains or --users", file, "--stations", stationsFile);
    onlyWith("--gains or --users", file, "--noise-dbm", noiseDbm);
    if (profile != null) {
      Profile settings = Profile.read(profile);
      Scenario scenario =
          (neighbours == null ? settings : settings.with("radio.neighbours", neighbours))
              .scenario();
      return Problem.of(scenario, seed, drop == null ? 0 : drop);
    }
    return gainsFile != null
        ? fromGains(gainsFile, notices)
        : fromPositions(Objects.requireNonNull(usersFile), notices);
  }

  private static void onlyWith(
      String input, @Nullable Object inputValue, String flag, @Nullable Object value) {
    if (value != null && inputValue == null) {
      throw new BadInput(flag + " goes only with " + input + "; leave it out");
    }
  }

  private Problem fromGains(Path file, Consumer<String> notices) {
    StationsFile listed =
        stationsFile == null
            ? null
            : StationsFile.read(stationsFile, null, noiseDbm != null, notices);
    Gains gains = format.read(file, listed == null ? null : listed.ids(), notices);
    List<Station> stations =
        withNoise(
            listed == null
                ? GainsNetwork.assumeStations(gains, noiseDbm != null, notices)
                : listed.stations());
    Coordinates at = listed == null ? null : listed.positions();
    return new Problem(
        GainsNetwork.builder(file, gains, format.unit(), stations, notices)
            .neighbours(neighbours == null ? Integer.MAX_VALUE : neighbours)
            .build(),
        at == null ? List.of() : at.metres(at),
        List.of(),
        Map.of());
  }

  private Problem fromPositions(Path file, Consumer<String> notices) {
    if (stationsFile == null) {
      throw new BadInput("--users needs --stations, with the stations' positions");
    }
    double shadowing = shadowingDb == null ? PathLoss.MACRO.shadowingDb() : shadowingDb;
    if (!(shadowing >= 0 && shadowing <= 20)) {
      throw new BadInput("--shadowing-db must be from 0 to 20, but is " + shadowing);
    }
    UsersFile users = UsersFile.read(file, notices);
    StationsFile listed =
        StationsFile.read(stationsFile, users.positions().inDegrees(), noiseDbm != null, notices);
    Coordinates anchor = Objects.requireNonNull(listed.positions());
    List<Point> masts = anchor.metres(anchor);
    List<Site> sites = new ArrayList<>();
    for (Station station : withNoise(listed.stations())) {
      PathLoss loss = station.tier().equals(Station.MACRO) ? PathLoss.MACRO : PathLoss.PICO;
      sites.add(
          new Site(masts.get(sites.size()), loss.withShadowingDb(shadowing), List.of(station)));
    }
    List<Point> people = users.positions().metres(anchor);
    double farthest =
        Stream.concat(masts.stream(), people.stream())
            .mapToDouble(at -> at.minus(masts.get(0)).squared())
            .max()
            .orElseThrow();
    if (farthest > 0 && Math.sqrt(farthest) < Propagation.OPEN.minDistanceMetres()) {
      notices.accept(
          "every position is within 10 m of the first, so distance plays no part; x and y are metres, and degrees go in lat,lon");
    }
    Network.Builder builder =
        Propagation.OPEN
            .keeping(neighbours == null ? 0 : neighbours)
            .network(sites, people, Streams.of(seed, 0));
    return new Problem(builder.userIds(users.ids()).build(), masts, people, Map.of());
  }

  private List<Station> withNoise(List<Station> stations) {
    Double dbm = noiseDbm;
    return dbm == null ? stations : stations.stream().map(s -> s.withNoiseDbm(dbm)).toList();
  }
}
