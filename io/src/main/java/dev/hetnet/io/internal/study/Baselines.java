package dev.hetnet.io.internal.study;

import dev.hetnet.Scheme;
import dev.hetnet.internal.math.RunningMean;
import dev.hetnet.internal.study.Figures;
import dev.hetnet.io.internal.output.OutputFolder;
import dev.hetnet.io.internal.report.BarChart;
import dev.hetnet.io.internal.report.ChartStyle;
import dev.hetnet.io.internal.report.Figure;
import dev.hetnet.io.internal.report.Page;
import dev.hetnet.study.Estimate;
import dev.hetnet.study.Score;
import dev.hetnet.study.StudyResult;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/**
 * Compares each scheme's geometric-mean rate with that of {@code backoff}, the plain rule. It does
 * so for the users that the scheme saw (set 0) and, if the study drew any, for new users (set 1).
 */
final class Baselines {
  private static final String RULE = "backoff";
  private static final String OWN = "own users";
  private static final String NEW = "new users";

  private final StudyResult result;
  private final List<String> names;
  private final List<String> userSets;

  /** Whether the study ran the built-in rule. A user's own scheme of that name does not count. */
  private final boolean hasRule;

  /** Each scheme's lead over the rule in percent, indexed by set of users and then by scheme. */
  private final RunningMean[][] leads;

  Baselines(StudyResult result) {
    this.result = result;
    names = StudyTables.names(result.study());
    hasRule = result.study().schemes().contains(Scheme.backoff());
    userSets = result.study().newUsers() ? List.of(OWN, NEW) : List.of(OWN);
    leads = new RunningMean[userSets.size()][names.size()];
    Arrays.stream(leads).forEach(row -> Arrays.setAll(row, unused -> new RunningMean()));
    if (hasRule) {
      result.forEachDrop(
          (drop, point, scores) -> {
            if (point == 0) {
              addLeads(scores);
            }
          });
    }
  }

  private void addLeads(List<Score> scores) {
    for (int set = 0; set < leads.length; set++) {
      double rule = rate(scores.get(names.indexOf(RULE)), set);
      for (int i = 0; i < scores.size() && rule > 0; i++) {
        leads[set][i].add(100 * (rate(scores.get(i), set) / rule - 1));
      }
    }
  }

  private static double rate(Score score, int set) {
    return set == 0
        ? Figures.geometricMean(score.figures())
        : Objects.requireNonNull(score.figures().get(Figures.NEW + Figures.GEOMETRIC_MEAN));
  }

  private Estimate rate(String scheme, int set) {
    return result.mean(scheme, (set == 0 ? "" : Figures.NEW) + Figures.GEOMETRIC_MEAN);
  }

  private Estimate lead(String scheme, int set) {
    RunningMean lead = leads[set][names.indexOf(scheme)];
    return new Estimate(lead.value(), lead.error(), lead.count());
  }

  void publish(Page page, OutputFolder folder) {
    page.heading(hasRule ? "Against the plain rule" : "Geometric-mean rate");
    if (hasRule) {
      page.paragraph(
          "backoff turns every macro down by the same number of dB. A lead is the percentage by which a scheme's geometric-mean rate is above backoff's on the same users, so its interval is that of a paired difference.");
    }
    page.paragraph(
        result.study().newUsers()
            ? "New users are another draw among the same stations. Each scheme's powers are held, and the users get their best association at those. So schemes that leave the powers full score alike."
            : "These are the users that each scheme saw. Powers that were fitted to them may not suit others; a study with --new-users measures that.");
    page.table(table());
    figure().publish(page, folder);
  }

  private List<List<String>> table() {
    List<String> header = new ArrayList<>(List.of("scheme"));
    for (String set : userSets) {
      header.addAll(hasRule ? List.of(set, "lead (%)") : List.of(set));
    }
    List<List<String>> rows = new ArrayList<>(List.of(header));
    for (String scheme : names) {
      List<String> row = new ArrayList<>(List.of(scheme));
      for (int set = 0; set < userSets.size(); set++) {
        row.add(StudyTables.text(rate(scheme, set)));
        if (hasRule) {
          row.add(scheme.equals(RULE) ? "" : StudyTables.text(lead(scheme, set)));
        }
      }
      rows.add(row);
    }
    return rows;
  }

  private Figure figure() {
    boolean both = userSets.size() > 1;
    BarChart chart =
        new BarChart(
            both ? "Own users and new users" : "Geometric-mean rate",
            "geometric-mean rate (bit/s/Hz)",
            both);
    List<List<String>> data = new ArrayList<>();
    data.add(
        List.of(
            "scheme",
            "users",
            Figures.GEOMETRIC_MEAN,
            "ci95",
            "lead_over_backoff_percent",
            "lead_ci95"));
    for (int set = 0; set < userSets.size(); set++) {
      for (String scheme : names) {
        Estimate rate = rate(scheme, set);
        chart.add(
            userSets.get(set), scheme, ChartStyle.of(scheme, names), rate.mean(), rate.ci95());
        List<String> row = StudyTables.row(rate, scheme, set == 0 ? "own" : "new");
        Estimate lead = lead(scheme, set);
        row.addAll(lead.drops() == 0 ? List.of("", "") : StudyTables.row(lead));
        data.add(row);
      }
    }
    return new Figure(
        both ? "new-users" : "geometric-mean-rate",
        chart.svg(),
        "Not in the paper. It weighs weak and strong users alike.",
        data);
  }
}
