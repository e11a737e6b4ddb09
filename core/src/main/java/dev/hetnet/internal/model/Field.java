package dev.hetnet.internal.model;

import dev.hetnet.internal.check.Check;
import dev.hetnet.internal.check.Words;
import java.util.List;
import java.util.stream.Stream;

/**
 * The table of the numbers that a station or a user can have. Files, the journal and the Python
 * package iterate over it, so a new number is one row here and the code that uses it.
 *
 * <p>Fields are set in this order, and their columns are written in it. So a bound comes after the
 * maximum that it is checked against, and a new row goes at the end.
 */
public enum Field {
  MAX_POWER(Kind.BASIC, "max_power_dbm", "the maximum power in dBm", -100, 150),
  NOISE(Kind.BASIC, "noise_dbm", "the noise in dBm", -200, 100),
  AMPLIFIER(Kind.BASIC, "amplifier", "the amplifier coefficient", 1e-3, 1e6),
  CIRCUIT(Kind.BASIC, "circuit_w", "the circuit power in watts", 0, 1e9),
  CARRIER(Kind.BAND, "carrier_mhz", "the carrier in MHz", 30, 1e6),
  BANDWIDTH(Kind.BAND, "bandwidth_mhz", "the bandwidth in MHz", 1e-3, 1e4),
  MIN_POWER(Kind.OPTIONAL, "min_power_dbm", "the minimum power in dBm", -100, 150),
  FIXED_POWER(Kind.OPTIONAL, "fixed_power_dbm", "the fixed power in dBm", -100, 150),

  AZIMUTH(Kind.ANTENNA, "azimuth_deg", "the azimuth in degrees", -360, 360),
  TILT(Kind.ANTENNA, "tilt_deg", "the downtilt in degrees", -60, 60),
  HEIGHT(Kind.ANTENNA, "height_m", "the height in metres", 0, 30_000),
  OFFSET(Kind.OPTIONAL, "offset_db", "the bias in dB", -100, 100),
  USER_HEIGHT(Kind.USER_ANTENNA, "height_m", "a user's height in metres", 0, 30_000),
  BEAMWIDTH(Kind.ANTENNA, "beamwidth_deg", "the horizontal beamwidth in degrees", 1, 360),
  ANTENNA_GAIN(Kind.ANTENNA, "antenna_gain_dbi", "the antenna's gain in dBi", -20, 50),
  INDOOR(Kind.USER_ANTENNA, "indoor", "a user's indoor flag", 0, 1),
  WEIGHT(Kind.USER, "weight", "a user's weight", 1e-12, 1e12),
  CURRENT_POWER(Kind.OPTIONAL, "current_power_dbm", "today's power in dBm", -100, 150),
  SUBCARRIERS(Kind.OPTIONAL, "subcarriers", "the number of subcarriers", 1, 1e6),
  DEMAND(Kind.USER, "demand_mbps", "a user's demand in Mbit/s", 0, 1e9),
  IDLE(Kind.OPTIONAL, "idle_w", "the watts drawn when idle", 0, 1e9),
  LOAD_SLOPE(Kind.OPTIONAL, "load_slope", "the watts drawn for each watt sent", 0, 1e6),
  SLEEP(Kind.OPTIONAL, "sleep_w", "the watts drawn when asleep", 0, 1e9);

  /** Whose field it is, and when it counts. */
  public enum Kind {
    /** Every station has a value, given or else a default in {@link StationSpec} or of its tier. */
    BASIC,
    /** A station's carrier or its width. A list gives these for all stations, or for none. */
    BAND,
    /** Any station may lack it. */
    OPTIONAL,
    /** The same, and it counts only where gains follow from positions. */
    ANTENNA,
    /** All users have it, or none: one who lacked it could only be given a guess. */
    USER,
    /** Any user may lack it, and it counts only where gains follow from positions. */
    USER_ANTENNA
  }

  /** The rows of stations. */
  public static final List<Field> OF_STATIONS = rows(false);

  /** The rows of users. */
  public static final List<Field> OF_USERS = rows(true);

  public final Kind kind;

  /** Its column in files. */
  public final String key;

  private final String label;
  private final double min;
  private final double max;

  Field(Kind kind, String key, String label, double min, double max) {
    this.kind = kind;
    this.key = key;
    this.label = label;
    this.min = min;
    this.max = max;
  }

  private static List<Field> rows(boolean ofUsers) {
    return Stream.of(values())
        .filter(row -> ofUsers == (row.kind == Kind.USER || row.kind == Kind.USER_ANTENNA))
        .toList();
  }

  /** The one of these rows that has a key. */
  public static Field named(String key, List<Field> rows) {
    return Words.find("field", key, rows, row -> row.key);
  }

  /** Its argument in Python: its column, behind {@code user_} if stations have that column too. */
  public String argument() {
    return OF_STATIONS.stream().anyMatch(row -> row != this && row.key.equals(key))
        ? "user_" + key
        : key;
  }

  /** Whether it counts only where gains follow from positions. */
  public boolean needsPositions() {
    return kind == Kind.ANTENNA || kind == Kind.USER_ANTENNA;
  }

  /** The value, if it is in this field's range. */
  public double check(double value) {
    return this == INDOOR
        ? Check.whole(label, value, (int) min, (int) max)
        : Check.range(label, value, min, max);
  }
}
