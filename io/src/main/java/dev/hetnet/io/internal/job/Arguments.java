package dev.hetnet.io.internal.job;

import static dev.hetnet.io.internal.job.Argument.flag;
import static dev.hetnet.io.internal.text.Lists.join;

import dev.hetnet.internal.model.Option;
import dev.hetnet.internal.scheme.BuiltIn;
import dev.hetnet.internal.scheme.FairPlan;
import dev.hetnet.io.NetworkReader;
import dev.hetnet.io.Profiles;
import dev.hetnet.io.internal.job.Argument.Shape;
import dev.hetnet.io.internal.meaning.Unit;
import dev.hetnet.io.internal.text.Lists;
import dev.hetnet.scenario.Scenario;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * The table of the jobs' arguments. The command's flags, help and completion iterate over it, and
 * Python's arguments are some of its rows. The solvers' options join it from {@link Option}.
 */
final class Arguments {
  private static final List<String> SCHEME_NAMES =
      Stream.of(BuiltIn.values()).map(row -> row.key).toList();

  static final Argument OUT = flag("out DIR", "The folder for the results.").as(Shape.REQUIRED);
  static final Argument SCHEME = flag("scheme NAME", "The default is fair.").among(SCHEME_NAMES);
  static final Argument SCHEMES =
      flag("schemes NAME", "The default is all that suit any network and the model.")
          .among(SCHEME_NAMES)
          .as(Shape.LIST);
  static final Argument WARM_START =
      flag("warm-start DIR|FILE", "For fair: an earlier result, or its power.csv, to climb from.");
  static final Argument PLAN_DRAWS =
      flag(
              "plan-draws N",
              "For powers that last: fit fair to N draws of other users (256 if N is left out), as the scheme fair-plan. It needs positions or a profile.")
          .among(List.of("" + FairPlan.USUAL_DRAWS))
          .as(Shape.OPTIONAL);
  static final Argument WARM_UP =
      flag(
          "warm-up",
          "Compile the vector kernels before the work starts, however short the job is.");
  static final Argument ASSOCIATION =
      flag(
          "association FILE",
          "Columns user and station; an empty station means unserved. Default: the best at the powers.");
  static final Argument KEPT_ASSOCIATION =
      flag(
          "association FILE",
          "Keep this association, with columns user and station, and choose only the powers.");
  static final Argument POWER =
      flag(
          "power FILE",
          "Columns station, and power_w or power_dbm; for subbands, power_w_1 and so on. A power-plan.csv will do. Default: full power.");
  static final Argument PLAN =
      flag(
          "plan FILE",
          "A plan.csv, perhaps edited, to score beside today's settings. Users attach by RSRP and offset.");
  static final Argument GOAL =
      flag(
              "goal GOAL",
              "What to plan for: rate, the default; or energy, which needs a demand and switches cells off.")
          .among(List.of("rate", "energy"));
  static final Argument MAX_CUT =
      flag("max-cut-db X", "No power goes further below today's (default 6).");
  static final Argument MAX_OFFSET =
      flag("max-offset-db X", "No cell's offset goes further from 0 (default 6).");
  static final Argument MAX_CHANGES =
      flag("max-changes N", "The most stations that may change (default all).");
  static final Argument COVERAGE =
      flag("coverage-dbm X", "Under a plan, a user with a lower RSRP is uncovered (default -110).");
  static final Argument COVERAGE_LOSS =
      flag(
          "coverage-loss POINTS",
          "How far the percentage of uncovered users may rise (default 1). Below 0, it must fall.");

  /** For a plan it may stand beside gains, so its job decides whether the reader gets it. */
  static final Argument ACTIVE_USERS =
      flag(
          "user-count K",
          "In place of --users: so many random users, near the sites (default 6 a station). Beside --gains, whose rows are then places: how many are active at once.");

  static final Argument DROPS = flag("drops N", "Random networks (default 100).");
  static final Argument SWEEP =
      flag(
          "sweep KEY=A,B,...",
          "Repeat for each value of picos-per-cell, users-per-cell, bias, or any number of the profile, such as layout.rings. With --stations: user_count, shadowing_db, indoor_share or neighbours.");
  static final Argument NEW_USERS =
      flag("new-users", "Also score each scheme's powers on other users among the same stations.");
  static final Argument FORMAT =
      flag(
              "format FORM",
              "Of the gains. Default: all, or csv where the profile keeps only neighbours.")
          .among(List.of("csv", "npy", "mat"))
          .as(Shape.LIST);

  static final Argument PROFILE =
      flag(
          "profile NAME|FILE",
          "Generated networks: " + String.join(", ", Profiles.builtIn()) + ", or a TOML file.",
          (r, v) -> r.profile(v.text()));
  static final Argument SEED =
      flag("seed S", "Of the profile or the shadowing (default 1).", (r, v) -> r.seed(v.seed()));
  static final Argument DROP =
      flag(
          "drop I",
          "With --profile or positions: which drop of a study with this seed (default 0).",
          (r, v) -> r.drop(v.whole()));

  /** Those that give real sites in place of a profile. */
  static final List<Argument> SITES =
      List.of(
          flag(
              "stations FILE",
              "Stations, as CSV, .xlsx or GeoJSON: any of id, tier, powers, noise and position.",
              (r, v) -> r.stations(v.path())),
          flag(
              "users FILE",
              "Users' weights and demands, and their positions, from which gains follow by --channel. Beside --gains, they are matched by id.",
              (r, v) -> r.users(v.path())),
          flag(
              "operator NAME",
              "Keep only this operator's stations.",
              (r, v) -> r.operator(v.text())),
          flag(
              "user-count K",
              "In place of --users: so many random users, near the sites. The default is 6 a station.",
              (r, v) -> r.userCount(v.whole())),
          flag(
              "noise-dbm X",
              "The noise at every station, in place of the stations file's or -104.",
              (r, v) -> r.noiseDbm(v.number())),
          flag(
              "noise-figure-db X",
              "Added to -174 dBm/Hz where no noise is given (default 0, or 7 for a plan).",
              (r, v) -> r.noiseFigureDb(v.number())),
          flag(
              "shadowing-db X",
              "With positions: the deviation of the shadowing (default 8).",
              (r, v) -> r.shadowingDb(v.number())),
          flag(
              "bandwidth-mhz B",
              "Of stations that have none. It gives throughputs and the default noise, and makes an RSRP one of 60 subcarriers a MHz.",
              (r, v) -> r.bandwidthMhz(v.number())));

  /** The others that go with any input. */
  private static final List<Argument> READING =
      List.of(
          flag(
              "neighbours|neighbors M",
              "Keep M links of each user, the strongest of each tier, and a far field for the others. Several carriers keep more.",
              (r, v) -> r.neighbours(v.whole())),
          flag(
                  "channel [TIER=]MODEL",
                  "With positions or a profile, as in uma or macro=uma,pico=umi.",
                  (r, v) -> v.texts().forEach(text -> channel(r, text.split("=", 2))))
              .among(Scenario.channels())
              .as(Shape.LIST),
          flag(
              "indoor-share P",
              "Under uma, umi and rma: the chance that a user is indoors (default 0, or the profile's).",
              (r, v) -> r.indoorShare(v.number())),
          flag(
                  "column ROLE=NAME",
                  "Gives a column a role, as in max_power_dbm=EIRP, station=Node+Cell, stations.lat=#2 or ignore=Type. It may be repeated.",
                  (r, v) -> v.pairs(r::column))
              .as(Shape.REPEATED),
          flag(
                  "sheet OF=NAME",
                  "The sheet of a workbook, as in stations=Sites. It may be repeated.",
                  (r, v) -> v.pairs(r::sheet))
              .as(Shape.REPEATED),
          flag(
              "trust-values",
              "Take values and positions as they are, however unlikely, and guess no placeholders.",
              (r, v) -> r.trustValues(v.truth())));

  /** Those that go with gains. */
  private static final List<Argument> GAINS =
      List.of(
          flag(
                  "gains FILE",
                  "Gains: CSV, .xlsx, .npy, .npz or .mat, plain or gzipped. Several files are one a station.",
                  (r, v) -> r.gainsByStation(v.texts().stream().map(Path::of).toList()))
              .as(Shape.SEVERAL),
          flag("unit UNIT", "Of the gains (default db).", (r, v) -> r.unit(v.text()))
              .among(Stream.of(Unit.values()).map(Unit::toString).toList()),
          flag("rows WHAT", "Where ids and counts do not settle it.", (r, v) -> r.rows(v.text()))
              .among(List.of("users", "stations")),
          flag(
                  "layout SHAPE",
                  "A matrix or a link a row, where the header does not settle it.",
                  (r, v) -> r.layout(v.text()))
              .among(List.of("wide", "long")),
          flag(
              "variable NAME", "The gains in a .mat or .npz file.", (r, v) -> r.variable(v.text())),
          flag(
              "axes A,B,...",
              "An array's axes in order: users, stations, y, x, subbands, antennas or time (averaged), beams (the strongest), samples (separate networks).",
              (r, v) -> r.axes(v.text())),
          flag(
              "sample I",
              "Only this network along the axis of samples, from 0.",
              (r, v) -> r.sample(v.whole())),
          flag(
              "subcarriers N",
              "For an RSRP, where they are not as in LTE.",
              (r, v) -> r.subcarriers(v.whole())),
          flag(
                  "no-link VALUE",
                  "A number or word that means no link, beside the usual ones. It may be repeated.",
                  (r, v) -> v.texts().forEach(r::noLink))
              .as(Shape.REPEATED),
          flag(
                  "repeats RULE",
                  "For a link with several values (default strongest).",
                  (r, v) -> r.repeats(v.text()))
              .among(List.of("strongest", "mean", "first", "last")),
          flag(
              "keep-strongest",
              "The same as --repeats strongest.",
              (r, v) -> r.keepStrongest(v.truth())));

  /** Those that give a profile or real sites. */
  private static final List<Argument> SCENARIO =
      join(List.of(PROFILE), SITES, READING, List.of(SEED));

  /** Those that give one network. */
  static final List<Argument> NETWORK = join(SCENARIO, List.of(DROP), GAINS);

  /** Those that change a solve's speed and never its result. */
  private static final List<Argument> SPEED = join(options(Option.Effect.SPEED), List.of(WARM_UP));

  /** Those that say what a solution is worth. */
  private static final List<Argument> MODEL = options(Option.Effect.MODEL);

  /** All that say how to solve. */
  private static final List<Argument> SOLVING =
      join(MODEL, SPEED, List.of(PLAN_DRAWS), options(Option.Effect.RESULT, Option.Effect.PAPER));

  static final List<Argument> OF_SOLVE =
      join(List.of(OUT, SCHEME, WARM_START, KEPT_ASSOCIATION), NETWORK, SOLVING);
  static final List<Argument> OF_COMPARE = join(List.of(OUT, SCHEMES), NETWORK, SOLVING);
  static final List<Argument> OF_EVALUATE =
      join(List.of(OUT, ASSOCIATION, POWER, PLAN, COVERAGE), NETWORK, MODEL, SPEED);
  static final List<Argument> OF_PLAN =
      join(
          List.of(OUT, GOAL, MAX_CUT, MAX_OFFSET, MAX_CHANGES, COVERAGE, COVERAGE_LOSS),
          Lists.map(NETWORK, row -> row.name().equals(ACTIVE_USERS.name()) ? ACTIVE_USERS : row),
          List.of(
              flag(Option.SUBBANDS),
              flag(Option.RATE),
              flag(Option.DEMAND_MBPS),
              flag(Option.TIME_LIMIT)),
          SPEED);
  static final List<Argument> OF_STUDY =
      join(List.of(OUT, DROPS, SCHEMES, SWEEP, NEW_USERS), SCENARIO, SOLVING);
  static final List<Argument> OF_GENERATE =
      List.of(OUT, PROFILE.as(Shape.REQUIRED), SEED, DROP, FORMAT);

  private Arguments() {}

  private static void channel(NetworkReader.Builder reader, String[] sides) {
    if (sides.length == 1) {
      reader.channel(sides[0]);
    } else {
      reader.channel(sides[0], sides[1]);
    }
  }

  private static List<Argument> options(Option.Effect... effects) {
    return Stream.of(Option.values())
        .filter(row -> List.of(effects).contains(row.effect))
        .map(Argument::flag)
        .toList();
  }
}
