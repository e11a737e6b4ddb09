package dev.hetnet.io.internal.meaning;

import static dev.hetnet.io.internal.text.Lists.first;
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
    return Comparator.comparing(
            (Column c) -> Math.floorMod(usual.indexOf(Header.key(c.text)), usual.size() + 1))
        .thenComparing(c -> !c.exact)
        .thenComparing(c -> c.says("name"))
        .thenComparing(c -> c.role);
  }

  /**
   * Every choice of columns that gives each row its own id, the likeliest first. With {@code any},
   * columns that are not named like ids count too, and so does an id on its carrier.
   */
  public static List<IdColumns> unique(Listing listing, boolean any) {
    List<IdColumns> found = new ArrayList<>();
    for (List<Column> columns : candidates(listing, any)) {
      IdColumns choice = of(listing, columns);
      Column last = columns.get(columns.size() - 1);
      if (listing.rows.stream().noneMatch(row -> row.isEmpty(last.index)) && choice.differ()) {
        found.add(choice);
      }
    }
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
    List<String> numbers =
        IntStream.range(0, listing.rows.size()).mapToObj(Integer::toString).toList();
    if (candidates.isEmpty()) {
      String remark = "no column is an id, so the stations are numbered from 0";
      return new IdColumns(List.of(), numbers, listing.part == Part.STATIONS ? remark : "");
    }
    Column first = candidates.get(0).get(0);
    if (first.flagged || Header.key(first.text).equals("id")) {
      return onCarriers(listing, first).stream()
          .map(columns -> of(listing, columns))
          .filter(IdColumns::differ)
          .findFirst()
          .orElseThrow(() -> fault(listing));
    }
    if (listing.part == Part.USERS
        || listing.rows.stream().anyMatch(row -> row.isEmpty(first.index))) {
      return new IdColumns(
          List.of(),
          numbers,
          first + " has repeats or gaps, so the " + listing.part + " are numbered from 0");
    }
    Ids ids = new Ids();
    of(listing, candidates.get(0)).ids.forEach(ids::addNumbered);
    return new IdColumns(
        candidates.get(0),
        ids.names(),
        "no column is unique, so an id that is repeated in " + first + " gets #2, #3 and so on");
  }

  /** Leaves out the rows that repeat an earlier one whole, in a list that has ids. */
  public static void dropCopies(Listing listing) {
    if (!candidates(listing, false).isEmpty() && unique(listing, false).isEmpty()) {
      Set<String> seen = new HashSet<>();
      List<Row> copies =
          listing.rows.stream()
              .filter(row -> !seen.add(Ids.joined(row, listing.columns.all)))
              .toList();
      for (Row row : copies) {
        listing.sheet.omissions.fault(
            "rows that repeat an earlier one are left out",
            row,
            Omissions.IN_A_LIST,
            () ->
                row.error(
                    "this row is repeated, and the two stations would jam each other; remove one"));
      }
      listing.rows.removeAll(new HashSet<>(copies));
    }
  }

  /**
   * Throws for the first empty or repeated id in the likeliest column. If that has none, it returns
   * the error that no column matches the gains.
   */
  public static BadInput fault(Listing listing) {
    String of = listing.part == Part.STATIONS ? "station" : "user";
    for (List<Column> columns : candidates(listing, false).stream().limit(1).toList()) {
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
    return listing.columns.where(c -> c.role.isCarrier()).stream()
        .map(carrier -> List.of(id, carrier))
        .toList();
  }

  private static List<List<Column>> candidates(Listing listing, boolean any) {
    Columns columns = listing.columns;
    boolean stations = listing.part == Part.STATIONS;
    List<Column> flagged = columns.flagged("id", stations ? "station" : "user");
    if (!flagged.isEmpty()) {
      return List.of(flagged);
    }
    List<List<Column>> found = new ArrayList<>();
    if (stations) {
      found.addAll(worldwide(columns));
    }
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
    List<String> left =
        IntStream.range(0, ids.size())
            .filter(n -> !out.contains(listing.rows.get(n)))
            .mapToObj(ids::get)
            .toList();
    listing.rows.removeAll(out);
    return new IdColumns(columns, left, remark);
  }

  /** Records that these columns are the listing's ids, and gives any remark as a notice. */
  public void use(Listing listing) {
    listing.columns.use("id", columns);
    if (!remark.isEmpty()) {
      listing.notice(remark);
    }
  }
}
