package dev.hetnet.io.internal.job;

import dev.hetnet.Metrics;
import dev.hetnet.Network;
import dev.hetnet.Scheme;
import dev.hetnet.Solution;
import dev.hetnet.internal.study.Schemes;
import dev.hetnet.io.Input;
import dev.hetnet.io.ResultFolder;
import dev.hetnet.io.SolutionReader;
import dev.hetnet.io.TextTables;
import dev.hetnet.io.internal.input.GivenSolution;
import dev.hetnet.io.internal.output.Lead;
import dev.hetnet.io.internal.output.SolutionTable;
import dev.hetnet.io.internal.output.TrafficFigures;
import dev.hetnet.io.internal.text.Lists;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The job {@code solve}. With subbands it runs {@code soft-reuse} beside {@code fair}. */
final class SolveJob {
  private final Audience audience;
  private final Solver solver;
  private final Input input;
  private final ResultFolder folder;
  private final boolean keepsAssociation;

  /** The scheme that was asked for, and then any baseline. */
  private final List<Scheme> schemes = new ArrayList<>();

  /** For each of those, the metrics of the networks solved so far. */
  private final List<List<Metrics>> metrics = new ArrayList<>();

  private final List<Lead> leads = new ArrayList<>();

  private SolveJob(Request request) {
    audience = request.audience;
    Optional<Path> earlier =
        request
            .get(Arguments.WARM_START)
            .map(Given::path)
            .map(path -> Files.isDirectory(path) ? path.resolve("power.csv") : path);
    Optional<Path> kept = request.get(Arguments.KEPT_ASSOCIATION).map(Given::path);
    keepsAssociation = kept.isPresent();
    Scheme named = Solver.scheme(request);
    if (earlier.isPresent()) {
      Solver.requireWarm(named, "warmStart");
    }
    // A scheme that cannot keep an association refuses even an empty one, before any reading.
    solver = new Solver(request, List.of(keepsAssociation ? named.keeping(new int[0]) : named));
    schemes.add(earlier.map(this::warm).orElse(named));
    if (named.equals(Scheme.fair()) && solver.options().subbands() > 1) {
      schemes.add(Scheme.softReuse());
    }
    ResultFolder checked =
        request.folder(
            ResultFolder.Kind.SOLUTION, Stream.concat(earlier.stream(), kept.stream()).toList());
    input = solver.read(earlier.isEmpty());
    folder = checked.describing(input);
    Network first = input.drop(0).network();
    solver.requireDefined(named, Schemes.isWeighted(first));
    if (kept.isPresent()) {
      int[] stations = SolutionReader.association(kept.get(), first, audience::notice);
      schemes.replaceAll(scheme -> scheme.keeping(stations));
    }
    schemes.forEach(unused -> metrics.add(new ArrayList<>()));
  }

  static void run(Request request) {
    SolveJob job = new SolveJob(request);
    ResultFolder folder = job.folder.recording(job::facts);
    request.audience.result(
        job.input.samples() == 1 ? job.solveOne(folder) : job.solveSamples(folder));
    Lead.mean(job.leads).ifPresent(lead -> request.audience.result(lead.sentence() + "\n"));
  }

  private Scheme warm(Path file) {
    return solver.warm(
        file.toString(), GivenSolution.powersById(file, audience::notice), audience::notice);
  }

  private List<Solution> solve(int sample, Consumer<String> notices) {
    Network network = input.drop(sample).network();
    if (sample > 0) {
      Unserved.withoutLinks(network).ifPresent(notices);
    }
    List<Solution> solutions = Lists.map(schemes, s -> solver.solve(s, network, notices));
    for (int i = 0; i < solutions.size(); i++) {
      metrics.get(i).add(solutions.get(i).metrics());
    }
    Lead.among(solutions).ifPresent(leads::add);
    return solutions;
  }

  /** Writes the files, and gives the table. */
  private String solveOne(ResultFolder out) {
    List<Solution> solutions = solve(0, audience::notice);
    out.writeSolution(solutions.get(0));
    return TextTables.of(solutions);
  }

  /** The same for many networks. */
  private String solveSamples(ResultFolder out) {
    List<String> firstNotices = new ArrayList<>();
    out.writeSamples(
        input.samples(),
        sample -> {
          audience.progress("solving network " + sample + " of " + input.samples());
          String where = "in sample " + sample + ", and perhaps in later ones: ";
          Consumer<String> notices =
              firstNotices.isEmpty() ? text -> firstNotices.add(where + text) : text -> {};
          List<Solution> solutions = solve(sample, notices);
          TrafficFigures.sentences(solutions).forEach(notices);
          return solutions.get(0);
        });
    firstNotices.forEach(audience::notice);
    return SolutionTable.ofSamples(
        schemes.size() == 1 ? List.of("mean") : Lists.map(schemes, s -> "mean of " + s), metrics);
  }

  private Map<String, Object> facts() {
    Map<String, Object> facts = new LinkedHashMap<>();
    if (keepsAssociation) {
      facts.put("association_kept", true);
    }
    Lead.mean(leads).ifPresent(lead -> facts.putAll(lead.fields()));
    return facts;
  }
}
