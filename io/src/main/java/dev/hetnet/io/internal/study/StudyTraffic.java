package dev.hetnet.io.internal.study;

import dev.hetnet.Scheme;
import dev.hetnet.internal.score.Metric;
import dev.hetnet.internal.study.Figures;
import dev.hetnet.io.internal.output.TrafficFigures;
import dev.hetnet.io.internal.report.Page;
import dev.hetnet.io.internal.text.Lists;
import dev.hetnet.io.internal.text.Numbers;
import dev.hetnet.study.StudyResult;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** What traffic adds to a study's report and table, beside its metrics. With no demand, nothing. */
public record StudyTraffic(StudyResult result) {
  private static final List<Metric> MAIN =
      List.of(Metric.CAPACITY, Metric.MAX_UTILISATION, Metric.DRAWN_W);

  boolean isPresent() {
    return result.metrics().contains(Metric.MAX_UTILISATION.key);
  }

  /** The main figures for new users. */
  public List<String> newUserFigures() {
    List<String> names = Lists.map(MAIN, row -> Figures.NEW + row.key);
    names.retainAll(isPresent() ? new StudyTables(result).newUserFigures() : List.of());
    return names;
  }

  List<String> cautions() {
    List<String> cautions = new ArrayList<>();
    if (isPresent() && !result.metrics().contains(Metric.CAPACITY.key)) {
      cautions.add(
          "On some network no station carries any traffic. Its capacity has no limit, so this study leaves that metric out.");
    }
    if (result.study().schemes().contains(Scheme.capacity())) {
      DoubleSummaryStatistics bounds = new DoubleSummaryStatistics();
      result.forEachDrop(
          (drop, point, scores) ->
              scores.stream()
                  .filter(score -> score.figures().containsKey(Figures.CAPACITY_BOUND))
                  .forEach(
                      s -> bounds.accept(s.figures().getOrDefault(Figures.CAPACITY_BOUND, 0.0))));
      cautions.add(
          TrafficFigures.SNAPSHOT
              + (bounds.getCount() == 0
                  ? ""
                  : " At no powers does its association carry more than %s times the demand, on average over the networks."
                      .formatted(Numbers.format(bounds.getAverage(), 4))));
    }
    return cautions;
  }

  void publish(Page page, MeanFigures means) {
    if (!isPresent()) {
      return;
    }
    page.heading("Traffic");
    page.paragraph(
        "Here a station interferes only while it is busy. Users whose best SINR at full power is under −10 dB are set aside.");
    means.bars(
        "traffic-capacity",
        "Capacity",
        Metric.CAPACITY,
        "The largest factor on every demand that overloads no station.");
    means.bars(
        "traffic-max-utilisation",
        "The busiest station",
        Metric.MAX_UTILISATION,
        "The share of the time that it needs. Above 1 it is overloaded.");
    means.bars("traffic-drawn-w", "Power drawn", Metric.DRAWN_W, "By all stations, asleep or not.");
    List<String> ofNewUsers = newUserFigures();
    if (!ofNewUsers.isEmpty()) {
      page.paragraph("The same powers, with other users who have the same demands:");
      page.table(new StudyTables(result).means(ofNewUsers, StudyTables::text));
    }
  }
}
