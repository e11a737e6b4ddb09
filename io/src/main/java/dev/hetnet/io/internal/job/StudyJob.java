package dev.hetnet.io.internal.job;

import dev.hetnet.Network;
import dev.hetnet.Point;
import dev.hetnet.Scheme;
import dev.hetnet.error.BadInputException;
import dev.hetnet.internal.check.Words;
import dev.hetnet.internal.model.Option;
import dev.hetnet.io.Input;
import dev.hetnet.io.ResultFolder;
import dev.hetnet.io.TextTables;
import dev.hetnet.io.internal.study.Baselines;
import dev.hetnet.io.internal.study.FileJournal;
import dev.hetnet.io.internal.study.HeldJournal;
import dev.hetnet.io.internal.study.OwnCautions;
import dev.hetnet.study.Study;
import dev.hetnet.study.StudyResult;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.Stream;

/** The job {@code study}. */
public final class StudyJob {
  /** What a caller adds to the flags of a study. */
  public interface Additions {
    /** The scheme that a name among the {@code schemes} stands for. */
    default Scheme scheme(String name) {
      return Scheme.of(name);
    }

    /** The study as it is to run. */
    default Study study(Study asked) {
      return asked;
    }
  }

  private StudyJob() {}

  static void run(Request request) {
    run(request, new Additions() {});
    request.audience.fact("the report is " + request.out().resolve("report.html"));
  }

  /** Runs a study. Without {@code out} it keeps its drops in memory, and writes nothing. */
  public static StudyResult run(Request request, Additions additions) {
    if (request.get(Arguments.PROFILE).isEmpty()
        && Arguments.SITES.stream().allMatch(row -> request.get(row).isEmpty())) {
      request.set(Arguments.PROFILE.name(), List.of("paper"));
    }
    // Real sites are described by the study's first drop.
    Input sites = request.get(Arguments.PROFILE).isEmpty() ? request.read() : null;
    Study usual =
        Study.of(sites == null ? request.reader.readScenario() : sites.scenario().orElseThrow());
    Study study =
        request
            .get(Arguments.SWEEP)
            .map(sweep -> swept(usual, sweep.text(), request))
            .orElse(usual)
            .drops(request.get(Arguments.DROPS).map(Given::whole).orElse(usual.drops()))
            .seed(request.get(Arguments.SEED).map(Given::seed).orElse(usual.seed()))
            .newUsers(request.isOn(Arguments.NEW_USERS))
            .schemes(Solver.schemes(request, additions::scheme));
    Optional<ResultFolder> folder = request.get(Arguments.OUT).map(out -> folder(request));
    Solver solver = new Solver(request, study.schemes());
    solver.check(study.scenario()::tiers, true);
    // A profile's users bring no figures, so a map of one point stands in for a whole drop.
    Network first =
        sites == null
            ? study.scenario().coverage(study.seed(), 0, List.of(Point.ORIGIN))
            : sites.drop().network();
    solver.checkTraffic(first);
    if (sites != null) {
      solver.noteNetwork(first, request.audience::notice);
    }
    Study ready = additions.study(study.schemes(solver.suited(first)).options(solver.options()));
    IntConsumer progress = done -> request.audience.drops(done, study.drops());
    StudyResult result =
        folder
            .map(out -> (sites == null ? out : out.describing(sites)).runStudy(ready, progress))
            .orElseGet(() -> inMemory(ready, progress, request.audience));
    request.audience.result(TextTables.of(result));
    Baselines.subbandLead(result).ifPresent(text -> request.audience.result(text + "\n"));
    return result;
  }

  private static ResultFolder folder(Request request) {
    return request
        .folder(ResultFolder.Kind.STUDY, List.of())
        .notices(
            text -> {
              if (text.startsWith(FileJournal.RESUMING)) {
                request.audience.fact(text);
              } else {
                request.audience.notice(text);
              }
            });
  }

  private static StudyResult inMemory(Study study, IntConsumer progress, Audience audience) {
    progress.accept(0);
    StudyResult result = study.run(new HeldJournal(study, progress));
    OwnCautions.withOthers(result).forEach(audience::notice);
    return result;
  }

  private static Study swept(Study study, String sweep, Request request) {
    String[] parts = sweep.split("=", 2);
    if (parts.length < 2 || parts[0].isBlank()) {
      throw new BadInputException(
          "`sweep` takes a setting and its values, as in picos-per-cell=0,2,4,8, not "
              + Words.quote(sweep));
    }
    String key =
        switch (parts[0].toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "")) {
          case "picospercell" -> "tiers.pico.per_cell";
          case "userspercell" -> "users.per_cell";
          case "bias", "biasdb" -> "tiers.pico.bias_db";
          case "usercount" -> "user_count";
          case "shadowingdb" -> "shadowing_db";
          default -> parts[0];
        };
    if (request.get(Option.BIAS_DB.flags.get(0)).isPresent() && key.contains("bias")) {
      throw new BadInputException("`biasDb` would override the sweep of the bias; leave it out");
    }
    return study.sweep(
        key,
        Stream.of(parts[1].split(",", -1))
            .mapToDouble(text -> Words.number("each value of `sweep`", text))
            .toArray());
  }
}
