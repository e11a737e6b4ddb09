package dev.hetnet.io.internal.pipe;

import dev.hetnet.Drop;
import dev.hetnet.Network;
import dev.hetnet.Station;
import dev.hetnet.internal.execution.OrderedJobs;
import dev.hetnet.io.Input;
import dev.hetnet.io.internal.job.Job;
import dev.hetnet.io.internal.job.Request;
import dev.hetnet.io.internal.job.Solver;
import dev.hetnet.scenario.Scenario;
import dev.hetnet.study.Study;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** The calls {@code generate} and {@code read}, which have a reply for each network. */
final class GenerateCall {
  private GenerateCall() {}

  /** Hands over each drop of a profile, and gives the last reply. */
  static Message generate(Message request, Consumer<Message> replies) {
    List<String> notices = new ArrayList<>();
    Scenario scenario = Tables.request(Job.INSPECT, request, notices::add).scenario();
    Message speed = new Message().put("arguments", request.texts("threads"));
    long seed = Long.parseLong(request.text("seed").orElseThrow());
    int[] range = request.ints("drops");
    OrderedJobs.run(
        range[0],
        range[1],
        new Solver(Tables.request(Job.SOLVE, speed, unused -> {}), List.of()).options().threads(),
        index -> reply(scenario.drop(seed, index)),
        replies);
    return new Message()
        .put("notices", notices.toArray(new String[0]))
        .put("fingerprint", MoveCall.fingerprint(scenario));
  }

  /** Hands over each network of any input, and gives the last reply. */
  static Message read(Message request, Consumer<Message> replies) {
    List<String> notices = new ArrayList<>();
    Request given = Tables.request(Job.INSPECT, request, notices::add);
    Input input = given.input();
    Network first = input.drop(0).network();
    // All samples take one form, and any of them may be the first to have a far field.
    boolean sparse =
        DropArrays.isBetterSparse(first)
            || (input.samples() > 1 && given.get("neighbours").isPresent());
    for (int sample = 0; sample < input.samples(); sample++) {
      replies.accept(DropArrays.of(input.drop(sample), sparse).put("count", input.samples()));
    }
    Message last = new Message();
    if (given.get("profile").isEmpty()) {
      putIds(first, !input.listedUserIds().isEmpty(), last);
    }
    if (input.scenario().isPresent()) {
      last.put("fingerprint", MoveCall.remember(request, input));
    }
    return last.put("description", input.description().toArray(new String[0]))
        .put("notices", notices.toArray(new String[0]));
  }

  private static void putIds(Network network, boolean withUsers, Message reply) {
    reply.put("station_ids", network.stations().stream().map(Station::id).toArray(String[]::new));
    if (withUsers) {
      reply.put(
          "user_ids",
          IntStream.range(0, network.userCount()).mapToObj(network::userId).toArray(String[]::new));
    }
  }

  /**
   * A drop of the study that a request began, at a point of its sweep. It comes with the flags and
   * settings that {@code read} would need for it, so that its users can move.
   */
  static Message reply(Message request, Study study, int drop, int point, Drop placed) {
    List<String> inputs = List.of(Tables.names(Job.INSPECT.arguments, row -> true));
    List<String> flags = new ArrayList<>(List.of(request.texts("arguments")));
    flags.removeIf(flag -> !inputs.contains(flag.split("=", 2)[0]));
    List<String> settings = new ArrayList<>(List.of(request.texts("settings")));
    Message reply = reply(placed);
    boolean sites = has(flags, "stations");
    if (sites) {
      putIds(placed.network(), has(flags, "users"), reply);
    } else if (!has(flags, "profile")) {
      flags.add("profile=" + study.scenario().name());
    }
    Scenario scenario = study.scenario();
    String key = study.sweepKey();
    if (!key.isEmpty()) {
      double value = study.sweepValues().get(point);
      scenario = scenario.with(key, value);
      if (!sites) {
        settings.addAll(List.of(key, "number", Double.toString(value)));
      } else {
        // Each key of real sites is a flag too. No flag of neighbours keeps all, as 0 does.
        flags.removeIf(flag -> flag.startsWith(key + "="));
        if (value != 0 || !key.equals("neighbours")) {
          flags.add(key + "=" + value);
        }
      }
    }
    return reply
        .put("arguments", flags.toArray(new String[0]))
        .put("settings", settings.toArray(new String[0]))
        .put("drop", drop)
        .put("fingerprint", MoveCall.fingerprint(scenario));
  }

  private static boolean has(List<String> flags, String name) {
    return flags.stream().anyMatch(flag -> flag.startsWith(name + "="));
  }

  private static Message reply(Drop drop) {
    return DropArrays.of(drop, drop.network().hasFarField());
  }
}
