package dev.hetnet.io.internal.input;

import dev.hetnet.Drop;
import dev.hetnet.Network;
import dev.hetnet.Point;
import dev.hetnet.Station;
import dev.hetnet.internal.check.Words;
import dev.hetnet.io.internal.column.Part;
import dev.hetnet.io.internal.text.BadInput;
import dev.hetnet.io.internal.text.Numbers;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Builds networks from the files of gains and the list of stations. */
public final class GainsNetwork {
  private final String files;
  private final GainsSource source;
  private final List<Station> stations;
  private final List<Point> positions;
  private final double[] factor;
  private final int keep;
  private final Drop first;

  /** Reads the gains, and the stations file if any. Each user keeps at most {@code keep} links. */
  public GainsNetwork(
      List<Path> paths,
      GainsFormat format,
      @Nullable Path stationsFile,
      Band band,
      int keep,
      Reading reading) {
    this.keep = keep;
    files = paths.get(0) + (paths.size() > 1 ? " and the other files" : "");
    Consumer<String> notices = reading.notices();
    List<Station> listed = null;
    if (stationsFile == null) {
      source = GainsFiles.open(paths, null, format, reading);
      positions = List.of();
    } else {
      Listing listing = Listing.read(stationsFile, Part.STATIONS, reading);
      GainsFiles.Matched matched = GainsFiles.match(listing, paths, format, reading);
      source = matched.source();
      listed = StationColumns.read(listing, matched.ids(), band, false, notices);
      positions = Coordinates.ifGiven(listing, reading.report());
      listing.report(notices);
    }
    Unit unit = source.placeholders().unit();
    reading.report().of(Part.GAINS).say("unit", "unit ", unit.toString());
    double noise =
        listed == null
            ? band.defaultNoiseDbm()
            : listed.stream().mapToDouble(Station::noiseDbm).min().orElseThrow();
    // Only complex values change the unit.
    boolean complex = unit != format.unit();
    boolean anyScale =
        complex || (format.statedUnit() != null && UnitCheck.isNormalised(unit, noise));
    UnitCheck.check(files, source.placeholders(), source::scan, anyScale, reading);
    Gains gains = source.gains(0);
    stations = listed == null ? assumeStations(gains, band, notices) : listed;
    factor = band.factors(unit, stations, reading);
    int unheard = stations.size() - gains.values().stations();
    if (unheard > 0) {
      notices.accept(
          files + " has no gains for " + unheard + " of the stations; they serve no one");
    }
    first = drop(gains);
  }

  /** Stations for gains that came without a list of them. */
  private static List<Station> assumeStations(Gains gains, Band band, Consumer<String> notices) {
    notices.accept(
        "without `stations`, every station is a macro of 46 dBm"
            + (band.noiseDbm() != null
                ? ""
                : ", and the noise is "
                    + Numbers.format(band.defaultNoiseDbm(), 4)
                    + " dBm; `noiseDbm` sets another"));
    List<String> ids = gains.stationIds();
    return IntStream.range(0, gains.values().stations())
        .mapToObj(n -> band.applyTo(Station.macro(ids == null ? Integer.toString(n) : ids.get(n))))
        .toList();
  }

  /** How many separate networks the files hold. */
  public int samples() {
    return source.samples();
  }

  /** The network with this index. */
  public Drop drop(int sample) {
    return sample == 0 ? first : drop(source.gains(sample));
  }

  /** Builds a network whose stations are in the order of the stations file. */
  private Drop drop(Gains gains) {
    Network.Builder builder =
        gains.builder(source.placeholders().unit(), stations, numbers(gains), factor);
    return new Drop(builder.neighbours(keep).build(), positions, List.of());
  }

  /** For each station of the gains, its index in {@link #stations}. */
  private int[] numbers(Gains gains) {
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
            "%s: the station %s is repeated in another letter case; spell it one way"
                .formatted(files, Words.quote(stations.get(n).id())));
      }
      seen.set(n);
    }
    return number;
  }
}
