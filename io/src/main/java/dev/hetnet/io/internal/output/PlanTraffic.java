package dev.hetnet.io.internal.output;

import dev.hetnet.Network;
import dev.hetnet.PlanScore;
import dev.hetnet.Traffic;
import dev.hetnet.internal.check.Words;
import dev.hetnet.internal.score.Metric;
import dev.hetnet.io.internal.text.Columnar;
import dev.hetnet.io.internal.text.Lists;
import dev.hetnet.io.internal.text.Numbers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * What the users' demand makes of some plans, side by side. Today's comes first.
 *
 * @param own the traffic of the network's own users, of whom every plan sets the same aside
 */
public record PlanTraffic(ScoreTable table, Traffic own) {
  private static final int MOST_NAMES = 10;

  /** Whether a score is of users with a demand. */
  public static boolean isIn(PlanScore score) {
    return score.asMap().containsKey(Metric.DRAWN_W.key);
  }

  /** A figure that every score with a demand has, which the capacity is not. */
  public static double figure(PlanScore score, Metric metric) {
    return Objects.requireNonNull(score.asMap().get(metric.key));
  }

  /** Watts without their unit: whole ones from 100, and three digits below. */
  public static String watts(double watts) {
    return watts < 100 ? Numbers.format(watts, 3) : format("%,.0f", watts);
  }

  /** A capacity or one of its bounds, from figures that lack it where it has no limit. */
  public static String capacity(Map<String, Double> figures, Metric metric, int digits) {
    Double factor = figures.get(metric.key);
    return factor == null ? "no limit" : Numbers.format(factor, digits);
  }

  /** The figures, with a column for each plan and no header. */
  public List<List<String>> rows() {
    double today = figure(table.scores().get(0), Metric.DRAWN_W);
    List<String> change =
        new ArrayList<>(
            row(
                "  against today",
                s ->
                    today > 0
                        ? format("%+.1f%%", 100 * (figure(s, Metric.DRAWN_W) / today - 1))
                        : "n/a"));
    change.set(1, "");
    return List.of(
        row("Power drawn, W", s -> watts(figure(s, Metric.DRAWN_W))),
        change,
        row("Highest utilisation", s -> format("%.1f%%", 100 * figure(s, Metric.MAX_UTILISATION))),
        row("Overloaded cells", s -> format("%.0f", figure(s, Metric.OVERLOADED))),
        row("Capacity, times the demand", s -> capacity(s.asMap(), Metric.CAPACITY, 3)),
        row("  at least", s -> capacity(s.asMap(), Metric.CAPACITY_LOW, 5)),
        row("  at most", s -> capacity(s.asMap(), Metric.CAPACITY_HIGH, 5)));
  }

  /** Sentences that name any overloaded cells, and any users who are set aside. */
  public List<String> names() {
    List<String> sentences = new ArrayList<>();
    overloaded()
        .forEach(
            (title, ids) -> {
              if (!ids.isEmpty()) {
                sentences.add("Overloaded (" + title + "): " + named(ids) + ".");
              }
            });
    if (!own.setAside().isEmpty()) {
      sentences.add(
          "Set aside, with an SINR under -10 dB at full power (%s of the input's %s users): %s."
              .formatted(own.setAside().size(), table.network().userCount(), named(setAside())));
    }
    return sentences;
  }

  /** The ids of the network's own users whose demand is left out. */
  public List<String> setAside() {
    return Lists.map(own.setAside(), table.network()::userId);
  }

  private static String named(List<String> ids) {
    return Lists.shortened(ids, MOST_NAMES, Words::quote);
  }

  /** The figures and the names, for a terminal. */
  public String text() {
    List<String> header = Lists.join(List.of("Traffic"), table.titles());
    return Columnar.format(Lists.join(List.of(header), rows()))
        + String.join("", Lists.map(names(), sentence -> sentence + "\n"));
  }

  /** Under each title, the ids of the cells that any draw of users overloads, the busiest first. */
  public Map<String, List<String>> overloaded() {
    Network network = table.network();
    Map<String, List<String>> ids = new LinkedHashMap<>();
    for (int i = 0; i < table.titles().size(); i++) {
      double[] peak = table.scores().get(i).peakUtilisations();
      ids.put(
          table.titles().get(i),
          IntStream.range(0, peak.length)
              .filter(n -> peak[n] > 1)
              .boxed()
              .sorted(Comparator.comparingDouble(n -> -peak[n]))
              .map(n -> network.stations().get(n).id())
              .toList());
    }
    return ids;
  }

  private List<String> row(String name, Function<PlanScore, String> cell) {
    return Lists.join(List.of(name), Lists.map(table.scores(), cell));
  }

  private static String format(String pattern, double value) {
    return String.format(Locale.ROOT, pattern, value);
  }
}
