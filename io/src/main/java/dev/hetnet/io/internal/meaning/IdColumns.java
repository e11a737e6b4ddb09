package dev.hetnet.io.internal.meaning;

import static dev.hetnet.io.internal.text.Lists.first;
import static dev.hetnet.io.internal.text.Lists.map;
import static dev.hetnet.io.internal.text.Lists.preferring;
import static dev.hetnet.io.internal.text.Lists.where;

import dev.hetnet.io.internal.text.BadInput;
import dev.hetnet.io.internal.text.Header;
import dev.hetnet.io.internal.text.Lists;
import dev.hetnet.io.internal.text.Row;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * The columns that hold the ids of a {@link Listing}'s rows, and those ids.
 *
 * @param columns the columns, or none if the rows are simply numbered
 * @param remark how the ids were made, if the user needs to know
 */
public record IdColumns(List<Column> columns, List<String> ids, String remark) {
  /** The usual headings of ids, in the order in which they are preferred. */
  public static List<String> usual(String set) {
    return Lists.join(List.of("id"), Vocabulary.set(set), List.of("name"));
  }

  /** Orders columns of ids: the usual headings first, then exact ones, and names last. */
  static Comparator<Column> preference(List<String> usual) {
    Function<Column, Integer> place = c -> usual.indexOf(Header.key(c.text));
    return Comparator.comparing((Column c) -> place.apply(c) < 0)
        .thenComparing(place)
        .thenComparing(c -> !c.exact)
        .thenComparing(c -> c.says("name"))
        .thenComparing(c -> c.role);
  }

  /**
   * Every choice of columns that gives each row its own id, the likeliest first. With {@code any},
   * columns that are not named like ids count too, and so does an id on its carrier.
   */
  public static List<IdColumns> unique(Listing listing, boolean any) {
    List<IdColumns> found = map(candidates(listing, any), columns -> of(listing, columns));
    found.removeIf(choice -> !choice.differ() || !choice.gaps(listing).isEmpty());
    // Prefer an ECI to a PCI: every real network reuses its PCIs, even if a small list does not.
    if (!found.isEmpty() && found.get(0).columns.get(0).role == Role.PCI) {
      found.sort(Comparator.comparing(choice -> choice.columns.get(0).role != Role.ECI));
    }
    return found;
  }

  /** The likeliest unique ids. If there are none, it numbers the rows or the repeats. */
  public static IdColumns best(Listing listing) {
    List<IdColumns> unique = unique(listing, false);
    if (!unique.isEmpty()) {
      return unique.get(0);
    }
    List<List<Column>> candidates = candidates(listing, false);
    if (candidates.isEmpty()) {
      return numbered(listing, listing.part == Part.STATIONS ? "no column is an id" : "");
    }
    IdColumns likeliest = of(listing, candidates.get(0));
    Column first = likeliest.columns.get(0);
    Set<Row> gaps = likeliest.gaps(listing);
    if (first.flagged || Header.key(first.text).equals("id")) {
      // The caller relies on these ids, so they stay: with their carriers, or with a few filled in.
      List<IdColumns> mended = map(onCarriers(listing, first), columns -> of(listing, columns));
      if (gaps.size() * Omissions.IN_A_LIST <= listing.rows.size() && !gaps.isEmpty()) {
        gaps.forEach(
            row -> listing.sheet.omissions.note("rows with no id are named after their line", row));
        mended =
            List.of(
                new IdColumns(
                    likeliest.columns,
                    map(
                        listing.rows,
                        row ->
                            gaps.contains(row) ? row.where() : Ids.joined(row, likeliest.columns)),
                    ""));
      }
      return mended.stream()
          .filter(IdColumns::differ)
          .findFirst()
          .orElseThrow(() -> fault(listing));
    }
    if (listing.part == Part.USERS || !gaps.isEmpty()) {
      return numbered(listing, first + " has repeats or gaps");
    }
    Ids ids = new Ids();
    likeliest.ids.forEach(ids::addNumbered);
    String remark =
        "no column is unique, so an id that is repeated in " + first + " gets #2, #3 and so on";
    return new IdColumns(likeliest.columns, ids.names(), remark);
  }

  private static IdColumns numbered(Listing listing, String cause) {
    List<String> numbers =
        IntStream.range(0, listing.rows.size()).mapToObj(Integer::toString).toList();
    return new IdColumns(
        List.of(),
        numbers,
        cause.isEmpty() ? "" : cause + ", so the " + listing.part + " are numbered from 0");
  }

  private Set<Row> gaps(Listing listing) {
    return new LinkedHashSet<>(
        where(listing.rows, row -> row.isEmpty(columns.get(columns.size() - 1).index)));
  }

  /** Leaves out the rows that repeat an earlier one whole, in a list that has ids. */
  public static void dropCopies(Listing listing) {
    if (!candidates(listing, false).isEmpty() && unique(listing, false).isEmpty()) {
      Set<String> seen = new HashSet<>();
      List<Row> copies =
          where(listing.rows, row -> !seen.add(Ids.joined(row, listing.columns.all)));
      String fault = "this row is repeated, and the two stations would jam each other; remove one";
      copies.forEach(
          row -> listing.sheet.badRow("that repeat an earlier one", row, () -> row.error(fault)));
      listing.rows.removeAll(new HashSet<>(copies));
    }
  }

  /**
   * Throws for the first empty or repeated id in the likeliest column. If that has none, it returns
   * the error that no column matches the gains.
   */
  public static BadInput fault(Listing listing) {
    String of = listing.part == Part.STATIONS ? "station" : "user";
    for (List<Column> columns : first(candidates(listing, false))) {
      Ids seen = new Ids();
      for (Row row : listing.rows) {
        row.id(columns.get(columns.size() - 1).index, of);
        seen.addNew(Ids.joined(row, columns), of, row, columns.get(0).index);
      }
    }
    return new BadInput(
        listing.file,
        "no column has the ids that the gains name; add one, or name it with `column(\"id=NAME\")`");
  }

  private boolean differ() {
    return new HashSet<>(ids).size() == ids.size();
  }

  private static IdColumns of(Listing listing, List<Column> columns) {
    Column last = columns.get(columns.size() - 1);
    Function<Row, String> id =
        columns.size() > 1 && last.role.isCarrier()
            ? row -> Carrier.cellId(columns.get(0).text(row), last.text(row))
            : row -> Ids.joined(row, columns);
    return new IdColumns(columns, listing.rows.stream().map(id).toList(), "");
  }

  private static List<List<Column>> onCarriers(Listing listing, Column id) {
    return map(listing.columns.where(c -> c.role.isCarrier()), carrier -> List.of(id, carrier));
  }

  private static List<List<Column>> candidates(Listing listing, boolean any) {
    Columns columns = listing.columns;
    boolean stations = listing.part == Part.STATIONS;
    List<Column> flagged = columns.flagged("id", stations ? "station" : "user");
    if (!flagged.isEmpty()) {
      return List.of(flagged);
    }
    List<List<Column>> found = new ArrayList<>(stations ? worldwide(columns) : List.of());
    List<Column> named =
        columns.where(c -> c.is(Role.ID) || c.role.namesStation() || c.role.namesUser());
    named.removeIf(c -> c.flagged || !(c.exact || c.saysAny("names") || c.says("number")));
    named.removeIf(c -> !stations && c.saysAny("of_station"));
    named.sort(preference(usual(stations ? "station_ids" : "listed_user_ids")));
    named.forEach(column -> found.add(List.of(column)));
    for (Column whole : named) {
      where(named, piece -> arePair(whole, piece))
          .forEach(piece -> found.add(List.of(whole, piece)));
    }
    if (any) {
      List<Column> others =
          columns.where(c -> !named.contains(c) && !c.flagged && !c.like.hasOwner());
      others.forEach(column -> found.add(List.of(column)));
      named.forEach(column -> found.addAll(onCarriers(listing, column)));
    }
    return found;
  }

  /** Whether one column may number cells within the other's sites. */
  static boolean arePair(Column whole, Column piece) {
    return whole.is(Role.SITE) && piece.is(Role.CELL, Role.SECTOR);
  }

  /** The column of the stations' names, unless those are the ids; or none. */
  public List<Column> names(Listing listing) {
    List<Column> names =
        listing.columns.where(
            c -> c.says("name") && c.exact && (c.is(Role.ID) || c.role.namesStation()));
    names = first(preferring(preferring(names, c -> c.flagged), c -> c.is(Role.ID, Role.CELL)));
    names = where(names, c -> !columns.contains(c));
    listing.columns.use("name", names);
    return names;
  }

  /** The columns of an OpenCelliD export, where a cell's number is unique only within its area. */
  private static List<List<Column>> worldwide(Columns columns) {
    Header header = columns.header;
    int[] parts = {
      header.find("radio"),
      header.find("mcc"),
      header.find("net", "mnc"),
      header.find("area", "lac", "tac"),
      header.find("cell", "cellid")
    };
    return header.find("id") == Header.MISSING && Arrays.stream(parts).skip(1).allMatch(c -> c >= 0)
        ? List.of(Arrays.stream(parts).filter(c -> c >= 0).mapToObj(columns.all::get).toList())
        : List.of();
  }

  /** The ids of the other rows, once some are taken out of the listing. */
  public IdColumns without(Set<Row> out, Listing listing) {
    Iterator<Row> rows = listing.rows.iterator();
    List<String> left = where(ids, id -> !out.contains(rows.next()));
    listing.rows.removeAll(out);
    return new IdColumns(columns, left, remark);
  }

  /** Whether the ids are the rows' own, and would be the same in any order. */
  public boolean areOwn() {
    return !columns.isEmpty() && remark.isEmpty();
  }

  /** For plans, it sorts the listing's rows: by their own ids, or else by their cells. */
  public IdColumns inSettledOrder(Listing listing) {
    if (!listing.reading.forPlans()) {
      return this;
    }
    List<Row> rows = List.copyOf(listing.rows);
    int[] order =
        Lists.order(areOwn() ? ids : map(rows, row -> Ids.joined(row, listing.columns.all)));
    listing.rows.clear();
    listing.rows.addAll(Lists.at(rows, order));
    return new IdColumns(columns, Lists.at(ids, order), remark);
  }

  /** Records that these columns are the listing's ids, and gives any remark as a notice. */
  public void use(Listing listing) {
    listing.columns.use("id", columns);
    if (!remark.isEmpty()) {
      listing.notice(remark);
    }
  }
}
