package dev.hetnet.io.internal.output;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.hetnet.io.internal.text.Numbers;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Writes a {@code summary.json}, from strings, numbers, and lists and maps of those. */
public final class SummaryJson {
  /** The significant digits of a number in JSON. */
  static final int DIGITS = 12;

  private static final int FORMAT = 1;

  private SummaryJson() {}

  /** Writes the format's number and then the fields, in their order. */
  public static void write(Map<String, Object> fields, Writer out) throws IOException {
    Separators separators =
        Separators.createDefaultInstance().withObjectFieldValueSpacing(Separators.Spacing.AFTER);
    try (JsonGenerator json = new JsonFactory().createGenerator(out)) {
      json.setPrettyPrinter(
          new DefaultPrettyPrinter(separators).withObjectIndenter(new DefaultIndenter("  ", "\n")));
      Map<String, Object> all = new LinkedHashMap<>(Map.of("format", FORMAT));
      all.putAll(fields);
      value(all, json);
      json.writeRaw('\n');
    }
  }

  private static void value(Object value, JsonGenerator json) throws IOException {
    if (value instanceof Double figure) {
      json.writeNumber(Numbers.format(figure, DIGITS));
    } else if (value instanceof Boolean truth) {
      json.writeBoolean(truth);
    } else if (value instanceof Number whole) {
      json.writeNumber(whole.longValue());
    } else if (value instanceof Map<?, ?> inner) {
      json.writeStartObject();
      for (Map.Entry<?, ?> field : inner.entrySet()) {
        json.writeFieldName(field.getKey().toString());
        value(field.getValue(), json);
      }
      json.writeEndObject();
    } else if (value instanceof List<?> list) {
      json.writeStartArray();
      for (Object item : list) {
        value(item, json);
      }
      json.writeEndArray();
    } else {
      json.writeString(
          value instanceof Enum<?> word ? word.name().toLowerCase(Locale.ROOT) : value.toString());
    }
  }

  /**
   * Reads the values under {@code names} from an earlier summary. The result is empty if that
   * cannot be read, or differs from {@code fields} in any other value.
   */
  public static Map<String, Object> kept(
      Path file, Map<String, Object> fields, List<String> names) {
    Map<String, Object> kept = new HashMap<>();
    try {
      JsonNode stored = new ObjectMapper().readTree(file.toFile());
      for (Map.Entry<String, Object> field : fields.entrySet()) {
        JsonNode value = stored.path(field.getKey());
        if (names.contains(field.getKey()) && value.isValueNode()) {
          kept.put(field.getKey(), value.isNumber() ? value.asDouble() : value.asText());
        } else if (!value.asText().equalsIgnoreCase(field.getValue().toString())) {
          return Map.of();
        }
      }
      return kept;
    } catch (IOException e) {
      return Map.of();
    }
  }
}
