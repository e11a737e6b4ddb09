package dev.hetnet.io.internal.input;

import dev.hetnet.internal.check.Words;
import dev.hetnet.internal.math.PortableMath;
import dev.hetnet.io.internal.meaning.Omissions;
import dev.hetnet.io.internal.text.Header;
import dev.hetnet.io.internal.text.Lists;
import dev.hetnet.io.internal.text.Numbers;
import dev.hetnet.io.internal.text.Row;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The columns of a file of powers: one for the whole band, or one for each subband, or both. A row
 * whose {@code state} is off sends nothing.
 */
final class PowerColumns {
  private static final List<String> WATTS = List.of("powerw", "watts", "txpowerw");
  private static final List<String> DBM = List.of("powerdbm", "txpowerdbm", "afterdbm");
  private static final Pattern OF_A_SUBBAND =
      Pattern.compile("(?:(?:tx)?power|(after))(w|dbm)(\\d{1,4})");

  /** The share by which a mean may be off, after a spreadsheet has rounded it. */
  private static final double ROUNDING = 0.01;

  /** {@code power-plan.csv} leaves the cell of a silent subband empty. */
  private record Power(int column, boolean inWatts, boolean emptyIsOff) {
    double watts(Row row, double... exact) {
      if (row.text(column).equalsIgnoreCase("off") || (emptyIsOff && row.isEmpty(column))) {
        return 0;
      }
      double watts = inWatts ? row.number(column) : fromDbm(row.anyNumber(column), exact);
      if (!(watts >= 0 && Double.isFinite(watts))) {
        throw row.error(column, Words.quote(row.text(column)) + " is not a power that can be sent");
      }
      return watts;
    }
  }

  /** What the rows had that was not used. */
  final Omissions omissions = new Omissions();

  /** The column of the state, or {@link Header#MISSING}. */
  final int state;

  private final Power whole;
  private final List<Power> subbands;

  PowerColumns(Header header) {
    boolean inWatts = header.has(WATTS);
    whole = new Power(header.find(inWatts ? WATTS : DBM), inWatts, false);
    state = header.find("state");
    NavigableMap<Integer, Power> numbered = new TreeMap<>();
    for (int c = 0; c < header.width(); c++) {
      Matcher name = OF_A_SUBBAND.matcher(Header.key(header.row().text(c)));
      if (name.matches()) {
        Power power = new Power(c, name.group(2).equals("w"), name.group(1) != null);
        if (numbered.put(Integer.valueOf(name.group(3)), power) != null) {
          throw header.row().error(c, "subband " + name.group(3) + " has two columns; remove one");
        }
      }
    }
    if (!numbered.isEmpty()
        && (numbered.firstKey() != 1 || numbered.lastKey() != numbered.size())) {
      throw header
          .row()
          .error(
              "the subbands' columns are numbered "
                  + numbered.keySet()
                  + "; number them from 1, with no gap");
    }
    subbands = List.copyOf(numbered.values());
  }

  /** Whether a header names any power. */
  static boolean areIn(Header header) {
    return header.has(WATTS)
        || header.has(DBM)
        || Lists.any(
            header.row().texts(), name -> OF_A_SUBBAND.matcher(Header.key(name)).matches());
  }

  /** A power in watts. It is the first of the exact ones that gives it, to two or more decimals. */
  private static double fromDbm(double dbm, double... exact) {
    for (double watts : exact) {
      for (double scale = 100; watts > 0 && scale < 1e10; scale *= 10) {
        if (Math.rint(scale * (PortableMath.toDb(watts) + 30)) / scale == dbm) {
          return watts;
        }
      }
    }
    return PortableMath.fromDb(dbm - 30);
  }

  /** The number of powers of a station. */
  int count() {
    return Math.max(1, subbands.size());
  }

  /** The column of the power for the whole band, and then those of the subbands. */
  List<Integer> columns() {
    return Lists.map(Lists.join(List.of(whole), subbands), Power::column);
  }

  /** The column from which a row has its power on a subband. */
  int column(Row row, int subband) {
    return hasOnePower(row) ? whole.column() : subbands.get(subband).column();
  }

  private boolean hasOnePower(Row row) {
    return subbands.isEmpty()
        || (!row.isEmpty(whole.column()) && Lists.all(subbands, p -> row.isEmpty(p.column())));
  }

  boolean isOff(Row row) {
    return row.text(state).equalsIgnoreCase("off");
  }

  /** Whether a row gives no power at all. */
  boolean isEmpty(Row row) {
    return Lists.all(columns(), row::isEmpty);
  }

  /**
   * A row's watts on each subband. Its power for the whole band must be their mean, and stands for
   * all of them if it is alone.
   *
   * @param exact powers, such as a station's bounds, that the file may have rounded
   */
  double[] watts(Row row, double... exact) {
    double[] watts = new double[count()];
    if (isOff(row)) {
      if (!isEmpty(row)) {
        omissions.note("stations whose state is off send nothing, whatever their power", row);
      }
    } else if (hasOnePower(row)) {
      Arrays.fill(watts, whole.watts(row, exact));
    } else if (isEmpty(row)) {
      throw row.notANumber(subbands.get(0).column(), "");
    } else {
      Arrays.setAll(watts, m -> subbands.get(m).watts(row, exact));
      double mean = Arrays.stream(watts).average().orElseThrow();
      if (!row.isEmpty(whole.column()) && Math.abs(whole.watts(row) - mean) > ROUNDING * mean) {
        throw row.error(
            whole.column(),
            "this is not the mean of the subbands' powers, which is "
                + (whole.inWatts() || mean == 0
                    ? Numbers.format(mean, 6) + " W"
                    : Numbers.format(PortableMath.toDb(mean) + 30, 6) + " dBm")
                + "; mend it, or remove either its column or theirs");
      }
    }
    return watts;
  }
}
