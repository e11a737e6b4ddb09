package dev.hetnet.scenario;

import dev.hetnet.Drop;
import dev.hetnet.Network;
import dev.hetnet.Point;
import dev.hetnet.Station;
import dev.hetnet.error.BadInputException;
import dev.hetnet.internal.check.Check;
import dev.hetnet.internal.check.Words;
import dev.hetnet.internal.model.Field;
import dev.hetnet.internal.scenario.ChannelModel;
import dev.hetnet.internal.scenario.DrawKeys;
import dev.hetnet.internal.scenario.ProfileRecipe;
import dev.hetnet.internal.scenario.Recipe;
import dev.hetnet.internal.scenario.SiteRecipe;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A recipe for random networks, which are called drops.
 *
 * <pre>{@code
 * Network network = Scenario.paper().with("users.per_cell", 60).drop(1, 0).network();
 * }</pre>
 */
public final class Scenario {
  private final String name;
  private final Recipe recipe;

  private Scenario(String name, Recipe recipe) {
    this.name = name;
    this.recipe = recipe;
  }

  /** The paper's network: 7 hexagonal cells, each with a macro, 4 picos and 30 users. */
  public static Scenario paper() {
    return of("paper", Map.of());
  }

  /**
   * Generated cells.
   *
   * @param name what messages and reports call it
   * @param settings the tables of a profile, as in {@code Map.of("layout", Map.of("rings", 2))}; a
   *     key that is left out is as in {@link #paper}
   * @throws BadInputException naming a key that is unknown or out of range
   */
  public static Scenario of(String name, Map<String, ?> settings) {
    return new Scenario(name, new ProfileRecipe(name, settings));
  }

  /**
   * Given stations under the paper's path loss. Each drop has new shadowing, and new users near the
   * sites. Its keys are {@code user_count} (6 a station), {@code shadowing_db} (8) and {@code
   * neighbours} (0, for all links).
   */
  public static Scenario sites(String name, List<Station> stations, List<Point> positions) {
    return new Scenario(name, SiteRecipe.of(stations, positions));
  }

  /** These {@link #sites}, with users who stand in the same places in every drop. */
  public Scenario withUsers(List<String> ids, List<Point> positions) {
    if (!(recipe instanceof SiteRecipe sites)) {
      throw new BadInputException(name + " places its own stations, and so its own users too");
    }
    return new Scenario(name, sites.withUsers(ids, positions));
  }

  /**
   * These sites with a height above the ground for each of the users that they were given; NaN
   * leaves one to the model.
   */
  public Scenario withUserHeights(double... metres) {
    return withUserFigures(Field.USER_HEIGHT.key, metres);
  }

  /** The same for any number of a user, by its column in a users file. */
  public Scenario withUserFigures(String column, double... values) {
    if (!(recipe instanceof SiteRecipe sites)) {
      throw new BadInputException(name + " places its own users; set users." + column);
    }
    return new Scenario(name, sites.withUserFigures(Field.named(column, Field.OF_USERS), values));
  }

  /** The names of the channel models, the default first. */
  public static List<String> channels() {
    return ChannelModel.NAMES;
  }

  /** This scenario with one of the {@link #channels} for every tier. */
  public Scenario withChannel(String model) {
    Scenario changed = this;
    for (String tier : tiers()) {
      changed = changed.withChannel(tier, model);
    }
    return changed;
  }

  /** This scenario with one of the {@link #channels} for a tier. */
  public Scenario withChannel(String tier, String model) {
    if (!tiers().contains(tier)) {
      throw new BadInputException(
          "%s has no tier %s for a `channel`; its tiers are %s"
              .formatted(name, Words.quote(tier), tiers()));
    }
    return new Scenario(name, recipe.withChannel(tier, ChannelModel.requireName(model)));
  }

  /**
   * These {@link #sites} beside stations that are switched off. Those are in no network. They still
   * count as neighbours for an assumed tilt, and {@link #forPlans()} random users stand near them.
   */
  public Scenario withStationsOff(List<Station> stations, List<Point> positions) {
    if (!(recipe instanceof SiteRecipe sites)) {
      throw new BadInputException(name + " places its own stations, and has none that are off");
    }
    return new Scenario(name, sites.withOff(stations, positions));
  }

  /**
   * This scenario for plans and what-ifs. A link's random draws follow its site's position and its
   * user's id, and not their places in the lists. A profile keeps its draws, and loses its {@code
   * bias_db}, which is no offset of today's.
   */
  public Scenario forPlans() {
    return forPlans(position -> position, id -> id);
  }

  /**
   * The same where positions or ids may themselves change with the lists.
   *
   * @param place gives what stays of a station's position, such as its longitude and latitude
   * @param user gives what stays of a user with an id
   */
  public Scenario forPlans(UnaryOperator<Point> place, UnaryOperator<String> user) {
    return new Scenario(name, recipe.forPlans(new DrawKeys(place, user)));
  }

  /**
   * The same sites and draws with this share of the users indoors, whatever their own {@code
   * indoor} says. It is empty unless a tier's model is {@code uma}, {@code umi} or {@code rma}.
   */
  public Optional<Scenario> withIndoorShare(double share) {
    return recipe
        .withIndoorShare(Check.range("`indoorShare`", share, 0, 1))
        .map(changed -> new Scenario(name, changed));
  }

  /** A sentence on the tilts and one on the heights that were assumed for {@link #sites}. */
  public List<String> assumptions() {
    return recipe.assumptions();
  }

  /** Where a distance, a height or a frequency is outside the range of its channel model. */
  public List<String> cautions() {
    return recipe.cautions();
  }

  /**
   * The stations of a drop with an outdoor user at each point, and no shadowing: the makings of a
   * map.
   */
  public Network coverage(long seed, int index, List<Point> points) {
    return recipe.coverage(seed, Check.atLeast("`drop`", index, 0), List.copyOf(points));
  }

  /**
   * This scenario with one number changed. A profile's keys are dotted, as in {@code layout.rings}.
   */
  public Scenario with(String key, double value) {
    return new Scenario(name, recipe.with(key, value));
  }

  /**
   * This profile with values of any type changed at once, by their dotted keys. A null leaves a key
   * out. An empty map adds a table if there is none, as {@code tiers.femto} adds a tier.
   */
  public Scenario with(Map<String, ? extends @Nullable Object> changes) {
    if (!(recipe instanceof ProfileRecipe profile)) {
      throw new BadInputException(name + " is a list of sites, and has no keys of a profile");
    }
    return new Scenario(name, profile.with(changes));
  }

  /**
   * Gives the network of a {@link #drop} with its users at other points, one for each. Every link
   * keeps its random draws, so a user whose x and y stay keeps its gains. It is thread-safe.
   */
  public Function<List<Point>, Network> mover(long seed, int index) {
    return recipe.mover(seed, Check.atLeast("`drop`", index, 0));
  }

  /**
   * Drop number {@code index} of a seed, counting from 0. It depends on nothing else.
   *
   * @throws BadInputException if there is no room to place something, or none in the heap
   */
  public Drop drop(long seed, int index) {
    return recipe.drop(seed, Check.atLeast("`drop`", index, 0));
  }

  /** What messages and reports call it. */
  public String name() {
    return name;
  }

  /** The tiers that its stations may have, macro first. */
  public List<String> tiers() {
    return recipe.tiers();
  }

  /** How many of its strongest links each user keeps; 0 for all. */
  public int neighbours() {
    return recipe.neighbours();
  }

  /** Its settings as they were given. Scenarios with equal settings have the same drops. */
  public Map<String, Object> settings() {
    return recipe.settings();
  }

  @Override
  public String toString() {
    return name;
  }
}
