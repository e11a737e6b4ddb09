package dev.hetnet.io.internal.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import de.siegmar.fastcsv.reader.CsvParseException;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Our own cutting of lines must give what the library gives for the whole text. */
class RecordReaderTest {
  private static final String SEPARATORS = ",;\t| " + Separator.NONE;

  /** With a slash between each and the next. */
  private static final String[] ODD_PIECES =
      ("/ /\"/\"\"/\"a,b\"/\"1\n2\"/\"\r\n\"/\n/\r/\r\n/,/;/-/./-0/+1/1e3/1E-400/1e/nan/-inf/#/u7"
              + "/\u00e9/\u2212/\ud83d\udce1/\u0130/\0/999999999999999/9007199254740993")
          .split("/");

  @Test
  void givesTheLinesCellsAndNumbersOfTheLibrary() throws IOException {
    Random random = new Random(1);
    for (int i = 0; i < 20_000; i++) {
      char separator = SEPARATORS.charAt(random.nextInt(SEPARATORS.length()));
      String text = table(random, separator, random.nextInt(40), 6, 1 + random.nextInt(12));
      assertSameRecords(text, separator, 1 + random.nextInt(30));
    }
  }

  @Test
  void linesMayBeLongerThanEitherBuffer() throws IOException {
    Random random = new Random(2);
    for (int i = 0; i < 12; i++) {
      assertSameRecords(table(random, ',', 60_000, 15_000, 30_000), ',', 100_000);
    }
    for (int length = 8185; length < 8195; length++) {
      assertSameRecords("\"" + "a".repeat(length) + "\"\r\n1,2\r\n\"b\"", ',', 100_000);
    }
  }

  @Test
  void endlessCellIsRefusedAsTheLibraryRefusesIt() throws IOException {
    RecordReader reader = new RecordReader(new StringReader("7".repeat(17_000_000)), ',');
    assertThat(reader.hasNext()).isTrue();
    assertThatThrownBy(reader::next).isInstanceOf(CsvParseException.class);
  }

  /**
   * Mostly numbers. On average a line has {@code width} cells, and one in {@code rarity} is odd.
   */
  private static String table(Random random, char separator, int cells, int width, int rarity) {
    StringBuilder text = new StringBuilder();
    String lineEnd = List.of("\n", "\r\n", "\r").get(random.nextInt(3));
    for (int cell = 0; cell < cells; cell++) {
      do {
        text.append(
            random.nextInt(rarity) == 0
                ? ODD_PIECES[random.nextInt(ODD_PIECES.length)]
                : number(random));
      } while (random.nextInt(rarity + 1) == 0);
      text.append(random.nextInt(width) == 0 ? lineEnd : separator);
    }
    return text.substring(0, Math.max(0, text.length() - random.nextInt(2)));
  }

  private static String number(Random random) {
    StringBuilder digits = new StringBuilder();
    random.ints(1 + random.nextInt(20), 0, 10).forEach(digits::append);
    if (random.nextInt(4) > 0) {
      digits.insert(random.nextInt(digits.length() + 1), '.');
    }
    return (random.nextBoolean() ? "-" : "") + digits;
  }

  private static void assertSameRecords(String text, char separator, int mostPerRead)
      throws IOException {
    // Within quotes the library takes a lone return and any later line feed for one line end.
    boolean withLines = !text.contains("\n") || !text.replace("\r\n", "").contains("\r");
    List<String> expected = new ArrayList<>();
    Cells.read(new StringReader(text), separator)
        .forEachRemaining(cells -> expected.add(describe(cells, withLines)));
    Reader trickle =
        new StringReader(text) {
          @Override
          public int read(char[] chars, int offset, int length) throws IOException {
            return super.read(chars, offset, Math.min(length, mostPerRead));
          }
        };
    List<String> found = new ArrayList<>();
    for (RecordReader reader = new RecordReader(trickle, separator); reader.hasNext(); ) {
      found.add(describe(reader.next(), withLines));
    }
    assertThat(found).as(() -> text).isEqualTo(expected);
  }

  private static String describe(Cells cells, boolean withLine) {
    StringBuilder text = new StringBuilder(withLine ? "line " + cells.line() : "");
    for (Cells form : List.of(cells, cells.withoutEmpty())) {
      for (int cell = 0; cell < form.size(); cell++) {
        text.append(" <" + form.text(cell) + "> " + Double.toHexString(form.decimal(cell)));
      }
    }
    return text.toString();
  }
}
