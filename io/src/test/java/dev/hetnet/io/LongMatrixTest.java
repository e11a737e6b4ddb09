package dev.hetnet.io;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hetnet.error.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Lines without quotes are read in a faster way, which reuses its memory once past the first rows.
 * Quotes about every cell send the same table the general way.
 */
class LongMatrixTest {
  private static final List<String> ODD_CELLS =
      List.of("", "n/a", "-999", "0", "-250", "-inf", " -97.5 ", "-1.1e2", "\u2212101", "nan", "x");

  @TempDir Path dir;

  @Test
  void quotesChangeNoGainNoticeOrError() throws IOException {
    Random random = new Random(1);
    int refused = 0;
    for (int i = 0; i < 200; i++) {
      List<List<String>> table = table(random);
      String separator = random.nextBoolean() ? "," : ";";
      String lineEnd = random.nextBoolean() ? "\n" : "\r\n";
      String plain = outcome(table, "", separator, lineEnd);
      assertThat(plain).isEqualTo(outcome(table, "\"", separator, lineEnd));
      refused += plain.contains(", line ") ? 1 : 0;
    }
    assertThat(refused).isBetween(20, 180);
  }

  private static List<List<String>> table(Random random) {
    List<List<String>> table = new ArrayList<>();
    table.add(List.of("user", "a", "b", "c"));
    for (int user = 0; user < 120; user++) {
      List<String> row = new ArrayList<>(List.of("u" + user));
      for (int cells = random.nextInt(1000) == 0 ? 2 : 3; cells > 0; cells--) {
        row.add(
            random.nextInt(100) == 0
                ? ODD_CELLS.get(random.nextInt(ODD_CELLS.size()))
                : String.format(
                    Locale.ROOT, "%." + random.nextInt(16) + "f", -70 - 70 * random.nextDouble()));
      }
      table.add(row);
    }
    return table;
  }

  private String outcome(List<List<String>> table, String quote, String separator, String lineEnd)
      throws IOException {
    Path file =
        Files.writeString(
            dir.resolve("gains.csv"),
            table.stream()
                .map(row -> quote + String.join(quote + separator + quote, row) + quote + lineEnd)
                .collect(Collectors.joining()));
    try {
      Read read = Read.of(NetworkReader.builder().gains(file));
      return read.notices()
          + read.description()
          + read.users()
          + Arrays.toString(read.network().gainsLinear());
    } catch (BadInputException e) {
      return e.getMessage();
    }
  }
}
