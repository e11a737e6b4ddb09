package dev.hetnet.io.internal.input;

import dev.hetnet.io.internal.text.Header;
import dev.hetnet.io.internal.text.Row;
import dev.hetnet.io.internal.text.Table;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Station lists from OpenCelliD, where a cell's number is unique only within its area. */
final class OpenCellId {
  /** The columns of an export; a country's export has no header. */
  private static final List<String> COLUMNS =
      List.of(
          "radio,mcc,net,area,cell,unit,lon,lat,range,samples,changeable,created,updated,averageSignal"
              .split(",", -1));

  private OpenCellId() {}

  /** The header for a table that is an OpenCelliD export without one. */
  static Optional<Header> impliedHeader(Table table) {
    Row first = table.peek().get(0);
    return first.size() == COLUMNS.size() && first.text(0).matches("(?i)GSM|UMTS|CDMA|LTE|NR|NBIOT")
        ? Optional.of(new Header(first.withCells(COLUMNS)))
        : Optional.empty();
  }

  /** The columns that together name a cell; none if the header is not OpenCelliD's. */
  static int[] idColumns(Header header) {
    int[] columns = {
      header.find("radio"),
      header.find("mcc"),
      header.find("net", "mnc"),
      header.find("area", "lac", "tac"),
      header.find("cell", "cellid")
    };
    boolean complete =
        header.find("id") == Header.MISSING
            && Arrays.stream(columns).skip(1).allMatch(c -> c != Header.MISSING);
    return complete
        ? Arrays.stream(columns).filter(c -> c != Header.MISSING).toArray()
        : new int[0];
  }
}
