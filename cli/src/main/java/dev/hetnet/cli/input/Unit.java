package dev.hetnet.cli.input;

import dev.hetnet.Station;
import dev.hetnet.cli.text.Numbers;
import dev.hetnet.internal.math.PortableMath;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What the numbers in a gains file are. */
public enum Unit {
  DB,
  LOSS_DB,
  LINEAR,
  RSRP_DBM;

  /** The linear gain of a value. */
  double toGain(double value, Station station) {
    return switch (this) {
      case DB -> PortableMath.fromDb(value);
      case LOSS_DB -> PortableMath.fromDb(-value);
      case LINEAR -> value;
      case RSRP_DBM -> PortableMath.fromDb(value - station.maxPowerDbm());
    };
  }

  /** The value that means no link. */
  double absent() {
    return switch (this) {
      case DB, RSRP_DBM -> Double.NEGATIVE_INFINITY;
      case LOSS_DB -> Double.POSITIVE_INFINITY;
      case LINEAR -> 0;
    };
  }

  /** Why a value cannot be in this unit, or null if it can. */
  @Nullable String fault(double value) {
    if (Double.isNaN(value) || (Double.isInfinite(value) && value != absent())) {
      return value
          + " is not a gain; for an absent link leave the cell empty, or write "
          + (this == LINEAR ? "0" : this == LOSS_DB ? "inf" : "-inf");
    }
    if (this == LINEAR && value < 0) {
      return "a linear gain cannot be negative, but this is "
          + Numbers.format(value)
          + "; for decibels, use --unit db";
    }
    return null;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
