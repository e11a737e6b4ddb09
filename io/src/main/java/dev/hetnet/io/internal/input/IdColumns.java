package dev.hetnet.io.internal.input;

import dev.hetnet.io.internal.column.ColumnName;
import dev.hetnet.io.internal.column.Columns;
import dev.hetnet.io.internal.column.Part;
import dev.hetnet.io.internal.column.Role;
import dev.hetnet.io.internal.text.BadInput;
import dev.hetnet.io.internal.text.Row;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The columns that hold the ids of a {@link Listing}'s rows, and those ids.
 *
 * @param columns the columns, or none if the rows are simply numbered
 * @param remark how the ids were made, if the user needs to know
 */
record IdColumns(int[] columns, List<String> ids, String remark) {
  /**
   * Every choice of columns that gives each row its own id, the likeliest first. With {@code any},
   * columns that are not named like ids count too.
   */
  static List<IdColumns> unique(Listing listing, boolean any) {
    List<IdColumns> found = new ArrayList<>();
    for (int[] columns : candidates(listing, any)) {
      IdColumns choice = of(listing, columns);
      if (listing.rows().stream().noneMatch(row -> row.isEmpty(columns[columns.length - 1]))
          && new HashSet<>(choice.ids).size() == choice.ids.size()) {
        found.add(choice);
      }
    }
    // Prefer an ECI to a PCI: every real network reuses its PCIs, even if a small list does not.
    Columns names = listing.columns();
    if (!found.isEmpty() && names.name(found.get(0).columns[0]).has("pci")) {
      found.sort(Comparator.comparing(choice -> !names.name(choice.columns[0]).has("eci")));
    }
    return found;
  }

  /** The likeliest unique ids. If there are none, it numbers the rows or the repeats. */
  static IdColumns best(Listing listing) {
    List<IdColumns> unique = unique(listing, false);
    List<int[]> candidates = candidates(listing, false);
    if (!unique.isEmpty()) {
      return unique.get(0);
    }
    List<String> numbers =
        IntStream.range(0, listing.rows().size()).mapToObj(Integer::toString).toList();
    if (candidates.isEmpty()) {
      String remark = "no column is an id, so the stations are numbered from 0";
      return new IdColumns(new int[0], numbers, listing.part() == Part.STATIONS ? remark : "");
    }
    int[] columns = candidates.get(0);
    String label = listing.columns().label(columns[0]);
    if (listing.columns().name(columns[0]).words().equals(List.of("id"))
        || listing.columns().isFlagged(columns[0])) {
      throw fault(listing);
    }
    if (listing.part() == Part.USERS
        || listing.rows().stream().anyMatch(row -> row.isEmpty(columns[0]))) {
      return new IdColumns(
          new int[0],
          numbers,
          label + " has repeats or gaps, so the " + listing.part() + " are numbered from 0");
    }
    Set<String> rows = new HashSet<>();
    for (Row row : listing.rows()) {
      if (!rows.add(
          IntStream.range(0, row.size()).mapToObj(row::text).collect(Collectors.joining("\n")))) {
        throw row.error(
            "this row is repeated, and the two stations would jam each other; remove one");
      }
    }
    Ids ids = new Ids();
    of(listing, columns).ids.forEach(ids::addNumbered);
    return new IdColumns(
        columns,
        ids.names(),
        "no column is unique, so an id that is repeated in " + label + " gets #2, #3 and so on");
  }

  /**
   * Throws for the first empty or repeated id in the likeliest column. If that has none, it returns
   * the error that no column matches the gains.
   */
  static BadInput fault(Listing listing) {
    String of = listing.part() == Part.STATIONS ? "station" : "user";
    for (int[] columns : candidates(listing, false).stream().limit(1).toList()) {
      Ids seen = new Ids();
      for (Row row : listing.rows()) {
        row.id(columns[columns.length - 1], of);
        seen.addNew(joined(row, columns), of, row, columns[0]);
      }
    }
    return new BadInput(
        listing.file(),
        "no column has the ids that the gains name; add one, or name it with `column(\"id=NAME\")`");
  }

  private static IdColumns of(Listing listing, int[] columns) {
    return new IdColumns(
        columns, listing.rows().stream().map(row -> joined(row, columns)).toList(), "");
  }

  static String joined(Row row, int[] columns) {
    return columns.length == 1
        ? row.text(columns[0])
        : Arrays.stream(columns).mapToObj(row::text).collect(Collectors.joining("-"));
  }

  private static List<int[]> candidates(Listing listing, boolean any) {
    Columns columns = listing.columns();
    boolean stations = listing.part() == Part.STATIONS;
    int[] flagged = columns.flagged("id", stations ? "station" : "user");
    if (flagged.length > 0) {
      return List.of(flagged);
    }
    List<int[]> found = new ArrayList<>();
    if (stations && OpenCellId.idColumns(columns.header()).length > 0) {
      found.add(OpenCellId.idColumns(columns.header()));
    }
    String own = stations ? ColumnName.STATION : ColumnName.USER;
    List<Integer> named =
        columns.where(
            name ->
                name.has(own)
                    ? name.has(ColumnName.ID) || name.only(own)
                    : name.has("id name") && (stations || !name.has(ColumnName.STATION)));
    List<String> usual =
        stations
            ? IdSpellings.orId(IdSpellings.STATION)
            : List.of("id", "user", "userid", "ue", "ueid", "name");
    named.sort(
        Comparator.comparing((Integer c) -> IdSpellings.rank(usual, columns.text(c)))
            .thenComparing(c -> !columns.name(c).only(own, ColumnName.ID))
            .thenComparing(c -> columns.name(c).has("name"))
            .thenComparing(c -> columns.name(c).rankIn(own)));
    named.forEach(column -> found.add(new int[] {column}));
    for (int whole : stations ? named : List.<Integer>of()) {
      for (int piece : named) {
        if (columns.name(whole).has("site node")
            && columns.name(piece).has("cell sector")
            && whole != piece) {
          found.add(new int[] {whole, piece});
        }
      }
    }
    IntStream.range(0, any ? columns.header().width() : 0)
        .filter(
            c ->
                !named.contains(c)
                    && !columns.isFlagged(c)
                    && Stream.of(Role.values()).noneMatch(role -> role.resembles(columns.name(c))))
        .forEach(c -> found.add(new int[] {c}));
    return found;
  }

  /** Records that these columns are the listing's ids, and gives any remark as a notice. */
  void use(Listing listing, Consumer<String> notices) {
    listing.columns().use("id", columns);
    if (!remark.isEmpty()) {
      notices.accept(listing.file() + ": " + remark);
    }
  }
}
