package dev.hetnet.internal.scenario;

import dev.hetnet.Station;
import dev.hetnet.internal.check.Words;
import dev.hetnet.internal.math.PortableMath;
import dev.hetnet.internal.model.Field;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The keys of a profile's tiers, with their defaults and ranges. */
final class ProfileTiers {
  /** The keys of a log-distance law. */
  private static final List<String> LAW = List.of("loss_at_1km_db", "loss_per_decade_db");

  private static final List<String> STANDARD =
      List.of("antenna_elements", "mechanical_tilt_deg", "building_height_m", "street_width_m");

  /** What the profile says for all tiers. The carrier may be NaN. */
  record Radio(
      double carrierMhz, double bandwidthMhz, double noiseDbmPerHz, double noiseFigureDb) {}

  private ProfileTiers() {}

  /** The macro tier and those that the profile lists; with no other listed, the paper's picos. */
  static List<CellScenario.Tier> of(ProfileSection section, Radio radio) {
    Set<String> names = new LinkedHashSet<>(List.of(Station.MACRO));
    names.addAll(section.keys());
    if (names.size() == 1) {
      names.add(Station.PICO);
    }
    List<CellScenario.Tier> tiers = new ArrayList<>();
    boolean widths = false;
    for (String name : names) {
      if (!name.matches("[a-z][a-z0-9_]*")) {
        throw section.error(
            "the tier name " + Words.quote(name) + " must be lower-case letters, digits and _");
      }
      widths |= section.mentions(name, "bandwidth_mhz") || section.mentions(name, "carrier_mhz");
    }
    for (String name : names) {
      ProfileSection tier = section.section(name);
      boolean macro = name.equals(Station.MACRO);
      tiers.add(
          new CellScenario.Tier(
              station(name, tier, radio, widths || !Double.isNaN(radio.carrierMhz())),
              channel(macro, tier),
              macro ? 1 : tier.whole("per_cell", 4, 0, 100_000),
              macro ? 0 : tier.number("min_macro_distance_m", 75, 0, 1e5)));
    }
    return tiers;
  }

  /**
   * A profile that has no word of carriers gives its stations no bandwidth, so that its results
   * keep their columns.
   */
  private static Station station(String name, ProfileSection tier, Radio radio, boolean withWidth) {
    Station usual =
        name.equals(Station.MACRO) ? Station.macro(name) : Station.pico(name).withTier(name);
    double bandwidth = tier.number("bandwidth_mhz", radio.bandwidthMhz(), 1e-3, 1e4);
    double noiseDbm =
        radio.noiseDbmPerHz() + PortableMath.toDb(1e6 * bandwidth) + radio.noiseFigureDb();
    Station station =
        usual
            .withMaxPowerDbm(tier.number("max_power_dbm", usual.maxPowerDbm(), -50, 90))
            // To a value that a stations file holds exactly.
            .withNoiseDbm(Math.rint(noiseDbm * 1e9) / 1e9)
            .withAmplifier(tier.number("amplifier", usual.amplifier(), 1e-3, 1e6))
            .withCircuitWatts(tier.number("circuit_w", usual.circuitWatts(), 0, 1e9));
    // The usual bias is not the station's own, and so gets no column in its files.
    double bias = tier.number("bias_db", usual.biasDb(), -100, 100);
    station = bias == usual.biasDb() ? station : station.withBiasDb(bias);
    station = withWidth ? station.withBandwidthMhz(bandwidth) : station;
    station = given(station, Field.CARRIER, radio.carrierMhz());
    station = given(station, Field.CARRIER, tier.optional("carrier_mhz", 30, 1e6));
    station = given(station, Field.HEIGHT, tier.optional("height_m", 0, 30_000));
    return given(station, Field.TILT, tier.optional("tilt_deg", -60, 60));
  }

  private static Station given(Station station, Field field, double value) {
    return Double.isNaN(value) ? station : station.with(field.key, value);
  }

  private static ChannelModel channel(boolean macro, ProfileSection tier) {
    String name = tier.word("channel", ChannelModel.NAMES.toArray(String[]::new));
    ChannelModel usual = ChannelModel.of(name, macro);
    for (String key : usual.terrain() == null ? STANDARD : LAW) {
      if (tier.keys().contains(key)) {
        throw tier.impossible(key, "left out under the channel " + name);
      }
    }
    PathLoss law = usual.law();
    ChannelModel.Details details = usual.details();
    return new ChannelModel(
        new PathLoss(
            tier.number("loss_at_1km_db", law.at1KmDb(), 40, 250),
            tier.number("loss_per_decade_db", law.perDecadeDb(), 10, 80),
            tier.number("shadowing_db", law.shadowingDb(), 0, 20),
            tier.number("antenna_gain_db", 0, -30, 50)),
        usual.terrain(),
        tier.optional("shadowing_db", 0, 20),
        usual.tiltDeg(),
        new ChannelModel.Details(
            tier.whole("antenna_elements", details.elements(), 1, 256),
            tier.number("mechanical_tilt_deg", details.mechanicalTiltDeg(), -90, 90),
            tier.number("building_height_m", details.buildingMetres(), 5, 50),
            tier.number("street_width_m", details.streetMetres(), 5, 50),
            details.nullGain()));
  }

  /** A tier's table without its bias, which is a setting of one scheme and not today's offset. */
  static Map<Object, Object> unbiased(Map<?, ?> tier) {
    Map<Object, Object> changed = new LinkedHashMap<>(tier);
    changed.remove("bias_db");
    return changed;
  }

  /** A tier's table under another model, without what belonged to the old one. */
  static Map<Object, Object> withChannel(Map<?, ?> tier, String model, boolean sectors) {
    Map<Object, Object> changed = new LinkedHashMap<>(tier);
    if (!model.equals(changed.getOrDefault("channel", ChannelModel.NAMES.get(0)))) {
      changed.put("channel", model);
      changed.remove("shadowing_db");
      LAW.forEach(changed::remove);
      if (ChannelModel.of(model, true).terrain() == null) {
        STANDARD.forEach(changed::remove);
      } else if (sectors) {
        // The standard's sector has its own gain.
        changed.remove("antenna_gain_db");
      }
    }
    return changed;
  }
}
