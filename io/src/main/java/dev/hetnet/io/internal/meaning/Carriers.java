package dev.hetnet.io.internal.meaning;

import static dev.hetnet.io.internal.text.Lists.all;
import static dev.hetnet.io.internal.text.Lists.first;
import static dev.hetnet.io.internal.text.Lists.map;
import static dev.hetnet.io.internal.text.Lists.preferring;
import static dev.hetnet.io.internal.text.Lists.where;

import dev.hetnet.io.internal.radio.Technology;
import dev.hetnet.io.internal.text.Header;
import dev.hetnet.io.internal.text.Lists;
import dev.hetnet.io.internal.text.Numbers;
import dev.hetnet.io.internal.text.Row;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** Reads carriers from channel numbers, frequencies or labels. A row's first filled one counts. */
public final class Carriers {
  /** The round numbers of MHz by which bands are known. */
  private static final String NOMINAL = "(450|[6-9]00|850|1[5789]00|2[1356]00|3[4-8]00|2[68]000)";

  /** Where cells send, from one number of MHz to the next. Many EARFCNs fall in the gaps. */
  private static final double[] BANDS = {400, 470, 600, 1000, 1400, 2700, 3300, 6000, 24e3, 30e3};

  /** The columns, the best first. */
  public final List<Column> columns;

  private final Columns table;
  private final List<Column> technologies;
  private final boolean needsFrequency;
  private final Map<Column, Double> scales = new HashMap<>();
  private final Map<String, Carrier> known = new HashMap<>();
  private final Set<String> remarks = new LinkedHashSet<>();

  private Carriers(Columns table, List<Column> candidates, boolean needsFrequency) {
    this.table = table;
    this.needsFrequency = needsFrequency;
    technologies = first(table.of(Role.TECHNOLOGY));
    columns = candidates.stream().sorted(Comparator.comparing(Carriers::vagueness)).toList();
  }

  /** Those of a list. With {@code needsFrequency}, a band such as L1800 is its nominal MHz. */
  public static Carriers ofList(Columns table, boolean needsFrequency) {
    List<Role> roles = where(List.of(Role.values()), Role::isCarrier);
    List<Column> found = new ArrayList<>();
    roles.forEach(role -> found.addAll(table.of(role)));
    if (found.isEmpty()) {
      found.addAll(table.where(Carriers::holdsBands));
      roles.forEach(role -> found.addAll(found.isEmpty() ? table.ofOrAsk(role) : List.of()));
    }
    // A label cannot fill a gap among frequencies.
    return new Carriers(
        table,
        preferring(preferring(found, c -> c.flagged), c -> vagueness(c) < 3),
        needsFrequency);
  }

  /** Those of a log's slot, which come from its one best column. */
  public static Carriers ofSlot(Columns table, Slots.Slot slot) {
    List<Column> filled =
        preferring(preferring(slot.carriers(), c -> c.flagged), c -> !c.texts().isEmpty());
    return new Carriers(table, first(new Carriers(table, filled, false).columns), false);
  }

  /** A log's "channel" may be a line of sight, and its "frequency" anything that happens often. */
  static boolean countsInALog(Column column) {
    boolean plain = column.role != Role.OTHER && column.tag.size() == column.roughTag().size();
    boolean numbered =
        column.mostly(cell -> cell.matches(".*\\d.*"))
            && (column.holdsIds() || 2 * column.texts().size() <= column.rows.size() + 2);
    return column.is(Role.EARFCN)
        || (column.is(Role.CHANNEL) && column.says("arfcn"))
        || (plain
            && (column.is(Role.CARRIER, Role.OPERATOR)
                || (column.like.isCarrier() && (numbered || column.texts().isEmpty()))));
  }

  /** Whether a column's values are bands such as LTE 800, whatever its name. */
  static boolean holdsBands(Column column) {
    String band = "(?i)(gsm|dcs|umts|lte|(5g )?nr|[2-5]g|[gul])[ _-]*" + NOMINAL;
    return !column.flagged
        && !column.saysAny("ids")
        && column.mostly(cell -> cell.endsWith("0") && cell.matches(band));
  }

  /** An exact channel goes before a frequency, and that before a band or a carrier's index. */
  private static int vagueness(Column column) {
    return switch (column.like) {
      case EARFCN, CHANNEL -> column.says("channel") ? 1 : 0;
      case CARRIER -> column.mostly(cell -> cell.matches(".*\\d\\d.*")) ? 1 : 5;
      case FREQUENCY -> column.statesUnit() ? 1 : 2;
      case BAND -> column.statesUnit() ? 3 : 4;
      default -> 6;
    };
  }

  private static boolean hasChannels(Column column) {
    return column.is(Role.EARFCN, Role.CHANNEL, Role.CARRIER);
  }

  /** The MHz of one in a column's bare numbers; NaN unless they all are where cells send. */
  private static double scale(Column column) {
    double[] numbers = Arrays.stream(column.numbers()).filter(number -> number != 0).toArray();
    boolean whole = Arrays.stream(numbers).allMatch(number -> number == Math.rint(number));
    boolean nominal =
        column.is(Role.CARRIER)
            && numbers.length > 0
            && all(column.texts().keySet(), cell -> cell.matches(NOMINAL));
    // Small whole numbers are bands' own, and no GHz. "6.300" is a channel with a mark for
    // thousands.
    double[] scales =
        column.is(Role.OPERATOR) || (hasChannels(column) && whole && !nominal)
            ? new double[0]
            : new double[] {1, 1e-3, 1e-6, whole || hasChannels(column) ? 1 : 1e3};
    return DoubleStream.of(scales)
        .filter(scale -> Arrays.stream(numbers).allMatch(number -> isInABand(number * scale)))
        .findFirst()
        .orElse(Double.NaN);
  }

  private static boolean isInABand(double mhz) {
    int at = Arrays.binarySearch(BANDS, mhz);
    return at >= 0 || at % 2 == 0;
  }

  /** A row's carrier. */
  public Carrier of(Row row) {
    String technology = Ids.joined(row, technologies);
    for (Column column : columns) {
      String cell = Ids.withoutPoint(column.text(row));
      Carrier carrier =
          known.computeIfAbsent(
              column.index + " " + technology + " " + cell,
              unused -> read(column, cell, technology));
      if (carrier.isGiven()) {
        return carrier;
      }
    }
    return known.computeIfAbsent(
        technology, unused -> new Carrier("", Double.NaN, named(new Heading(technology))));
  }

  private static @Nullable Technology named(Heading words) {
    List<Technology> named =
        where(
            List.of(Technology.values()), kind -> words.has(kind.name().toLowerCase(Locale.ROOT)));
    return named.size() == 1 ? named.get(0) : null;
  }

  private Carrier read(Column column, String cell, String technologyCell) {
    Technology own = named(new Heading(technologyCell));
    Technology technology =
        own != null ? own : column.is(Role.EARFCN) ? Technology.LTE : named(column.heading);
    double scale = scales.computeIfAbsent(column, Carriers::scale);
    double number = Numbers.parse(cell).orElse(Double.NaN);
    boolean channel = hasChannels(column) && Double.isNaN(scale) && !column.statesUnit();
    // Without "Hz", a name such as 4G or 800M is no frequency.
    boolean withUnit = Double.isNaN(number) ? Header.key(cell).endsWith("hz") : column.statesUnit();
    double mhz = withUnit ? column.figure(cell) : number * scale;
    // 999 and 9999 are real EARFCNs.
    if (Ids.isUnknown(cell)
        || mhz == 0
        || (Placeholders.isLimit(number) && !(channel && number > 0 && number < 1e4))) {
      return Carrier.NONE;
    }
    table.use("carrier", List.of(column));
    table.use("technology", own == null ? List.of() : technologies);
    // Any mark in a channel number parts thousands.
    String digits = cell.matches("\\d{1,3}(\\W\\d{3})+") ? cell.replaceAll("\\W", "") : cell;
    Matcher band = Pattern.compile("(?:\\dG)?\\D*" + NOMINAL + "\\D*").matcher(cell);
    if (!Double.isNaN(mhz)) {
      remark(
          !withUnit,
          column,
          "are read as frequencies, since cells send there; for channel numbers, add "
              + column.as("earfcn"));
      return new Carrier("", mhz, technology);
    } else if (channel && digits.matches("\\d{1,9}")) {
      remark(
          technology == null && (column.is(Role.CARRIER) || number < 1024),
          column,
          "are read as EARFCNs or NR-ARFCNs; for MHz add "
              + column.as("carrier_mhz")
              + ", and for GSM or UMTS a column technology");
      return Carrier.ofChannel(Integer.parseInt(digits), technology);
    } else if (needsFrequency && band.matches()) {
      remark(true, column, "are read as their bands' nominal MHz, as L1800 is 1800");
      return new Carrier("", Double.parseDouble(band.group(1)), technology);
    } else if (needsFrequency && column.is(Role.FREQUENCY, Role.BAND) && cell.matches(".*\\d.*")) {
      throw table.error(
          column,
          "has %s, and this channel model needs a frequency; add a column carrier_mhz, or %s if these are MHz, %s if channel numbers, or `trustValues` to take 2000 MHz"
              .formatted(column.values(), column.as("carrier_mhz"), column.as("earfcn")));
    }
    return new Carrier(cell, Double.NaN, technology);
  }

  private void remark(boolean needed, Column column, String how) {
    if (needed) {
      remarks.add("the carriers in " + column + " " + how);
    }
  }

  /** Says what was assumed, and which carriers are only labels. */
  public void report(Consumer<String> notices) {
    remarks.forEach(notices);
    Set<String> labels =
        new TreeSet<>(where(map(known.values(), Carrier::label), label -> !label.isEmpty()));
    if (!labels.isEmpty()) {
      notices.accept(
          "these carriers are no known channel number and have no unit, so they are only labels: "
              + Lists.quoted(List.copyOf(labels)));
    }
    for (Column mixed : where(technologies, c -> columns.isEmpty() && c.texts().size() > 1)) {
      table.leaveOut(
          mixed,
          "all its technologies share one carrier; to part them, add " + mixed.as("carrier"));
    }
  }
}
