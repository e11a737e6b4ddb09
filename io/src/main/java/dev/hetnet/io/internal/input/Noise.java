package dev.hetnet.io.internal.input;

import static dev.hetnet.io.internal.text.Lists.where;

import dev.hetnet.Station;
import dev.hetnet.internal.check.Words;
import dev.hetnet.io.internal.meaning.Reading;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;

/** The noise of stations that were given none: the thermal noise, and a noise figure. */
final class Noise {
  /** A usual one for a handset. */
  private static final double PLANS_FIGURE_DB = 7;

  private Noise() {}

  /** Adds the figure in place to the stations that {@code lack} a noise, and says so. */
  static void assume(List<Station> stations, Predicate<Station> lack, Band band, Reading reading) {
    if (band.noiseDbm() != null || stations.stream().noneMatch(lack)) {
      if (band.noiseFigureDb() != null) {
        reading.notice("`noiseFigureDb` has no effect, since every station's noise is given");
      }
      return;
    }
    double db =
        Objects.requireNonNullElse(band.noiseFigureDb(), reading.forPlans() ? PLANS_FIGURE_DB : 0);
    stations.replaceAll(s -> db != 0 && lack.test(s) ? s.withNoiseDbm(s.noiseDbm() + db) : s);
    double[] dbm = where(stations, lack).stream().mapToDouble(Station::noiseDbm).toArray();
    reading.assume(
        "stations with no noise_dbm (%s) have a noise of %s dBm: -174 dBm/Hz over the bandwidth, and a noise figure of %s dB"
            .formatted(dbm.length, Words.span(dbm), Words.span(db)));
  }
}
