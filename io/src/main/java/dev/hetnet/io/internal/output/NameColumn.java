package dev.hetnet.io.internal.output;

import dev.hetnet.Station;
import dev.hetnet.io.internal.text.Lists;
import java.util.List;

/** The last column of a table about stations, which is there only if some station has a name. */
public final class NameColumn {
  private final boolean present;

  /** The column for these stations. */
  public NameColumn(List<Station> stations) {
    present = stations.stream().anyMatch(station -> !station.name().isEmpty());
  }

  boolean isPresent() {
    return present;
  }

  /** A header with it. */
  public List<String> header(List<String> others) {
    return row(others, "name");
  }

  /** A row with it. The name must already be safe for where it goes. */
  public List<String> row(List<String> others, String name) {
    return present ? Lists.join(others, List.of(name)) : others;
  }
}
