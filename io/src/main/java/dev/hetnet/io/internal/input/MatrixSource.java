package dev.hetnet.io.internal.input;

import java.util.List;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a text matrix.
 *
 * @param width how many of a row's values count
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
    double absent = placeholders.unit().absent();
    Gains.Cell cell =
        new Gains.Cell() {
          @Override
          public double at(int user, int station) {
            double value = rowsAreStations ? rows.at(station, user) : rows.at(user, station);
            return placeholders.test(value) ? absent : value;
          }

          @Override
          public void copyUser(int user, double[] values) {
            if (rowsAreStations) {
              Gains.Cell.super.copyUser(user, values);
            } else {
              rows.copy(user, values);
              placeholders.makeAbsent(values);
            }
          }
        };
    return new Gains(
        stationIds,
        userIds,
        new Gains.Matrix(
            rowsAreStations ? rows.size() : width,
            rowsAreStations ? width : rows.size(),
            absent,
            cell));
  }
}
