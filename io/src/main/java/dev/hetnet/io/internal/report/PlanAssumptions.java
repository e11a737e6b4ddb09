package dev.hetnet.io.internal.report;

import dev.hetnet.Network;
import dev.hetnet.Station;
import dev.hetnet.io.internal.text.Lists;
import dev.hetnet.scenario.Scenario;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The largest assumptions behind a plan: its channel, its users and its bandwidth. */
public final class PlanAssumptions {
  private PlanAssumptions() {}

  /**
   * A sentence on each.
   *
   * @param scenario what the network was drawn from; empty for gains
   * @param listed whether the users' places were given
   */
  public static List<String> of(Network network, Optional<Scenario> scenario, boolean listed) {
    List<String> items = new ArrayList<>();
    if (scenario.isPresent()) {
      items.addAll(modelled(scenario.get(), listed));
      items.addAll(scenario.get().cautions());
    } else {
      items.add(
          "the figures hold only for the %s in the file of gains, and say nothing of coverage elsewhere"
              .formatted(Wording.count(network.userCount(), "place")));
    }
    List<Station> unsized =
        Lists.where(
            network.stations(),
            s -> s.bandwidthMhz().isEmpty() && s.figure("subcarriers").isEmpty());
    if (!unsized.isEmpty()) {
      items.add(
          "stations with no bandwidth_mhz (%s) are taken to be 10 MHz wide, which sets their RSRP and so the coverage: at 20 MHz it would be 3 dB lower"
              .formatted(unsized.size()));
    }
    return items;
  }

  private static List<String> modelled(Scenario scenario, boolean listed) {
    Map<String, Object> settings = scenario.settings();
    boolean sites = settings.containsKey("stations_sha256");
    List<String> channels = new ArrayList<>();
    for (String tier : scenario.tiers()) {
      Optional<Object> model =
          sites ? at(settings, "channels", tier) : at(settings, "tiers", tier, "channel");
      channels.add(model.orElse(Scenario.channels().get(0)) + " for " + tier + " cells");
    }
    // A share of indoor users has no effect under a model without walls.
    double indoors =
        (sites ? at(settings, "indoor_share") : at(settings, "users", "indoor_share"))
            .filter(share -> scenario.withIndoorShare(0).isPresent())
            .map(share -> ((Number) share).doubleValue())
            .orElse(0.0);
    String random =
        sites
            ? "users are drawn at random near the sites, so they follow neither real traffic nor the ground far from any site"
            : "users are drawn at random, where the profile places them";
    return List.of(
        "signals are not measured, but come from a channel model: " + String.join(", ", channels),
        listed
            ? "users stand at or near the places in the users file, and the figures hold only there"
            : random,
        "the main figures put %s of users indoors, behind outer walls%s"
            .formatted(
                Wording.share(indoors), listed ? ", except where the users file says who is" : ""));
  }

  /** The value at a path of keys in nested tables. */
  private static Optional<Object> at(Map<String, Object> settings, String... path) {
    Optional<Object> value = Optional.of(settings);
    for (String key : path) {
      value = value.map(found -> found instanceof Map<?, ?> table ? table.get(key) : null);
    }
    return value;
  }
}
