package dev.hetnet.io.internal.meaning;

import dev.hetnet.Station;
import dev.hetnet.io.internal.radio.Technology;
import org.jspecify.annotations.Nullable;

/**
 * What a file says of a cell's carrier.
 *
 * @param label its name where it has no frequency; empty if it has neither
 * @param mhz its frequency, or NaN
 * @param technology null if the file does not say
 */
public record Carrier(String label, double mhz, @Nullable Technology technology) {
  /** No carrier. */
  public static final Carrier NONE = new Carrier("", Double.NaN, null);

  /** The NR-ARFCN of 400 MHz. No NR band lies lower, and no downlink EARFCN is this high. */
  private static final int LEAST_NR = 80_000;

  /** The carrier of a channel number, which is only a label if its technology has no such one. */
  public static Carrier ofChannel(int number, @Nullable Technology technology) {
    // An NR cell's row may give the EARFCN of its LTE anchor.
    Technology either = number < LEAST_NR ? Technology.LTE : Technology.NR;
    Technology kind = technology == null || technology == Technology.NR ? either : technology;
    double mhz = kind.downlinkMhz(number);
    return Double.isNaN(mhz)
        ? new Carrier(Integer.toString(number), mhz, null)
        : new Carrier("", mhz, kind);
  }

  /** The id of a cell whose own id is on several carriers, as in 118@1300. */
  public static String cellId(String id, String carrier) {
    return Ids.withoutPoint(id).concat("@").concat(Ids.withoutPoint(carrier));
  }

  /** Whether it has a frequency or a name. */
  public boolean isGiven() {
    return !label.isEmpty() || !Double.isNaN(mhz);
  }

  /** What is the same for all cells on it. */
  public String name() {
    return Double.isNaN(mhz) ? label : Double.toString(mhz);
  }

  /** A station on this carrier. */
  public Station tune(Station station) {
    return !isGiven()
        ? station
        : label.isEmpty() ? station.withCarrierMhz(mhz) : station.withCarrier(label);
  }
}
