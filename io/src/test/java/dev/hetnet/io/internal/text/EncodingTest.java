package dev.hetnet.io.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EncodingTest {
  private final Random random = new Random(1);

  @Test
  void asciiIsReadWhole(@TempDir Path folder) throws IOException {
    for (int length : new int[] {0, 1, Sources.BUFFER - 1, Sources.BUFFER, 200_001}) {
      assertReadBack(folder, ascii(length), StandardCharsets.US_ASCII);
    }
  }

  @Test
  void oneOtherLetterIsFoundWhereverItStands(@TempDir Path folder) throws IOException {
    for (int edge : new int[] {4, Sources.BUFFER, 2 * Sources.BUFFER}) {
      for (int before = edge - 4; before <= edge; before++) {
        String start = ascii(before);
        String end = ascii(random.nextInt(3));
        assertReadBack(folder, start + "\u00e9" + end, StandardCharsets.UTF_8);
        assertReadBack(folder, start + "\ud83d\udce1" + end, StandardCharsets.UTF_8);
        assertReadBack(folder, start + "\u20ac" + end, Charset.forName("windows-1252"));
      }
    }
  }

  private String ascii(int length) {
    return new String(random.ints(length, 1, 128).toArray(), 0, length);
  }

  private static void assertReadBack(Path folder, String text, Charset saved) throws IOException {
    Path file = Files.writeString(folder.resolve("table.csv"), text, saved);
    Charset found = Encoding.of(file, notice -> {});
    assertThat(found).isEqualTo(saved);
    StringWriter read = new StringWriter();
    try (Reader reader = Sources.text(file, found)) {
      reader.transferTo(read);
    }
    assertThat(read.toString()).isEqualTo(text);
  }
}
