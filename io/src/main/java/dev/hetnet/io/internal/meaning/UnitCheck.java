package dev.hetnet.io.internal.meaning;

import dev.hetnet.io.internal.text.BadInput;
import dev.hetnet.io.internal.text.Numbers;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Scans all the values of a file, to find outliers that must mean no link, and to refuse a unit
 * that the values cannot be in.
 */
public final class UnitCheck implements DoubleConsumer {
  /** The losses of real paths lie in this range. */
  private static final double LEAST_LOSS_DB = 10;

  private static final double MOST_LOSS_DB = 400;

  /**
   * A whole number this far from all other values is a placeholder. Made-up networks in the unit
   * "db" may have real gaps that wide, so 0 and -1 need a wider one there.
   */
  private static final double GAP_DB = 20;

  private static final double TOY_GAP_DB = 60;

  /** No receiver measures a loss this high. */
  private static final double UNHEARD_DB = 200;

  private final Placeholders placeholders;
  private final Unit unit;
  private long zero;
  private long minusOne;

  // Statistics of the other values. The extremes are negated for losses, so higher is stronger.
  private long positive;
  private long negative;
  private long likeLosses;
  private double strongest = Double.NEGATIVE_INFINITY;
  private double weakest = Double.POSITIVE_INFINITY;
  private double secondWeakest = Double.POSITIVE_INFINITY;
  private long weakestCount;

  private UnitCheck(Placeholders placeholders) {
    this.placeholders = placeholders;
    unit = placeholders.unit();
  }

  /**
   * Whether a value is surely no placeholder and fits its unit. A file that has only such values
   * needs no {@link #check}.
   */
  public static boolean isOrdinary(Unit unit, double value) {
    if (!unit.inDecibels()) {
      return value >= 0 && value < 1;
    }
    double strength = unit.sign() * value;
    return (strength < -1 && (strength > -UNHEARD_DB || strength != Math.rint(strength)))
        || strength == Double.NEGATIVE_INFINITY;
  }

  /** Whether the gains are normalised, which a noise of a milliwatt or more gives away. */
  public static boolean isNormalised(Unit unit, double noiseDbm) {
    return noiseDbm >= 0 && !unit.isReceived();
  }

  /** With {@code anyScale} the values may be normalised, and so say nothing of their unit. */
  public static void check(
      String files,
      Placeholders placeholders,
      Consumer<DoubleConsumer> scan,
      boolean anyScale,
      Reading reading) {
    UnitCheck seen = new UnitCheck(placeholders);
    scan.accept(seen);
    if (!reading.trusting() && !anyScale && seen.unit != Unit.SNR_DB) {
      if (seen.unit.inDecibels()) {
        seen.takeOutPlaceholders();
      }
      seen.requireUnit(files);
      long lossless =
          seen.zero
              + (seen.unit == Unit.DB
                  ? seen.positive
                  : seen.unit == Unit.LOSS_DB ? seen.negative + seen.minusOne : 0);
      if (lossless > 0 && seen.unit.inDecibels()) {
        reading.notice(
            "%s: %s links have next to no loss and count as very strong; if 0 means no link, add `noLink(\"0\")`"
                .formatted(files, lossless));
      }
    }
    seen.placeholders.report(files, reading);
  }

  @Override
  public void accept(double value) {
    if (placeholders.test(value)) {
      placeholders.count(value, 1);
    } else if (value == 0) {
      zero++;
    } else if (value == -1) {
      minusOne++;
    } else {
      negative += value < 0 ? 1 : 0;
      positive += value > 0 ? 1 : 0;
      likeLosses += value >= LEAST_LOSS_DB && value <= MOST_LOSS_DB ? 1 : 0;
      double strength = unit.sign() * value;
      strongest = strength > strongest ? strength : strongest;
      if (strength < secondWeakest) {
        if (strength < weakest) {
          secondWeakest = weakest;
          weakest = strength;
          weakestCount = 1;
        } else if (strength == weakest) {
          weakestCount++;
        } else {
          secondWeakest = strength;
        }
      }
    }
  }

  private void takeOutPlaceholders() {
    if (positive + negative > 0 && strongest <= -(unit == Unit.DB ? TOY_GAP_DB : GAP_DB)) {
      placeholders.add(0, zero);
      placeholders.add(-1, minusOne);
      zero = 0;
      minusOne = 0;
    }
    if (weakest <= -UNHEARD_DB
        && weakest == Math.rint(weakest)
        && weakestCount > 1
        && secondWeakest - weakest >= GAP_DB
        && secondWeakest > -UNHEARD_DB
        && secondWeakest < 0) {
      placeholders.add(unit.sign() * weakest, weakestCount);
    }
  }

  private void requireUnit(String files) {
    double low = Math.min(unit.sign() * weakest, unit.sign() * strongest);
    double high = Math.max(unit.sign() * weakest, unit.sign() * strongest);
    String advice = positive + negative == 0 ? null : advice(negative + minusOne, high);
    if (advice != null) {
      throw new BadInput(
          "%s: its values, from %s to %s, cannot be in the unit %s; use %s"
                  .formatted(files, Numbers.format(low, 4), Numbers.format(high, 4), unit, advice)
              + Reading.OR_TRUST);
    }
  }

  /** Advice on the units that the values could be in; null if the stated unit is plausible. */
  private @Nullable String advice(long below, double highest) {
    if (below > positive) {
      return unit != Unit.LOSS_DB
          ? null
          : "`unit(\"db\")`, or `unit(\"rsrp-dbm\")` for received powers";
    }
    if (positive == below) {
      return null;
    }
    if (below == 0 && highest <= 1) {
      return !unit.inDecibels()
          ? null
          : "`unit(\"linear\")` for gains, `unit(\"rx-watts\")` for received powers in watts, or `unit(\"rsrp-watts\")` for those of one resource element";
    }
    boolean losses = 2 * likeLosses > positive;
    if (unit == Unit.LOSS_DB || unit == Unit.OVER_NOISE || (unit == Unit.LINEAR && !losses)) {
      return null;
    }
    return (losses ? "`unit(\"loss-db\")` for losses, " : "")
        + "`unit(\"over-noise\")` for linear gains divided by the noise in watts, or `unit(\"snr-db\")` for SNRs at full power";
  }
}
