package dev.hetnet.io.internal.input;

import static dev.hetnet.io.internal.text.Lists.first;
import static dev.hetnet.io.internal.text.Lists.map;
import static dev.hetnet.io.internal.text.Lists.preferring;
import static dev.hetnet.io.internal.text.Lists.where;

import dev.hetnet.Station;
import dev.hetnet.error.BadInputException;
import dev.hetnet.internal.check.Words;
import dev.hetnet.internal.model.Field;
import dev.hetnet.internal.model.StationSpec;
import dev.hetnet.io.internal.meaning.Carrier;
import dev.hetnet.io.internal.meaning.Carriers;
import dev.hetnet.io.internal.meaning.Column;
import dev.hetnet.io.internal.meaning.Columns;
import dev.hetnet.io.internal.meaning.Coordinates;
import dev.hetnet.io.internal.meaning.Figures;
import dev.hetnet.io.internal.meaning.IdColumns;
import dev.hetnet.io.internal.meaning.Ids;
import dev.hetnet.io.internal.meaning.Listing;
import dev.hetnet.io.internal.meaning.MaxPowers;
import dev.hetnet.io.internal.meaning.Reading;
import dev.hetnet.io.internal.meaning.Role;
import dev.hetnet.io.internal.meaning.Sectors;
import dev.hetnet.io.internal.meaning.Service;
import dev.hetnet.io.internal.meaning.Tiers;
import dev.hetnet.io.internal.radio.Technology;
import dev.hetnet.io.internal.text.Csv;
import dev.hetnet.io.internal.text.Lists;
import dev.hetnet.io.internal.text.Numbers;
import dev.hetnet.io.internal.text.Row;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Makes stations of the rows of a list. */
final class StationList {
  /** A power may follow from these, so they come first. */
  private static final List<Field> WIDTHS = List.of(Field.BANDWIDTH, Field.SUBCARRIERS);

  /** These count only with traffic, so only a gap in a column of theirs gets a notice. */
  private static final List<Field> DRAWN = List.of(Field.IDLE, Field.LOAD_SLOPE, Field.SLEEP);

  private static final List<Field> FIELDS =
      Lists.join(WIDTHS, where(Field.OF_STATIONS, field -> !WIDTHS.contains(field)));

  final List<Station> stations = new ArrayList<>();

  /** By id, where the list says. */
  final Map<String, Technology> technologies = new HashMap<>();

  /** By id. Outside plans it is kept apart, so that it is no part of a study's identity. */
  private final Map<String, Double> todayDbm = new HashMap<>();

  private final Listing listing;
  private final Figures figures;
  private final Band band;
  private final Tiers tiers;
  private final List<Column> name;
  private final Set<String> withoutNoise = new HashSet<>();
  private final Map<String, Integer> assumed = new LinkedHashMap<>();

  /**
   * What the answer depends on.
   *
   * @param places the positions that gains follow from; null where they are given
   * @param powers false where the gains are received powers
   * @param antennas false under the paper's channel, whose antennas have no gain
   */
  record Needs(
      @Nullable Coordinates places, boolean powers, boolean antennas, boolean frequencies) {}

  StationList(Listing listing, IdColumns ids, Band band, Needs needs) {
    this.listing = listing;
    this.band = band;
    figures = new Figures(listing);
    ids.use(listing);
    tiers = new Tiers(listing);
    findFigures(needs);
    MaxPowers powers = new MaxPowers(listing, figures, needs.powers);
    Carriers carriers = Carriers.ofList(listing.columns, needs.frequencies);
    List<String> operators = Service.operators(listing);
    name = ids.names(listing);
    for (Row row : listing.rows) {
      Station station = tiers.station(ids.ids().get(stations.size()), row, powers.isGiven(row));
      station =
          tuned(band.applyTo(station), row, carriers).withOperator(operators.get(stations.size()));
      stations.add(station.withName(Csv.restore(Ids.joined(row, name))));
    }
    carriers.report(listing::notice);
    if (needs.places != null && figures.of(Field.AZIMUTH).isEmpty()) {
      figures.give(
          Field.AZIMUTH, Sectors.azimuths(listing, needs.places, map(stations, Station::carrier)));
    }
    for (int n = 0; n < stations.size(); n++) {
      stations.set(n, withFigures(stations.get(n), listing.rows.get(n), powers));
    }
    report();
    long capped = listing.rows.stream().filter(powers::isToday).count();
    if (capped > 0) {
      listing.reading.assume(
          "stations with no max_power_dbm (%s) may send no more than today".formatted(capped));
    }
    double[] ofTiers =
        IntStream.range(0, stations.size())
            .filter(n -> !powers.isGiven(listing.rows.get(n)))
            .mapToDouble(n -> stations.get(n).maxPowerDbm())
            .toArray();
    assumePowers(ofTiers, listing.reading);
    Noise.assume(stations, s -> withoutNoise.contains(s.id()), band, listing.reading);
  }

  /** Puts the powers that tiers gave into the report. Another notice has told of them. */
  static void assumePowers(double[] dbm, Reading reading) {
    if (dbm.length > 0) {
      reading
          .report()
          .assumptions
          .add(
              "stations with no power (%s) have their tier's, %s dBm"
                  .formatted(dbm.length, Words.span(dbm)));
    }
  }

  /** A row's station with its name and tier alone. The row need not count. */
  Station outline(String id, Row row) {
    return tiers.outline(id, row).withName(Csv.restore(Ids.joined(row, name)));
  }

  private void findFigures(Needs needs) {
    Columns columns = listing.columns;
    for (Field field : Field.OF_STATIONS) {
      if (field == Field.NOISE && band.noiseDbm() != null) {
        columns
            .where(c -> c.is(Role.NOISE))
            .forEach(c -> columns.leaveOut(c, "`noiseDbm` counts instead"));
      } else if (field == Field.BANDWIDTH) {
        figures.give(field, figures.bandwidth(band.bandwidthMhz() == null));
      } else if (field == Field.ANTENNA_GAIN && needs.places != null && !needs.antennas) {
        List<Column> gains = columns.where(c -> c.is(Role.ANTENNA_GAIN) && c.numbers().length > 0);
        figures.give(field, first(where(gains, c -> c.saysAny("units"))));
        where(gains, c -> !c.saysAny("units"))
            .forEach(
                c ->
                    columns.leaveOut(
                        c,
                        "it has no unit, and the channel paper has antennas of 0 dBi; to count it, add "
                            + c.as(field.key)));
      } else if (field != Field.CARRIER
          && field != Field.MAX_POWER
          && field != Field.CURRENT_POWER
          && (needs.places != null || !field.needsPositions())) {
        figures.find(field);
      }
    }
  }

  private Station tuned(Station station, Row row, Carriers carriers) {
    Carrier carrier = carriers.of(row);
    technologies.compute(station.id(), (id, none) -> carrier.technology());
    if (!carrier.isGiven() && !carriers.columns.isEmpty()) {
      listing.sheet.omissions.note("stations with no carrier share one of their own", row);
    }
    try {
      return carrier.tune(station);
    } catch (BadInputException e) {
      listing.badCell(row, carriers.columns.get(0), e.getMessage());
      return station;
    }
  }

  private Station withFigures(Station plain, Row row, MaxPowers powers) {
    Station station = plain;
    for (Field field : FIELDS) {
      if (field == Field.CURRENT_POWER && !listing.reading.forPlans()) {
        keepToday(station, row, powers.today(row));
        continue;
      }
      Station known = station;
      double value =
          field == Field.MAX_POWER
              ? powers.of(row, () -> band.subcarriers(known, technologies))
              : figures.value(field, row);
      try {
        station = Double.isNaN(value) ? station : station.with(field.key, value);
      } catch (BadInputException e) {
        Column column = preferring(figures.of(field), c -> !row.isEmpty(c.index)).get(0);
        throw row.error(
            column.index,
            field == Field.CURRENT_POWER
                ? outOfBounds(station, value, column, row)
                : String.valueOf(e.getMessage()));
      }
      if (Double.isNaN(value) && field == Field.NOISE) {
        withoutNoise.add(station.id());
      } else if (Double.isNaN(value)
          && (field.kind == Field.Kind.BASIC
              || (DRAWN.contains(field) && !figures.of(field).isEmpty()))) {
        assumed.merge(field.key, 1, Integer::sum);
      }
    }
    return station;
  }

  /** Only a plan depends on today's power, so elsewhere a bad one is left out. */
  private void keepToday(Station station, Row row, double dbm) {
    try {
      if (!Double.isNaN(dbm)) {
        station.with(Field.CURRENT_POWER.key, dbm);
        todayDbm.put(station.id(), dbm);
      }
    } catch (BadInputException outOfBounds) {
      listing.sheet.omissions.note(
          "today's power is out of its station's bounds, which matters only to a plan", row);
    }
  }

  /** One of the {@link #stations}, with its power today if that was kept apart. */
  Station withToday(Station station) {
    Double dbm = todayDbm.get(station.id());
    return dbm == null ? station : station.with(Field.CURRENT_POWER.key, dbm);
  }

  /** Which bound today's power breaks, with the cell as it was written. */
  private String outOfBounds(Station station, double dbm, Column column, Row row) {
    boolean high = StationSpec.watts(dbm) > station.fullPowerWatts();
    Field bound =
        station.figure(Field.FIXED_POWER.key).isPresent()
            ? Field.FIXED_POWER
            : high ? Field.MAX_POWER : Field.MIN_POWER;
    return "today's power of station %s, %s%s, is %s its %s power, %s dBm; mend either, or to plan from full power add %s"
        .formatted(
            station.id(),
            column.withUnit(row),
            column.withUnit(row).endsWith("dBm") ? "" : " (" + Numbers.format(dbm, 6) + " dBm)",
            high ? "above" : "below",
            bound == Field.FIXED_POWER ? "fixed" : high ? "maximum" : "minimum",
            Numbers.format(station.figure(bound.key).orElse(station.maxPowerDbm()), 6),
            listing.columns.ignoring(column));
  }

  /** Says what was assumed. */
  private void report() {
    double highest = Collections.max(map(stations, Station::maxPowerDbm));
    if (highest > MaxPowers.HIGHEST_USUAL_DBM) {
      listing.notice(
          "a power of %s dBm is more than a cell sends; if it is what a site consumes, add %s"
              .formatted(
                  Numbers.format(highest, 3), Column.as("ignore", figures.of(Field.MAX_POWER))));
    }
    Set<String> small = new LinkedHashSet<>(map(stations, Station::tier));
    small.removeAll(List.of(Station.MACRO, Station.PICO));
    if (!small.isEmpty()) {
      listing.notice(
          "these tiers have a pico's path loss and defaults, such as a power of 30 dBm: "
              + Lists.quoted(List.copyOf(small)));
    }
    if (!assumed.isEmpty()) {
      List<String> counts =
          map(assumed.entrySet(), each -> each.getKey() + " (" + each.getValue() + ")");
      listing.notice("missing values come from the tier: " + String.join(", ", counts));
    }
  }
}
