package dev.hetnet.io.internal.study;

import dev.hetnet.Scheme;
import dev.hetnet.internal.math.RunningMean;
import dev.hetnet.internal.score.Metric;
import dev.hetnet.internal.study.Figures;
import dev.hetnet.io.internal.output.Lead;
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
import java.util.Optional;

/**
 * Compares each scheme's objective with that of the plain rule: {@code backoff}, or with subbands
 * {@code soft-reuse}. Without that rule, it is with {@code fair} or else the first scheme. It does
 * so for the users that the scheme saw (set 0) and, if the study drew any, for new users (set 1).
 */
public final class Baselines {
  private static final String OWN = "own users";
  private static final String NEW = "new users";

  private final StudyResult result;
  private final List<String> names;
  private final List<String> userSets;
  private final boolean divided;
  private final String rule;

  /** The objective of a scheme: the geometric-mean rate, or {@code alpha_mean}. */
  private final String objective;

  /** Whether the study ran the built-in rule. A user's own scheme of that name does not count. */
  private final boolean hasRule;

  /** The scheme that the leads are over. */
  private final String reference;

  /** Each scheme's lead in percent, indexed by set of users and then by scheme. */
  private final RunningMean[][] leads;

  Baselines(StudyResult result) {
    this.result = result;
    names = StudyTables.names(result.study());
    divided = result.study().options().subbands() > 1;
    Scheme plain = divided ? Scheme.softReuse() : Scheme.backoff();
    rule = plain.name();
    hasRule = result.study().schemes().contains(plain);
    reference =
        hasRule ? rule : names.contains(Scheme.fair().name()) ? Scheme.fair().name() : names.get(0);
    objective =
        result.metrics().contains(Metric.ALPHA_MEAN.key)
            ? Metric.ALPHA_MEAN.key
            : Figures.GEOMETRIC_MEAN;
    userSets = result.study().newUsers() ? List.of(OWN, NEW) : List.of(OWN);
    leads = new RunningMean[userSets.size()][names.size()];
    Arrays.stream(leads).forEach(row -> Arrays.setAll(row, unused -> new RunningMean()));
    result.forEachDrop(
        (drop, point, scores) -> {
          if (point == 0) {
            addLeads(scores);
          }
        });
  }

  /** With subbands, a sentence on the lead of {@code fair} over {@code soft-reuse}. */
  public static Optional<String> subbandLead(StudyResult result) {
    return result.study().options().subbands() > 1
        ? new Baselines(result).fairLead()
        : Optional.empty();
  }

  private Optional<String> fairLead() {
    String fair = Scheme.fair().name();
    if (!divided || !hasRule || !names.contains(fair)) {
      return Optional.empty();
    }
    return Optional.of(
        "fair's lead over soft-reuse, the plain rule, is %s%% in %s%s%s. %s"
            .formatted(
                StudyTables.text(lead(fair, 0)),
                label(),
                userSets.size() > 1
                    ? ", and " + StudyTables.text(lead(fair, 1)) + "% on new users"
                    : "",
                result.study().sweepKey().isEmpty() ? "" : ", at the sweep's first value",
                new Lead(
                        objective,
                        result.mean(fair, objective).mean(),
                        result.mean(rule, objective).mean(),
                        result.mean(rule, Figures.ONE_BAND).mean())
                    .overOneBand())
            .replace('\u00a0', ' '));
  }

  private String label() {
    return objective.equals(Figures.GEOMETRIC_MEAN) ? "geometric-mean rate" : objective;
  }

  private String title() {
    return objective.equals(Figures.GEOMETRIC_MEAN) ? "Geometric-mean rate" : "The objective";
  }

  private String figureOf(int set) {
    return set == 0 ? objective : Figures.NEW + objective;
  }

  private void addLeads(List<Score> scores) {
    for (int set = 0; set < leads.length; set++) {
      double plain = rate(scores.get(names.indexOf(reference)), set);
      for (int i = 0; i < scores.size() && plain > 0; i++) {
        leads[set][i].add(100 * (rate(scores.get(i), set) / plain - 1));
      }
    }
  }

  private double rate(Score score, int set) {
    return figureOf(set).equals(Figures.GEOMETRIC_MEAN)
        ? Figures.geometricMean(score.figures())
        : Objects.requireNonNull(score.figures().get(figureOf(set)));
  }

  private Estimate rate(String scheme, int set) {
    return result.mean(scheme, figureOf(set));
  }

  private Estimate lead(String scheme, int set) {
    RunningMean lead = leads[set][names.indexOf(scheme)];
    return new Estimate(lead.value(), lead.error(), lead.count());
  }

  void publish(Page page, OutputFolder folder) {
    page.heading(hasRule ? "Against the plain rule" : title());
    if (hasRule) {
      page.paragraph(
          divided
              ? "soft-reuse starts from backoff, gives each station one subband that its neighbours avoid, and turns it down by 9 dB on the others."
              : "backoff turns every macro down by the same number of dB.");
    }
    if (names.size() > 1) {
      page.paragraph(
          "A lead is the percentage by which a scheme's %s is above %s's on the same users, so its interval is that of a paired difference."
                  .formatted(label(), reference)
              + (hasRule ? "" : " The best plain rule, " + rule + ", is not among the schemes."));
    }
    fairLead().ifPresent(lead -> page.paragraph(lead));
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
      header.addAll(names.size() > 1 ? List.of(set, "lead (%)") : List.of(set));
    }
    List<List<String>> rows = new ArrayList<>(List.of(header));
    for (String scheme : names) {
      List<String> row = new ArrayList<>(List.of(scheme));
      for (int set = 0; set < userSets.size(); set++) {
        row.add(StudyTables.text(rate(scheme, set)));
        if (names.size() > 1) {
          row.add(scheme.equals(reference) ? "" : StudyTables.text(lead(scheme, set)));
        }
      }
      rows.add(row);
    }
    return rows;
  }

  private Figure figure() {
    boolean both = userSets.size() > 1;
    BarChart chart =
        new BarChart(both ? "Own users and new users" : title(), label() + " (bit/s/Hz)", both);
    List<List<String>> data = new ArrayList<>();
    data.add(
        List.of(
            "scheme",
            "users",
            objective,
            "ci95",
            "lead_over_" + rule.replace('-', '_') + "_percent",
            "lead_ci95"));
    for (int set = 0; set < userSets.size(); set++) {
      for (String scheme : names) {
        Estimate rate = rate(scheme, set);
        chart.add(
            userSets.get(set), scheme, ChartStyle.of(scheme, names), rate.mean(), rate.ci95());
        List<String> row = StudyTables.row(rate, scheme, set == 0 ? "own" : "new");
        Estimate lead = lead(scheme, set);
        row.addAll(!hasRule || lead.drops() == 0 ? List.of("", "") : StudyTables.row(lead));
        data.add(row);
      }
    }
    return new Figure(
        both ? "new-users" : objective.replace('_', '-'),
        chart.svg(),
        "Not in the paper."
            + (objective.equals(Figures.GEOMETRIC_MEAN)
                ? " It weighs weak and strong users alike."
                : ""),
        data);
  }
}
