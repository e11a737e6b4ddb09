package dev.hetnet.io.internal.input;

import dev.hetnet.io.internal.meaning.Placeholders;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Gains from the rows of a text matrix.
 *
 * @param width how many values of each row are gains; any others are from a trailing separator
 */
record MatrixSource(
    @Nullable List<String> stationIds,
    @Nullable List<String> userIds,
    ValueRows rows,
    int width,
    boolean rowsAreStations,
    Placeholders placeholders)
    implements GainsSource {
  @Override
  public void scan(DoubleConsumer values) {
    double absent = placeholders.unit().absent();
    for (int row = 0; row < rows.size(); row++) {
      rows.scan(row, width, absent, values);
    }
  }

  @Override
  public Gains gains(int sample) {
    int stations = rowsAreStations ? rows.size() : width;
    int users = rowsAreStations ? width : rows.size();
    return new Gains(stationIds, userIds, new Gains.Matrix(stations, users, this::copyUser));
  }

  private void copyUser(double[] values, int user) {
    if (rowsAreStations) {
      rows.copyColumn(user, values);
    } else {
      rows.copyRow(user, values);
    }
    placeholders.makeAbsent(values);
  }
}
