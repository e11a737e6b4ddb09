package dev.hetnet.io.internal.input;

import static dev.hetnet.io.internal.text.Lists.where;

import dev.hetnet.io.internal.meaning.IdColumns;
import dev.hetnet.io.internal.meaning.Listing;
import dev.hetnet.io.internal.meaning.Service;
import dev.hetnet.io.internal.text.BadInput;
import dev.hetnet.io.internal.text.Row;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Which rows of a list of stations are on and which are off, and their order in the file. */
final class Roster {
  /** The rows that are off, or of another operator. */
  final Set<Row> out;

  /** The rows of the chosen operator that are off. */
  final List<Row> off;

  private final Listing listing;
  private final List<Row> all;
  private final Set<Row> ofOthers;
  private final Map<Row, String> idOf = new LinkedHashMap<>();

  Roster(Listing listing) {
    this.listing = listing;
    all = List.copyOf(listing.rows);
    out = Service.outOf(listing, listing.reading.operator());
    ofOthers = new HashSet<>(Service.ofOthers(listing, listing.reading.operator()));
    off = where(all, row -> out.contains(row) && !ofOthers.contains(row));
  }

  /** Puts the rows that are off back into the listing, and gives ids that no status can change. */
  IdColumns idsWithOff() {
    Set<Row> kept = new HashSet<>(listing.rows);
    kept.addAll(off);
    listing.rows.clear();
    listing.rows.addAll(where(all, kept::contains));
    try {
      return IdColumns.best(listing);
    } catch (BadInput repeated) {
      // A cell that was taken down may have left its id to another.
      listing.rows.removeAll(out);
      return IdColumns.best(listing);
    }
  }

  /** Takes the ids of the listing's rows. It leaves only those that are on, and gives their ids. */
  IdColumns keepOn(IdColumns ids) {
    for (int n = 0; n < listing.rows.size(); n++) {
      idOf.put(listing.rows.get(n), ids.ids().get(n));
    }
    idOf.keySet().removeAll(ofOthers);
    return ids.without(out, listing).inSettledOrder(listing);
  }

  /** Puts the stations into the report, in the file's order. */
  void report(StationList list) {
    idOf.forEach((row, id) -> listing.reading.report().stations.add(list.outline(id, row)));
  }
}
