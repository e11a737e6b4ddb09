package dev.hetnet.io.internal.input;

import static dev.hetnet.io.internal.text.Lists.any;
import static dev.hetnet.io.internal.text.Lists.map;
import static dev.hetnet.io.internal.text.Lists.where;

import dev.hetnet.Point;
import dev.hetnet.Station;
import dev.hetnet.internal.model.Field;
import dev.hetnet.io.internal.geo.Georeference;
import dev.hetnet.io.internal.meaning.Coordinates;
import dev.hetnet.io.internal.meaning.Figures;
import dev.hetnet.io.internal.meaning.IdColumns;
import dev.hetnet.io.internal.meaning.Listing;
import dev.hetnet.io.internal.meaning.Part;
import dev.hetnet.io.internal.meaning.Reading;
import dev.hetnet.io.internal.meaning.Separation;
import dev.hetnet.io.internal.text.Lists;
import dev.hetnet.io.internal.text.Row;
import dev.hetnet.scenario.Scenario;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Real sites, and their users where a file gives those. */
public final class SiteFiles {
  private SiteFiles() {}

  /**
   * Two scenarios with the same gains.
   *
   * @param listed with the stations as listed, by which a study's journal knows them
   * @param counted with each station's power today and count of subcarriers as well
   */
  public record Scenarios(Scenario listed, Scenario counted) {
    /** Both, changed alike. */
    public Scenarios map(UnaryOperator<Scenario> change) {
      return new Scenarios(change.apply(listed), change.apply(counted));
    }
  }

  /** The sites, with the default shadowing. {@code channels} are the models they will get. */
  public static Scenarios read(
      Path stationsFile,
      @Nullable Path usersFile,
      Band band,
      List<String> channels,
      Reading reading) {
    Listing people = usersFile == null ? null : new Listing(usersFile, Part.USERS, reading);
    Listing sites = new Listing(stationsFile, Part.STATIONS, reading);
    Roster roster = new Roster(sites);
    sites.rows.removeAll(roster.out);
    List<Coordinates> places =
        people == null ? List.of(Coordinates.required(sites)) : Coordinates.common(sites, people);
    places.forEach(Coordinates::use);
    Coordinates anchor = places.get(0);
    IdColumns.dropCopies(sites);
    boolean antennas = any(channels, name -> !name.equalsIgnoreCase("paper"));
    boolean frequencies =
        any(channels, name -> !name.matches("(?i)paper|36814.*")) && !reading.trusting();
    StationList.Needs needs = new StationList.Needs(anchor, true, antennas, frequencies);
    IdColumns ids = roster.keepOn(reading.forPlans() ? roster.idsWithOff() : IdColumns.best(sites));
    StationList list = new StationList(sites, ids, band, needs);
    roster.report(list);
    List<Station> stations = list.stations;
    List<Row> off = where(roster.off, anchor.lost().negate());
    List<Row> all = Lists.join(sites.rows, off);
    if (reading.forPlans()) {
      anchor.centreOn(all);
    }
    Separation.check(anchor, people == null ? null : places.get(1), reading);
    List<Point> masts = anchor.metres(anchor);
    anchor.georeference().ifPresent(earth -> turnToGrid(stations, masts, earth));
    anchor.georeference().ifPresent(reading.report()::place);
    sites.report(true);
    String name = stationsFile.toString();
    Scenario counted =
        Scenario.sites(
            name, map(stations, s -> band.counted(list.withToday(s), list.technologies)), masts);
    List<Station> silent = map(off, row -> list.outline("off", row));
    List<Point> silentMasts = anchor.metres(anchor, off);
    Scenarios scenarios =
        new Scenarios(reading.forPlans() ? counted : Scenario.sites(name, stations, masts), counted)
            .map(each -> each.withStationsOff(silent, silentMasts));
    Map<String, String> userNames = new HashMap<>();
    if (people != null) {
      scenarios = withUsers(scenarios, people, places.get(1), anchor, userNames);
    }
    if (!reading.forPlans()) {
      return scenarios;
    }
    // Metres change with the origin, and the list's own coordinates do not.
    Map<Point, Point> listed = new HashMap<>();
    Iterator<Row> rows = all.iterator();
    anchor.metres(anchor, all).forEach(at -> listed.put(at, anchor.point(rows.next())));
    return scenarios.map(
        each ->
            each.forPlans(at -> listed.getOrDefault(at, at), id -> userNames.getOrDefault(id, id)));
  }

  /** For plans, {@code names} gets a name by position for each user that goes by its row. */
  private static Scenarios withUsers(
      Scenarios sites,
      Listing people,
      Coordinates places,
      Coordinates anchor,
      Map<String, String> names) {
    IdColumns unsorted = IdColumns.best(people);
    people.reading.report().userIds.addAll(unsorted.ids());
    IdColumns users = unsorted.inSettledOrder(people);
    users.use(people);
    Map<Point, Integer> met = new HashMap<>();
    for (int k = 0; people.reading.forPlans() && !users.areOwn() && k < people.rows.size(); k++) {
      Point at = places.point(people.rows.get(k));
      names.put(
          users.ids().get(k),
          Double.toHexString(at.x())
              + Double.toHexString(at.y())
              + " "
              + met.merge(at, 1, Integer::sum));
    }
    List<Point> positions = places.metres(anchor);
    Scenarios scenarios = sites.map(each -> each.withUsers(users.ids(), positions));
    for (Map.Entry<Field, double[]> entry : userFigures(people, true).entrySet()) {
      scenarios = scenarios.map(each -> each.withUserFigures(entry.getKey().key, entry.getValue()));
    }
    people.report(true);
    return scenarios;
  }

  /** Each field that a list of users has, with NaN for a gap. */
  static Map<Field, double[]> userFigures(Listing people, boolean placed) {
    Figures figures = new Figures(people);
    Map<Field, double[]> found = new EnumMap<>(Field.class);
    for (Field field : Field.OF_USERS) {
      if (placed || !field.needsPositions()) {
        figures.find(field);
      }
      if (!figures.of(field).isEmpty()) {
        found.put(
            field, people.rows.stream().mapToDouble(row -> figures.value(field, row)).toArray());
      }
    }
    return found;
  }

  /** Meridians converge, so away from the origin north is not straight up the map. */
  private static void turnToGrid(List<Station> stations, List<Point> masts, Georeference earth) {
    for (int n = 0; n < masts.size(); n++) {
      Station station = stations.get(n);
      if (station.azimuthDeg().isPresent()) {
        stations.set(
            n,
            station.withAzimuthDeg(
                (station.azimuthDeg().getAsDouble() + earth.northDeg(masts.get(n))) % 360));
      }
    }
  }
}
