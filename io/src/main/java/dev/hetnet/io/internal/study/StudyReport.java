package dev.hetnet.io.internal.study;

import dev.hetnet.Scheme;
import dev.hetnet.Solution;
import dev.hetnet.internal.model.Option;
import dev.hetnet.internal.score.Metric;
import dev.hetnet.internal.study.Figures;
import dev.hetnet.io.internal.output.ModelChoice;
import dev.hetnet.io.internal.output.OutputFolder;
import dev.hetnet.io.internal.report.NetworkMap;
import dev.hetnet.io.internal.report.Page;
import dev.hetnet.io.internal.report.SubbandFigures;
import dev.hetnet.io.internal.text.Numbers;
import dev.hetnet.study.Study;
import dev.hetnet.study.StudyResult;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;

/** A study's page: the paper's Figs. 1 to 8, and its claims. */
public final class StudyReport {
  private StudyReport() {}

  /** Stages the page, with each figure and table as files of their own. */
  public static void write(OutputFolder folder, StudyResult result, List<String> remarks) {
    Study study = result.study();

    Page page = new Page("hetnet study: " + study.scenario().name().replaceAll(".*[/\\\\]", ""));
    page.paragraph(
        "%s drops with seed %s. Rates are effective rates in bit/s/Hz. Error bars, bands and ± are 95%% intervals of the mean over the drops. Figure numbers are those of T. Zhou, arXiv:1607.00853."
            .formatted(study.drops(), study.seed()));
    ModelChoice model = ModelChoice.of(result);
    model.description().ifPresent(page::paragraph);
    remarks.forEach(page::notice);
    if (!study.options().changed().isEmpty()) {
      page.paragraph("Options that are not at their defaults: " + changedFlags(study) + ".");
    }
    page.table(
        new StudyTables(result)
            .means(
                result.metrics().stream()
                    .filter(name -> !name.equals(Metric.SUM_EFFECTIVE_RATE.key))
                    .toList(),
                StudyTables::text));
    MeanFigures means = new MeanFigures(result, page, folder);
    if (!study.sweepKey().isEmpty()) {
      page.heading("The sweep");
      means.sweep("The objective", Metric.ALPHA_MEAN);
      means.sweep("Typical rate", Figures.GEOMETRIC_MEAN, "geometric-mean rate (bit/s/Hz)");
      means.sweep("Mean rate", Metric.MEAN_RATE);
      means.sweep("Cell-edge rate", Metric.P5_RATE);
      means.sweep("Load balance", Metric.JAIN_LOAD);
      means.sweep("Energy efficiency", Metric.MEAN_ENERGY_EFFICIENCY);
      means.sweep("Capacity", Metric.CAPACITY);
      means.sweep("The busiest station", Metric.MAX_UTILISATION);
      means.sweep("Power drawn", Metric.DRAWN_W);
      page.paragraph(
          "Everything below is for %s = %s, the first value."
              .formatted(study.sweepKey(), Numbers.format(study.sweepValues().get(0))));
    }
    new Baselines(result).publish(page, folder);
    page.heading("The network");
    Solution first = result.firstSolutions().get(0);
    int place = study.schemes().indexOf(model.isPlain() ? Scheme.juapcmser() : Scheme.fair());
    Solution joint = result.firstSolutions().get(place < 0 ? study.schemes().size() - 1 : place);
    for (Solution solution : new LinkedHashSet<>(List.of(first, joint))) {
      String scheme = solution.scheme();
      NetworkMap.of(
              "fig1-map-" + scheme, "Fig. 1: drop 0 under " + scheme, result.firstDrop(), solution)
          .publish(page, folder);
    }
    SubbandFigures.publish(page, folder, result.firstDrop(), result.firstSolutions());
    page.heading("Load, rates and energy");
    means.loadPerTier();
    means.bars(
        "fig3-load-balance",
        "Fig. 3: load balance",
        Metric.JAIN_LOAD,
        "Eq. (31), over all stations.");
    means.cdf("fig4-rates", "Fig. 4: rates of all users", false);
    means.cdf("fig5-macro-rates", "Fig. 5: rates of macro users", true);
    means.bars(
        "fig6-mean-rate",
        "Fig. 6: mean rate",
        Metric.MEAN_RATE,
        "The paper's objective, per user.");
    means.bars(
        "p5-rate",
        "Cell-edge rate",
        Metric.P5_RATE,
        "Not in the paper. A high mean can hide starved users.");
    means.bars(
        "fig7-energy-efficiency",
        "Fig. 7: energy efficiency",
        Metric.MEAN_ENERGY_EFFICIENCY,
        "Eq. (32), averaged over the users.");
    new StudyTraffic(result).publish(page, means);
    if (model.isPlain()) {
      convergence(page, folder, result, joint);
      claims(page, folder, result);
    } else {
      page.heading("The paper's claims");
      page.paragraph(
          "The claims and the traces of Fig. 8 are about the paper's own model, so this study does not judge them. A study with no subbands, weights, --alpha or --rate does.");
    }
    folder.write("report.html", out -> out.write(page.html()));
  }

  private static void convergence(
      Page page, OutputFolder folder, StudyResult result, Solution joint) {
    page.heading("Convergence");
    if (result.firstPlainRound().isPresent()) {
      TraceFigures traces = new TraceFigures(joint, result.firstPlainRound().get());
      List.of(traces.outerLoop(), traces.association(), traces.power())
          .forEach(figure -> figure.publish(page, folder));
    } else {
      page.paragraph("The traces need juapcmser among the schemes.");
    }
  }

  /** As the command takes them. A switch that is given has no value. */
  private static String changedFlags(Study study) {
    List<String> flags = new ArrayList<>();
    for (Map.Entry<String, String> changed : study.options().changed().entrySet()) {
      // A value for one tier has that tier behind its key.
      String[] key = changed.getKey().split(" ", 2);
      Option row = Option.named(key[0]);
      String value = " " + (key.length > 1 ? key[1] + "=" : "") + changed.getValue();
      flags.add("--" + row.flags.get(0) + (row.values.usual() instanceof Boolean ? "" : value));
    }
    return String.join(", ", flags);
  }

  private static void claims(Page page, OutputFolder folder, StudyResult result) {
    page.heading("The paper's claims");
    page.paragraph(PaperClaims.READING);
    List<List<String>> rows =
        new ArrayList<>(List.of(List.of("figure", "claim", "verdict", "evidence")));
    PaperClaims.judge(result).forEach(claim -> rows.add(claim.row()));
    page.table(rows);
    folder.table("claims.csv", rows);
  }
}
