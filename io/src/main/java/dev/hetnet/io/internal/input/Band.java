package dev.hetnet.io.internal.input;

import dev.hetnet.Station;
import dev.hetnet.error.BadInputException;
import dev.hetnet.internal.math.PortableMath;
import dev.hetnet.internal.model.Field;
import dev.hetnet.internal.model.StationSpec;
import dev.hetnet.io.internal.meaning.Part;
import dev.hetnet.io.internal.meaning.Reading;
import dev.hetnet.io.internal.meaning.Unit;
import dev.hetnet.io.internal.radio.Technology;
import dev.hetnet.io.internal.text.Lists;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * What the caller said of the noise and the carrier. Null is not said.
 *
 * @param noiseDbm the noise at every station
 * @param bandwidthMhz the width of a station that has none of its own
 * @param subcarriers how many there are, where that is not as in LTE
 * @param noiseFigureDb what is added to the thermal noise where no noise is given
 */
public record Band(
    @Nullable Double noiseDbm,
    @Nullable Double bandwidthMhz,
    @Nullable Integer subcarriers,
    @Nullable Double noiseFigureDb) {

  /** Few carriers above this are LTE. */
  private static final double LEAST_NR_MHZ = 3300;

  private static final double USUAL_SUBCARRIERS_PER_MHZ = 60;

  /** With no word of a noise figure. */
  public Band(
      @Nullable Double noiseDbm, @Nullable Double bandwidthMhz, @Nullable Integer subcarriers) {
    this(noiseDbm, bandwidthMhz, subcarriers, null);
  }

  /** A station with the width and the noise that it has unless its own row gives them. */
  Station applyTo(Station station) {
    Station wide = bandwidthMhz == null ? station : station.withBandwidthMhz(bandwidthMhz);
    return noiseDbm == null ? wide : wide.withNoiseDbm(noiseDbm);
  }

  /** That of a station whose row gives none, before any noise figure. */
  double defaultNoiseDbm() {
    return applyTo(Station.macro("any")).noiseDbm();
  }

  /**
   * The power of the whole carrier over that of a value in this unit. Says so where that is in
   * doubt.
   */
  double[] factors(
      Unit unit, List<Station> stations, Map<String, Technology> technologies, Reading reading) {
    double[] factors = new double[stations.size()];
    Arrays.fill(factors, 1);
    if (!unit.isPerElement()) {
      if (subcarriers != null && !reading.forPlans()) {
        throw new BadInputException(
            "`subcarriers` goes only with `unit(\"rsrp-dbm\")` or `unit(\"rsrp-watts\")`; leave it out");
      }
      return factors;
    }
    boolean said =
        bandwidthMhz != null
            || subcarriers != null
            || Lists.any(stations, station -> station.figure(Field.SUBCARRIERS.key).isPresent());
    // A list may have bandwidths, and yet the noise of one resource element.
    boolean wideNoise =
        stations.stream()
            .allMatch(
                station ->
                    station.noiseDbm() > thermalDbm(station.bandwidthMhz().orElse(10) / 10) - 3);
    boolean listed =
        wideNoise
            && stations.stream().anyMatch(station -> station.bandwidthMhz().isPresent())
            && stations.stream()
                .allMatch(
                    station ->
                        station.bandwidthMhz().orElse(10) <= Technology.WIDEST_LTE_MHZ
                            || technology(station, technologies) == Technology.NR);
    // A plan takes a carrier with no width to be 10 MHz wide, for its RSRPs as for its noise.
    if (!said && !listed && !(wideNoise && reading.forPlans())) {
      if (noiseDbm == null && wideNoise) {
        reading.notice(
            "RSRP is the power of one resource element, but the noise is that of the whole carrier, so every SNR may be 28 dB too low, or more. Add `bandwidthMhz` or `subcarriers`, or the noise of one resource element (about `noiseDbm(\"-125\")`). For the power of the whole carrier, use `unit(\""
                + (unit == Unit.RSRP_DBM ? Unit.RX_DBM : Unit.RX_WATTS)
                + "\")`");
      }
      return factors;
    }
    Set<Integer> counts = new TreeSet<>();
    for (int n = 0; n < factors.length; n++) {
      int count = subcarriers(stations.get(n), technologies);
      if (!reading.trusting() && stations.get(n).noiseDbm() < thermalDbm(count / 600.0) - 3) {
        throw new BadInputException(
            "the noise is below the thermal noise of "
                + count
                + " subcarriers. Give the whole carrier's noise, or that of one resource element with no `bandwidthMhz` or `subcarriers`"
                + Reading.OR_TRUST);
      }
      factors[n] = count;
      counts.add(count);
    }
    if (subcarriers == null
        && stations.stream()
            .anyMatch(
                s ->
                    technology(s, technologies) == Technology.NR
                        || s.carrierMhz().orElse(0) > LEAST_NR_MHZ)) {
      reading.notice(
          "cells that are known to be NR have their band's usual spacing of subcarriers, and others have LTE's; `subcarriers` sets another count");
    }
    reading
        .report()
        .of(Part.GAINS)
        .say("subcarriers", "subcarriers ", Lists.shortened(List.copyOf(counts), String::valueOf));
    return factors;
  }

  /** The thermal noise of so many times 10 MHz. */
  private static double thermalDbm(double widths) {
    return StationSpec.PAPER_NOISE_DBM + PortableMath.toDb(widths);
  }

  /** The subcarriers that share a station's power. {@code technologies} are by station id. */
  int subcarriers(Station station, Map<String, Technology> technologies) {
    return subcarriers != null
        ? subcarriers
        : (int)
            Math.round(
                station
                    .figure(Field.SUBCARRIERS.key)
                    .orElseGet(
                        () ->
                            technology(station, technologies)
                                .subcarriers(
                                    station.carrierMhz().orElse(Double.NaN),
                                    station.bandwidthMhz().orElse(10))));
  }

  /** A station that states its count of subcarriers, unless a plan would assume that one. */
  static Station counted(Station station, double count) {
    double usual = USUAL_SUBCARRIERS_PER_MHZ * station.bandwidthMhz().orElse(10);
    return count == station.figure(Field.SUBCARRIERS.key).orElse(usual)
        ? station
        : station.with(Field.SUBCARRIERS.key, Math.max(1, count));
  }

  /** The same with its own count, where that is known. */
  Station counted(Station station, Map<String, Technology> technologies) {
    try {
      return subcarriers == null && station.figure(Field.SUBCARRIERS.key).isPresent()
          ? station
          : counted(station, subcarriers(station, technologies));
    } catch (BadInputException unknownSpacing) {
      return station;
    }
  }

  /** LTE, unless the file says otherwise or the carrier is off LTE's raster of 100 kHz. */
  private static Technology technology(Station station, Map<String, Technology> technologies) {
    double mhz = station.carrierMhz().orElse(0);
    boolean nr =
        mhz > LEAST_NR_MHZ
            && (Math.abs(Math.IEEEremainder(mhz, 0.1)) > 1e-6
                || station.bandwidthMhz().orElse(0) > Technology.WIDEST_LTE_MHZ);
    return technologies.getOrDefault(station.id(), nr ? Technology.NR : Technology.LTE);
  }
}
