package dev.hetnet;

import dev.hetnet.error.BadInputException;
import dev.hetnet.internal.model.Field;
import dev.hetnet.internal.model.StationSpec;
import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * A base station. Start from {@link #macro} or {@link #pico}, which have the paper's figures, and
 * change what differs. A value out of range throws {@link BadInputException}.
 */
public final class Station {
  /** The tier whose users {@link Metrics#macroShare} counts. */
  public static final String MACRO = StationSpec.MACRO;

  /** The paper's low-power tier. */
  public static final String PICO = "pico";

  private static final StationSpec PAPER_MACRO =
      new StationSpec(
          MACRO, Map.of(Field.MAX_POWER, 46.0, Field.AMPLIFIER, 4.0, Field.CIRCUIT, 10.0));
  private static final StationSpec PAPER_PICO =
      new StationSpec(
          PICO, Map.of(Field.MAX_POWER, 30.0, Field.AMPLIFIER, 2.0, Field.CIRCUIT, 0.1));

  final StationSpec spec;

  private Station(StationSpec spec) {
    this.spec = spec;
  }

  /** A macro station: 46 dBm, noise −104 dBm, amplifier coefficient 4, circuit power 10 W. */
  public static Station macro(String id) {
    return new Station(PAPER_MACRO.named(id, MACRO));
  }

  /** A pico station: 30 dBm, noise −104 dBm, amplifier coefficient 2, circuit power 0.1 W. */
  public static Station pico(String id) {
    return new Station(PAPER_PICO.named(id, PICO));
  }

  /**
   * This station with another value of any number, by its column in a stations file, as in {@code
   * with("offset_db", 3)}.
   */
  public Station with(String column, double value) {
    return with(Field.named(column, Field.OF_STATIONS), value);
  }

  private Station with(Field field, double value) {
    return new Station(spec.with(field, value));
  }

  /** Any number, by its column in a stations file; empty if it is optional and was not given. */
  public OptionalDouble figure(String column) {
    return figure(Field.named(column, Field.OF_STATIONS));
  }

  private OptionalDouble figure(Field field) {
    return spec.has(field) ? OptionalDouble.of(spec.get(field)) : OptionalDouble.empty();
  }

  /** This station under another tier name; its figures stay. */
  public Station withTier(String name) {
    return new Station(spec.named(spec.id, name));
  }

  /** This station with another maximum transmit power, from −100 to 150 dBm. */
  public Station withMaxPowerDbm(double dbm) {
    return with(Field.MAX_POWER, dbm);
  }

  /** This station with another noise power, from −200 to 100 dBm. */
  public Station withNoiseDbm(double dbm) {
    return with(Field.NOISE, dbm);
  }

  /** This station with another amplifier coefficient, from 0.001 to 1e6. */
  public Station withAmplifier(double coefficient) {
    return with(Field.AMPLIFIER, coefficient);
  }

  /** This station with another circuit power, from 0 to 1e9 W. */
  public Station withCircuitWatts(double watts) {
    return with(Field.CIRCUIT, watts);
  }

  /**
   * This station with a minimum transmit power, which it sends even with no users. Set the maximum
   * first: a minimum above it is refused.
   */
  public Station withMinPowerDbm(double dbm) {
    return with(Field.MIN_POWER, dbm);
  }

  /** This station with a power that no scheme changes. It must lie between minimum and maximum. */
  public Station withFixedPowerDbm(double dbm) {
    return with(Field.FIXED_POWER, dbm);
  }

  /** This station with another {@link #biasDb}, from −100 to 100 dB. */
  public Station withBiasDb(double db) {
    return with(Field.OFFSET, db);
  }

  /** What the scheme {@code bias} adds to its received power: by default 0 for a macro, else 6. */
  public double biasDb() {
    return spec.get(Field.OFFSET);
  }

  /** What identifies it, uniquely in a network. */
  public String id() {
    return spec.id;
  }

  /** The tier's name, such as {@link #MACRO}. */
  public String tier() {
    return spec.tier;
  }

  /** The maximum transmit power, p_max. */
  public double maxPowerDbm() {
    return spec.get(Field.MAX_POWER);
  }

  /** The maximum transmit power, p_max. */
  public double maxPowerWatts() {
    return StationSpec.watts(maxPowerDbm());
  }

  /** The power at which "full power" schemes run it: the fixed power, or else the maximum. */
  public double fullPowerWatts() {
    return spec.fullWatts;
  }

  /** The lowest power that a scheme may give it: the fixed power, the minimum, or else 0. */
  public double leastPowerWatts() {
    return spec.leastWatts;
  }

  /** The noise σ² that this station's users see. */
  public double noiseDbm() {
    return spec.get(Field.NOISE);
  }

  /** Watts drawn for each watt transmitted: κ in eq. (32). */
  public double amplifier() {
    return spec.get(Field.AMPLIFIER);
  }

  /** Watts drawn whatever the transmit power: p^c in eq. (32). */
  public double circuitWatts() {
    return spec.get(Field.CIRCUIT);
  }

  /** This station under another id. */
  public Station withId(String id) {
    return new Station(spec.named(id, spec.tier));
  }

  /** This station with a {@link #name}. */
  public Station withName(String name) {
    return new Station(spec.labelled(name, spec.operator));
  }

  /** What results call it beside its id; by default empty. It need not be unique. */
  public String name() {
    return spec.name;
  }

  /** This station with an {@link #operator}. */
  public Station withOperator(String operator) {
    return new Station(spec.labelled(spec.name, operator));
  }

  /** Who runs it; by default empty. Stations of different operators never share a carrier. */
  public String operator() {
    return spec.operator;
  }

  /** This station on the carrier of a frequency. Only stations on one carrier interfere. */
  public Station withCarrierMhz(double mhz) {
    return with(Field.CARRIER, mhz);
  }

  /** This station on a carrier that has only a name. */
  public Station withCarrier(String name) {
    return new Station(spec.onCarrier(name));
  }

  /** This station with a bandwidth. Unless its noise is given, that is −174 dBm/Hz over it. */
  public Station withBandwidthMhz(double mhz) {
    return with(Field.BANDWIDTH, mhz);
  }

  /** This station as a sector that faces a compass heading: clockwise from north. */
  public Station withAzimuthDeg(double degrees) {
    return with(Field.AZIMUTH, degrees);
  }

  /** This station with its beam tilted down. */
  public Station withTiltDeg(double degrees) {
    return with(Field.TILT, degrees);
  }

  /** This station with its antenna so far above the ground. */
  public Station withHeightMetres(double metres) {
    return with(Field.HEIGHT, metres);
  }

  /**
   * Its carrier's name, such as {@code 806 MHz}, or with an operator {@code Orange 806 MHz}.
   * Stations that were given neither share the empty one.
   */
  public String carrier() {
    return spec.carrier;
  }

  /** Its carrier's frequency. */
  public OptionalDouble carrierMhz() {
    return figure(Field.CARRIER);
  }

  /** Its bandwidth. Beside stations that have one, a station with none counts as 10 MHz wide. */
  public OptionalDouble bandwidthMhz() {
    return figure(Field.BANDWIDTH);
  }

  /**
   * The heading that it faces; empty if it radiates all round. It counts only for gains from
   * positions, as tilt and height do.
   */
  public OptionalDouble azimuthDeg() {
    return figure(Field.AZIMUTH);
  }

  /** Its downtilt. */
  public OptionalDouble tiltDeg() {
    return figure(Field.TILT);
  }

  /** Its height above the ground. */
  public OptionalDouble heightMetres() {
    return figure(Field.HEIGHT);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Station that && spec.contents().equals(that.spec.contents());
  }

  @Override
  public int hashCode() {
    return spec.contents().hashCode();
  }

  @Override
  public String toString() {
    return "Station" + spec.contents();
  }
}
