package dev.hetnet.internal.model;

import java.util.Map;

/**
 * The watts that a tier's station draws where its own figures are not given: those of the EARTH
 * project for two transceivers (Auer et al., 2011).
 */
record EarthModel(double idleWatts, double loadSlope, double sleepWatts) {
  private static final EarthModel PICO = new EarthModel(13.6, 4, 8.6);
  private static final Map<String, EarthModel> BY_TIER =
      Map.of(
          StationSpec.MACRO,
          new EarthModel(260, 4.7, 150),
          "micro",
          new EarthModel(112, 2.6, 78),
          "femto",
          new EarthModel(9.6, 8, 5.8));

  /** A tier with no figures of its own has a pico's. */
  static EarthModel of(String tier) {
    return BY_TIER.getOrDefault(tier, PICO);
  }
}
