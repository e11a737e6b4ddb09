package dev.hetnet.io.internal.meaning;

import java.util.Locale;

/** What a column may hold. The table {@code words.txt} says by which names and values. */
public enum Role {
  // A link's value, from the most useful to the least. RSSI sums over all stations.
  GAIN,
  LOSS,
  RSRP,
  LEVEL,
  VALUE,
  RSSI,
  SNR,
  SINR,
  // A station's id, from the most exact to the least.
  STATION,
  CELL,
  PCI,
  ECI,
  SITE,
  SECTOR,
  // Other ids.
  USER,
  DEVICE,
  RNTI,
  ID,
  TIME,
  DATE,
  RUN,
  TYPE,
  TECHNOLOGY,
  /** Known to be no part of a network, such as a speed. */
  OTHER,
  /** Nothing is known of it. */
  NONE,
  LAT,
  LON,
  X,
  Y,
  // All that follow could change the answer. Each has the name by which a caller gives it.
  TIER("tier"),
  SMALL_FLAG("tier"),
  STATUS("status"),
  OUTAGE("status"),
  OPERATOR("operator"),
  MAX_POWER("max_power_dbm"),
  RS_POWER("rs_power_dbm"),
  EIRP("eirp_dbm"),
  MIN_POWER("min_power_dbm"),
  FIXED_POWER("fixed_power_dbm"),
  CURRENT_POWER("current_power_dbm"),
  NOISE("noise_dbm"),
  AMPLIFIER("amplifier"),
  CIRCUIT("circuit_w"),
  BANDWIDTH("bandwidth_mhz"),
  WEIGHT("weight"),
  DEMAND("demand_mbps"),
  IDLE("idle_w"),
  LOAD_SLOPE("load_slope"),
  SLEEP("sleep_w"),
  /** A figure that hetnet has no place for, such as a cable's loss. */
  UNMODELLED("ignore"),
  // Carriers.
  EARFCN("earfcn"),
  CHANNEL("carrier"),
  CARRIER("carrier"),
  FREQUENCY("carrier_mhz"),
  BAND("carrier"),
  // These count only where gains follow from positions.
  AZIMUTH("azimuth_deg"),
  TILT("tilt_deg"),
  MECHANICAL_TILT("tilt_deg"),
  ELECTRICAL_TILT("tilt_deg"),
  PRESET_TILT("tilt_deg"),
  BEAMWIDTH("beamwidth_deg"),
  ANTENNA_GAIN("antenna_gain_dbi"),
  HEIGHT("height_m"),
  INDOOR("indoor");

  /** Its name in the argument {@code column}, if it could change the answer; otherwise empty. */
  public final String key;

  Role() {
    this("");
  }

  Role(String key) {
    this.key = key;
  }

  private boolean isIn(Role first, Role last) {
    return compareTo(first) >= 0 && compareTo(last) <= 0;
  }

  /** Whether it is a link's value. */
  public boolean isLink() {
    return isIn(GAIN, SINR);
  }

  /** Whether it is a power that the user receives, as opposed to a gain. */
  boolean isReceived() {
    return this == RSRP || this == LEVEL || this == RSSI;
  }

  /** Whether it is a station's id. */
  public boolean namesStation() {
    return isIn(STATION, SECTOR);
  }

  /** Whether it is a user's id. */
  public boolean namesUser() {
    return isIn(USER, RNTI);
  }

  boolean isPlace() {
    return isIn(LAT, Y);
  }

  boolean isCarrier() {
    return isIn(EARFCN, BAND);
  }

  /** Whether a station and a user may each have one. */
  boolean hasOwner() {
    return isIn(LAT, INDOOR);
  }

  boolean needsPositions() {
    return isIn(AZIMUTH, INDOOR);
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
