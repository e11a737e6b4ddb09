package dev.hetnet.io.internal.output;

import dev.hetnet.internal.scheme.BuiltIn;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The kinds of run, and the names of the files that each writes with built-in schemes. */
public enum RunKind {
  SOLUTION(Names.SOLUTION + "|sample-metrics.csv|" + Names.LAYERS),
  COMPARISON(
      Names.SCHEMES
          + "/"
          + Names.SOLUTION
          + "|"
          + Names.LAYERS
          + "|comparison.csv|power-plan.csv|report.html|figures/(rates|rsrp|sites-[0-9]+|(cells|rsrp|sinr)-(before|after|change)-([0-9]+|all)|(map|subbands|utilisation)-"
          + Names.SCHEMES
          + "|alpha-mean|mean-rate|p5-rate|jain-load|mean-energy-efficiency|total-power-w).(svg|csv)"),
  EVALUATION("(auf/|today/)?" + Names.SOLUTION),
  STUDY(
      "(summary|drops|claims).csv|summary.json|report.html|figures/(fig[1-8][a-c]?-[a-z-]+|subbands-[a-z-]+|p5-rate|geometric-mean-rate|alpha-mean|new-users|traffic-[a-z-]+|sweep-[a-z5-]+).(svg|csv)"),
  NETWORK("(stations|users).csv|gains.(csv|npy|mat)"),
  PLAN(
      "plan.(csv|geojson)|summary.json|report.html|figures/(gain-by-changes|utilisation-(before|after)|rsrp|sites-[0-9]+|(cells|rsrp|sinr)-(before|after|change)-([0-9]+|all)).(svg|csv)");

  private static final class Names {
    static final String SOLUTION = "((association|power|trace).csv|summary.json)";
    static final String LAYERS = "(station|user)-results.geojson";
    static final String SCHEMES =
        Stream.of(BuiltIn.values()).map(row -> row.key).collect(Collectors.joining("|", "(", ")"));
  }

  private final String names;

  RunKind(String names) {
    this.names = names.replace(".", "\\.");
  }

  /** Whether it may make a subfolder of this name. */
  boolean fills(String name) {
    return writes(name + "/power.csv")
        || writes(name + "/p5-rate.svg")
        || writes(name + "/rsrp.svg");
  }

  boolean writes(String name) {
    return name.matches(names);
  }

  /** A folder shows one run's results, and beside them the files of a network written earlier. */
  boolean displaces(RunKind other) {
    return this == NETWORK || other != NETWORK;
  }
}
