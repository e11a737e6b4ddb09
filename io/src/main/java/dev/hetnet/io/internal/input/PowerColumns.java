package dev.hetnet.io.internal.input;

import dev.hetnet.internal.check.Words;
import dev.hetnet.internal.math.PortableMath;
import dev.hetnet.io.internal.text.Header;
import dev.hetnet.io.internal.text.Lists;
import dev.hetnet.io.internal.text.Numbers;
import dev.hetnet.io.internal.text.Row;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The columns of a file of powers: one for the whole band, or one for each subband, or both. */
final class PowerColumns {
  private static final List<String> WATTS = List.of("powerw", "watts", "txpowerw");
  private static final List<String> DBM = List.of("powerdbm", "txpowerdbm");
  private static final Pattern OF_A_SUBBAND = Pattern.compile("(?:tx)?power(w|dbm)(\\d{1,4})");

  /** The share by which a mean may be off, after a spreadsheet has rounded it. */
  private static final double ROUNDING = 0.01;

  private record Power(int column, boolean inWatts) {
    double watts(Row row) {
      double watts = inWatts ? row.number(column) : PortableMath.fromDb(row.anyNumber(column) - 30);
      if (!(watts >= 0 && Double.isFinite(watts))) {
        throw row.error(column, Words.quote(row.text(column)) + " is not a power that can be sent");
      }
      return watts;
    }
  }

  private final @Nullable Power whole;
  private final List<Power> subbands;

  PowerColumns(Header header) {
    boolean inWatts = header.has(WATTS);
    int column = header.find(inWatts ? WATTS : DBM);
    whole = column == Header.MISSING ? null : new Power(column, inWatts);
    NavigableMap<Integer, Power> numbered = new TreeMap<>();
    for (int c = 0; c < header.width(); c++) {
      Matcher name = OF_A_SUBBAND.matcher(Header.key(header.row().text(c)));
      if (name.matches()
          && numbered.put(Integer.valueOf(name.group(2)), new Power(c, name.group(1).equals("w")))
              != null) {
        throw header.row().error(c, "subband " + name.group(2) + " has two columns; remove one");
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

  /** A row's watts on each subband. Its power for the whole band must be their mean. */
  double[] watts(Row row) {
    if (subbands.isEmpty()) {
      return new double[] {Objects.requireNonNull(whole).watts(row)};
    }
    double[] watts = subbands.stream().mapToDouble(power -> power.watts(row)).toArray();
    double mean = Arrays.stream(watts).average().orElseThrow();
    if (whole != null && Math.abs(whole.watts(row) - mean) > ROUNDING * mean) {
      throw row.error(
          whole.column(),
          "this is not the mean of the subbands' powers, which is "
              + Numbers.format(mean, 6)
              + " W; mend it, or remove either its column or theirs");
    }
    return watts;
  }
}
