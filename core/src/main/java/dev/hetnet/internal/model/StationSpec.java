package dev.hetnet.internal.model;

import dev.hetnet.error.BadInputException;
import dev.hetnet.internal.math.PortableMath;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** A station's names and {@link Field}s, and what follows from them. It is immutable. */
public final class StationSpec {
  public static final String MACRO = "macro";

  // −174 dBm/Hz over the paper's 10 MHz.
  public static final double PAPER_NOISE_DBM = -104;
  public static final double PAPER_BANDWIDTH_MHZ = 10;

  private static final double SMALL_CELL_OFFSET_DB = 6;
  private static final double SUBCARRIERS_PER_MHZ = 60;

  public final String id;
  public final String tier;

  /** A label for people; empty for none. */
  public final String name;

  /** Who runs it; empty for none. */
  public final String operator;

  /**
   * The carrier's name, behind the operator's. It is empty for the carrier that all stations with
   * neither share.
   */
  public final String carrier;

  /** The fixed power, or else the maximum. */
  public final double fullWatts;

  /** The fixed power, the minimum, or else 0. */
  public final double leastWatts;

  private final String plainCarrier;
  private final Map<Field, Double> given;

  /** A station with these figures, which must be in range and include its tier's. */
  public StationSpec(String tier, Map<Field, Double> given) {
    this(tier, tier, "", "", "", given);
  }

  private StationSpec(
      String id,
      String tier,
      String name,
      String operator,
      String plainCarrier,
      Map<Field, Double> given) {
    if (id.isEmpty() || tier.isEmpty()) {
      throw new BadInputException("a station's id and tier must not be empty");
    }
    this.id = id;
    this.tier = tier;
    this.name = name;
    this.operator = operator;
    this.plainCarrier = plainCarrier;
    carrier =
        operator.isEmpty()
            ? plainCarrier
            : plainCarrier.isEmpty() ? operator : operator + " " + plainCarrier;
    this.given = new EnumMap<>(given);
    double max = watts(get(Field.MAX_POWER));
    double min = has(Field.MIN_POWER) ? watts(get(Field.MIN_POWER)) : 0;
    requireOrder("minimum", min, "maximum", max);
    if (has(Field.FIXED_POWER)) {
      fullWatts = watts(get(Field.FIXED_POWER));
      leastWatts = fullWatts;
      requireOrder("minimum", min, "fixed", fullWatts);
      requireOrder("fixed", fullWatts, "maximum", max);
    } else {
      fullWatts = max;
      leastWatts = Math.min(min, max);
    }
    if (has(Field.CURRENT_POWER)) {
      double current = watts(get(Field.CURRENT_POWER));
      boolean fixed = has(Field.FIXED_POWER);
      requireOrder(fixed ? "fixed" : "minimum", leastWatts, "current", current);
      requireOrder("current", current, fixed ? "fixed" : "maximum", fullWatts);
    }
  }

  private void requireOrder(String lower, double low, String upper, double high) {
    if (low > high * (1 + 1e-9)) {
      throw new BadInputException(
          String.format(
              Locale.ROOT,
              "the %s power of station %s, %.4g W, is above its %s power, %.4g W",
              lower,
              id,
              low,
              upper,
              high));
    }
  }

  /** With another id and tier; the figures stay. */
  public StationSpec named(String newId, String newTier) {
    return new StationSpec(newId, newTier, name, operator, plainCarrier, given);
  }

  /** With another name and operator. */
  public StationSpec labelled(String newName, String newOperator) {
    return new StationSpec(id, tier, newName, newOperator, plainCarrier, given);
  }

  /** On a carrier that has only a name. */
  public StationSpec onCarrier(String label) {
    Map<Field, Double> others = new EnumMap<>(given);
    others.remove(Field.CARRIER);
    return new StationSpec(id, tier, name, operator, label, others);
  }

  /** With another value of a field. A frequency also names the carrier. */
  public StationSpec with(Field field, double value) {
    Map<Field, Double> more = new EnumMap<>(given);
    more.put(field, field.check(value));
    String label = field == Field.CARRIER ? carrierName(value) : plainCarrier;
    return new StationSpec(id, tier, name, operator, label, more);
  }

  private static String carrierName(double mhz) {
    BigDecimal toKilohertz = BigDecimal.valueOf(Math.round(mhz * 1000), 3);
    return toKilohertz.stripTrailingZeros().toPlainString() + " MHz";
  }

  /** Whether a field was given, or is one that every station has. */
  public boolean has(Field field) {
    return field.kind == Field.Kind.BASIC || given.containsKey(field);
  }

  /** The value that counts: the one given, or else the default, or else NaN. */
  public double get(Field field) {
    Double value = given.get(field);
    if (value != null) {
      return value;
    }
    return switch (field) {
      case NOISE -> PAPER_NOISE_DBM + PortableMath.toDb(widthMhz() / PAPER_BANDWIDTH_MHZ);
      case OFFSET -> isMacro() ? 0 : SMALL_CELL_OFFSET_DB;
      case IDLE -> EarthModel.of(tier).idleWatts();
      case LOAD_SLOPE -> EarthModel.of(tier).loadSlope();
      case SLEEP -> EarthModel.of(tier).sleepWatts();
      default -> Double.NaN;
    };
  }

  /** What it draws at a transmit power and a utilisation. At 0 W it is asleep. */
  public double drawnWatts(double watts, double utilisation) {
    return watts == 0
        ? get(Field.SLEEP)
        : get(Field.IDLE) + get(Field.LOAD_SLOPE) * Math.min(1, utilisation) * watts;
  }

  public boolean isMacro() {
    return tier.equals(MACRO);
  }

  /** Its present power, or else its full one. */
  public double todayWatts() {
    return has(Field.CURRENT_POWER)
        ? Math.max(leastWatts, Math.min(fullWatts, watts(get(Field.CURRENT_POWER))))
        : fullWatts;
  }

  /** Its present cell offset. The default of {@link Field#OFFSET} is only the scheme bias's. */
  public double todayOffsetDb() {
    return has(Field.OFFSET) ? get(Field.OFFSET) : 0;
  }

  /** The subcarriers over which its power is spread; as in LTE, unless they were given. */
  public double subcarriers() {
    return has(Field.SUBCARRIERS) ? get(Field.SUBCARRIERS) : SUBCARRIERS_PER_MHZ * widthMhz();
  }

  /** Its bandwidth, or else the paper's. */
  public double widthMhz() {
    return has(Field.BANDWIDTH) ? get(Field.BANDWIDTH) : PAPER_BANDWIDTH_MHZ;
  }

  /** A power in dBm as watts. */
  public static double watts(double dbm) {
    return StrictMath.pow(10, (dbm - 30) / 10);
  }

  /** All that counts of it, for comparing and printing. Its bounds count as watts. */
  public List<Object> contents() {
    List<Object> all = new ArrayList<>(List.of(id, tier, carrier, leastWatts, fullWatts));
    Field.OF_STATIONS.stream()
        .filter(field -> field != Field.MIN_POWER && field != Field.FIXED_POWER)
        .forEach(field -> all.add(get(field)));
    all.addAll(List.of(name, operator));
    return all;
  }
}
