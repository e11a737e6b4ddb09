package dev.hetnet.internal.scenario;

import java.util.Locale;

/** The keys of a profile, with their defaults and ranges. */
final class ProfileSchema {
  private static final int FORMAT = 1;
  private static final long MAX_STATIONS = 1_000_000;
  private static final long MAX_USERS = 100_000_000;

  private ProfileSchema() {}

  static CellScenario scenario(ProfileSection root) {
    if (root.whole("format", FORMAT, 1, 1000) != FORMAT) {
      throw root.error("the profile's format is newer than this program; upgrade hetnet");
    }
    CellScenario.Layout layout = layout(root.section("layout"));
    ProfileSection radio = root.section("radio");
    ProfileTiers.Radio common =
        new ProfileTiers.Radio(
            radio.optional("carrier_mhz", 30, 1e6),
            radio.number("bandwidth_mhz", 10, 1e-3, 1e4),
            radio.number("noise_density_dbm_hz", -174, -200, -100),
            radio.number("noise_figure_db", 0, 0, 50));
    CellScenario scenario =
        new CellScenario(
            layout,
            ProfileTiers.of(root.section("tiers"), common),
            users(root.section("users")),
            radio.number("min_distance_m", 10, 0.1, 1e4),
            radio.whole("neighbours", 0, 0, 1_000_000));
    root.refuseUnknownKeys(root);
    checkTogether(scenario, root);
    return scenario;
  }

  private static CellScenario.Layout layout(ProfileSection layout) {
    int sectors = layout.whole("sectors", 1, 1, 3);
    if (sectors == 2) {
      throw layout.impossible("sectors", "1 or 3");
    }
    String placement = layout.word("placement", "hexagonal", "poisson", "office");
    if (placement.equals("office")
        && (layout.flag("wrap_around") || layout.keys().contains("rings"))) {
      throw layout.error("an office has no layout.rings or wrap_around; leave them out");
    }
    return new CellScenario.Layout(
        CellScenario.Layout.Kind.valueOf(placement.toUpperCase(Locale.ROOT)),
        layout.whole("rings", 1, 0, 500),
        layout.number("site_distance_m", 1000, 1, 1e5),
        layout.flag("wrap_around"),
        sectors,
        layout.number("first_bearing_deg", 30, -360, 360));
  }

  private static CellScenario.Users users(ProfileSection users) {
    return new CellScenario.Users(
        users.whole("per_cell", 30, 1, 10_000_000),
        users.number("min_macro_distance_m", 35, 0, 1e5),
        users.number("hotspot_share", 0, 0, 1),
        users.number("hotspot_radius_m", 40, 0.1, 1e5),
        users.optional("height_m", 0, 30_000),
        users.number("indoor_share", 0, 0, 1),
        users.number("high_loss_share", 0.5, 0, 1));
  }

  private static void checkTogether(CellScenario scenario, ProfileSection root) {
    long small = scenario.tiers().stream().skip(1).mapToLong(CellScenario.Tier::perCell).sum();
    if (scenario.users().hotspotShare() > 0 && small == 0) {
      throw root.error(
          "users.hotspot_share needs small stations to gather about; add a tier, or set it to 0");
    }
    long stations = scenario.cells() * (small + scenario.layout().sectors());
    long users = (long) scenario.cells() * scenario.users().perCell();
    if (stations > MAX_STATIONS || users > MAX_USERS) {
      throw root.error(
          "%s stations and %s users are over the limits of %s and %s; lower layout.rings or per_cell"
              .formatted(stations, users, MAX_STATIONS, MAX_USERS));
    }
  }
}
