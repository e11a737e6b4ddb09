package dev.hetnet.cli;

import dev.hetnet.Scheme;
import dev.hetnet.Station;
import dev.hetnet.cli.input.Problem;
import dev.hetnet.cli.text.BadInput;
import dev.hetnet.cli.text.Numbers;
import dev.hetnet.cli.text.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import picocli.CommandLine.Option;

/** The schemes by name, and the flag that tunes one of them. */
final class SchemeOptions {
  static final String NAMES = "mara, auf, uamser, juapcmser, bias, min-loss, fair";

  private static final double DEFAULT_BIAS_DB = 6;

  @Option(
      names = "--bias-db",
      paramLabel = "[TIER=]X",
      split = ",",
      description =
          "For the bias scheme: of one tier, or of all but macro (default 6, or the profile's).")
  private List<String> biases = new ArrayList<>();

  /** Checks names before any work is done; none means all. */
  static List<String> check(List<String> names) {
    List<String> all = List.of(NAMES.split(", "));
    List<String> wanted =
        names.stream().map(name -> name.strip().toLowerCase(Locale.ROOT)).distinct().toList();
    for (String name : wanted) {
      if (!all.contains(name)) {
        throw new BadInput(
            "unknown scheme "
                + BadInput.quote(name)
                + "; the nearest is "
                + Spelling.nearest(name, all)
                + ", of "
                + NAMES);
      }
    }
    return wanted.isEmpty() ? all : wanted;
  }

  boolean biasGiven() {
    return !biases.isEmpty();
  }

  /** The scheme of a checked name, for one problem. */
  Scheme scheme(String name, Problem problem) {
    return switch (name) {
      case "mara" -> Scheme.mara();
      case "auf" -> Scheme.auf();
      case "uamser" -> Scheme.uamser();
      case "juapcmser" -> Scheme.juapcmser();
      case "bias" -> Scheme.bias(biasDb(problem));
      case "min-loss" -> Scheme.minLoss();
      default -> Scheme.fair();
    };
  }

  private Map<String, Double> biasDb(Problem problem) {
    Map<String, Double> byTier = new TreeMap<>();
    for (Station station : problem.network().stations()) {
      byTier.put(station.tier(), station.tier().equals(Station.MACRO) ? 0 : DEFAULT_BIAS_DB);
    }
    byTier.putAll(problem.biasDb());
    for (String bias : biases) {
      int equals = bias.indexOf('=');
      String tier = bias.substring(0, Math.max(0, equals)).toLowerCase(Locale.ROOT);
      double db =
          Numbers.parse(bias.substring(equals + 1))
              .orElseThrow(
                  () -> new BadInput("--bias-db takes 6 or pico=6, not " + BadInput.quote(bias)));
      if (!tier.isEmpty() && !byTier.containsKey(tier)) {
        throw new BadInput(
            "--bias-db names the tier "
                + BadInput.quote(tier)
                + ", but the tiers are "
                + byTier.keySet());
      }
      byTier.replaceAll(
          (name, old) ->
              (tier.isEmpty() ? !name.equals(Station.MACRO) : name.equals(tier)) ? db : old);
    }
    return byTier;
  }
}
