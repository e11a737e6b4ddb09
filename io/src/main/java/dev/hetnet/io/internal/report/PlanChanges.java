package dev.hetnet.io.internal.report;

import dev.hetnet.Plan;
import dev.hetnet.PlanResult;
import dev.hetnet.internal.math.PortableMath;
import dev.hetnet.io.internal.output.PlanTraffic;
import dev.hetnet.io.internal.text.Lists;
import dev.hetnet.io.internal.text.Numbers;
import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** A plan's changes in the order of their worth, and the gain against their number. */
final class PlanChanges {
  private static final int OPEN_ROWS = 15;
  private static final int MOST_ROWS = 500;

  private final PlanResult result;
  private final boolean energy;
  private final Shift shift;
  private final Map<Integer, Double> gains;

  PlanChanges(PlanFindings findings, Shift shift) {
    result = findings.result();
    energy = findings.isForEnergy();
    this.shift = shift;
    gains = new TreeMap<>(result.gainByChanges());
    gains.putIfAbsent(0, 0.0);
  }

  void addTables(Page page) {
    int count = result.changes().size();
    dip(gains, energy).ifPresent(page::notice);
    page.table(rows(0, Math.min(OPEN_ROWS, count)));
    if (count > OPEN_ROWS) {
      int end = Math.min(MOST_ROWS, count);
      page.folded("Changes " + (OPEN_ROWS + 1) + " to " + end, rows(OPEN_ROWS, end));
    }
    page.note(
        (result.plan().subbands() > 1 ? "Powers are listed by subband. " : "")
            + (energy
                ? "The changes that save the most watts come first."
                : "An offset makes users prefer a cell, or avoid it.")
            + " plan.csv has every cell's settings.");
  }

  /** A warning where a plan gains as a whole, but its first changes alone lose. */
  static Optional<String> dip(Map<Integer, Double> gains, boolean energy) {
    double whole = Collections.max(gains.entrySet(), Map.Entry.comparingByKey()).getValue();
    return gains.entrySet().stream()
        .min(Map.Entry.comparingByValue())
        .filter(worst -> whole > 0 && worst.getValue() <= -Wording.NEGLIGIBLE)
        .map(
            worst ->
                "These changes pay only together, and making only the first few can lose: after %s the %s is %s %s today's. For a shorter plan that stands on its own, use --max-changes."
                    .formatted(
                        Wording.count(worst.getKey(), "change"),
                        energy ? "power drawn" : "typical rate",
                        Wording.percent(worst.getValue()),
                        energy ? "above" : "below"));
  }

  private List<List<String>> rows(int from, int to) {
    CellColumns columns = new CellColumns(shift);
    List<List<String>> rows = new ArrayList<>();
    rows.add(Lists.join(List.of("Rank"), columns.header(), List.of("Change")));
    for (int rank = from; rank < to; rank++) {
      int n = result.changes().get(rank);
      rows.add(Lists.join(List.of("" + (rank + 1)), columns.of(n), List.of(change(n))));
    }
    return rows;
  }

  private String change(int n) {
    Plan today = result.today();
    Plan plan = result.plan();
    List<String> parts = new ArrayList<>();
    String before = power(shift.settings().get(0), n);
    String after = power(shift.settings().get(1), n);
    if (plan.powerWatts(n) == 0) {
      return "switch off";
    }
    if (!before.equals(after)) {
      parts.add("power " + before + " → " + after + " dBm");
    }
    if (today.offsetDb(n) != plan.offsetDb(n)) {
      parts.add(
          "offset "
              + Wording.signed(today.offsetDb(n))
              + " → "
              + Wording.signed(plan.offsetDb(n))
              + " dB");
    }
    return String.join("; ", parts);
  }

  /** In dBm: one number, or one for each subband if they differ. */
  private static String power(Setting setting, int n) {
    List<String> each =
        Arrays.stream(setting.watts)
            .map(watts -> watts[n] > 0 ? Wording.number(PortableMath.toDb(watts[n]) + 30) : "off")
            .toList();
    return Lists.all(each, each.get(0)::equals) ? each.get(0) : String.join(" / ", each);
  }

  Figure curve() {
    XyChart chart =
        new XyChart(
            (energy ? "Saving" : "Gain") + " against the number of changes",
            "cells changed, the best first",
            XyChart.Scale.WHOLE,
            energy ? "share of today's watts saved (%)" : "gain in the typical rate (%)",
            XyChart.Scale.LINEAR);
    chart.series("plan", new Color(0x0072b2), XyChart.Style.MARKED);
    List<List<String>> data = new ArrayList<>(List.of(List.of("changes", "gain")));
    gains.forEach(
        (count, gain) -> {
          if (Double.isFinite(gain)) {
            chart.point(count, 100 * gain, 0);
            data.add(List.of("" + count, Numbers.format(gain)));
          }
        });
    return new Figure("gain-by-changes", chart.svg(), halfway(), data);
  }

  private String halfway() {
    int all = result.changes().size();
    double whole = gains.getOrDefault(all, 0.0);
    return gains.entrySet().stream()
            .filter(step -> whole > 0 && step.getKey() < all && step.getValue() >= whole / 2)
            .findFirst()
            .map(
                step ->
                    "Stopping after %s %s %s, against %s for all %d. "
                        .formatted(
                            Wording.count(step.getKey(), "change"),
                            energy ? "saves" : "gives",
                            worth(step.getValue()),
                            worth(whole),
                            all))
            .orElse("")
        + "Only the whole plan is held to the "
        + (PlanTraffic.isIn(result.scores().get(0))
            ? "limits on coverage and utilisation"
            : "limit on coverage")
        + "; for a shorter one, use --max-changes.";
  }

  private String worth(double gain) {
    return energy ? Wording.percent(gain) : Wording.change(gain);
  }
}
