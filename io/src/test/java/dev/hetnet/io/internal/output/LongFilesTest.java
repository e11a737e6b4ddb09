package dev.hetnet.io.internal.output;

import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.writer.CsvWriter;
import dev.hetnet.io.internal.text.Csv;
import java.io.IOException;
import java.io.StringWriter;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LongFilesTest {
  private static final String LETTERS = "a1,\"\n\r#='- \t\u00e9\u4e2d";

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 16_383, 16_384, 40_001})
  void rowsAreThoseThatTheLibraryWritesOneByOne(int rows) throws IOException {
    Random random = new Random(rows);
    String[] ids = Stream.generate(() -> id(random)).limit(rows).toArray(String[]::new);
    StringWriter expected = new StringWriter();
    try (CsvWriter csv = Csv.writer(expected)) {
      for (String id : ids) {
        csv.writeRecord(Csv.protect(id), Csv.protect(id));
      }
    }
    StringWriter found = new StringWriter();
    ParallelRows.write(
        found,
        rows,
        (text, i) -> text.append(Csv.cell(ids[i], true) + "," + Csv.cell(ids[i], false) + "\n"));
    assertThat(found.toString()).isEqualTo(expected.toString());
  }

  private static String id(Random random) {
    StringBuilder id = new StringBuilder();
    random.ints(random.nextInt(5), 0, LETTERS.length()).forEach(i -> id.append(LETTERS.charAt(i)));
    return id.toString();
  }
}
