package dev.hetnet.io.internal.pipe;

import dev.hetnet.Drop;
import dev.hetnet.Network;
import dev.hetnet.Point;
import dev.hetnet.internal.execution.OrderedJobs;
import dev.hetnet.internal.math.PortableMath;
import dev.hetnet.io.Profiles;
import dev.hetnet.io.internal.job.Job;
import dev.hetnet.io.internal.job.Solver;
import dev.hetnet.io.internal.output.NetworkFiles;
import dev.hetnet.scenario.Scenario;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;

/** The call {@code generate}: a reply for each drop of a profile. */
final class GenerateCall {
  private GenerateCall() {}

  /** Hands over each drop, and gives the last reply. */
  static Message run(Message request, Consumer<Message> replies) {
    Scenario scenario = scenario(request);
    long seed = Long.parseLong(request.text("seed").orElseThrow());
    int[] range = request.ints("drops");
    OrderedJobs.run(
        range[0],
        range[1],
        new Solver(Tables.request(Job.SOLVE, request, unused -> {}), List.of()).options().threads(),
        index -> reply(scenario.drop(seed, index)),
        replies);
    return new Message().put("notices", scenario.cautions().toArray(new String[0]));
  }

  private static Scenario scenario(Message request) {
    String profile = request.text("profile").orElseThrow();
    Scenario scenario =
        Profiles.read(
            Profiles.builtIn().contains(profile) ? profile : request.text("path").orElseThrow());
    String[] keys = request.texts("keys");
    for (int i = 0; i < keys.length; i++) {
      scenario = scenario.with(keys[i], request.doubles("values")[i]);
    }
    return scenario;
  }

  static Message reply(Drop drop) {
    Network network = drop.network();

    Message reply = new Message().put("shape", network.userCount(), network.stations().size());
    if (network.hasFarField()) {
      addLinks(reply, network);
    } else {
      double[] gains = network.gainsLinear();
      Arrays.setAll(gains, at -> PortableMath.toDb(gains[at]));
      reply.put("gains", gains);
    }
    FieldArrays.write(network, reply);
    return reply
        .put("notices", NetworkFiles.caution(network).stream().toArray(String[]::new))
        .put("station_xy_m", places(drop.stations()))
        .put("user_xy_m", places(drop.users()));
  }

  private static void addLinks(Message reply, Network network) {
    int[] starts = new int[network.userCount() + 1];
    IntArrayList columns = new IntArrayList();
    DoubleArrayList gains = new DoubleArrayList();
    for (int k = 0; k < network.userCount(); k++) {
      network.linksOf(
          k,
          (n, gain) -> {
            columns.add(n);
            gains.add(PortableMath.toDb(gain));
          });
      starts[k + 1] = columns.size();
    }
    reply
        .put("starts", starts)
        .put("columns", columns.toIntArray())
        .put("gains", gains.toDoubleArray());
  }

  private static double[] places(List<Point> points) {
    return points.stream().flatMapToDouble(at -> DoubleStream.of(at.x(), at.y())).toArray();
  }
}
