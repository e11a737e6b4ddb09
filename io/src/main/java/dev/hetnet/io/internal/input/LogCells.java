package dev.hetnet.io.internal.input;

import static dev.hetnet.io.internal.text.Lists.preferring;
import static dev.hetnet.io.internal.text.Lists.where;

import dev.hetnet.internal.check.Words;
import dev.hetnet.io.internal.meaning.Carrier;
import dev.hetnet.io.internal.meaning.Carriers;
import dev.hetnet.io.internal.meaning.Column;
import dev.hetnet.io.internal.meaning.Columns;
import dev.hetnet.io.internal.meaning.Ids;
import dev.hetnet.io.internal.meaning.Slots;
import dev.hetnet.io.internal.text.BadInput;
import dev.hetnet.io.internal.text.Numbers;
import dev.hetnet.io.internal.text.Row;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Numbers the stations that a log names. A cell is its id on its carrier. */
final class LogCells {
  /** One spelling of a cell. {@code key} has its carrier too, as in 118@1300. */
  private record Cell(String id, String key, Carrier carrier) {}

  /** After {@link #merge}: the stations' ids, and by those their carriers, if the log has any. */
  final Ids stations = new Ids();

  final Map<String, Carrier> carriers = new HashMap<>();

  private final @Nullable Ids known;
  private final Ids keys = new Ids();
  private final List<Cell> cells = new ArrayList<>();
  private final Map<Column, Carriers> readers = new HashMap<>();

  LogCells(Columns columns, List<Slots.Slot> slots, @Nullable Ids known) {
    this.known = known;
    slots.forEach(slot -> readers.put(slot.value(), Carriers.ofSlot(columns, slot)));
  }

  /** The number of a slot's cell until {@link #merge}. */
  int number(String id, Slots.Slot slot, Row row) {
    Carriers reader = Objects.requireNonNull(readers.get(slot.value()));
    String key =
        reader.columns.isEmpty() ? id : Carrier.cellId(id, reader.columns.get(0).text(row));
    int number = keys.number(key);
    if (number == cells.size()) {
      int column = slot.station().get(slot.station().size() - 1).index;
      Carrier read = reader.of(row);
      Carrier carrier =
          read.mhz() < 30 || read.mhz() > 1e6 ? new Carrier(read.name(), Double.NaN, null) : read;
      // The list may give the carrier as a frequency.
      String inMhz = carrier.mhz() > 0 ? Carrier.cellId(id, Numbers.format(carrier.mhz())) : id;
      String listed = preferring(List.of(id, key, inMhz), each -> Ids.lists(known, each)).get(0);
      String name =
          known == null ? id : known.names().get(known.requireStation(listed, row, column));
      cells.add(new Cell(name, key, carrier));
    }
    return number;
  }

  /**
   * Makes one station of the spellings of a cell: in another letter case, unless a user hears both,
   * and with its carrier left out, if it or the whole log has only one.
   */
  void merge(LinkList links, Path file, Consumer<String> notices) {
    Ids folded = new Ids();
    Ids exact = new Ids();
    int[] spelling = cells.stream().mapToInt(cell -> exact.number(cell.id)).toArray();
    int[] caseless = cells.stream().mapToInt(cell -> folded.number(Ids.fold(cell.id))).toArray();
    boolean folding =
        known == null && folded.size() < exact.size() && !links.anyUserHearsTwo(caseless, spelling);
    Function<Cell, String> idOf = cell -> folding ? Ids.fold(cell.id) : cell.id;
    Map<String, List<Cell>> byId = cells.stream().collect(Collectors.groupingBy(idOf));
    Map<String, Cell> all = byCarrier(cells);
    int[] station = new int[cells.size()];
    for (int n = 0; n < station.length; n++) {
      Cell cell = cells.get(n);
      List<Cell> same = byId.getOrDefault(idOf.apply(cell), List.of());
      Map<String, Cell> own = byCarrier(same);
      if (own.size() > 1 && known != null) {
        throw new BadInput(
            file,
            "the station "
                + Words.quote(cell.id)
                + " is heard on several carriers, but listed once; give the stations file a row and a carrier for each");
      }
      Map<String, Cell> choice = own.isEmpty() ? all : own;
      Cell tuned =
          choice.size() == 1
              ? choice.values().iterator().next()
              : own.getOrDefault(cell.carrier.name(), cell);
      String id = own.size() > 1 ? tuned.key : same.get(0).id;
      station[n] = stations.number(id);
      // One label for all says nothing.
      carriers.put(
          id, all.size() == 1 && !tuned.carrier.label().isEmpty() ? Carrier.NONE : tuned.carrier);
      if (!cell.id.equals(same.get(0).id)) {
        notices.accept(
            Words.quote(cell.id) + " is taken for the station " + Words.quote(same.get(0).id));
      }
    }
    links.renumber(station);
    if (all.size() > 1) {
      int without = where(carriers.values(), carrier -> !carrier.isGiven()).size();
      notices.accept(
          "the cells are on "
              + all.size()
              + " carriers, and only those on one interfere"
              + (without > 0 ? "; " + without + " with none share one more" : ""));
    }
  }

  /** The first of some cells on each carrier. */
  private static Map<String, Cell> byCarrier(List<Cell> some) {
    Map<String, Cell> first = new HashMap<>();
    where(some, cell -> cell.carrier.isGiven())
        .forEach(cell -> first.putIfAbsent(cell.carrier.name(), cell));
    return first;
  }
}
