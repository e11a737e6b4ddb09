package dev.hetnet.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The table of words agrees with itself. The readers would pass over a slip in it silently. */
class WordsTableTest {
  /** The lines of a section, cut into cells. */
  private static List<String[]> section(String name) throws IOException {
    Path file = Path.of("src/main/resources/dev/hetnet/io/internal/meaning/words.txt");
    List<String[]> rows =
        String.join("\n", Files.readAllLines(file))
            .replace("\n  ", " ")
            .lines()
            .filter(line -> !line.isBlank() && !line.startsWith("#"))
            .dropWhile(line -> !line.equals("[" + name + "]"))
            .skip(1)
            .takeWhile(line -> !line.startsWith("["))
            .map(line -> line.split(" *[=|] *", -1))
            .toList();
    assertThat(rows).isNotEmpty();
    return rows;
  }

  private static List<String> words(String cell) {
    return Stream.of(cell.split("[ +]+")).filter(word -> !word.isEmpty()).toList();
  }

  @Test
  void noSpellingIsListedTwice() throws IOException {
    List<String> spellings = new ArrayList<>();
    for (String[] row : section("words")) {
      spellings.add(row[0]);
      words(row[1]).forEach(spelling -> spellings.add(spelling.replace(".", "")));
    }
    assertThat(spellings.stream().filter(s -> Collections.frequency(spellings, s) > 1)).isEmpty();
  }

  @Test
  void spellingsAreInLowerCaseWithNoAccents() throws IOException {
    for (String[] row : section("words")) {
      assertThat(words(row[1])).allMatch(spelling -> spelling.matches("[a-z\\d\\p{IsHan}]+\\.?"));
    }
  }

  @Test
  void everyWordThatIsNeededIsDefined() throws IOException {
    Set<String> needed = new HashSet<>();
    for (String[] role : section("roles")) {
      needed.addAll(words(role[2] + " " + role[3]));
      needed.addAll(role[5].matches(".*\\.\\..*|id|flag|carrier") ? List.of() : words(role[5]));
    }
    // These sets hold whole headings or cells, and not words.
    String whole = ".*_ids|yes|no|totals|compass|opencellid";
    for (String[] set : section("sets")) {
      needed.addAll(set[0].matches(whole) ? List.of() : words(set[1]));
    }
    // "One" stands for no unit at all.
    section("units").stream().filter(u -> !u[1].equals("one")).forEach(u -> needed.add(u[1]));
    // A line such as a+b gives both words.
    section("words").forEach(row -> words(row[0]).forEach(needed::remove));
    assertThat(needed).isEmpty();
  }

  @Test
  void everyUnitThatARoleAssumesIsOfItsQuantity() throws IOException {
    List<String> units = section("units").stream().map(row -> row[0] + " " + row[1]).toList();
    for (String[] role : section("roles")) {
      List<String> unit = words(role[4]);
      unit.stream().skip(1).forEach(word -> assertThat(units).contains(unit.get(0) + " " + word));
    }
  }
}
