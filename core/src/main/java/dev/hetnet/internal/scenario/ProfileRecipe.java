package dev.hetnet.internal.scenario;

import dev.hetnet.Drop;
import dev.hetnet.Network;
import dev.hetnet.Point;
import dev.hetnet.Station;
import dev.hetnet.error.BadInputException;
import dev.hetnet.internal.check.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Generated cells, from the settings of a profile. */
public final class ProfileRecipe implements Recipe {
  private final String source;
  private final Map<String, Object> settings;
  private final CellScenario cells;

  /** Copies and checks every setting. Messages start with {@code source}. */
  public ProfileRecipe(String source, Map<?, ?> settings) {
    this.source = source;
    this.settings = copy(settings);
    cells = ProfileSchema.scenario(new ProfileSection(source, "", this.settings));
  }

  private static Map<String, Object> copy(Map<?, ?> table) {
    Map<String, Object> copy = new LinkedHashMap<>();
    table.forEach(
        (key, value) ->
            copy.put(key.toString(), value instanceof Map<?, ?> inner ? copy(inner) : value));
    return Collections.unmodifiableMap(copy);
  }

  @Override
  public Drop drop(long seed, int index) {
    return cells.drop(seed, index);
  }

  @Override
  public Function<List<Point>, Network> mover(long seed, int index) {
    return new Placement(cells, Streams.of(seed, index)).scene()::moved;
  }

  @Override
  public List<String> tiers() {
    return cells.tiers().stream().map(CellScenario.Tier::name).toList();
  }

  @Override
  public int neighbours() {
    return cells.neighbours();
  }

  @Override
  public Map<String, Object> settings() {
    return settings;
  }

  @Override
  public Recipe with(String key, double value) {
    List<String> path = List.of(key.split("\\.", -1));
    Map<?, ?> changed = settings;
    if (path.get(0).equals("tiers") && path.size() > 1) {
      if (!tiers().contains(path.get(1))) {
        throw new BadInputException(
            source + " has no tier " + Words.quote(path.get(1)) + "; its tiers are " + tiers());
      }
      changed = withEveryTier();
    }
    return new ProfileRecipe(source, put(changed, path, old -> value));
  }

  /** This recipe with values of any type changed at once. See {@code Scenario.with(Map)}. */
  public ProfileRecipe with(Map<String, ? extends @Nullable Object> changes) {
    boolean ofTiers = changes.keySet().stream().anyMatch(key -> key.startsWith("tiers."));
    Map<?, ?> changed = ofTiers ? withEveryTier() : settings;
    // A new channel drops the old one's keys, so it must come before any that are set beside it.
    List<String> keys = new ArrayList<>(changes.keySet());
    keys.sort(
        Comparator.comparing(
            key -> changes.get(key) instanceof Map ? 0 : key.endsWith(".channel") ? 1 : 2));
    for (String key : keys) {
      changed = set(changed, List.of(key.split("\\.", -1)), changes.get(key));
    }
    return new ProfileRecipe(source, changed);
  }

  private Map<?, ?> set(Map<?, ?> table, List<String> path, @Nullable Object value) {
    String last = path.get(path.size() - 1);
    List<String> parent = path.subList(0, path.size() - 1);
    boolean inTier = path.size() > 2 && path.get(0).equals("tiers");
    if (inTier && !asTable(table.get("tiers")).containsKey(path.get(1))) {
      throw new BadInputException(
          "%s has no tier %s; its tiers are %s. To add it, give its keys as a table under \"tiers.%s\""
              .formatted(source, Words.quote(path.get(1)), tiers(), path.get(1)));
    }
    if (inTier && last.equals("channel") && value instanceof String model) {
      boolean sectors = path.get(1).equals(Station.MACRO) && cells.layout().sectors() > 1;
      String name = ChannelModel.requireName(model);
      return put(table, parent, old -> ProfileTiers.withChannel(asTable(old), name, sectors));
    }
    if (value == null) {
      return without(table, path, String.join(".", path));
    }
    return put(table, path, old -> value instanceof Map && old != null ? old : value);
  }

  private Map<?, ?> without(Map<?, ?> table, List<String> path, String key) {
    Map<Object, Object> changed = new LinkedHashMap<>(table);
    Object old = table.get(path.get(0));
    if (old == null) {
      throw new BadInputException(source + " has no key " + Words.quote(key) + " to leave out");
    } else if (path.size() == 1) {
      changed.remove(path.get(0));
    } else {
      changed.put(path.get(0), without(asTable(old), path.subList(1, path.size()), key));
    }
    return changed;
  }

  /** Naming one tier would otherwise drop those that are there by default. */
  private Map<?, ?> withEveryTier() {
    Map<?, ?> all = settings;
    for (String tier : tiers()) {
      all = put(all, List.of("tiers", tier), ProfileRecipe::asTable);
    }
    return all;
  }

  @Override
  public Recipe withChannel(String tier, String model) {
    boolean sectors = tier.equals(Station.MACRO) && cells.layout().sectors() > 1;
    Function<@Nullable Object, Object> change =
        old -> ProfileTiers.withChannel(asTable(old), model, sectors);
    return new ProfileRecipe(source, put(withEveryTier(), List.of("tiers", tier), change));
  }

  @Override
  public Network coverage(long seed, int index, List<Point> points) {
    return new Placement(cells, Streams.of(seed, index)).coverage(points);
  }

  @Override
  public List<String> cautions() {
    return cells.cautions();
  }

  @Override
  public List<String> assumptions() {
    return List.of();
  }

  /** A profile has no rows to reorder, so its draws stay. */
  @Override
  public Recipe forPlans(DrawKeys keys) {
    Map<?, ?> changed = settings;
    for (Object tier : asTable(settings.get("tiers")).keySet()) {
      changed =
          put(
              changed,
              List.of("tiers", tier.toString()),
              old -> ProfileTiers.unbiased(asTable(old)));
    }
    return new ProfileRecipe(source, changed);
  }

  @Override
  public Optional<Recipe> withIndoorShare(double share) {
    return cells.tiers().stream().anyMatch(tier -> tier.perCell() > 0 && tier.channel().hasWalls())
        ? Optional.of(with("users.indoor_share", share))
        : Optional.empty();
  }

  /** A copy of nested tables in which the value at a path of keys is changed. */
  private static Map<?, ?> put(
      Map<?, ?> table, List<String> path, Function<@Nullable Object, Object> change) {
    Map<Object, Object> changed = new LinkedHashMap<>(table);
    Object old = table.get(path.get(0));
    List<String> rest = path.subList(1, path.size());
    changed.put(path.get(0), rest.isEmpty() ? change.apply(old) : put(asTable(old), rest, change));
    return changed;
  }

  private static Map<?, ?> asTable(@Nullable Object value) {
    return value instanceof Map<?, ?> table ? table : Map.of();
  }
}
