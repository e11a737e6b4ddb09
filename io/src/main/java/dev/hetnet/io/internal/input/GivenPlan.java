package dev.hetnet.io.internal.input;

import dev.hetnet.Plan;
import dev.hetnet.Station;
import dev.hetnet.internal.check.Words;
import dev.hetnet.internal.math.PortableMath;
import dev.hetnet.io.internal.meaning.Ids;
import dev.hetnet.io.internal.text.BadInput;
import dev.hetnet.io.internal.text.Header;
import dev.hetnet.io.internal.text.Lists;
import dev.hetnet.io.internal.text.Numbers;
import dev.hetnet.io.internal.text.Row;
import dev.hetnet.io.internal.text.Table;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Reads a {@code plan.csv}, which someone may have edited. Whatever it leaves unsaid stays as it is
 * today, and whatever is not used gets a notice.
 */
public final class GivenPlan {
  private static final String STATE = "state";
  private static final String OFFSET = "offsetdb";
  private static final String CHANGE = "changedb";
  private static final List<String> LABELS = List.of("name", "rank", "utilisation", "drawnw");

  /** The widest of 3GPP's cell individual offsets. */
  private static final double WIDEST_OFFSET_DB = 24;

  /** How far a change may be from that of the powers, after a spreadsheet has rounded both. */
  private static final double ROUNDING_DB = 0.1;

  private final List<Station> stations;
  private final Plan today;

  /** Those of the stations, and then those of the others that are listed. */
  private final Ids ids;

  private final PowerColumns powers;
  private final int idColumn;
  private final int offsetColumn;
  private final int changeColumn;
  private final double[][] watts;
  private final double[] offsetsDb;
  private final BitSet seen = new BitSet();
  private final List<String> unknown = new ArrayList<>();
  private final List<String> leftOff = new ArrayList<>();

  private GivenPlan(Header header, List<Station> stations, List<Station> listed) {
    this.stations = stations;
    today = Plan.today(stations);
    ids = Ids.of(Lists.map(Lists.join(stations, listed), Station::id));
    powers = new PowerColumns(header);
    idColumn = header.find(GivenSolution.STATION);
    offsetColumn = header.find(OFFSET);
    changeColumn = header.find(CHANGE);
    watts = new double[powers.count()][stations.size()];
    for (double[] subband : watts) {
      Arrays.setAll(subband, today::powerWatts);
    }
    offsetsDb = IntStream.range(0, stations.size()).mapToDouble(today::offsetDb).toArray();
  }

  /**
   * The plan for a network's stations.
   *
   * @param listed the stations of its list, with those that are off there
   */
  public static Plan read(
      Path file, List<Station> stations, List<Station> listed, Consumer<String> notices) {
    try (Table table = new Table(file, notices)) {
      Header header =
          table.findHeader(
              h ->
                  h.has(GivenSolution.STATION)
                      && (PowerColumns.areIn(h) || h.has(List.of(STATE, OFFSET, CHANGE))),
              "station, and any of state, power_dbm, offset_db and change_db");
      GivenPlan plan = new GivenPlan(header, stations, listed);
      table.forEach(header.width(), plan::take);
      if (plan.seen.isEmpty()) {
        throw new BadInput(
            file,
            "none of its stations, such as %s, is in the network; give the input that it was made for"
                .formatted(Words.quote(plan.unknown.get(0))));
      }
      plan.report(file, header, notices);
      return Plan.of(plan.watts, plan.offsetsDb);
    }
  }

  private void take(Row row) {
    int n = GivenSolution.lookUp(ids, "station", row, idColumn);
    if (n == Ids.UNKNOWN) {
      unknown.add(row.text(idColumn));
      return;
    }
    GivenSolution.once(seen, n, row, idColumn);
    String state = row.text(powers.state);
    if (!state.isEmpty() && !state.equalsIgnoreCase("on") && !powers.isOff(row)) {
      throw row.error(powers.state, Words.quote(state) + " is no state; write on or off");
    }
    if (n >= stations.size()) {
      if (!powers.isOff(row)) {
        leftOff.add(row.text(idColumn));
      }
      return;
    }
    double[] sent = sent(row, n);
    for (int m = 0; m < sent.length; m++) {
      watts[m][n] = sent[m];
    }
    if (!row.isEmpty(offsetColumn)) {
      offsetsDb[n] = offsetDb(row, n);
    } else if (offsetColumn != Header.MISSING && !powers.isOff(row)) {
      powers.omissions.note("stations with an empty offset_db keep today's", row);
    }
  }

  /** A station's watts on each subband: by its state, or else its powers, or else its change. */
  private double[] sent(Row row, int n) {
    Station station = stations.get(n);
    double before = today.powerWatts(n);
    double[] exact = {before, station.fullPowerWatts(), station.leastPowerWatts()};
    if (powers.isOff(row)) {
      return powers.watts(row);
    }
    double[] sent = new double[powers.count()];
    if (!powers.isEmpty(row)) {
      sent = powers.watts(row, exact);
      double changeDb = PortableMath.toDb(Arrays.stream(sent).average().orElseThrow() / before);
      if (!row.isEmpty(changeColumn)
          && !(Math.abs(row.value(changeColumn) - changeDb) <= ROUNDING_DB)) {
        powers.omissions.note(
            "change_db is not used where it is not the power less today's; to use it, empty the power",
            row);
      }
    } else if (!row.isEmpty(changeColumn)) {
      double dbm = PortableMath.toDb(before) + 30 + row.number(changeColumn);
      Arrays.fill(sent, row.number(changeColumn) == 0 ? before : PortableMath.fromDb(dbm - 30));
      powers.omissions.note("stations with no power get today's plus change_db", row);
    } else {
      Arrays.fill(sent, before);
      powers.omissions.note("stations with no power keep today's", row);
    }
    for (int m = 0; m < sent.length; m++) {
      requireWithinBounds(
          station, sent[m], row, powers.isEmpty(row) ? changeColumn : powers.column(row, m));
    }
    return sent;
  }

  private static void requireWithinBounds(Station station, double sent, Row row, int column) {
    boolean above = sent > station.fullPowerWatts() * (1 + 1e-9);
    if (above || sent < station.leastPowerWatts() * (1 - 1e-9)) {
      double bound = above ? station.fullPowerWatts() : station.leastPowerWatts();
      throw row.error(
          column,
          "%s can send %s %s dBm; mend this cell, or the station's bounds"
              .formatted(
                  Words.quote(station.id()),
                  above ? "at most" : "no less than",
                  Numbers.format(PortableMath.toDb(bound) + 30, 6)));
    }
  }

  private double offsetDb(Row row, int n) {
    double db = row.number(offsetColumn);
    if (Math.abs(db) > Math.max(WIDEST_OFFSET_DB, Math.abs(today.offsetDb(n)))) {
      throw row.error(offsetColumn, "a cell's offset is from -24 to 24 dB; mend it");
    }
    return db;
  }

  private void report(Path file, Header header, Consumer<String> notices) {
    List<Integer> used =
        Lists.join(powers.columns(), List.of(idColumn, powers.state, offsetColumn, changeColumn));
    List<String> unused =
        IntStream.range(0, header.width())
            .filter(c -> !used.contains(c))
            .mapToObj(header.row()::text)
            .filter(name -> !LABELS.contains(Header.key(name)))
            .toList();
    List<String> missing =
        IntStream.range(0, stations.size())
            .filter(n -> !seen.get(n))
            .mapToObj(ids.names()::get)
            .toList();
    say(file, "columns that are no part of a plan are not used", unused, notices);
    say(file, "rows of stations that the network lacks are left out", unknown, notices);
    say(file, "stations that the list has off stay off", leftOff, notices);
    say(file, "stations with no row stay on, as they are today", missing, notices);
    powers.omissions.report(file, notices);
  }

  private static void say(Path file, String outcome, List<String> names, Consumer<String> notices) {
    if (!names.isEmpty()) {
      notices.accept("%s: %s (%s): %s".formatted(file, outcome, names.size(), Lists.quoted(names)));
    }
  }
}
