package dev.hetnet.cli.profile;

import com.fasterxml.jackson.databind.JsonNode;
import dev.hetnet.cli.text.BadInput;
import dev.hetnet.cli.text.Numbers;
import dev.hetnet.cli.text.Spelling;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * One table of a profile. It hands out checked values, and knows which keys were never asked for.
 */
final class Section {
  private final String source;
  private final String prefix;
  private final JsonNode node;
  private final Set<String> valid = new LinkedHashSet<>();
  private final List<Section> children = new ArrayList<>();

  Section(String source, String prefix, JsonNode node) {
    this.source = source;
    this.prefix = prefix;
    this.node = node;
  }

  /** A table within this one, empty if the profile leaves it out. */
  Section section(String key) {
    JsonNode value = take(key);
    if (!value.isMissingNode() && !value.isObject()) {
      throw impossible(key, "a table, as in [" + prefix + key + "]");
    }
    Section child = new Section(source, prefix + key + ".", value);
    children.add(child);
    return child;
  }

  /** The keys that the profile has here, in its order. */
  List<String> keys() {
    return node.properties().stream().map(Map.Entry::getKey).toList();
  }

  double number(String key, double fallback, double min, double max) {
    JsonNode value = take(key);
    if (!value.isMissingNode()
        && !(value.isNumber() && value.asDouble() >= min && value.asDouble() <= max)) {
      throw impossible(key, "a number from " + Numbers.format(min) + " to " + Numbers.format(max));
    }
    return value.asDouble(fallback);
  }

  int whole(String key, int fallback, int min, int max) {
    double value = number(key, fallback, min, max);
    if (value != Math.rint(value)) {
      throw impossible(key, "a whole number");
    }
    return (int) value;
  }

  boolean flag(String key) {
    JsonNode value = take(key);
    if (!value.isMissingNode() && !value.isBoolean()) {
      throw impossible(key, "true or false");
    }
    return value.asBoolean();
  }

  /** One of the given words; the first by default. */
  String word(String key, String... words) {
    String value = take(key).asText(words[0]);
    if (!List.of(words).contains(value)) {
      throw impossible(key, String.join(" or ", words));
    }
    return value;
  }

  /** Refuses the first key, here or below, that nobody asked for. */
  void refuseUnknownKeys(Section root) {
    for (String key : keys()) {
      if (!valid.contains(key)) {
        Map<String, String> candidates = new LinkedHashMap<>();
        valid.forEach(name -> candidates.put(name, prefix + name));
        // A key that is valid elsewhere stands in the wrong table.
        String meant = root.pathOf(key).orElse(candidates.get(Spelling.nearest(key, valid)));
        throw error(
            "unknown key " + BadInput.quote(prefix + key) + "; the nearest valid key is " + meant);
      }
    }
    children.forEach(child -> child.refuseUnknownKeys(root));
  }

  private Optional<String> pathOf(String key) {
    return valid.contains(key)
        ? Optional.of(prefix + key)
        : children.stream().flatMap(child -> child.pathOf(key).stream()).findFirst();
  }

  /** A value that breaks its rule. */
  BadInput impossible(String key, String rule) {
    return error(prefix + key + " must be " + rule + ", but is " + node.path(key));
  }

  BadInput error(String message) {
    return new BadInput(source + ": " + message);
  }

  private JsonNode take(String key) {
    valid.add(key);
    return node.path(key);
  }
}
