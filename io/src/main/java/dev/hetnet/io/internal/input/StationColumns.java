package dev.hetnet.io.internal.input;

import dev.hetnet.Station;
import dev.hetnet.error.BadInputException;
import dev.hetnet.internal.check.Words;
import dev.hetnet.internal.math.PortableMath;
import dev.hetnet.internal.model.Field;
import dev.hetnet.io.internal.column.ColumnName;
import dev.hetnet.io.internal.column.Columns;
import dev.hetnet.io.internal.column.Role;
import dev.hetnet.io.internal.text.Header;
import dev.hetnet.io.internal.text.Lists;
import dev.hetnet.io.internal.text.Numbers;
import dev.hetnet.io.internal.text.Row;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** Makes a station from a row of a stations file, and counts the values that it had to assume. */
final class StationColumns {
  /** A figure of a station, and the columns that may hold it. A row's first filled one counts. */
  private record Figure(Field field, List<Integer> columns) {}

  private static final double HIGHEST_USUAL_DBM = 56;
  private static final String POWER_UNITS = "dbm dbw w mw kw";

  private final Listing listing;
  private final Columns columns;
  private final Band band;
  private final RadioColumns radio;
  private final int tier;
  private final Figure maxPower;
  private final List<Figure> figures = new ArrayList<>();
  private final List<Figure> bounds;
  private final Map<String, Integer> assumed = new LinkedHashMap<>();
  private final Set<String> smallTiers = new LinkedHashSet<>();
  private final Set<String> otherWords = new LinkedHashSet<>();
  private int withoutTier;
  private double highestDbm;

  private StationColumns(Listing listing, Band band, boolean placed) {
    this.listing = listing;
    this.band = band;
    columns = listing.columns();
    tier = Tiers.column(listing);
    columns.use("tier", tier);
    radio = new RadioColumns(listing, placed);
    maxPower = power(Role.MAX_POWER, Field.MAX_POWER);
    figures.add(maxPower);
    if (band.noiseDbm() == null) {
      figures.add(power(Role.NOISE, Field.NOISE));
    }
    figures.add(plain(Role.AMPLIFIER, Field.AMPLIFIER));
    figures.add(plain(Role.CIRCUIT, Field.CIRCUIT));
    bounds =
        List.of(power(Role.MIN_POWER, Field.MIN_POWER), power(Role.FIXED_POWER, Field.FIXED_POWER));
    for (int column : columns.where(name -> name.has("power") && name.has("min fixed"))) {
      if (bounds.stream().noneMatch(bound -> bound.columns().contains(column))) {
        throw columns.error(
            column,
            "this looks like a bound on the power; name it min_power_dbm or fixed_power_dbm, or leave it out with "
                + Columns.advice("ignore", column));
      }
    }
  }

  private Figure plain(Role role, Field field) {
    String name = field.key;
    List<Integer> found =
        columns.all(role).stream()
            .filter(c -> role != Role.CIRCUIT || columns.name(c).has("w"))
            .filter(c -> !columns.name(c).has("db dbm"))
            .limit(1)
            .toList();
    found.forEach(column -> columns.use(name, column));
    return new Figure(field, found);
  }

  /** The best column in decibels, and the best in watts. */
  private Figure power(Role role, Field field) {
    String name = field.key;
    List<Integer> fitting = columns.all(role);
    List<Integer> found = new ArrayList<>();
    for (String units : List.of("dbm dbw", "w mw kw")) {
      fitting.stream().filter(c -> columns.name(c).has(units)).limit(1).forEach(found::add);
    }
    for (int column : fitting) {
      if (found.isEmpty() && listing.rows().stream().anyMatch(row -> row.isNumber(column))) {
        throw columns.error(
            column,
            "%s has no unit; name the column %s or %s, or say so with %s"
                .formatted(
                    Words.quote(columns.text(column)),
                    name,
                    name.replace("dbm", "w"),
                    Columns.advice(name, column)));
      }
    }
    found.sort(Comparator.comparing(c -> !columns.name(c).has("max")));
    found.forEach(column -> columns.use(role.toString(), column));
    return new Figure(field, found);
  }

  /**
   * The stations of a list, under one choice of ids. With {@code placed}, gains will follow from
   * their positions.
   */
  static List<Station> read(
      Listing listing, IdColumns chosen, Band band, boolean placed, Consumer<String> notices) {
    chosen.use(listing, notices);
    StationColumns columns = new StationColumns(listing, band, placed);
    List<Station> stations = new ArrayList<>();
    for (Row row : listing.rows()) {
      stations.add(columns.station(chosen.ids().get(stations.size()), row));
    }
    columns.report(notices);
    return stations;
  }

  private Station station(String id, Row row) {
    Station station = radio.applyTo(band.applyTo(ofTier(id, row)), row);
    for (Figure figure : figures) {
      if (filled(figure, row) != Header.MISSING) {
        station = set(station, figure, row);
      } else {
        assumed.merge(figure.field().key, 1, Integer::sum);
      }
    }
    highestDbm = Math.max(highestDbm, station.maxPowerDbm());
    for (Figure bound : bounds) {
      int column = filled(bound, row);
      boolean none =
          column == Header.MISSING
              || (bound.field() == Field.MIN_POWER
                  && !columns.name(column).has("dbm dbw")
                  && row.decimal(column) == 0);
      station = none ? station : set(station, bound, row);
    }
    return station;
  }

  private Station ofTier(String id, Row row) {
    String word = row.text(tier);
    // Under another name, the column may say other things too, such as Rooftop.
    if (!word.isEmpty() && !Tiers.isKnown(word) && !columns.name(tier).has("tier")) {
      otherWords.add(word);
      word = "";
    }
    withoutTier += word.isEmpty() ? 1 : 0;
    Station station = Tiers.station(id, word);
    if (!station.tier().equals(Station.MACRO) && !station.tier().equals(Station.PICO)) {
      if (!Tiers.isKnown(word) && filled(maxPower, row) == Header.MISSING) {
        throw row.error(tier, Tiers.refusal(word) + ", or add " + Columns.advice("ignore", tier));
      }
      smallTiers.add(station.tier());
    }
    return station;
  }

  private static int filled(Figure figure, Row row) {
    for (int column : figure.columns()) {
      if (!row.isEmpty(column)) {
        return column;
      }
    }
    return Header.MISSING;
  }

  private Station set(Station station, Figure figure, Row row) {
    int column = filled(figure, row);
    ColumnName name = columns.name(column);
    double value = row.number(column);
    if (figure.field().key.endsWith("dbm") && name.has(POWER_UNITS)) {
      if (!name.has("dbm dbw") && value <= 0) {
        throw row.error(column, "a power in watts must be above 0, but is " + row.text(column));
      }
      value =
          name.has("dbm")
              ? value
              : name.has("dbw")
                  ? value + 30
                  : PortableMath.toDb(value) + (name.has("mw") ? 0 : name.has("kw") ? 60 : 30);
    }
    try {
      return station.with(figure.field().key, value);
    } catch (BadInputException e) {
      throw row.error(column, String.valueOf(e.getMessage()));
    }
  }

  /** Says what was assumed. */
  private void report(Consumer<String> notices) {
    Path file = listing.file();
    radio.report(notices);
    if (withoutTier > 0) {
      String among =
          otherWords.isEmpty() ? "" : ", among them " + Lists.quoted(List.copyOf(otherWords));
      notices.accept(
          file + ": stations without a tier count as macro (" + withoutTier + ")" + among);
    }
    if (highestDbm > HIGHEST_USUAL_DBM) {
      notices.accept(
          "%s: a power of %s dBm is more than a cell sends; if it is what a site consumes, add %s"
              .formatted(
                  file,
                  Numbers.format(highestDbm, 3),
                  Columns.advice("ignore", maxPower.columns().get(0))));
    }
    if (!smallTiers.isEmpty()) {
      notices.accept(
          file
              + ": these tiers have a pico's path loss and defaults, such as a power of 30 dBm: "
              + Lists.quoted(List.copyOf(smallTiers)));
    }
    if (!assumed.isEmpty()) {
      String counts =
          Lists.shortened(
              List.copyOf(assumed.keySet()), key -> key + " (" + assumed.get(key) + ")");
      notices.accept(file + ": missing values come from the tier: " + counts);
    }
  }
}
