package dev.hetnet.internal.model;

import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * A value for every {@link Option}. It is immutable.
 *
 * @param given the options that were set
 */
public record Settings(Map<Option, Object> given) {
  public static final Settings DEFAULTS = new Settings(Map.of());

  /** With a value that was checked. An entry for a tier joins those of the other tiers. */
  public Settings with(Option option, Object value) {
    Map<Option, Object> more = new EnumMap<>(Option.class);
    more.putAll(given);
    if (value instanceof Map.Entry<?, ?> entry) {
      Map<Object, Object> tiers = new HashMap<>(byTier(option));
      if (entry.getKey().equals(Values.SMALL_TIERS)) {
        tiers.keySet().retainAll(Set.of(StationSpec.MACRO));
      }
      tiers.put(entry.getKey(), entry.getValue());
      more.put(option, tiers);
    } else {
      more.put(option, value);
    }
    return new Settings(more);
  }

  /** An option's value, of the class that its {@link Values.Type} names. */
  public Object get(Option option) {
    return given.getOrDefault(option, option.values.usual());
  }

  public double number(Option option) {
    return (Double) get(option);
  }

  public int whole(Option option) {
    return (int) number(option);
  }

  /** Whether a switch is on, or an option has this word. */
  public boolean is(Option option, Object value) {
    return get(option).equals(value);
  }

  /** An option's number for a station's tier; the station's own if none was given. */
  public double number(Option option, StationSpec station, Field own) {
    Map<?, ?> tiers = byTier(option);
    Object value =
        tiers.get(
            tiers.containsKey(station.tier) || station.isMacro()
                ? station.tier
                : Values.SMALL_TIERS);
    return value == null ? station.get(own) : (Double) value;
  }

  private Map<?, ?> byTier(Option option) {
    return (Map<?, ?>) get(option);
  }

  /** The options that can change a result and are not at their defaults. A tier follows its key. */
  public Map<String, String> changed() {
    Map<String, String> changed = new TreeMap<>();
    given.forEach(
        (option, value) -> {
          if (value instanceof Map<?, ?> tiers) {
            tiers.forEach(
                (tier, own) -> changed.put((option.key + " " + tier).strip(), Values.text(own)));
          } else if (option.effect != Option.Effect.SPEED
              && !Values.text(value).equals(Values.text(option.values.usual()))) {
            changed.put(option.key, Values.text(value));
          }
        });
    return Collections.unmodifiableMap(changed);
  }
}
