package dev.hetnet.io.internal.report;

import dev.hetnet.Network;
import dev.hetnet.io.internal.output.ModelChoice;
import dev.hetnet.io.internal.text.Numbers;
import java.util.Locale;

/** Numbers as a report's reader wants them: short, and with a true minus sign. */
final class Wording {
  /** A relative change below this would be shown as 0.0%. */
  static final double NEGLIGIBLE = 0.0005;

  private Wording() {}

  /** To a tenth, as for dB. */
  static String number(double value) {
    return Mark.number(value).replace('-', '−');
  }

  static String signed(double value) {
    return (value >= 0.05 ? "+" : "") + number(value);
  }

  static String count(long count, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
  }

  /** A share from 0 to 1, to a tenth of a percent. */
  static String share(double share) {
    return number(100 * share) + "%";
  }

  /** The relative change; infinite if it starts from nothing. */
  static double gain(double before, double after) {
    return after == before ? 0 : after / before - 1;
  }

  /** The size of a relative change: whole percent from 10, and tenths below. */
  static String percent(double gain) {
    double size = 100 * Math.abs(gain);
    return number(size < 10 ? size : Math.rint(size)) + "%";
  }

  /** A relative change with its sign. */
  static String change(double gain) {
    if (Double.isInfinite(gain)) {
      return "up from 0";
    }
    return (Math.abs(gain) < NEGLIGIBLE ? "" : gain > 0 ? "+" : "−") + percent(gain);
  }

  /** What a quantity does, as in "rises by 12%". */
  static String moves(double gain) {
    if (Math.abs(gain) < NEGLIGIBLE) {
      return "stays the same";
    }
    return Double.isInfinite(gain)
        ? "rises from nothing"
        : (gain > 0 ? "rises by " : "falls by ") + percent(gain);
  }

  /** What a share does, as in "rises from 0.5% to 1.2%". */
  static String moves(double before, double after) {
    return share(before).equals(share(after))
        ? "stays at " + share(after)
        : (after > before ? "rises" : "falls") + " from " + share(before) + " to " + share(after);
  }

  /** A rate in {@link #rateUnit}, to three digits. */
  static String rate(Network network, double bitsPerHz) {
    double rate = bitsPerHz * network.bandwidthMhz().orElse(1);
    return rate > 0 && rate < 1e-4 ? "≈ 0" : Numbers.format(rate, 3);
  }

  /** What "the typical rate" means under a model, as a sentence. */
  static String typical(ModelChoice model) {
    double alpha = model.options().alpha();
    return "The typical rate is the "
        + (model.weighted() ? "weighted " : "")
        + (alpha == 1 ? "geometric mean" : "α-fair mean, with α = " + Numbers.format(alpha))
        + ".";
  }

  /** A notice as a sentence. A first word that may be a name or a file keeps its spelling. */
  static String sentence(String text) {
    String start =
        text.matches("(?s)[a-z]+[ ,].*")
            ? Character.toUpperCase(text.charAt(0)) + text.substring(1)
            : text;
    return start.endsWith(".") ? start : start + ".";
  }

  static String rateUnit(Network network) {
    return network.bandwidthMhz().isPresent() ? "Mbit/s" : "bit/s/Hz";
  }
}
