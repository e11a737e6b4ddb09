package dev.hetnet.internal.scenario;

import dev.hetnet.Point;
import dev.hetnet.Station;
import dev.hetnet.internal.model.Field;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Stations, and where each stands. */
public record SiteList(List<Station> stations, List<Point> masts) {
  static final SiteList EMPTY = new SiteList(List.of(), List.of());

  /** Copies the lists. */
  public SiteList {
    stations = List.copyOf(stations);
    masts = List.copyOf(masts);
  }

  SiteList plus(SiteList other) {
    return new SiteList(
        Stream.concat(stations.stream(), other.stations.stream()).toList(),
        Stream.concat(masts.stream(), other.masts.stream()).toList());
  }

  List<Point> mastsOf(String tier) {
    return IntStream.range(0, masts.size())
        .filter(n -> stations.get(n).tier().equals(tier))
        .mapToObj(masts::get)
        .toList();
  }

  boolean lacksTilts() {
    return stations.stream().anyMatch(s -> s.azimuthDeg().isPresent() && s.tiltDeg().isEmpty());
  }

  boolean hasGeometry() {
    return stations.stream()
        .anyMatch(
            s ->
                s.azimuthDeg().isPresent()
                    || s.tiltDeg().isPresent()
                    || s.heightMetres().isPresent());
  }

  /**
   * What an earlier version did not know is in it only if it is given, so that its studies resume.
   */
  String digest() {
    Digest listed = new Digest().points(masts);
    for (Station s : stations) {
      listed
          .text(s.tier())
          .numbers(
              s.maxPowerDbm(),
              s.noiseDbm(),
              s.amplifier(),
              s.circuitWatts(),
              s.leastPowerWatts(),
              s.fullPowerWatts(),
              s.biasDb());
      List<OptionalDouble> radio =
          List.of(s.bandwidthMhz(), s.azimuthDeg(), s.tiltDeg(), s.heightMetres());
      if (!s.carrier().isEmpty() || radio.stream().anyMatch(OptionalDouble::isPresent)) {
        listed
            .text(s.carrier())
            .numbers(radio.stream().mapToDouble(figure -> figure.orElse(Double.NaN)).toArray());
      }
      // A name, like an id, changes no drop, and so stays out.
      if (!s.operator().isEmpty()) {
        listed.text("operator").text(s.operator());
      }
      for (Field field : Field.OF_STATIONS) {
        // The rows up to the offset are in the digest as release 0.3.0 had them.
        // It read today's power as the maximum, where that was the only power.
        if (field.compareTo(Field.OFFSET) > 0
            && !(field == Field.CURRENT_POWER
                && s.figure(field.key).equals(OptionalDouble.of(s.maxPowerDbm())))) {
          s.figure(field.key).ifPresent(value -> listed.text(field.key).numbers(value));
        }
      }
    }
    return listed.hex();
  }
}
