package dev.hetnet.cli.study;

import dev.hetnet.Station;
import dev.hetnet.cli.text.Numbers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** The means of a study, gathered one drop at a time. */
public final class Summary {
  /** The metrics, in the order of files. */
  static final List<String> METRICS =
      List.of(
          "sum_effective_rate",
          "mean_rate",
          "p5_rate",
          "log_utility",
          "jain_load",
          "macro_share",
          "mean_energy_efficiency",
          "total_power_w");

  private record Key(int point, String scheme, String figure) {}

  private final Study study;
  private final Map<Key, Mean> means = new HashMap<>();
  private final Map<Key, Mean[]> cdfs = new HashMap<>();
  private final List<Claim> claims = PaperClaims.all();

  Summary(Study study) {
    this.study = study;
  }

  /** The CDFs and the claims are kept for the first scenario alone. */
  void add(int point, List<Result> results) {
    Map<String, Result> byScheme = new HashMap<>();
    for (Result result : results) {
      byScheme.put(result.scheme(), result);
      result.figures().forEach((name, value) -> mean(point, result.scheme(), name).add(value));
      if (point == 0) {
        double served =
            result.figures().entrySet().stream()
                .filter(e -> e.getKey().startsWith(Result.USERS_ON))
                .mapToDouble(Map.Entry::getValue)
                .sum();
        double onMacro = result.figure(Result.USERS_ON + Station.MACRO);
        for (int i = 0; i < Result.RATES.length; i++) {
          cdf(result.scheme(), false)[i].add(result.below()[i] / served);
          cdf(result.scheme(), true)[i].add(result.macroBelow()[i] / onMacro);
        }
      }
    }
    if (point == 0) {
      claims.forEach(claim -> claim.add(byScheme));
    }
  }

  Mean mean(int point, String scheme, String figure) {
    return means.computeIfAbsent(new Key(point, scheme, figure), key -> new Mean());
  }

  /** The share of users at or below each of {@link Result#RATES}. */
  Mean[] cdf(String scheme, boolean macroOnly) {
    return cdfs.computeIfAbsent(
        new Key(0, scheme, macroOnly ? Station.MACRO : ""),
        key -> Stream.generate(Mean::new).limit(Result.RATES.length).toArray(Mean[]::new));
  }

  List<Claim> claims() {
    return claims;
  }

  long drops() {
    return mean(0, study.names().get(0), METRICS.get(0)).count();
  }

  /** The main means of each scheme, for a terminal. */
  public List<List<String>> table() {
    List<String> shown =
        List.of("mean_rate", "p5_rate", "log_utility", "jain_load", "total_power_w");
    return table(shown, mean -> Numbers.format(mean.value(), 4));
  }

  List<List<String>> table(List<String> metrics, Function<Mean, String> cell) {
    Variations variations = study.variations();
    List<List<String>> rows = new ArrayList<>();
    rows.add(variations.tag(-1, Stream.concat(Stream.of("scheme"), metrics.stream()).toList()));
    for (int point = 0; point < variations.values().size(); point++) {
      for (String scheme : study.names()) {
        List<String> row = new ArrayList<>(List.of(scheme));
        for (String metric : metrics) {
          row.add(cell.apply(mean(point, scheme, metric)));
        }
        rows.add(variations.tag(point, row));
      }
    }
    // For a reader the swept value comes first.
    return variations.swept() ? rows.stream().map(Summary::lastFirst).toList() : rows;
  }

  private static List<String> lastFirst(List<String> row) {
    List<String> rotated = new ArrayList<>(row);
    Collections.rotate(rotated, 1);
    return rotated;
  }
}
