package dev.hetnet.internal.scenario;

import dev.hetnet.error.BadInputException;
import dev.hetnet.internal.check.Check;
import dev.hetnet.internal.check.Words;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** One table of a profile. It returns checked values, and notes which keys were asked for. */
final class ProfileSection {
  private final String source;
  private final String prefix;
  private final Map<?, ?> node;
  private final Set<String> valid = new LinkedHashSet<>();
  private final List<ProfileSection> children = new ArrayList<>();

  ProfileSection(String source, String prefix, Map<?, ?> node) {
    this.source = source;
    this.prefix = prefix;
    this.node = node;
  }

  /** A table within this one, empty if the profile leaves it out. */
  ProfileSection section(String key) {
    Object value = take(key, Map.of());
    if (!(value instanceof Map<?, ?> table)) {
      throw impossible(key, "a table, as in [" + prefix + key + "]");
    }
    ProfileSection child = new ProfileSection(source, prefix + key + ".", table);
    children.add(child);
    return child;
  }

  /** Whether a table within this one has a key. */
  boolean mentions(String table, String key) {
    return node.get(table) instanceof Map<?, ?> inner && inner.containsKey(key);
  }

  /** The keys that the profile has here, in its order. */
  List<String> keys() {
    return node.keySet().stream().map(String::valueOf).toList();
  }

  double number(String key, double fallback, double min, double max) {
    if (!(take(key, fallback) instanceof Number value
        && value.doubleValue() >= min
        && value.doubleValue() <= max)) {
      throw impossible(key, "a number from " + Check.text(min) + " to " + Check.text(max));
    }
    return value.doubleValue();
  }

  /** A number that has no default; NaN if the profile leaves it out. */
  double optional(String key, double min, double max) {
    valid.add(key);
    return node.containsKey(key) ? number(key, min, min, max) : Double.NaN;
  }

  int whole(String key, int fallback, int min, int max) {
    double value = number(key, fallback, min, max);
    if (value != Math.rint(value)) {
      throw impossible(key, "a whole number");
    }
    return (int) value;
  }

  boolean flag(String key) {
    if (!(take(key, false) instanceof Boolean value)) {
      throw impossible(key, "true or false");
    }
    return value;
  }

  /** One of the given words; the first by default. */
  String word(String key, String... words) {
    String value = take(key, words[0]).toString();
    if (!List.of(words).contains(value)) {
      throw impossible(key, String.join(" or ", words));
    }
    return value;
  }

  /** Refuses the first key, here or below, that nobody asked for. */
  void refuseUnknownKeys(ProfileSection root) {
    for (String key : keys()) {
      if (!valid.contains(key)) {
        // A key that is valid elsewhere stands in the wrong table.
        String meant = root.pathOf(key).orElse(prefix + Words.nearest(key, valid));
        throw error(
            "unknown key " + Words.quote(prefix + key) + "; the nearest valid key is " + meant);
      }
    }
    children.forEach(child -> child.refuseUnknownKeys(root));
  }

  private Optional<String> pathOf(String key) {
    return valid.contains(key)
        ? Optional.of(prefix + key)
        : children.stream().flatMap(child -> child.pathOf(key).stream()).findFirst();
  }

  /** The error for a key whose value breaks a rule. */
  BadInputException impossible(String key, String rule) {
    Object value = node.get(key);
    Object shown = value instanceof String text ? Words.quote(text) : value;
    return error(prefix + key + " must be " + rule + ", but is " + shown);
  }

  BadInputException error(String message) {
    return new BadInputException(source + ": " + message);
  }

  private Object take(String key, Object fallback) {
    valid.add(key);
    Object value = node.get(key);
    return value == null ? fallback : value;
  }
}
