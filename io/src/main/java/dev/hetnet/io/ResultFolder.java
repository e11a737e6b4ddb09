package dev.hetnet.io;

import dev.hetnet.Drop;
import dev.hetnet.Evaluation;
import dev.hetnet.Metrics;
import dev.hetnet.Network;
import dev.hetnet.Options;
import dev.hetnet.Plan;
import dev.hetnet.PlanResult;
import dev.hetnet.Solution;
import dev.hetnet.error.BadInputException;
import dev.hetnet.internal.check.Check;
import dev.hetnet.internal.check.Words;
import dev.hetnet.internal.study.Schemes;
import dev.hetnet.io.internal.output.Lead;
import dev.hetnet.io.internal.output.ModelChoice;
import dev.hetnet.io.internal.output.NetworkFiles;
import dev.hetnet.io.internal.output.OutputFolder;
import dev.hetnet.io.internal.output.PlanEvaluation;
import dev.hetnet.io.internal.output.PowerPlan;
import dev.hetnet.io.internal.output.RowOrder;
import dev.hetnet.io.internal.output.RunKind;
import dev.hetnet.io.internal.output.SampleFiles;
import dev.hetnet.io.internal.output.SolutionFiles;
import dev.hetnet.io.internal.report.ComparisonReport;
import dev.hetnet.io.internal.study.FileJournal;
import dev.hetnet.io.internal.study.OwnCautions;
import dev.hetnet.io.internal.study.StudyReport;
import dev.hetnet.io.internal.study.StudyTables;
import dev.hetnet.study.Study;
import dev.hetnet.study.StudyResult;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A folder for results. Each write appears whole or not at all, and replaces the last write of its
 * kind. Any other file in its way, and the results of another kind of run, go to a subfolder {@code
 * earlier-N} with a notice. An input is never touched.
 */
public final class ResultFolder {
  /** What can be written. Later releases may add kinds. */
  public enum Kind {
    SOLUTION,
    COMPARISON,
    EVALUATION,
    STUDY,
    NETWORK,
    PLAN
  }

  private final Path folder;
  private final List<Path> inputs;
  private final Consumer<String> notices;
  private final @Nullable Input input;

  private final Supplier<Map<String, Object>> facts;

  private ResultFolder(
      Path folder,
      List<Path> inputs,
      Consumer<String> notices,
      @Nullable Input input,
      Supplier<Map<String, Object>> facts) {

    this.facts = facts;
    this.input = input;
    this.folder = folder;
    this.inputs = inputs;
    this.notices = notices;
  }

  /** The folder at a path. It is made when something is written. */
  public static ResultFolder at(Path folder) {
    return new ResultFolder(folder, List.of(), Notices.TO_LOG, null, Map::of);
  }

  /** This folder, refusing any write that would replace one of these files. */
  public ResultFolder keeping(List<Path> files) {
    return new ResultFolder(
        folder, Stream.concat(inputs.stream(), files.stream()).toList(), notices, input, facts);
  }

  /**
   * This folder with a listener for notices, in place of the {@link System.Logger} {@code
   * dev.hetnet.io}.
   */
  public ResultFolder notices(Consumer<String> listener) {
    return new ResultFolder(folder, inputs, listener, input, facts);
  }

  /**
   * This folder, saying in each {@code summary.json} how an input was read. Results of its network
   * also get GeoJSON where its positions were in degrees, and a comparison gets maps of coverage.
   */
  public ResultFolder describing(Input read) {
    return new ResultFolder(folder, inputs, notices, read, facts);
  }

  /**
   * This folder, with more keys in each {@code summary.json}. They are asked for once all is
   * solved, and their values are texts, numbers or truths.
   */
  public ResultFolder recording(Supplier<Map<String, Object>> more) {
    return new ResultFolder(folder, inputs, notices, input, more);
  }

  /** Refuses now what a later write would refuse, so that no work is wasted. */
  public void check(Kind kind) {
    open(kind).close();
  }

  /**
   * Writes {@code association.csv}, {@code power.csv}, {@code trace.csv} and {@code summary.json}.
   */
  public void writeSolution(Solution solution) {
    write(
        Kind.SOLUTION,
        () -> model(solution),
        out -> {
          SolutionFiles.write(out, "", solution, Map.of());
          if (input != null) {
            input.writeLayers(out, solution);
          }
        });
  }

  /**
   * Writes the solutions of many networks into one {@code association.csv} and one {@code
   * power.csv}, with {@code sample-metrics.csv} and {@code summary.json}.
   *
   * @param solutions solves the network of a number from 0; it is asked for one at a time
   * @return each one's metrics
   */
  public List<Metrics> writeSamples(int count, IntFunction<Solution> solutions) {
    Check.atLeast("the number of samples", count, 1);
    List<Metrics> metrics = new ArrayList<>();
    List<ModelChoice> models = new ArrayList<>();
    IntFunction<Solution> noting =
        sample -> {
          Solution solution = solutions.apply(sample);
          models.add(model(solution));
          return solution;
        };
    write(
        Kind.SOLUTION,
        () -> models.get(0),
        out -> metrics.addAll(SampleFiles.write(out, count, noting)));
    return List.copyOf(metrics);
  }

  /** Writes those for the given solution, and under {@code auf/} for the best association. */
  public void writeEvaluation(Evaluation score) {
    Map<String, Double> extra = new LinkedHashMap<>();
    extra.put("auf_log_utility", score.optimum().metrics().logUtility());
    extra.put("gap", score.gap());
    if (Lead.hasAlphaMean(score.optimum().metrics())) {
      extra.put("auf_alpha_mean", score.optimum().metrics().alphaMean());
    }
    write(
        Kind.EVALUATION,
        () -> model(score.given()),
        out -> {
          SolutionFiles.write(out, "", score.given(), extra);
          SolutionFiles.write(out, "auf/", score.optimum(), Map.of());
        });
  }

  /**
   * Scores a plan on a network's own users, and writes those files for it, and under {@code today/}
   * for {@link Plan#today}. Each user also has an RSRP, and is uncovered below {@code coverageDbm}.
   *
   * @return the two side by side, for a terminal; the layout may change between releases
   */
  public String writeEvaluation(Network network, Plan plan, Options options, double coverageDbm) {
    PlanEvaluation score = new PlanEvaluation(network, plan, options, coverageDbm);
    score.planned().cautions().forEach(notices);
    RowOrder order =
        inputOf(network)
            .map(read -> RowOrder.listed(network, read.listedStations(), read.listedUserIds()))
            .orElse(RowOrder.OF_THE_NETWORK);
    write(Kind.EVALUATION, () -> model(score.planned()), out -> score.write(out, order));
    return score.text();
  }

  /**
   * Tests a plan's weak points, and writes {@code plan.csv}, {@code summary.json} and {@code
   * report.html}. Whatever needs positions or the input's order needs {@link #describing}.
   *
   * @return the verdict and short tables, for a terminal; the layout may change between releases
   */
  public String writePlan(PlanResult result) {
    PlanOutput output = new PlanOutput(result, inputOf(result.network()));
    output.warnings().forEach(notices);
    write(
        Kind.PLAN,
        () -> ModelChoice.of(result.planner().options(), result.network()),
        output::write);
    return output.text();
  }

  /**
   * Writes each solution of a drop's network in a folder of its scheme's name, and {@code
   * report.html}.
   */
  public void writeComparison(Drop drop, List<Solution> solutions) {
    long names =
        solutions.stream().map(s -> s.scheme().toLowerCase(Locale.ROOT)).distinct().count();
    if (names == 0
        || names < solutions.size()
        || solutions.stream().anyMatch(s -> !s.network().equals(drop.network()))) {
      throw new BadInputException(
          "a comparison needs solutions of its drop's network, each by another scheme");
    }
    ModelChoice model = model(solutions.get(0));
    write(
        Kind.COMPARISON,
        () -> model,
        out -> {
          solutions.forEach(
              solution -> SolutionFiles.write(out, solution.scheme() + "/", solution, Map.of()));

          ComparisonReport.write(
              out, drop, solutions, model, inputOf(drop.network()).flatMap(Input::raster));
          if (input != null) {
            input.writeLayers(out, PowerPlan.choose(solutions));
          }
        });
  }

  /**
   * Writes a drop's stations, users and gains.
   *
   * @param formats of the gains: any of {@code csv}, {@code npy} and {@code mat}
   * @param linkPerRow whether the CSV has a row for each link, or else for each user
   */
  public void writeNetwork(Drop drop, List<String> formats, boolean linkPerRow) {
    Set<NetworkFiles.Format> chosen =
        formats.stream()
            .map(name -> Words.choose("each of `formats`", name, NetworkFiles.Format.values()))
            .collect(Collectors.toSet());
    if (drop.stations().isEmpty() || drop.users().isEmpty()) {
      throw new BadInputException("a network's files need the positions of its stations and users");
    }
    write(
        Kind.NETWORK,
        () -> ModelChoice.of(Options.defaults(), drop.network()),
        out -> new NetworkFiles(drop).write(out, chosen, linkPerRow));
    NetworkFiles.caution(drop.network()).ifPresent(notices);
  }

  /** Writes a study's tables, figures and {@code report.html}. */
  public void writeStudy(StudyResult result) {
    writeStudy(result, List.of(), false);
  }

  private void writeStudy(StudyResult result, List<String> remarks, boolean solvedNothing) {
    List<String> cautions = OwnCautions.withOthers(result);
    cautions.forEach(notices);
    write(
        Kind.STUDY,
        () -> ModelChoice.of(result),
        out -> {
          new StudyTables(result).write(out, solvedNothing);
          StudyReport.write(
              out, result, Stream.concat(remarks.stream(), cautions.stream()).toList());
        });
  }

  /**
   * Runs a study with a journal in this folder, and writes it. The same call resumes a study that
   * was stopped, or extends it to more drops. A scheme of your own is known by its name alone, so a
   * notice says when its stored drops are used.
   *
   * @param dropsDone hears how many drops the journal has, at the start and as it grows
   */
  public StudyResult runStudy(Study asked, IntConsumer dropsDone) {
    check(Kind.STUDY);
    // The journal lists the schemes that really run.
    Study study =
        asked.schemes(
            Schemes.suited(
                asked.schemes(), asked.options(), ModelChoice.isWeighted(asked), notices));
    try (FileJournal journal = new FileJournal(folder, study, Version.current(), dropsDone)) {
      int stored = Math.min(study.drops(), journal.size() / study.points());
      if (journal.size() > 0) {
        notices.accept(FileJournal.RESUMING + stored + " of " + study.drops() + " drops done");
        OwnCautions.reused(study, journal.size()).ifPresent(notices);
      }
      if (!journal.study().schemes().equals(study.schemes())) {
        notices.accept(
            "this study keeps the schemes that it began with: "
                + journal.study().schemes()
                + "; for the others, choose another `folder`");
      }
      journal.otherVersions().forEach(notices);
      dropsDone.accept(stored);
      StudyResult result = journal.study().run(journal);
      writeStudy(result, journal.otherVersions(), stored == study.drops());
      return result;
    }
  }

  private Optional<Input> inputOf(Network network) {
    return Optional.ofNullable(input).filter(read -> read.gave(network));
  }

  private static ModelChoice model(Solution solution) {
    return ModelChoice.of(solution.options(), solution.network());
  }

  private Map<String, Object> aboutRun(ModelChoice model) {
    Map<String, Object> fields = model.fields();
    fields.putAll(facts.get());
    if (input != null && !input.fields().isEmpty()) {
      fields.put("input", input.fields());
    }
    return fields;
  }

  private void write(Kind kind, Supplier<ModelChoice> model, Consumer<OutputFolder> files) {
    try (OutputFolder out = open(kind)) {
      out.describe(() -> aboutRun(model.get()));
      files.accept(out);
      out.commit(notices);
    }
  }

  private OutputFolder open(Kind kind) {
    return new OutputFolder(folder, RunKind.valueOf(kind.name()), inputs);
  }
}
