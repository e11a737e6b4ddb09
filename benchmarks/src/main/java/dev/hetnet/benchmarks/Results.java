package dev.hetnet.benchmarks;

import de.siegmar.fastcsv.writer.CsvWriter;
import dev.hetnet.io.internal.text.Csv;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A run's results as tables. */
record Results(List<Ratio> ratios, List<Curve> curves) {
  List<List<String>> ratioTable() {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("comparison", "N x K", "first", "second", "ratio", "interval", "worst fork"));
    for (Ratio ratio : ratios) {
      rows.add(
          List.of(
              ratio.comparison().name(),
              ratio.comparison().size(),
              ratio.first().text(),
              ratio.second().text(),
              Interval.text(ratio.interval().value()),
              ratio.interval().range(),
              ratio.first().timed()
                  ? Interval.text(Math.max(ratio.first().spread(), ratio.second().spread()))
                  : ""));
    }
    return rows;
  }

  List<List<String>> exponentTable() {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("loop", "variable", "paper's bound", "exponent in cache", "beyond cache"));
    for (Curve curve : curves) {
      Sweep sweep = curve.sweep();
      rows.add(
          List.of(
              sweep.loop(),
              sweep.variable(),
              "" + sweep.bound(),
              fit(curve, true),
              fit(curve, false)));
    }
    return rows;
  }

  private static String fit(Curve curve, boolean cached) {
    return curve
        .exponent(cached)
        .map(e -> Interval.text(e.value()) + " (" + e.range() + ")")
        .orElse("");
  }

  void writeCsv(Path folder) throws IOException {
    try (CsvWriter csv = Csv.writer(Files.newBufferedWriter(folder.resolve("ratios.csv")))) {
      csv.writeRecord("comparison", "stations", "users", "ratio", "low", "high");
      for (Ratio ratio : ratios) {
        Case side = ratio.comparison().first();
        Interval at = ratio.interval();
        csv.writeRecord(
            ratio.comparison().name(),
            "" + side.stations(),
            "" + side.users(),
            Interval.text(at.value()),
            Interval.text(at.low()),
            Interval.text(at.high()));
      }
    }
    try (CsvWriter csv = Csv.writer(Files.newBufferedWriter(folder.resolve("scaling.csv")))) {
      csv.writeRecord("loop", "variable", "value", "bytes", "microseconds");
      for (Curve curve : curves) {
        Sweep sweep = curve.sweep();
        for (int i = 0; i < sweep.values().size(); i++) {
          int value = sweep.values().get(i);
          String micros = Interval.text(curve.micros().get(i).median());
          csv.writeRecord(
              sweep.loop(), sweep.variable(), "" + value, "" + sweep.bytes(value), micros);
        }
      }
    }
  }
}
