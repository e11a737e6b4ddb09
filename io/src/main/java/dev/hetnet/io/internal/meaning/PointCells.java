package dev.hetnet.io.internal.meaning;

import dev.hetnet.io.internal.text.Header;
import dev.hetnet.io.internal.text.Lists;
import dev.hetnet.io.internal.text.Row;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Cells that hold a whole position: a WKT point, a mapping with lat and lon, or a pair. */
final class PointCells {
  private static final String NUMBER = "([-+]?\\d+(?:\\.\\d+)?(?:[eE][-+]?\\d+)?)";
  private static final Pattern WKT =
      Pattern.compile(
          "(?i)(?:SRID=\\d+;)?\\s*(?:MULTI)?POINT[ ZM]*[( ]+"
              + NUMBER
              + " +"
              + NUMBER
              + "[-+\\d. ]*\\)+");
  private static final Pattern NAMED =
      Pattern.compile(
          "(?i)(?=.*\\b(?:lon|lng)\\w*\\W*?" + NUMBER + ")(?=.*\\blat\\w*\\W*?" + NUMBER + ").*");
  private static final Pattern GEOJSON =
      Pattern.compile(".*coordinates\\W+?" + NUMBER + ", *" + NUMBER + "[^\\[]*");
  private static final Pattern PAIR =
      Pattern.compile(
          "[(\\[]? *([-+]?\\d{1,3}\\.\\d{2,})[,;/ ]+([-+]?\\d{1,3}\\.\\d{2,}) *[)\\]]?");

  private PointCells() {}

  /** The form of a column's positions, or null if it holds none. */
  static @Nullable Pattern formOf(Column column) {
    return Stream.of(WKT, NAMED, GEOJSON, PAIR)
        .filter(
            form ->
                column.mostly(
                    cell ->
                        cell.length() > 8 && cell.length() < 200 && form.matcher(cell).matches()))
        .findFirst()
        .orElse(null);
  }

  /**
   * Adds the two coordinates of the first such column to every row. Returns the header with their
   * names, or null if there is no such column.
   */
  static @Nullable Header split(Columns columns, List<Row> rows, Consumer<String> notices) {
    for (Column column : columns.where(c -> !c.flagged)) {
      Pattern form = formOf(column);
      if (form != null) {
        int width = columns.header.width();
        int[] projected = {0};
        double[] largest = new double[2];
        rows.replaceAll(
            row -> {
              Matcher point = form.matcher(column.text(row));
              boolean found = column.text(row).length() < 200 && point.matches();
              for (int i = 0; found && i < 2; i++) {
                largest[i] = Math.max(largest[i], Math.abs(Double.parseDouble(point.group(i + 1))));
              }
              projected[0] += found && Math.abs(Double.parseDouble(point.group(2))) > 360 ? 1 : 0;
              return longer(
                  row, width, found ? List.of(point.group(1), point.group(2)) : List.of("", ""));
            });
        List<String> names =
            2 * projected[0] > rows.size() ? List.of("x_m", "y_m") : List.of("lon", "lat");
        if (form.equals(PAIR)
            && largest[0] <= 90
            && (largest[1] > 90 || !column.heading.isBefore("lon", "lat"))) {
          names = List.of("lat", "lon");
          notices.accept(
              "%s counts as two more columns, latitude and then longitude unless you add `column(\"lon=#%s\")` `column(\"lat=#%s\")`"
                  .formatted(column, width + 1, width + 2));
        }
        // Its own name, such as "lat_lon", must not compete with those of its parts.
        Row header = longer(columns.header.row(), width, names);
        return new Header(
            header.withCells(
                IntStream.range(0, width + 2)
                    .mapToObj(c -> c == column.index ? "" : header.text(c))
                    .toList()));
      }
    }
    return null;
  }

  private static Row longer(Row row, int width, List<String> more) {
    return row.withCells(Lists.join(IntStream.range(0, width).mapToObj(row::text).toList(), more));
  }
}
