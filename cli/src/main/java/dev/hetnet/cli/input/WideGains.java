package dev.hetnet.cli.input;

import dev.hetnet.cli.text.BadInput;
import dev.hetnet.cli.text.Header;
import dev.hetnet.cli.text.Row;
import dev.hetnet.cli.text.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads gains with a row for each user and a column for each station. */
final class WideGains {
  private WideGains() {}

  static Gains read(Table table, @Nullable Ids known, Unit unit) {
    Header header = table.findHeader(h -> h.width() > 1, "user and then each station");
    Ids stations = new Ids();
    for (int column = 1; column < header.width(); column++) {
      String id = header.row().id(column, "station");
      if (known != null && known.find(id) == Ids.UNKNOWN) {
        throw header
            .row()
            .error(
                column,
                "the station " + BadInput.quote(id) + " is not in the stations file; add it there");
      }
      stations.addNew(id, "station", header.row(), column);
    }
    Ids users = new Ids();
    List<double[]> rows = new ArrayList<>();
    table.forEach(
        header.width(),
        row -> {
          users.addNew(row.id(0, "user"), "user", row, 0);
          double[] values = new double[stations.size()];
          Arrays.setAll(values, n -> value(row, n + 1, unit));
          rows.add(values);
        });
    return new Gains(
        stations.names(),
        users.names(),
        new Gains.Matrix(stations.size(), rows.size(), unit.absent(), (k, n) -> rows.get(k)[n]));
  }

  /** The checked value of a cell. */
  static double value(Row row, int column, Unit unit) {
    double value = row.text(column).isEmpty() ? unit.absent() : row.anyNumber(column);
    String fault = unit.fault(value);
    if (fault != null) {
      throw row.error(column, fault);
    }
    return value;
  }
}
