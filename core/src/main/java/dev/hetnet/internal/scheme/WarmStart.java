package dev.hetnet.internal.scheme;

import dev.hetnet.error.BadInputException;
import dev.hetnet.internal.check.Check;
import dev.hetnet.internal.model.StationSpec;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The powers of an earlier solution, which may have been for other stations.
 *
 * @param watts for each subband, by station id
 */
public record WarmStart(List<Map<String, Double>> watts) {
  /** Copies and checks the powers. */
  public WarmStart {
    Check.atLeast("the number of subbands in a warm start", watts.size(), 1);
    watts = watts.stream().map(Map::copyOf).toList();
    for (Map<String, Double> subband : watts) {
      subband.forEach(
          (id, value) -> Check.range("the power in watts of station " + id, value, 0, 1e12));
    }
  }

  /** All powers by station id, with the subband's number behind it where there are several. */
  public Map<String, Double> parameters() {
    Map<String, Double> all = new HashMap<>();
    for (int m = 0; m < watts.size(); m++) {
      String suffix = watts.size() == 1 ? "" : " on " + (m + 1);
      watts.get(m).forEach((id, value) -> all.put(id + suffix, value));
    }
    return all;
  }

  /** Each cell's power over its full power; 1 for a station that is left out. */
  public double[] fractions(List<StationSpec> stations) {
    if (stations.stream().noneMatch(s -> watts.get(0).containsKey(s.id))) {
      throw new BadInputException("the earlier solution has none of this network's stations");
    }
    return watts.stream()
        .flatMapToDouble(
            byId ->
                stations.stream()
                    .mapToDouble(s -> byId.getOrDefault(s.id, s.fullWatts) / s.fullWatts))
        .toArray();
  }
}
