package dev.hetnet.io.internal.column;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What a column of link values holds, from the most useful to the least. */
public enum Measure {
  GAIN,
  LOSS,
  RSRP,
  /** Any other received power of one station. */
  LEVEL,
  VALUE,
  /** RSSI sums over all stations, so it is a link's value only where a file has nothing else. */
  RSSI,
  SNR;

  private static final String WORDS = "gain loss rsrp level strength power rx value rssi snr";

  /** The measure that a column's name indicates, or null if it indicates none. */
  public static @Nullable Measure of(ColumnName name) {
    if (name.has("antenna noise quality eirp max min")
        || (name.has("tx") && name.has("power") && !name.has("rx"))
        || (name.has("gain") && name.has("tx") != name.has("rx") && tag(name).isEmpty())) {
      return null;
    }
    for (Measure measure : List.of(RSRP, RSSI, SNR, LOSS, GAIN, LEVEL)) {
      if (name.has(measure.name().toLowerCase(Locale.ROOT))) {
        return measure;
      }
    }
    return name.has("power dbm dbw") ? LEVEL : name.has("value") ? VALUE : null;
  }

  /** Whether it is a power that the user receives, as opposed to a gain. */
  public boolean isReceived() {
    return this == RSRP || this == LEVEL || this == RSSI;
  }

  /**
   * The words that pair a column of values with its column of stations: {@code n 1} for both {@code
   * N1_PCI} and {@code N1_RSRP}, and none for the serving cell.
   */
  public static List<String> tag(ColumnName name) {
    return name.without(
            WORDS,
            ColumnName.STATION,
            ColumnName.ID,
            ColumnName.UNITS,
            ColumnName.FILLERS,
            "serving index")
        .words();
  }
}
