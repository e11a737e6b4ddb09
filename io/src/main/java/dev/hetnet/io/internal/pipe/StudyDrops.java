package dev.hetnet.io.internal.pipe;

import dev.hetnet.Drop;
import dev.hetnet.Network;
import dev.hetnet.Station;
import dev.hetnet.io.Input;
import dev.hetnet.io.internal.job.Argument;
import dev.hetnet.io.internal.job.Job;
import dev.hetnet.io.internal.job.Request;
import dev.hetnet.io.internal.text.Numbers;
import dev.hetnet.study.Study;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A study's drops for Python, each with the flags and settings that name it to {@link MoveCall}.
 */
final class StudyDrops {
  private final Study study;
  private final @Nullable Input sites;
  private final Map<String, List<String>> flags = new LinkedHashMap<>();
  private final List<String> settings;
  private final String fingerprint;

  StudyDrops(Study study, @Nullable Input sites, Request request, List<String> settings) {
    this.study = study;
    this.sites = sites;
    this.settings = settings;
    fingerprint = MoveCall.fingerprint(study.scenario());
    for (Argument row : Job.INSPECT.arguments) {
      request.get(row.name()).ifPresent(v -> flags.put(row.name().replace('-', '_'), v.texts()));
    }
  }

  /** The drop's arrays and origin, and {@code where} it is in words. */
  Message reply(int drop, int point, Drop placed) {
    Message reply = GenerateCall.reply(placed).put("drop", drop);
    Map<String, List<String>> itsFlags = new LinkedHashMap<>(flags);
    List<String> itsSettings = new ArrayList<>(settings);
    String key = study.sweepKey();
    if (key.isEmpty()) {
      reply.put("where", "drop " + drop).put("fingerprint", fingerprint);
    } else {
      Double value = study.sweepValues().get(point);
      reply.put("where", "drop %s with %s = %s".formatted(drop, key, Numbers.format(value)));
      if (sites == null) {
        itsSettings.addAll(List.of(key, "number", value.toString()));
      } else {
        itsFlags.put(key, List.of(value.toString()));
      }
    }
    if (sites != null) {
      addIds(reply, sites, placed.network());
    }
    List<String> texts = new ArrayList<>();
    itsFlags.forEach((name, values) -> values.forEach(value -> texts.add(name + "=" + value)));
    return reply
        .put("flags", texts.toArray(new String[0]))
        .put("settings", itsSettings.toArray(new String[0]));
  }

  private static void addIds(Message reply, Input sites, Network network) {
    reply.put("station_ids", network.stations().stream().map(Station::id).toArray(String[]::new));
    if (!sites.listedUserIds().isEmpty()) {
      reply.put(
          "user_ids",
          IntStream.range(0, network.userCount()).mapToObj(network::userId).toArray(String[]::new));
    }
  }
}
