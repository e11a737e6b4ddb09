package dev.hetnet.io.internal.job;

import dev.hetnet.error.BadInputException;
import dev.hetnet.internal.check.Words;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The table of jobs. Each is a command of {@code hetnet}. */
@SuppressWarnings("ImmutableEnumChecker") // The work holds no state, and no list changes.
public enum Job {
  SOLVE(
      SolveJob::run,
      "Choose each user's station and each station's power.",
      "--stations stations.csv --gains gains.csv --scheme fair --out result",
      Arguments.OF_SOLVE),
  COMPARE(
      CompareJob::run,
      "Solve one network with every scheme, and write a report.",
      "--gains drive.csv --unit rsrp-dbm --noise-dbm -125 --out comparison",
      Arguments.OF_COMPARE),
  EVALUATE(
      EvaluateJob::run,
      "Score your own association or powers, beside the best association at those powers; or a plan, beside today's settings.",
      "--gains gains.csv --association mine.csv --power watts.csv --out score",
      Arguments.OF_EVALUATE),
  INSPECT(
      NetworkJob::inspect,
      "Say how an input is read, and solve nothing.",
      "--gains channels.npy --unit linear --axes users,stations,subbands",
      Arguments.NETWORK),
  STUDY(
      StudyJob::run,
      "Compare the schemes over many random networks, of a profile (default paper) or of real sites, and write the paper's figures. After Ctrl-C, the same command resumes.",
      "--profile paper --drops 1000 --seed 1 --out study",
      Arguments.OF_STUDY),
  GENERATE(
      NetworkJob::generate,
      "Write one random network of a profile to files.",
      "--profile paper --seed 1 --drop 17 --out network",
      Arguments.OF_GENERATE),
  PLAN(
      PlanJob::run,
      "Choose powers and cell offsets to deploy for the best rates, or the cells that can sleep to save energy, within limits, and write a report.",
      "--stations cells.csv --channel uma --user-count 3000 --max-changes 20 --out plan",
      Arguments.OF_PLAN);

  private static final String IN_BACKTICKS = "`(-Xmx\\w+|\\w+)(?:\\(\"([^`\"]*)\"\\))?`";
  private static final Map<String, String> RENAMED = Map.of("folder", "out", "formats", "format");

  /** Its command. */
  public final String key = name().toLowerCase(Locale.ROOT);

  public final String description;

  /** The flags of a typical command. */
  public final String example;

  public final List<Argument> arguments;

  final Consumer<Request> work;

  Job(Consumer<Request> work, String description, String example, List<Argument> arguments) {
    this.work = work;
    this.description = description;
    this.example = example;
    this.arguments = List.copyOf(arguments);
  }

  /** Its argument with this flag, without the dashes. */
  public Argument argument(String name) {
    return arguments.stream()
        .filter(row -> row.names().contains(name))
        .findFirst()
        .orElseThrow(() -> new BadInputException(key + " takes no " + name));
  }

  /** What to tell whoever ran a job that outgrew the heap. */
  public static String shortOfMemory() {
    long heap = Runtime.getRuntime().maxMemory() >> 20;
    return "this needs more than the heap of "
        + heap
        + " MiB; give the JVM more (`-Xmx"
        + 2 * heap
        + "m`), or keep fewer links of each user (`neighbours`)";
  }

  /** A message of the library with {@code `unit("db")`} as {@code --unit db}, and so on. */
  public static String asFlags(String message) {
    return message.indexOf('`') < 0
        ? message
        : Pattern.compile(IN_BACKTICKS)
            .matcher(message)
            .replaceAll(found -> Matcher.quoteReplacement(asFlag(found)));
  }

  private static String asFlag(MatchResult found) {
    String name = RENAMED.getOrDefault(found.group(1), found.group(1));
    return Stream.of(values())
        .flatMap(job -> job.arguments.stream())
        .filter(row -> Words.camelCase(row.name()).equals(name))
        .map(row -> "--" + row.name() + (found.group(2) == null ? "" : " " + found.group(2)))
        .findFirst()
        .orElse(name.startsWith("-Xmx") ? "JAVA_OPTS=" + name : found.group());
  }
}
