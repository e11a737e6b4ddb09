package dev.hetnet.io.internal.text;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.Writer;
import java.util.regex.Pattern;

/** Writes CSV that a spreadsheet opens safely. */
public final class Csv {
  private static final Pattern FORMULA = Pattern.compile("'* *[=+\\-@\t\r]");

  private Csv() {}

  /** A writer with commas and line feeds. Closing it closes {@code out}. */
  public static CsvWriter writer(Writer out) {
    return CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out);
  }

  /** A user's text, with an apostrophe in front if a spreadsheet would take it for a formula. */
  public static String protect(String text) {
    boolean plain = text.isEmpty() || Character.isLetterOrDigit(text.charAt(0));
    return !plain && FORMULA.matcher(text).lookingAt() ? "'" + text : text;
  }

  /** The result of {@link #protect}, quoted as {@link #writer} would, for rows built as text. */
  public static String cell(String text, boolean firstInRow) {
    String safe = protect(text);
    boolean quoted = firstInRow && safe.startsWith("#");
    for (int i = 0; i < safe.length(); i++) {
      char c = safe.charAt(i);
      quoted |= c == ',' || c == '"' || c == '\n' || c == '\r';
    }
    return quoted ? '"' + safe.replace("\"", "\"\"") + '"' : safe;
  }

  /** Undoes {@link #protect}. */
  public static String restore(String cell) {
    return cell.startsWith("'") && FORMULA.matcher(cell).lookingAt() ? cell.substring(1) : cell;
  }
}
