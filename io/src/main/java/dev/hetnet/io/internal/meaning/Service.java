package dev.hetnet.io.internal.meaning;

import static dev.hetnet.io.internal.text.Lists.any;
import static dev.hetnet.io.internal.text.Lists.first;
import static dev.hetnet.io.internal.text.Lists.map;
import static dev.hetnet.io.internal.text.Lists.where;

import dev.hetnet.internal.check.Words;
import dev.hetnet.io.internal.text.Csv;
import dev.hetnet.io.internal.text.Header;
import dev.hetnet.io.internal.text.Lists;
import dev.hetnet.io.internal.text.Row;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Which rows of a list of stations count, and whose they are. */
public final class Service {
  private Service() {}

  /** The rows of stations that are off the air, or not of the {@code chosen} operator. */
  public static Set<Row> outOf(Listing listing, @Nullable String chosen) {
    Columns columns = listing.columns;
    Set<Row> out = new HashSet<>();
    // Under a loose name, such as "Rollout status", the values must say more than yes or no.
    Predicate<Column> loose =
        c ->
            c.like == Role.STATUS
                && c.isInDoubt()
                && c.mostly(cell -> cell.length() > 5 && !state(c, cell).isEmpty());
    for (Column status :
        columns.where(
            c -> (c.is(Role.STATUS, Role.OUTAGE) && !c.texts().isEmpty()) || loose.test(c))) {
      addOff(listing, status, out);
      if (out.size() == listing.rows.size()) {
        throw columns.error(
            status,
            "says that every station is off; to solve them all, add " + columns.ignoring(status));
      }
    }
    if (chosen != null) {
      List<Column> operator = first(columns.of(Role.OPERATOR));
      out.addAll(ofOthers(listing, chosen));
      if (out.size() == listing.rows.size()) {
        throw columns.error(
            operator.isEmpty()
                ? "`operator` needs a column of operators; name it with `column(\"operator=NAME\")`"
                : "no station of "
                    + Words.quote(chosen)
                    + " is on; the operators are "
                    + operator.get(0).values());
      }
    }
    return out;
  }

  /** The rows of stations that are not of the {@code chosen} operator. */
  public static List<Row> ofOthers(Listing listing, @Nullable String chosen) {
    if (chosen == null) {
      return List.of();
    }
    List<Column> operator = first(listing.columns.of(Role.OPERATOR));
    return where(
        listing.rows, row -> !Ids.fold(Ids.joined(row, operator)).equals(Ids.fold(chosen)));
  }

  private static void addOff(Listing listing, Column column, Set<Row> out) {
    Set<String> states = new HashSet<>(map(column.texts().keySet(), cell -> state(column, cell)));
    boolean plain = column.flagged || Header.key(column.text).equals("status");
    if (Set.of("").containsAll(states)
        || (!plain
            && column.mostly(
                cell ->
                    state(column, cell).isEmpty()
                        || (cell.length() == 2 && states.contains(""))))) {
      // A "state" may be a province, and one word for all tells no stations apart.
      if (column.flagged || (plain && column.texts().size() > 1)) {
        throw listing.columns.error(
            column,
            "has "
                + column.values()
                + ", which are neither on nor off; write those words, or add "
                + listing.columns.ignoring(column));
      }
      listing.columns.leaveOut(column, "its values are neither on nor off");
      return;
    }
    listing.columns.use("status", List.of(column));
    Map<String, String> known = new HashMap<>();
    for (Row row : listing.rows) {
      String state = known.computeIfAbsent(column.text(row), cell -> state(column, cell));
      // A list that is all planned is the network to solve.
      boolean off = state.equals("off") || (state.equals("planned") && states.contains("on"));
      if (off) {
        out.add(row);
      }
      if (off || state.isEmpty()) {
        String outcome = off ? "stations are left out where " : "stations count as on where ";
        listing.sheet.omissions.note(
            outcome + column + " is " + Words.quote(column.text(row)), row);
      }
    }
  }

  /** One of on, off and planned, or empty. */
  private static String state(Column column, String cell) {
    double truth = Column.truth(cell);
    if (!Double.isNaN(truth)) {
      return (truth == 1) == (column.like == Role.STATUS) ? "on" : "off";
    }
    Heading words = new Heading(cell);
    // The vocabulary reads "no" as a number's, as in "Cell No".
    boolean denied = words.has("not") || words.has("number");
    if (words.has("off") || words.has("on") || words.has("held")) {
      return words.has("planned") ? "planned" : words.has("off") == denied ? "on" : "off";
    }
    return words.has("planned") ? "planned" : "";
  }

  /** Each row's operator, in its first spelling. It is empty for all if the list has only one. */
  public static List<String> operators(Listing listing) {
    // Beside a frequency, a "carrier" in words is the company.
    boolean tuned = any(listing.columns.all, c -> c.role.isCarrier() && !c.is(Role.CARRIER));
    List<Column> companies =
        listing.columns.where(
            c -> tuned && c.is(Role.CARRIER) && c.mostly(cell -> cell.matches("\\D+")));
    // Under any other name, well-known brands give them away.
    Predicate<Heading> brand = words -> words.has("brand") && words.size() < 4;
    companies.addAll(
        listing.columns.where(
            c ->
                c.is(Role.NONE)
                    && !c.flagged
                    && c.texts().size() < 10
                    && c.mostly(cell -> brand.test(new Heading(cell)))));
    List<Column> column = first(Lists.join(listing.columns.ofOrAsk(Role.OPERATOR), companies));
    listing.columns.use("operator", column);
    for (Column net :
        listing.columns.where(c -> column.isEmpty() && c.says("net") && c.texts().size() > 1)) {
      listing.notice(
          "stations interfere whatever their "
              + net
              + "; if it tells operators apart, add "
              + net.as("operator"));
    }
    Map<String, String> spellings = new LinkedHashMap<>();
    List<String> all =
        map(
            map(listing.rows, row -> Csv.restore(Ids.joined(row, column))),
            name ->
                Placeholders.isBlank(name)
                    ? ""
                    : spellings.computeIfAbsent(
                        Ids.fold(name.startsWith("0") ? name.substring(1) : name), key -> name));
    if (spellings.size() < 2) {
      return Collections.nCopies(all.size(), "");
    }
    listing.notice(
        "the operators %s do not interfere with each other%s, and a user may join any; `operator` keeps one"
            .formatted(
                Lists.quoted(List.copyOf(spellings.values())),
                all.contains("") ? " or with stations that name none" : ""));
    return all;
  }
}
