package dev.hetnet.internal.scenario;

import dev.hetnet.Drop;
import dev.hetnet.Network;
import dev.hetnet.Point;
import dev.hetnet.Station;
import dev.hetnet.error.BadInputException;
import dev.hetnet.internal.check.Words;
import java.util.Collections;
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
