package dev.hetnet.cli.text;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.io.BufferedReader;
import java.util.List;

/** Finds what separates the cells of a table. */
final class Separator {
  /** The separator of a table with one column: a character that no text holds. */
  static final char NONE = '\u001f';

  private static final int SAMPLE_LINES = 40;

  private Separator() {}

  /** A lenient reader of records. */
  static CsvReader.CsvReaderBuilder reader(char separator) {
    return CsvReader.builder().fieldSeparator(separator).ignoreDifferentFieldCount(true);
  }

  /**
   * The separator that cuts the most of the first lines into one number of cells. The comma loses a
   * tie, because beside another separator it is a decimal comma.
   */
  static char detect(BufferedReader text) {
    List<String> lines = text.lines().filter(line -> !line.isBlank()).limit(SAMPLE_LINES).toList();
    String sample = String.join("\n", lines);
    char best = NONE;
    int bestVotes = 0;
    for (char candidate : (sample.contains(",\t") ? ";|,\t" : ";\t|,").toCharArray()) {
      int votes = votes(sample, candidate);
      if (votes > bestVotes) {
        best = candidate;
        bestVotes = votes;
      }
    }
    // Spaces also pad cells and stand in names, so they must do better.
    boolean oneColumn =
        !lines.isEmpty() && Header.key(lines.get(0)).matches("(station|site|cell)?id");
    boolean firstLineIsCut = best != NONE && lines.get(0).indexOf(best) >= 0;
    int margin = firstLineIsCut ? lines.size() / 2 : 0;
    if (!oneColumn && votes(sample, ' ') > bestVotes + margin) {
      return ' ';
    }
    return best;
  }

  private static int votes(String sample, char separator) {
    Int2IntOpenHashMap linesByWidth = new Int2IntOpenHashMap();
    int most = 0;
    for (CsvRecord record : reader(separator).ofCsvRecord(sample)) {
      List<String> cells = record.getFields();
      int width = separator == ' ' ? withoutEmpty(cells).size() : cells.size();
      if (width > 1) {
        most = Math.max(most, linesByWidth.addTo(width, 1) + 1);
      }
    }
    return most;
  }

  /** The cells between runs of spaces. */
  static List<String> withoutEmpty(List<String> cells) {
    return cells.stream().filter(cell -> !cell.isEmpty()).toList();
  }
}
