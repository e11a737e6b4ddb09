package dev.hetnet.io.internal.output;

import dev.hetnet.Network;
import dev.hetnet.PlanScore;
import dev.hetnet.internal.score.Metric;
import dev.hetnet.io.internal.text.Columnar;
import dev.hetnet.io.internal.text.Lists;
import dev.hetnet.io.internal.text.Numbers;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/**
 * The scores of some plans side by side, for a summary or a terminal. Today's comes first.
 *
 * @param coverageDbm the floor of RSRP that they were scored at
 */
public record ScoreTable(
    Network network, double coverageDbm, List<String> titles, List<PlanScore> scores) {
  private static final String NONE = "n/a";

  /** The same columns with other scores. */
  public ScoreTable with(List<PlanScore> others) {
    return new ScoreTable(network, coverageDbm, titles, others);
  }

  /** Each plan's figures under its title, with throughputs where a bandwidth is known. */
  public Map<String, Object> fields() {
    Map<String, Object> fields = new LinkedHashMap<>();
    for (int i = 0; i < titles.size(); i++) {
      Map<String, Double> figures = RadioFigures.withThroughputs(network, scores.get(i).asMap());
      figures.put("gain", gain(scores.get(i)));
      fields.put(titles.get(i), figures);
    }
    return fields;
  }

  /** The main figures. */
  public String text() {
    List<List<String>> rows = briefRows("");
    rows.add(3, rates("Mean rate", PlanScore::meanRate));
    rows.add(4, rates("Rate of the weakest 5%", PlanScore::p5Rate));
    if (Lists.any(scores, score -> unserved(score) > 0)) {
      rows.add(row("Users who hear no station", s -> percent(unserved(s))));
    }
    rows.add(row("Median RSRP, dBm", s -> median(s, "median_rsrp_dbm")));
    rows.add(row("Median SINR, dB", s -> median(s, "median_sinr_db")));
    rows.add(row("Transmit power, W", s -> Numbers.format(figure(s, Metric.TOTAL_POWER_W.key), 4)));
    return Columnar.format(rows) + caveat();
  }

  /** Only the typical rate and the coverage, under a heading. */
  public String brief(String heading) {
    return Columnar.format(briefRows(heading)) + caveat();
  }

  private List<List<String>> briefRows(String heading) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(Lists.join(List.of(heading), titles));
    rows.add(rates("Typical rate", PlanScore::alphaMean));
    rows.add(
        row("  against today", s -> isComparable(s) ? format("%+.1f%%", 100 * gain(s)) : NONE));
    rows.get(2).set(1, "");
    rows.add(
        row(
            "Users below " + Numbers.format(coverageDbm) + " dBm",
            s -> percent(s.uncoveredShare())));
    return rows;
  }

  /** Rates are of the served users alone, so dropping the weakest would read as a gain. */
  private boolean isComparable(PlanScore score) {
    return unserved(score) == unserved(scores.get(0));
  }

  private String caveat() {
    return Lists.all(scores, this::isComparable)
        ? ""
        : "The rates leave out users who hear no station. Their share differs from today's, so the rates cannot be compared.\n";
  }

  private static double unserved(PlanScore score) {
    return figure(score, "unserved_share");
  }

  private static String median(PlanScore score, String key) {
    return unserved(score) < 1 ? format("%.1f", figure(score, key)) : NONE;
  }

  private double gain(PlanScore score) {
    double today = scores.get(0).alphaMean();
    return today > 0 ? score.alphaMean() / today - 1 : 0;
  }

  private List<String> rates(String name, ToDoubleFunction<PlanScore> rate) {
    double mhz = network.bandwidthMhz().orElse(1);
    return row(
        name + (network.bandwidthMhz().isPresent() ? ", Mbit/s" : ", bit/s/Hz"),
        score -> Numbers.format(mhz * rate.applyAsDouble(score), 3));
  }

  private List<String> row(String name, Function<PlanScore, String> cell) {
    return Lists.join(List.of(name), Lists.map(scores, cell));
  }

  private static double figure(PlanScore score, String key) {
    return Objects.requireNonNull(score.asMap().get(key));
  }

  private static String percent(double share) {
    return format("%.1f%%", 100 * share);
  }

  private static String format(String pattern, double value) {
    return String.format(Locale.ROOT, pattern, value);
  }
}
