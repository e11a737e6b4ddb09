package dev.hetnet.io.internal.pipe;

import dev.hetnet.internal.model.Field;
import dev.hetnet.internal.model.Option;
import dev.hetnet.internal.scheme.BuiltIn;
import dev.hetnet.internal.score.Metric;
import dev.hetnet.io.Profiles;
import dev.hetnet.io.internal.job.Argument;
import dev.hetnet.io.internal.job.Audience;
import dev.hetnet.io.internal.job.Job;
import dev.hetnet.io.internal.job.Request;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The rows of the tables that Python may give, and the request that its arguments make. */
final class Tables {
  /** The arguments that mean something for gains in memory, beside the options. */
  private static final List<String> IN_MEMORY =
      List.of("scheme", "unit", "subcarriers", "no-link", "trust-values", "neighbours");

  private Tables() {}

  /** The reply to the call {@code tables}: names, as Python spells them. */
  static Message reply() {
    List<Argument> solve =
        Stream.concat(IN_MEMORY.stream(), Stream.of(Option.values()).map(row -> row.flags.get(0)))
            .map(Job.SOLVE::argument)
            .toList();
    List<Argument> all = Stream.of(Job.values()).flatMap(job -> job.arguments.stream()).toList();
    Message reply = new Message();
    for (Job job : Job.values()) {
      reply.put("job." + job.key, names(job.arguments, row -> true));
    }
    return reply
        .put("jobs", Stream.of(Job.values()).map(job -> job.key).toArray(String[]::new))
        .put(
            "options",
            Stream.of(Option.values())
                .map(row -> row.flags.get(0).replace('-', '_'))
                .toArray(String[]::new))
        .put("metrics", Stream.of(Metric.values()).map(row -> row.key).toArray(String[]::new))
        .put("schemes", Stream.of(BuiltIn.values()).map(row -> row.key).toArray(String[]::new))
        .put("paths", names(all, Argument::takesPaths))
        .put("profiles", Profiles.builtIn().toArray(new String[0]))
        .put("lists", names(all, row -> row.shape() == Argument.Shape.LIST))
        .put("repeated", names(all, row -> row.shape().compareTo(Argument.Shape.REPEATED) >= 0))
        .put("solve", names(solve, row -> true))
        .put("evaluate", names(solve, Job.EVALUATE.arguments::contains))
        .put("switches", names(all, row -> row.shape() == Argument.Shape.SWITCH))
        .put("stations", Field.OF_STATIONS.stream().map(Field::argument).toArray(String[]::new))
        .put("users", Field.OF_USERS.stream().map(Field::argument).toArray(String[]::new));
  }

  static String[] names(List<Argument> rows, Predicate<Argument> wanted) {
    return rows.stream()
        .filter(wanted)
        .map(row -> row.name().replace('-', '_'))
        .distinct()
        .toArray(String[]::new);
  }

  /**
   * The request of a message, whose {@code arguments} each read like {@code time_limit=2}, with any
   * {@code settings} of its profile.
   */
  static Request request(Job job, Message message, Audience audience) {
    Map<String, List<String>> given = new LinkedHashMap<>();
    for (String argument : message.texts("arguments")) {
      String[] sides = argument.split("=", 2);
      given.computeIfAbsent(sides[0].replace('_', '-'), name -> new ArrayList<>()).add(sides[1]);
    }
    Request request = new Request(job, audience);
    given.forEach(request::set);
    request.settings(settings(message.texts("settings")));
    return request;
  }

  /** Changes to a profile. Each is three texts: its dotted key, its type and its value. */
  private static Map<String, @Nullable Object> settings(String[] texts) {
    Map<String, @Nullable Object> settings = new LinkedHashMap<>();
    for (int i = 0; i < texts.length; i += 3) {
      String text = texts[i + 2];
      settings.put(
          texts[i],
          switch (texts[i + 1]) {
            case "number" -> Double.valueOf(text);
            case "truth" -> Boolean.valueOf(text);
            case "word" -> text;
            case "table" -> Map.of();
            default -> null;
          });
    }
    return settings;
  }
}
