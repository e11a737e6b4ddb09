package dev.hetnet.io.internal.report;

import dev.hetnet.Network;
import dev.hetnet.Options;
import dev.hetnet.Station;
import dev.hetnet.internal.model.Field;
import dev.hetnet.io.internal.text.Lists;
import dev.hetnet.io.internal.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/**
 * What the figures of traffic rest on: the demand, the bandwidth, and the watts that cells draw.
 */
public final class TrafficAssumptions {
  /** What the words mean, for a note beside the figures. */
  static final String TERMS =
      "Utilisation is the share of the time that a cell needs for its users' demand, while its neighbours interfere only when they are busy. Above 100% it is overloaded. The capacity is the largest factor on every demand that overloads no cell.";

  private TrafficAssumptions() {}

  /** A sentence on each, for a network whose users have a demand under these options. */
  public static List<String> of(Network network, Options options) {
    List<String> items = new ArrayList<>();
    OptionalDouble mbps = options.demandMbps();
    items.add(
        "every active user asks for %s all the time, except those whose best SINR at full power is under -10 dB, who are set aside"
            .formatted(
                mbps.isPresent()
                    ? Numbers.format(mbps.getAsDouble()) + " Mbit/s"
                    : "its own demand_mbps"));
    int unsized = Lists.where(network.stations(), s -> s.bandwidthMhz().isEmpty()).size();
    if (unsized > 0) {
      items.add(
          "stations with no bandwidth_mhz (%s) carry their traffic on 10 MHz; on 20 MHz they would be about half as busy"
              .formatted(unsized));
    }
    List<String> assumed = new ArrayList<>();
    for (Field field : List.of(Field.IDLE, Field.LOAD_SLOPE, Field.SLEEP)) {
      List<Station> lacking = Lists.where(network.stations(), s -> s.figure(field.key).isEmpty());
      if (!lacking.isEmpty()) {
        assumed.add(field.key + " for " + Wording.count(lacking.size(), "station"));
      }
    }
    items.add(
        "a cell draws idle_w + load_slope x utilisation x its power, or sleep_w when it is asleep"
            + (assumed.isEmpty()
                ? ", all from the list of stations"
                : "; the EARTH project's figures for its tier (Auer et al., 2011) are assumed, and not measured: "
                    + String.join(", ", assumed)));
    return items;
  }
}
