package dev.hetnet.io.internal.meaning;

import static dev.hetnet.io.internal.text.Lists.any;

import dev.hetnet.Station;
import dev.hetnet.error.BadInputException;
import dev.hetnet.internal.check.Words;
import dev.hetnet.internal.math.PortableMath;
import dev.hetnet.io.internal.text.Header;
import dev.hetnet.io.internal.text.Numbers;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the numbers in a gains file are. */
public enum Unit {
  DB(Role.GAIN, true),
  LOSS_DB(Role.LOSS, true),
  LINEAR(Role.GAIN, false),
  RSRP_DBM(Role.RSRP, true),
  RSRP_WATTS(Role.RSRP, false),
  RX_DBM(Role.LEVEL, true),
  RX_DBW(Role.LEVEL, true),
  RX_WATTS(Role.LEVEL, false),
  RX_MW(Role.LEVEL, false),
  OVER_NOISE(Role.GAIN, false),
  SNR_DB(Role.SNR, true);

  /** What a column of values in this unit is usually named for. */
  final Role measure;

  private final boolean inDecibels;

  Unit(Role measure, boolean inDecibels) {
    this.measure = measure;
    this.inDecibels = inDecibels;
  }

  /** The unit of a name such as {@code loss-db}. */
  public static Unit parse(String name) {
    return Stream.of(values())
        .filter(unit -> Header.key(unit.name()).equals(Header.key(name)))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    "unknown unit " + Words.quote(name) + "; use one of " + List.of(values())));
  }

  public boolean inDecibels() {
    return inDecibels;
  }

  /** Whether it is a power at the user, with the station at its maximum. */
  public boolean isReceived() {
    return measure.isReceived();
  }

  /**
   * Orders columns of values: by how they suit this unit, by their roles, and by the shortest name.
   */
  public Comparator<Column> preference() {
    List<String> words = inDecibels ? List.of("db", "dbm") : List.of("linear", "w");
    return Comparator.comparing(this::misfit)
        .thenComparing(c -> c.role)
        .thenComparing(c -> !any(words, c::says))
        .thenComparing(c -> c.heading.size());
  }

  /** A column called "value" loses only to one that names this measure and nothing else. */
  private int misfit(Column column) {
    boolean plain = column.tag.isEmpty() && !column.says("serving");
    if (column.is(measure) || (column.is(Role.VALUE) && plain)) {
      return column.is(Role.VALUE) ? 1 : plain ? 0 : 2;
    }
    return (isReceived() && column.role.isReceived()) || (this == SNR_DB && column.is(Role.SINR))
        ? 3
        : 4;
  }

  /** Whether a station's power is needed to turn a value into an SNR. */
  public boolean isGain() {
    return measure == Role.GAIN || measure == Role.LOSS;
  }

  public boolean isPerElement() {
    return measure == Role.RSRP;
  }

  /** −1 where a higher value is a weaker link, and otherwise 1. */
  public int sign() {
    return this == LOSS_DB ? -1 : 1;
  }

  /** The linear gain of a value. */
  public double toGain(double value, Station station) {
    return switch (this) {
      case LINEAR -> value;
      case RSRP_WATTS, RX_WATTS -> value * PortableMath.fromDb(30 - station.maxPowerDbm());
      case RX_MW -> RX_WATTS.toGain(value / 1000, station);
      case OVER_NOISE -> value * PortableMath.fromDb(station.noiseDbm() - 30);
      case DB, LOSS_DB, RSRP_DBM, RX_DBM, RX_DBW, SNR_DB ->
          PortableMath.fromDb(toGainDb(value, station));
    };
  }

  /** Turns a value for each station into its gain, in place: in decibels if this unit is. */
  public void toGains(double[] row, Station[] stations) {
    for (int n = 0; n < row.length && this != DB && this != LINEAR; n++) {
      row[n] =
          inDecibels
              ? toGainDb(row[n], stations[n])
              : row[n] == 0 ? 0 : toGain(row[n], stations[n]);
    }
  }

  private double toGainDb(double db, Station station) {
    return switch (this) {
      case RSRP_DBM, RX_DBM -> db - station.maxPowerDbm();
      case RX_DBW -> db + 30 - station.maxPowerDbm();
      case SNR_DB -> db + station.noiseDbm() - station.maxPowerDbm();
      default -> sign() * db;
    };
  }

  /** A value in linear power, in which means are taken. */
  public double toLinear(double value) {
    return inDecibels() ? PortableMath.fromDb(sign() * value) : value;
  }

  public double fromLinear(double power) {
    return !inDecibels() ? power : power == 0 ? absent() : sign() * PortableMath.toDb(power);
  }

  /** The value that means no link. */
  public double absent() {
    return inDecibels() ? sign() * Double.NEGATIVE_INFINITY : 0;
  }

  /** Why a value cannot be in this unit, or null if it can. */
  public @Nullable String fault(double value) {
    if (!Double.isFinite(value) && value != absent()) {
      return value
          + " is not a gain; if it means no link, add `noLink(\""
          + (Double.isNaN(value) ? "nan" : value > 0 ? "inf" : "-inf")
          + "\")`";
    }
    if (value < 0 && !inDecibels()) {
      return "a linear gain cannot be negative, but this is "
          + Numbers.format(value)
          + "; for decibels, use `unit(\"db\")`";
    }
    return null;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
