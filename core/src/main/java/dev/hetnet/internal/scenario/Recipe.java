package dev.hetnet.internal.scenario;

import dev.hetnet.Drop;
import dev.hetnet.Network;
import dev.hetnet.Point;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** One kind of scenario. The public {@code Scenario} says what each method means. */
public sealed interface Recipe permits ProfileRecipe, SiteRecipe {
  /** One drop. */
  Drop drop(long seed, int index);

  /** Gives the gains of one drop with its users at other points. */
  Function<List<Point>, Network> mover(long seed, int index);

  /** The stations of one drop, with users at these points. */
  Network coverage(long seed, int index, List<Point> points);

  /** This recipe with a model for one tier. */
  Recipe withChannel(String tier, String model);

  /** Warnings for each way in which the scenario lies outside its models' ranges. */
  List<String> cautions();

  /** A sentence on each kind of figure that its stations lack. */
  List<String> assumptions();

  /** This recipe with draws that follow these keys, and no bias that is not a station's own. */
  Recipe forPlans(DrawKeys keys);

  /** This recipe with a share of all its users indoors, if any of its models has walls. */
  Optional<Recipe> withIndoorShare(double share);

  /** The tiers, macro first. */
  List<String> tiers();

  /** The links that each user keeps; 0 for all. */
  int neighbours();

  /** The settings that determine the drops. */
  Map<String, Object> settings();

  /** This recipe with one number changed. */
  Recipe with(String key, double value);
}
