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
      last.put("station_ids", first.stations().stream().map(Station::id).toArray(String[]::new));
    }
    if (!input.listedUserIds().isEmpty()) {
      last.put(
          "user_ids",
          IntStream.range(0, first.userCount()).mapToObj(first::userId).toArray(String[]::new));
    }
    if (input.scenario().isPresent()) {
      last.put("fingerprint", MoveCall.remember(request, input));
    }
    return last.put("description", input.description().toArray(new String[0]))
        .put("notices", notices.toArray(new String[0]));
  }

  /** One drop, for Python's {@code drop_of}. */
  static Message reply(Drop drop) {
    return DropArrays.of(drop, drop.network().hasFarField());
  }
}
