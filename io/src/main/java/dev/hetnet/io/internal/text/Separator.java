package dev.hetnet.io.internal.text;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds what separates the cells of a table. */
final class Separator {
  /** The separator of a table with one column: a character that no text holds. */
  static final char NONE = '\u001f';

  private static final int SAMPLE_LINES = 40;

  // The sample of a very wide table stops at this size, once its rows outnumber any title lines.
  private static final int SAMPLE_CHARS = 1 << 20;
  private static final int LEAST_LINES = 12;

  private Separator() {}

  /**
   * The separator that splits most of the first lines into the same number of cells. The comma
   * loses a tie, because beside another separator it is a decimal comma.
   */
  static char detect(BufferedReader text) throws IOException {
    List<String> lines = new ArrayList<>();
    long length = 0;
    for (String line;
        lines.size() < SAMPLE_LINES
            && (length < SAMPLE_CHARS || lines.size() < LEAST_LINES)
            && (line = text.readLine()) != null; ) {
      if (!line.isBlank()) {
        lines.add(line);
        length += line.length();
      }
    }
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
    // Spaces also pad cells and occur in names, so they must win by a margin.
    boolean oneColumn =
        !lines.isEmpty() && Header.key(lines.get(0)).matches("(station|site|cell)?id");
    boolean firstLineIsCut =
        best != NONE && lines.get(0).indexOf(best) >= 0 && !lines.get(0).startsWith("#");
    int margin = firstLineIsCut ? lines.size() / 2 : 0;
    if (!oneColumn && votes(sample, ' ') > bestVotes + margin) {
      return ' ';
    }
    return best;
  }

  /** The most lines that a separator splits into the same number of cells, above one. */
  private static int votes(String sample, char separator) throws IOException {
    if (sample.indexOf(separator) < 0) {
      return 0;
    }
    Map<Integer, Integer> linesByWidth = new HashMap<>();
    int most = 0;
    for (RecordReader records = new RecordReader(new StringReader(sample), separator);
        records.hasNext(); ) {
      Cells cells = records.next();
      int width = (separator == ' ' ? cells.withoutEmpty() : cells).size();
      if (width > 1) {
        most = Math.max(most, linesByWidth.merge(width, 1, Integer::sum));
      }
    }
    return most;
  }
}
