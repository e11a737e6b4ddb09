package dev.hetnet.io.internal.text;

import dev.hetnet.internal.check.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The names of a table's columns. Letter case, spaces and punctuation do not count. */
public final class Header {
  /** Stands for a column that the table does not have. */
  public static final int MISSING = -1;

  private static final Pattern NOT_A_LETTER_OR_DIGIT = Pattern.compile("[^\\p{L}\\p{N}]");

  private final Row row;
  private final List<String> keys = new ArrayList<>();

  /** Reads a row as names; empty cells at its end are no columns. */
  public Header(Row row) {
    this.row = row;
    int width = row.width();
    for (int column = 0; column < width; column++) {
      keys.add(key(row.text(column)));
    }
  }

  /** The names #1, #2 and so on, for a table that starts at this row with no header. */
  public static Header numbered(Row first, int width) {
    return new Header(
        first.withCells(IntStream.rangeClosed(1, width).mapToObj(c -> "#" + c).toList()));
  }

  /** A name as it is compared: {@code Max power (dBm)} is {@code maxpowerdbm}. */
  public static String key(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    char[] kept = lower.toCharArray();
    int count = 0;
    for (char c : kept) {
      if (c > 127) {
        return NOT_A_LETTER_OR_DIGIT.matcher(lower).replaceAll("");
      }
      if ((c >= 'a' && c <= 'z') || (c >= '0' && c <= '9')) {
        kept[count++] = c;
      }
    }
    return new String(kept, 0, count);
  }

  /** The row that holds the names. */
  public Row row() {
    return row;
  }

  /** The number of columns. */
  public int width() {
    return keys.size();
  }

  /** Whether any column has one of these keys. */
  public boolean has(List<String> spellings) {
    return spellings.stream().anyMatch(keys::contains);
  }

  /** The column of the first of these keys that the header has, or {@link #MISSING}. */
  public int find(List<String> spellings) {
    for (String spelling : spellings) {
      int column = keys.indexOf(spelling);
      if (column != keys.lastIndexOf(spelling)) {
        throw row.error(
            keys.lastIndexOf(spelling),
            "the column " + Words.quote(row.text(column)) + " is repeated; remove or rename one");
      }
      if (column >= 0) {
        return column;
      }
    }
    return MISSING;
  }

  /** The column of the first of these keys that the header has, or {@link #MISSING}. */
  public int find(String... spellings) {
    return find(List.of(spellings));
  }
}
