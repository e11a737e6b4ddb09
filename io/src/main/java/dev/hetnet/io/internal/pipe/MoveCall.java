package dev.hetnet.io.internal.pipe;

import dev.hetnet.Network;
import dev.hetnet.Point;
import dev.hetnet.error.BadInputException;
import dev.hetnet.io.Input;
import dev.hetnet.io.Version;
import dev.hetnet.io.internal.job.Job;
import dev.hetnet.scenario.Scenario;
import java.lang.ref.SoftReference;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.Function;

/**
 * The call {@code move}: the gains of a drop with its users in other places.
 *
 * <p>A request holds all that names the drop, and a fingerprint of the scenario as it was first
 * read. What is remembered here only saves reading it again, and a scenario that reads otherwise
 * the next time is refused.
 */
final class MoveCall {
  private static final int MOST_REMEMBERED = 1024;
  private static final String CURE = "; read or generate the network again";

  /** The least recently used first. The heap takes them back when it is short. */
  private static final Map<List<Object>, SoftReference<Function<List<Point>, Network>>> MOVERS =
      new LinkedHashMap<>(16, 0.75f, true);

  private MoveCall() {}

  static Message run(Message request) {
    double[] xy = request.doubles("user_xy_m");
    List<Point> points = new ArrayList<>(xy.length / 2);
    for (int at = 0; at < xy.length; at += 2) {
      points.add(new Point(xy[at], xy[at + 1]));
    }
    return DropArrays.gains(mover(request).apply(points), request.has("sparse"));
  }

  /** What tells a scenario from any that has other drops. The version stands for the formulas. */
  static String fingerprint(Scenario scenario) {
    String all = Version.current() + scenario.tiers() + sorted(scenario.settings());
    return UUID.nameUUIDFromBytes(all.getBytes(StandardCharsets.UTF_8)).toString();
  }

  /** The order in which keys were set changes no drop, but for that of the tiers. */
  private static Object sorted(Object value) {
    if (!(value instanceof Map<?, ?> table)) {
      return value;
    }
    Map<String, Object> sorted = new TreeMap<>();
    table.forEach((key, inner) -> sorted.put(key.toString(), sorted(inner)));
    return sorted;
  }

  /** Keeps what moves the users of the input that a request named, and gives its fingerprint. */
  static String remember(Message request, Input input) {
    String fingerprint = fingerprint(input.scenario().orElseThrow());
    keep(key(request, fingerprint), input);
    return fingerprint;
  }

  private static synchronized Function<List<Point>, Network> keep(List<Object> key, Input input) {
    Function<List<Point>, Network> mover = input.mover().orElseThrow();
    MOVERS.put(key, new SoftReference<>(mover));
    if (MOVERS.size() > MOST_REMEMBERED) {
      MOVERS.remove(MOVERS.keySet().iterator().next());
    }
    return mover;
  }

  private static synchronized Function<List<Point>, Network> mover(Message request) {
    String fingerprint = request.text("fingerprint").orElseThrow();
    List<Object> key = key(request, fingerprint);
    SoftReference<Function<List<Point>, Network>> kept = MOVERS.get(key);
    Function<List<Point>, Network> mover = kept == null ? null : kept.get();
    if (mover != null) {
      return mover;
    }
    Input input;
    try {
      input = Tables.request(Job.INSPECT, request, unused -> {}).input();
    } catch (BadInputException e) {
      throw new BadInputException(
          "moving users needs the network's files as they were (" + e.getMessage() + ")" + CURE);
    }
    if (!fingerprint(input.scenario().orElseThrow()).equals(fingerprint)) {
      throw new BadInputException(
          "the network's files, or the version of hetnet, have changed since it was made" + CURE);
    }
    return keep(key, input);
  }

  private static List<Object> key(Message request, String fingerprint) {
    return List.of(
        fingerprint, List.of(request.texts("arguments")), List.of(request.texts("settings")));
  }
}
