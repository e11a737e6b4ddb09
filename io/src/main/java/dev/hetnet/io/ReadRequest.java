package dev.hetnet.io;

import dev.hetnet.Network;
import dev.hetnet.Station;
import dev.hetnet.error.BadInputException;
import dev.hetnet.internal.check.Check;
import dev.hetnet.internal.execution.HeadStart;
import dev.hetnet.internal.execution.Workload;
import dev.hetnet.internal.network.LinkQuota;
import dev.hetnet.io.internal.input.Band;
import dev.hetnet.io.internal.input.GainsNetwork;
import dev.hetnet.io.internal.input.SiteFiles;
import dev.hetnet.io.internal.input.SiteFiles.Scenarios;
import dev.hetnet.io.internal.meaning.Axes;
import dev.hetnet.io.internal.meaning.ColumnFlags;
import dev.hetnet.io.internal.meaning.GainsFormat;
import dev.hetnet.io.internal.meaning.Part;
import dev.hetnet.io.internal.meaning.Reading;
import dev.hetnet.io.internal.meaning.ReadingReport;
import dev.hetnet.io.internal.meaning.Repeats;
import dev.hetnet.io.internal.meaning.Unit;
import dev.hetnet.scenario.Scenario;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the caller of a {@link NetworkReader} said, which arguments go together, and the reading.
 */
final class ReadRequest {
  static final String EVERY_TIER = "";

  /**
   * That of a text file with every digit. It errs towards too few gains, because a needless warm-up
   * costs more than a late one.
   */
  private static final int BYTES_PER_GAIN = 16;

  @Nullable Path stations;
  List<Path> gains = List.of();
  @Nullable Path users;
  @Nullable String profile;
  @Nullable String operator;
  @Nullable Unit unit;
  GainsFormat.@Nullable Rows rows;
  GainsFormat.@Nullable Layout layout;
  @Nullable String variable;
  @Nullable Repeats repeats;
  @Nullable Axes axes;
  @Nullable Integer sample;
  final List<String> noLink = new ArrayList<>();
  final List<ColumnFlags.Flag> columns = new ArrayList<>();
  final Map<Part, String> sheets = new EnumMap<>(Part.class);
  boolean trustValues;
  @Nullable Double bandwidthMhz;
  @Nullable Integer subcarriers;
  @Nullable Double noiseDbm;
  @Nullable Double noiseFigureDb;
  boolean forPlans;
  @Nullable Double shadowingDb;
  @Nullable Double indoorShare;
  final Map<String, String> channels = new LinkedHashMap<>();
  final Map<String, @Nullable Object> settings = new LinkedHashMap<>();
  @Nullable Integer userCount;
  @Nullable Integer neighbours;
  @Nullable Integer drop;
  long seed = 1;
  Workload work = Workload.NONE;
  Consumer<String> notices = Notices.TO_LOG;

  List<Path> files() {
    Path toml = profile == null || Profiles.builtIn().contains(profile) ? null : Path.of(profile);
    return Stream.concat(Stream.of(stations, users, toml).filter(Objects::nonNull), gains.stream())
        .toList();
  }

  Input readInput() {
    // Sites alone get random users.
    boolean people =
        userCount != null
            || (gains.isEmpty() && (users != null || (profile == null && stations != null)));
    if (Stream.of(!gains.isEmpty(), people, profile != null).filter(given -> given).count() != 1) {
      throw new BadInputException(
          "give one input: `gains`, `stations` with or without `users`, or `profile(\"paper\")`");
    }
    Reading reading = reading();
    if (gains.isEmpty()) {
      Scenarios both = readScenarios(reading);
      Scenario scenario = both.counted();
      int index = drop == null ? 0 : drop;
      if (profile == null && users == null && userCount == null) {
        notices.accept(
            "without `users`, 6 random users a station stand near the sites; `userCount` sets another number");
      }
      Input input =
          new Input(
              1,
              only -> scenario.drop(seed, index),
              new Input.Drawn(both, seed, index),
              reading.report());
      sayLinksKept(input, scenario.neighbours());
      return input;
    }
    refuse(shadowingDb != null, "`shadowingDb` goes only with positions");
    refuse(
        !channels.isEmpty() || indoorShare != null,
        "each of `channel` and `indoorShare` goes only with `profile` or positions");
    refuse(drop != null, "`drop` goes only with `profile` or positions");
    if (neighbours == null) {
      HeadStart.sizeKnown(
          gains.stream().mapToLong(file -> file.toFile().length()).sum() / BYTES_PER_GAIN, false);
    }
    GainsNetwork read =
        new GainsNetwork(
            gains,
            format(),
            stations,
            users,
            band(),
            neighbours == null ? Integer.MAX_VALUE : neighbours,
            reading);
    reading.flags().requireAllUsed();
    int from = sample == null ? 0 : Check.whole("`sample`", sample, 0, read.samples() - 1);
    if (sample != null) {
      reading.report().of(Part.GAINS).say("sample", "sample ", from + " of " + read.samples());
    }
    Input input =
        new Input(
            sample == null ? read.samples() : 1,
            index -> read.drop(from + index),
            null,
            reading.report());
    if (!trustValues) {
      input.checkSnrs(notices);
    }
    sayLinksKept(input, neighbours == null ? 0 : neighbours);
    return input;
  }

  private void sayLinksKept(Input input, int asked) {
    Network network = input.drop(0).network();
    int carriers = (int) network.stations().stream().map(Station::carrier).distinct().count();
    int each = LinkQuota.onEachCarrier(asked, carriers);
    if (network.hasFarField() && carriers * each > asked) {
      notices.accept(
          "`neighbours` of %s is too few to share among %s carriers, so each user keeps at least %s links on each that has so many"
              .formatted(asked, carriers, each));
    }
  }

  Scenario readScenario() {
    return readScenarios(reading()).listed();
  }

  private Scenarios readScenarios(Reading reading) {
    refuse(!gains.isEmpty(), "`gains` are one network, and no scenario");
    refuse(
        format().used()
            || sample != null
            || (subcarriers != null && !(forPlans && profile == null)),
        "each of `unit`, `rows`, `layout`, `variable`, `axes`, `sample`, `noLink`, `repeats`, `keepStrongest` and `subcarriers` goes only with `gains`");
    if (profile != null) {
      if (Stream.of(stations, users, userCount, noiseDbm, shadowingDb).anyMatch(Objects::nonNull)) {
        throw new BadInputException(
            "a profile has its own stations, users, noise and shadowing; give `profile` or those, not both");
      }
      refuse(
          !columns.isEmpty() || trustValues || bandwidthMhz != null,
          "each of `column`, `bandwidthMhz` and `trustValues` goes only with files");
      refuse(
          noiseFigureDb != null,
          "a profile has its own radio.noise_figure_db, and `noiseFigureDb` goes only with files");
      Scenario cells = changed(Profiles.read(profile));
      cells = forPlans ? cells.forPlans() : cells;
      return cautioned(new Scenarios(cells, cells), reading);
    }
    if (stations == null) {
      throw new BadInputException(
          "`users`, `userCount`, `shadowingDb` and `noiseDbm` need `stations`, with the stations' positions");
    }
    refuse(users != null && userCount != null, "`userCount` goes only without `users`");
    Scenarios sites =
        SiteFiles.read(stations, users, band(), List.copyOf(channels.values()), reading)
            .map(each -> with(each, "neighbours", neighbours));
    reading.flags().requireAllUsed();
    return cautioned(
        sites
            .map(each -> with(each, "user_count", userCount))
            .map(each -> with(each, "shadowing_db", shadowingDb))
            .map(each -> with(each, "indoor_share", indoorShare))
            .map(this::withChannels),
        reading);
  }

  /** A channel is for new tiers too, and drops keys that the other settings may give again. */
  private Scenario changed(Scenario cells) {
    refuse(
        (neighbours != null && settings.containsKey("radio.neighbours"))
            || (indoorShare != null && settings.containsKey("users.indoor_share")),
        "`neighbours` or `indoorShare` is among the settings too");
    Map<String, @Nullable Object> tables = new LinkedHashMap<>(settings);
    tables.values().removeIf(value -> !(value instanceof Map));
    Scenario flagged =
        with(
            with(cells.with(tables), "radio.neighbours", neighbours),
            "users.indoor_share",
            indoorShare);
    return withChannels(flagged).with(settings);
  }

  private Scenarios cautioned(Scenarios both, Reading reading) {
    both.listed().assumptions().forEach(reading::assume);
    both.listed().cautions().forEach(notices);
    return both;
  }

  private Scenario withChannels(Scenario plain) {
    Scenario scenario =
        channels.containsKey(EVERY_TIER) ? plain.withChannel(channels.get(EVERY_TIER)) : plain;
    for (Map.Entry<String, String> choice : channels.entrySet()) {
      if (!choice.getKey().equals(EVERY_TIER)) {
        scenario = scenario.withChannel(choice.getKey(), choice.getValue());
      }
    }
    return scenario;
  }

  private Reading reading() {
    for (Part part : sheets.keySet()) {
      refuse(
          part == Part.GAINS ? gains.isEmpty() : (part == Part.USERS ? users : stations) == null,
          "a `sheet` of " + part + " goes only with a file of them");
    }
    refuse(profile == null && !settings.isEmpty(), "settings go only with a `profile`");
    refuse(operator != null && stations == null, "`operator` goes only with `stations`");
    refuse(
        noiseFigureDb != null && noiseDbm != null, "`noiseFigureDb` goes only without `noiseDbm`");
    return new Reading(
        new ColumnFlags(columns),
        Map.copyOf(sheets),
        operator,
        forPlans,
        trustValues,
        new ReadingReport(),
        notices);
  }

  private GainsFormat format() {
    return new GainsFormat(unit, rows, layout, variable, repeats, axes, List.copyOf(noLink));
  }

  private Band band() {
    return new Band(noiseDbm, bandwidthMhz, subcarriers, noiseFigureDb);
  }

  private static Scenario with(Scenario scenario, String key, @Nullable Number value) {
    return value == null ? scenario : scenario.with(key, value.doubleValue());
  }

  private static void refuse(boolean wrong, String rule) {
    if (wrong) {
      throw new BadInputException(rule + "; leave it out");
    }
  }
}
