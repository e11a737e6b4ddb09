package dev.hetnet.io.internal.text;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.dataformat.toml.TomlMapper;
import java.io.BufferedReader;
import java.io.Reader;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Reads the TOML of a profile as nested maps. */
public final class TomlTables {
  private TomlTables() {}

  /** The tables of a text that came from this file. */
  public static Map<String, Object> read(Path file, Reader text) {
    String toml = new BufferedReader(text).lines().collect(Collectors.joining("\n", "", "\n"));
    try {
      Map<String, Object> tables = parse(toml);
      if (tables.isEmpty()) {
        throw new BadInput(file, "the profile is empty; start from a copy of paper.toml");
      }
      return tables;
    } catch (JsonProcessingException e) {
      JsonLocation at = e.getLocation();
      String place = at == null ? "" : ", line " + at.getLineNr() + ", column " + at.getColumnNr();
      if (isDuplicate(e)) {
        place = ", line " + lineOfDuplicate(toml.lines().toList());
      }
      throw new BadInput(file + place + ": this is not valid TOML: " + e.getOriginalMessage());
    }
  }

  private static Map<String, Object> parse(String toml) throws JsonProcessingException {
    return new TomlMapper().readValue(toml, new TypeReference<Map<String, Object>>() {});
  }

  private static boolean isDuplicate(JsonProcessingException e) {
    return e.getOriginalMessage().matches("(?is).*(duplicate|already|redefine).*");
  }

  /**
   * Finds a repeated key's line, which the parser gets wrong by naming the next key's. A binary
   * search finds the shortest start of the text that has the error.
   */
  private static int lineOfDuplicate(List<String> lines) {
    int fine = 0;
    int failing = lines.size();
    while (failing - fine > 1) {
      int count = (fine + failing) >>> 1;
      try {
        parse(String.join("\n", lines.subList(0, count)) + "\n");
        fine = count;
      } catch (JsonProcessingException e) {
        failing = isDuplicate(e) ? count : failing;
        fine = isDuplicate(e) ? fine : count;
      }
    }
    return failing;
  }
}
