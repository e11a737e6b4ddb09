package dev.hetnet.io.internal.input;

import static dev.hetnet.io.internal.text.Lists.any;

import dev.hetnet.Drop;
import dev.hetnet.Network;
import dev.hetnet.Point;
import dev.hetnet.Station;
import dev.hetnet.internal.check.Words;
import dev.hetnet.internal.model.Field;
import dev.hetnet.internal.model.StationSpec;
import dev.hetnet.io.internal.meaning.Carrier;
import dev.hetnet.io.internal.meaning.Coordinates;
import dev.hetnet.io.internal.meaning.GainsFormat;
import dev.hetnet.io.internal.meaning.IdColumns;
import dev.hetnet.io.internal.meaning.Ids;
import dev.hetnet.io.internal.meaning.Listing;
import dev.hetnet.io.internal.meaning.Part;
import dev.hetnet.io.internal.meaning.Reading;
import dev.hetnet.io.internal.meaning.Unit;
import dev.hetnet.io.internal.meaning.UnitCheck;
import dev.hetnet.io.internal.radio.Technology;
import dev.hetnet.io.internal.text.BadInput;
import dev.hetnet.io.internal.text.Lists;
import dev.hetnet.io.internal.text.Numbers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Builds networks from the files of gains, and the lists of stations and users. */
public final class GainsNetwork {
  private final String files;
  private final GainsSource source;

  /** The ids of all stations, those that are off included. */
  private final Ids ids;

  /** For each of those, its index among the stations that count, or -1. */
  private final int[] place;

  private final List<Station> stations = new ArrayList<>();
  private final List<Point> positions;
  private final @Nullable ListedUsers users;
  private final double[] factor;
  private final int keep;
  private final boolean forPlans;
  private final Drop first;

  /** Reads the gains, and any lists. Each user keeps at most {@code keep} links. */
  public GainsNetwork(
      List<Path> paths,
      GainsFormat format,
      @Nullable Path stationsFile,
      @Nullable Path usersFile,
      Band band,
      int keep,
      Reading reading) {
    this.keep = keep;
    forPlans = reading.forPlans();
    files = paths.get(0) + (paths.size() > 1 ? " and the other files" : "");
    Map<String, Technology> technologies = new HashMap<>();
    Ids listed = null;
    Coordinates places = null;
    if (stationsFile == null) {
      source = GainsFiles.open(paths, null, format, reading);
    } else {
      Listing listing = new Listing(stationsFile, Part.STATIONS, reading);
      IdColumns.dropCopies(listing);
      GainsFiles.Matched matched = GainsFiles.match(listing, paths, format, reading);
      source = matched.source();
      listed = Ids.of(matched.ids().ids());
      Roster roster = new Roster(listing);
      IdColumns counting = roster.keepOn(matched.ids());
      StationList.Needs needs = new StationList.Needs(null, format.unit().isGain(), false, false);
      StationList list = new StationList(listing, counting, band, needs);
      roster.report(list);
      stations.addAll(Lists.map(list.stations, list::withToday));
      technologies.putAll(list.technologies);
      places = Coordinates.ifWhole(listing);
      if (places != null && forPlans) {
        places.centreOn(listing.rows);
      }
      listing.report(false);
    }
    positions = places == null ? List.of() : places.metres(places);
    Optional.ofNullable(places)
        .flatMap(Coordinates::georeference)
        .ifPresent(reading.report()::place);
    checkUnit(format, band, reading);
    Gains gains = source.gains(0);
    if (listed == null) {
      listed = assumeStations(gains, band, reading);
    }
    Ids counting = Ids.of(stations.stream().map(Station::id).toList());
    ids = listed;
    place = ids.names().stream().mapToInt(counting::findExactly).toArray();
    if (any(stations, station -> station.withOperator("").carrier().isEmpty())) {
      stations.replaceAll(
          station -> source.carriers().getOrDefault(station.id(), Carrier.NONE).tune(station));
    }
    source
        .carriers()
        .forEach((id, carrier) -> technologies.computeIfAbsent(id, unused -> carrier.technology()));
    Unit unit = source.placeholders().unit();
    factor = band.factors(unit, stations, technologies, reading);
    for (int n = 0; n < factor.length; n++) {
      Station station = stations.get(n);
      stations.set(
          n,
          unit.isPerElement()
              ? Band.counted(station, factor[n])
              : band.counted(station, technologies));
      factor[n] *= unit.isGain() || !forPlans ? 1 : station.maxPowerWatts() / todayWatts(station);
    }
    if (band.noiseFigureDb() != null && (unit == Unit.SNR_DB || unit == Unit.OVER_NOISE)) {
      reading.notice("`noiseFigureDb` changes no SNR, since the gains have their noise in them");
    }
    long unheard = stations.size() - IntStream.of(numbers(gains)).filter(n -> n >= 0).count();
    if (unheard > 0) {
      reading.notice(
          files + " has no gains for " + unheard + " of the stations; they serve no one");
    }
    users = usersFile == null ? null : new ListedUsers(usersFile, gains, places, reading);
    if (forPlans) {
      reading.report().userIds.addAll(users == null ? gains.userNames() : users.ids);
    }
    first = drop(gains);
  }

  /** The power at which a plan's received powers were measured. */
  private static double todayWatts(Station station) {
    OptionalDouble dbm = station.figure(Field.CURRENT_POWER.key);
    return dbm.isPresent() ? StationSpec.watts(dbm.getAsDouble()) : station.fullPowerWatts();
  }

  private void checkUnit(GainsFormat format, Band band, Reading reading) {
    Unit unit = source.placeholders().unit();
    reading.report().of(Part.GAINS).say("unit", "unit ", unit.toString());
    double noise =
        stations.stream().mapToDouble(Station::noiseDbm).min().orElse(band.defaultNoiseDbm());
    // Only complex values change the unit.
    boolean anyScale =
        unit != format.unit()
            || (format.statedUnit() != null && UnitCheck.isNormalised(unit, noise));
    UnitCheck.check(files, source.placeholders(), source::scan, anyScale, reading);
  }

  /** Makes stations for gains that came without a list of them, and gives their ids. */
  private Ids assumeStations(Gains gains, Band band, Reading reading) {
    List<String> names = gains.stationIds();
    for (int n = 0; n < gains.values().stations(); n++) {
      stations.add(band.applyTo(Station.macro(names == null ? Integer.toString(n) : names.get(n))));
    }
    StationList.assumePowers(
        stations.stream().mapToDouble(Station::maxPowerDbm).toArray(), reading);
    // One notice speaks of both the power and the noise.
    Noise.assume(stations, station -> true, band, reading.withNotices(unsaid -> {}));
    reading.notice(
        "without `stations`, every station is a macro of 46 dBm"
            + (band.noiseDbm() != null || stations.isEmpty()
                ? ""
                : ", and the noise is "
                    + Numbers.format(stations.get(0).noiseDbm(), 4)
                    + " dBm; `noiseDbm` sets another"));
    reading.report().stations.addAll(stations);
    Ids inOrder = Ids.of(stations.stream().map(Station::id).toList());
    if (forPlans) {
      stations.sort(Comparator.comparing(Station::id));
    }
    return inOrder;
  }

  /** How many separate networks the files hold. */
  public int samples() {
    return source.samples();
  }

  /** The network with this index. */
  public Drop drop(int sample) {
    return sample == 0 ? first : drop(source.gains(sample));
  }

  private Drop drop(Gains gains) {
    int[] order = userOrder(gains);
    Network.Builder builder =
        (forPlans ? gains.ofUsers(order) : gains)
            .builder(source.placeholders().unit(), stations, numbers(gains), factor);
    List<Point> people = List.of();
    if (users != null) {
      users.addTo(builder, order);
      people = users.positions.isEmpty() ? people : Lists.at(users.positions, order);
    }
    return new Drop(builder.neighbours(keep).build(), positions, people);
  }

  /** That of the file; for plans, that of the users' ids, or else of their values. */
  private int[] userOrder(Gains gains) {
    if (!forPlans) {
      return IntStream.range(0, gains.values().users()).toArray();
    }
    List<String> names = users != null && users.named ? users.ids : gains.userIds();
    return names != null ? Lists.order(names) : Lists.order(gains.fingerprints());
  }

  /** For each station of the gains, its index in {@link #stations}, or -1 if it is off. */
  private int[] numbers(Gains gains) {
    List<String> names = gains.stationIds();
    if (names == null) {
      return place;
    }
    int[] number = names.stream().mapToInt(ids::find).toArray();
    BitSet seen = new BitSet();
    for (int n : number) {
      if (seen.get(n)) {
        throw new BadInput(
            "%s: the station %s is repeated in another letter case; spell it one way"
                .formatted(files, Words.quote(ids.names().get(n))));
      }
      seen.set(n);
    }
    return IntStream.of(number).map(n -> place[n]).toArray();
  }
}
